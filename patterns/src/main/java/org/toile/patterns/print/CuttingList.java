package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.toile.patterns.Features;
import org.toile.patterns.HintCheck;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Trace;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.print.CutEntry.Source;

/** Everything that is cut for some garments, ready for {@link PatternPdf} and {@link AamaDxf}. */
public final class CuttingList {
    /** A longer line would make the whole label small, in characters. */
    private static final int LONGEST_REMARK = 60;

    private final PrintOptions options;
    private final String title;
    private final List<CutEntry> cuttings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private CuttingList(List<Pattern> garments, PrintOptions options) {
        this.options = options;
        title = garments.stream().map(Pattern::name).collect(Collectors.joining(", "));
        List<Piece> all = garments.stream()
                .flatMap(garment -> garment.allPieces().stream())
                .toList();
        options.edges().forEach(edge -> Allowances.check(edge, all));
        if (options.hemAllowance() != null
                && garments.stream().noneMatch(garment -> new Allowances(garment, options).hasPlainHem())) {
            notes.add("No edge took the allowance for hems: each hem has a depth of its own, or none is known.");
        }
    }

    /** {@code marks} gives those of each of a garment's {@link Pattern#allPieces}. */
    public static CuttingList of(
            List<Pattern> garments, Function<Pattern, List<List<Mark>>> marks, PrintOptions options) {
        CuttingList list = new CuttingList(garments, options);
        for (Pattern garment : garments.stream().map(BalanceNotches::addedTo).toList()) {
            Allowances allowances = new Allowances(garment, options);
            List<List<Mark>> marked = marks.apply(garment);
            List<Piece> pieces = garment.allPieces();
            List<CutEntry> own = new ArrayList<>();
            for (int i = 0; i < pieces.size(); i++) {
                // A pattern does not keep how often a piece that is left out would be cut.
                int count = i < garment.pieces().size() ? thicknesses(pieces.get(i)) : 0;
                String fabric =
                        garment.fabricAssumed() ? "" : pieces.get(i).fabric().name();
                Source source = new Source(garment.name(), garment.size(), fabric, "");
                list.merge(list.cutting(garment, i, allowances, marked.get(i), count, source), own);
            }
            own.forEach(cutting -> list.add(cutting, cutting.pieces().size() == 1 && cutting.asDrawn() > 0));
            // Only a proposal's notes tell that it has trimmed a piece to the part that shows.
            garment.notes().stream()
                    .filter(note -> note.contains("\" is draped "))
                    .forEach(note -> list.notes.add(note + " It is printed so too."));
        }
        return list;
    }

    /**
     * The pieces as their file has them, with its cut counts and marks, and not as a proposal would wear them.
     *
     * @param read how the file was read; of its hints, only the pieces to leave out matter
     */
    public static CuttingList of(Drawing drawing, ReadOptions read, PrintOptions options) {
        Pattern loose = drawing.unsewn();
        if (!read.hints().equals(Hints.NONE)) {
            HintCheck.check(read.hints(), loose);
        }
        CuttingList list = new CuttingList(List.of(loose), options);
        Allowances allowances = new Allowances(loose, options);
        list.notes.addAll(loose.notes());
        for (int i = 0; i < drawing.pieces().size(); i++) {
            DrawnPiece drawn = drawing.pieces().get(i);
            Piece piece = loose.pieces().get(i);
            if (!read.hints().without().contains(piece.name())) {
                List<Mark> marks = DrawnMarks.of(drawn, piece);
                Source source =
                        new Source(loose.name(), loose.size(), "", PdfFonts.shortened(drawn.label(), LONGEST_REMARK));
                list.add(list.cutting(loose, i, allowances, marks, drawn.quantity(), source), drawn.unfolded());
            }
        }
        if (list.cuttings.isEmpty()) {
            throw new PatternException("every piece is left out");
        }
        if (options.addsAllowance()
                && read.allowance() == 0
                && drawing.pieces().stream().anyMatch(piece -> !piece.hasSewLine())) {
            list.notes.add("Some pieces have no sew line. If their outlines include an allowance, they now have two.");
        }
        if (drawing.pieces().stream().anyMatch(piece -> Double.isNaN(piece.grain()))) {
            list.notes.add("Where the file gives no grain, the arrow runs up its page.");
        }
        return list;
    }

    /** Sentences on what the user should know before cutting. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** How many stencils there are. */
    public int size() {
        return cuttings.size();
    }

    public String title() {
        return title;
    }

    public Paper paper() {
        return options.paper();
    }

    List<CutEntry> cuttings() {
        return cuttings;
    }

    private static int thicknesses(Piece piece) {
        return 1
                + (int) piece.features().layers().stream()
                        .filter(layer -> layer.fabric() == null)
                        .count();
    }

    /** Of a piece that is cut several times, every second one is the mirror image, as from folded cloth. */
    private CutEntry cutting(
            Pattern garment, int index, Allowances allowances, List<Mark> marks, int count, Source source) {
        Piece piece = garment.allPieces().get(index);
        List<BorderPart> border =
                options.addsAllowance() ? DartCaps.close(garment, index, allowances.of(index)) : List.of();
        if (border.stream().allMatch(stretch -> stretch.allowance() == 0)) {
            border = List.of();
        }
        Map<Double, Double> lengths = new TreeMap<>();
        border.forEach(
                stretch -> lengths.merge(stretch.allowance(), new Trace(stretch.points()).length(), Double::sum));
        return new CutEntry(
                Stencils.of(piece, marks, border, options.allowance()),
                List.of(piece),
                count - count / 2,
                count / 2,
                source,
                lengths.keySet().stream()
                        .sorted(Comparator.comparing((Double width) -> width != options.allowance()))
                        .toList());
    }

    /** Adds a cutting to the first that can stand for it, or else to the end. */
    private void merge(CutEntry next, List<CutEntry> earlier) {
        Piece piece = next.pieces().get(0);
        for (int i = 0; i < earlier.size() && !options.wholePieces() && next.asDrawn() > 0; i++) {
            CutEntry known = earlier.get(i);
            if (isAlike(known.pieces().get(0), piece)) {
                boolean copy = Symmetry.isCopy(known.stencil(), next.stencil());
                if (copy || Symmetry.isMirrorImage(known.stencil(), next.stencil())) {
                    earlier.set(i, known.with(piece, !copy, next));
                    return;
                }
            }
        }
        earlier.add(next);
    }

    /** A front and a back that happen to have one shape keep their own names. */
    private static boolean isAlike(Piece one, Piece other) {
        Features own = one.features(), theirs = other.features();
        return Sides.stem(one.name()).equals(Sides.stem(other.name()))
                && one.fabric().equals(other.fabric())
                && own.role() == theirs.role()
                && own.layers().equals(theirs.layers())
                && Objects.equals(own.colour(), theirs.colour());
    }

    private void add(CutEntry cutting, boolean mayBeHalved) {
        cuttings.add(
                mayBeHalved && !options.wholePieces() ? cutting.with(Symmetry.halved(cutting.stencil())) : cutting);
    }
}
