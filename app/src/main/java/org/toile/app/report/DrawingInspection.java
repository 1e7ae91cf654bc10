package org.toile.app.report;

import static org.toile.app.report.Lines.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.files.Json;
import org.toile.app.fit.Suitability;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;

/** The pieces of a DXF or SVG file as it has them, and then the garment that Toile would make of them. */
public final class DrawingInspection {
    private final Drawing drawing;
    private final Hints hints;

    /** As hints know them. Empty if one of them cannot be cut, which the proposal then says. */
    private final List<Piece> loose;

    public DrawingInspection(Drawing drawing, Hints hints) {
        this.drawing = drawing;
        this.hints = hints;
        loose = loose(drawing);
    }

    private static List<Piece> loose(Drawing drawing) {
        try {
            return drawing.unsewn().pieces();
        } catch (PatternException e) {
            return List.of();
        }
    }

    public Json json() {
        Json json = new Json()
                .with("name", drawing.name())
                .with("size", drawing.size())
                .with("sizes", drawing.sizes())
                .with("pieces", indices().mapToObj(this::json).toList())
                .with("notes", drawing.warnings());
        try {
            return json.with("proposal", Inspection.json(List.of(proposal())));
        } catch (PatternException e) {
            return json.with("no_proposal", reason(e));
        }
    }

    /** With every edge of every piece, if {@code edges} is set. */
    public Lines text(boolean edges) {
        String size = drawing.size().isEmpty() ? "" : " of size " + drawing.size();
        Lines lines = new Lines()
                .add(drawing.name() + ": " + Lines.count(drawing.pieces().size(), "piece") + size);
        if (drawing.sizes().size() > 1) {
            lines.add("sizes", String.join(", ", drawing.sizes()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("piece", "area cm2", "perimeter cm", "cut", "notches", "measured on"));
        indices().forEach(index -> rows.add(row(index)));
        lines.add("").table(rows).add("");
        if (edges) {
            LooseEdge.addTable(lines, loose).add("");
        }
        try {
            return addProposal(lines, proposal());
        } catch (PatternException e) {
            drawing.warnings().forEach(warning -> lines.add("note", warning));
            return lines.add("No garment can be proposed: " + reason(e));
        }
    }

    private Pattern proposal() {
        Pattern proposal = PatternFiles.propose(drawing, hints);
        return Suitability.DEFAULT.otherBody(proposal).map(proposal::withNote).orElse(proposal);
    }

    /** Pieces that make no garment are a finding, but hints that do not fit them are bad input. */
    private String reason(PatternException fault) {
        if (!hints.equals(Hints.NONE)) {
            throw fault;
        }
        return String.valueOf(fault.getMessage());
    }

    private static Lines addProposal(Lines lines, Pattern proposal) {
        lines.add("Proposed garment: " + Summary.contents(proposal));
        Summary.addDoubts(Summary.addRemarks(lines, proposal), proposal);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("piece", "role", "")));
        proposal.pieces().forEach(piece -> rows.add(List.of(piece.name(), Inspection.role(piece), "worn")));
        proposal.leftOut().forEach(piece -> rows.add(List.of(piece.name(), Inspection.role(piece), "left out")));
        return Inspection.addSeams(ConstructionInspection.addTo(lines.add("").table(rows), proposal), proposal);
    }

    private IntStream indices() {
        return IntStream.range(0, drawing.pieces().size());
    }

    private String uniqueName(int index) {
        return loose.isEmpty()
                ? drawing.pieces().get(index).name()
                : loose.get(index).name();
    }

    private Json json(int index) {
        DrawnPiece piece = drawing.pieces().get(index);
        List<LooseEdge> edges = loose.isEmpty() ? List.of() : LooseEdge.of(loose.get(index));
        return Inspection.measured(piece.name(), piece.area(), piece.perimeter())
                .with("unique_name", uniqueName(index))
                .with("notches", piece.notches().size())
                .with("quantity", piece.quantity())
                .with("sew_line", piece.hasSewLine())
                .with("unfolded", piece.unfolded())
                .with("outline", edges.stream().map(LooseEdge::json).toList());
    }

    private List<String> row(int index) {
        DrawnPiece piece = drawing.pieces().get(index);
        return List.of(
                uniqueName(index),
                decimal(1e4 * piece.area(), 1),
                decimal(100 * piece.perimeter(), 1),
                piece.quantity() > 0 ? Integer.toString(piece.quantity()) : "",
                Integer.toString(piece.notches().size()),
                (piece.hasSewLine() ? "sew line" : "only line") + (piece.unfolded() ? ", unfolded" : ""));
    }
}
