package org.toile.app.report;

import static org.toile.app.report.Lines.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toile.app.files.Json;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.propose.Proposer;

/** The pieces of a DXF or SVG file as it has them, and then the garment that Toile would make of them. */
public final class DrawingInspection {
    private DrawingInspection() {}

    public static Json json(Drawing drawing) {
        Json json = new Json()
                .with("name", drawing.name())
                .with("size", drawing.size())
                .with("sizes", drawing.sizes())
                .with(
                        "pieces",
                        drawing.pieces().stream().map(DrawingInspection::json).toList())
                .with("notes", drawing.warnings());
        try {
            return json.with("proposal", Inspection.json(List.of(Proposer.propose(drawing))));
        } catch (PatternException e) {
            return json.with("no_proposal", String.valueOf(e.getMessage()));
        }
    }

    public static Lines text(Drawing drawing) {
        String size = drawing.size().isEmpty() ? "" : " of size " + drawing.size();
        Lines lines = new Lines()
                .add(drawing.name() + ": " + Lines.count(drawing.pieces().size(), "piece") + size);
        if (drawing.sizes().size() > 1) {
            lines.add("sizes", String.join(", ", drawing.sizes()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("piece", "area cm2", "perimeter cm", "cut", "notches", "measured on"));
        drawing.pieces().forEach(piece -> rows.add(row(piece)));
        lines.add("").table(rows).add("");
        try {
            Pattern proposal = Proposer.propose(drawing);
            lines.add("Proposed garment: " + Summary.contents(proposal));
            lines.add("pieces", proposal.pieces().stream().map(Piece::name).collect(Collectors.joining(", ")));
            return Inspection.addUnequalSeams(Summary.addRemarks(lines, proposal), proposal);
        } catch (PatternException e) {
            drawing.warnings().forEach(warning -> lines.add("note", warning));
            return lines.add("No garment can be proposed: " + e.getMessage());
        }
    }

    private static Json json(DrawnPiece piece) {
        return Inspection.measured(piece.name(), piece.area(), piece.perimeter())
                .with("notches", piece.notches().size())
                .with("quantity", piece.quantity())
                .with("sew_line", piece.hasSewLine())
                .with("unfolded", piece.unfolded());
    }

    private static List<String> row(DrawnPiece piece) {
        return List.of(
                piece.name(),
                decimal(1e4 * piece.area(), 1),
                decimal(100 * piece.perimeter(), 1),
                piece.quantity() > 0 ? Integer.toString(piece.quantity()) : "",
                Integer.toString(piece.notches().size()),
                (piece.hasSewLine() ? "sew line" : "only line") + (piece.unfolded() ? ", unfolded" : ""));
    }
}
