package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/**
 * A garment's girths before it is draped: the widths of its shell pieces, added up at the levels where they are placed.
 * Each is the greatest over a range of levels, so that no armhole, waistband or slip in placing makes it seem tight.
 */
final class FlatGirths {
    private static final double STEP = 0.01;

    /** Down from the neck, m: a top starts above the first, and is as wide as it gets between the others. */
    private static final double SHOULDERS = 0.12, ABOVE_BUST = 0.2, BELOW_BUST = 0.38;

    /** Down from the waist, m. */
    private static final double ABOVE_HIPS = 0.1, BELOW_HIPS = 0.3, KNEE = 0.55;

    /** The hips are at least this far above the crotch, where its curve adds little to their width, m. */
    private static final double SEAT = 0.07;

    private static final Set<BodyPart> LEGS = Set.of(BodyPart.LEFT_LEG, BodyPart.RIGHT_LEG);

    /** A corset is cut under the body in a woven, from at least this many panels. */
    private static final int CORSET_PANELS = 10;

    /** An outline as it is placed: x across, and y down from its part's origin. */
    private record Panel(BodyPart part, List<Point> outline) {
        double width(double level) {
            double signed = 0;
            for (int i = 0; i < outline.size(); i++) {
                Point from = outline.get(i);
                Point to = outline.get((i + 1) % outline.size());
                if ((from.y() <= level) != (to.y() <= level)) {
                    double x = from.towards(to, (level - from.y()) / (to.y() - from.y()))
                            .x();
                    signed += from.y() <= level ? x : -x;
                }
            }
            return Math.abs(signed);
        }
    }

    private final List<Panel> panels = new ArrayList<>();

    FlatGirths(Pattern pattern) {
        List<Integer> plies =
                pattern.construction(Ply.class).stream().map(Ply::piece).toList();
        for (int index = 0; index < pattern.pieces().size(); index++) {
            Piece piece = pattern.pieces().get(index);
            if (piece.features().role() == Role.SHELL
                    && !plies.contains(index)
                    && piece.placement() instanceof Placement.OnBody on) {
                panels.add(new Panel(
                        on.part(),
                        piece.outline().points().stream()
                                .map(point -> point.minus(on.anchor()).turned(on.turn()))
                                .map(point -> new Point(point.x(), on.down() - point.y()))
                                .toList()));
            }
        }
    }

    /** Of a garment that hangs from the shoulders and covers the bust. */
    OptionalDouble bust() {
        Set<BodyPart> torso = EnumSet.of(BodyPart.TORSO);
        boolean covers = widest(torso, 0, SHOULDERS) > 0 && girth(torso, ABOVE_BUST + 0.05) > 0;
        return covers ? OptionalDouble.of(widest(torso, ABOVE_BUST, BELOW_BUST)) : OptionalDouble.empty();
    }

    /** Of one trouser leg, at the crotch. */
    OptionalDouble thigh() {
        double both = widest(LEGS, 0, KNEE);
        return both > 0 ? OptionalDouble.of(both / 2) : OptionalDouble.empty();
    }

    /** Of trousers; or of a skirt that follows the hips, being neither gathered at its waist nor flared. */
    OptionalDouble hips() {
        if (thigh().isPresent()) {
            double crotch = levels(0, KNEE)
                    .boxed()
                    .max(Comparator.comparingDouble(level -> girth(LEGS, level)))
                    .orElseThrow();
            // A unitard's legs may start at the crotch.
            return girth(LEGS, crotch - 2 * SEAT) > 0
                    ? OptionalDouble.of(widest(LEGS, crotch - 2 * SEAT, crotch - SEAT))
                    : OptionalDouble.empty();
        }
        Set<BodyPart> skirt = EnumSet.of(BodyPart.HIPS);
        double hips = widest(skirt, ABOVE_HIPS, BELOW_HIPS);
        double waist = widest(skirt, 0, 0.03);
        boolean follows = waist > 0
                && waist < 0.95 * hips
                && girth(skirt, BELOW_HIPS) > 0
                && widest(skirt, BELOW_HIPS, KNEE) < 1.1 * hips;
        return follows ? OptionalDouble.of(hips) : OptionalDouble.empty();
    }

    boolean isCorset() {
        return panels.stream().allMatch(panel -> panel.part == BodyPart.TORSO || panel.part == BodyPart.HIPS)
                && panels.size() >= CORSET_PANELS;
    }

    private double widest(Set<BodyPart> parts, double from, double to) {
        return levels(from, to).map(level -> girth(parts, level)).max().orElseThrow();
    }

    private static DoubleStream levels(double from, double to) {
        return IntStream.rangeClosed(0, (int) Math.round((to - from) / STEP)).mapToDouble(step -> from + step * STEP);
    }

    private double girth(Set<BodyPart> parts, double level) {
        return panels.stream()
                .filter(panel -> parts.contains(panel.part))
                .mapToDouble(panel -> panel.width(level))
                .sum();
    }
}
