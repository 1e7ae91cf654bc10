package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.propose.Contour.Dart;

/** The work table: the pieces still to be used, and the panels, seams and notes so far. */
final class Sewing {
    final List<Seam> seams = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final List<Fit> fits = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> trimmed = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    Sewing(List<Cut> cuts) {
        for (Cut cut : cuts) {
            Piece worn = Tabs.without(cut.piece());
            fits.addAll(Matcher.fits(new Cut(worn, cut.quantity(), cut.hints())));
            names.add(cut.name());
            if (!worn.equals(cut.piece())) {
                trimmed.add(cut.name());
            }
        }
    }

    /** The pieces that could be one of these shapes. */
    List<Fit> all(Shape... shapes) {
        return fits.stream()
                .filter(fit -> Arrays.asList(shapes).contains(fit.shape()))
                .toList();
    }

    /** Those of them that are not in the garment yet. */
    List<Fit> available(Shape... shapes) {
        return all(shapes).stream().filter(fit -> !isUsed(fit.cut())).toList();
    }

    /** Whether no other shape suits the piece clearly better. */
    boolean isBestReading(Fit fit) {
        return fits.stream()
                .noneMatch(other -> other.cut().name().equals(fit.cut().name()) && other.cost() < fit.cost() - 0.2);
    }

    boolean isUsed(Cut cut) {
        return used.contains(cut.name());
    }

    /** Whether a piece could have stood in for one that is in the garment, as a short sleeve can for a long one. */
    boolean isAlternative(Cut cut) {
        return fits.stream()
                .filter(fit -> fit.cut().name().equals(cut.name()) && fit.shape() != Shape.SKIRT && isBestReading(fit))
                .anyMatch(fit -> panels.stream().anyMatch(panel -> panel.fit.shape() == fit.shape()));
    }

    int count() {
        return panels.size();
    }

    /** Moves the panels from index {@code first} on down the body, m. */
    void lower(int first, double distance) {
        panels.subList(first, panels.size()).forEach(panel -> panel.lower(distance));
    }

    List<Piece> pieces() {
        return panels.stream().map(Panel::piece).toList();
    }

    void note(String sentence) {
        if (!notes.contains(sentence)) {
            notes.add(sentence);
        }
    }

    /** Cuts a panel and closes its darts. A suffix tells apart the panels cut from one piece. */
    Panel add(Fit fit, boolean mirrored, String suffix) {
        String name = fit.cut().name();
        if (trimmed.contains(name)) {
            note("\"" + name + "\" is draped without its extension for a pocket or a fastening.");
        }
        if (!suffix.isEmpty()) {
            name += " (" + suffix + ")";
            while (!names.add(name)) {
                name += "+";
            }
        }
        Panel panel = new Panel(panels.size(), name, fit, mirrored);
        panels.add(panel);
        used.add(fit.cut().name());
        for (Dart dart : panel.contour.darts) {
            sew(
                    panel.forwards(dart.start(), dart.tip()),
                    panel.forwards(dart.tip(), dart.end()).reversed());
        }
        return panel;
    }

    /** Start to start and end to end. Nothing happens if either shape lacks that side. */
    void sew(Run one, Run other) {
        if (!one.parts().isEmpty() && !other.parts().isEmpty()) {
            seams.add(new Seam(one.parts(), other.parts(), true));
        }
    }

    void sew(Opening above, Opening below) {
        sew(above.front(), below.front());
        sew(above.back(), below.back());
    }

    /** Joins a front to a back along one of their sides, on the left and on the right. */
    void sew(Face front, Face back, Side side) {
        sew(front.plus().get(side), back.minus().get(side));
        sew(front.minus().get(side), back.plus().get(side));
    }

    /** A whole piece as it is; a lone half unfolded if it can be; otherwise two halves with a centre seam. */
    Face face(Unit unit, boolean front) {
        Fit fit = unit.fit();
        Fit twin = unit.twin();
        Optional<Fit> whole = fit.whole() ? Optional.of(fit) : Optional.empty();
        if (twin == null && fit.foldable() && fit.cut().quantity() < 2) {
            whole = unfolded(fit);
            whole.ifPresent(
                    unused -> note("\"" + fit.cut().name() + "\" is a half, and was unfolded along its centre."));
        }
        if (whole.isPresent()) {
            return Face.of(add(whole.get(), false, ""));
        }
        // The viewer's right is the wearer's left on a front.
        Half minusHalf = half(unit, true, !front);
        Half plusHalf = half(unit, false, front);
        sew(minusHalf.get(Side.CENTRE), plusHalf.get(Side.CENTRE));
        return new Face(minusHalf, plusHalf);
    }

    /** The half for one side of the wearer: the twin that is named for it or drawn for it, or else a copy. */
    Half half(Unit unit, boolean mirrored, boolean left) {
        Fit fit = unit.fit();
        Fit twin = unit.twin();
        if (twin == null) {
            return Half.of(add(fit, mirrored, left ? "left" : "right"));
        }
        int words = fit.cut().between(Hint.LEFT, Hint.RIGHT);
        boolean first = words == 0 ? fit.flipped() == mirrored : (words < 0) == left;
        return Half.of(add(first ? fit : twin, mirrored, ""));
    }

    private static Optional<Fit> unfolded(Fit half) {
        Point top = half.start(Side.CENTRE);
        Point bottom = half.end(Side.CENTRE);
        for (Point end : List.of(top, bottom)) {
            if (Pieces.startingAt(half.piece().edges(), end).start().distance(end) > 1e-6) {
                return Optional.empty();
            }
        }
        return new Matcher(half.cut(), Pieces.unfolded(half.piece(), top, bottom), false).fit(half.shape(), true);
    }
}
