package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;

/**
 * A garment's girths before it is draped: the widths of its shell pieces, added up at the levels where they are placed.
 * Each is the greatest over a range of levels, so that no armhole, waistband or slip in placing makes it seem tight.
 */
public final class FlatGirths {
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

    private final Pattern pattern;
    private final List<Panel> panels = new ArrayList<>();

    public FlatGirths(Pattern pattern) {
        this.pattern = pattern;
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

    /** The same just under the armholes, where it first stops widening fast, so that a flare does not count. */
    public OptionalDouble underArms() {
        if (bust().isEmpty()) {
            return OptionalDouble.empty();
        }
        Set<BodyPart> torso = EnumSet.of(BodyPart.TORSO);
        double widest = widest(torso, ABOVE_BUST - 0.04, BELOW_BUST);
        return DoubleStream.iterate(ABOVE_BUST - 0.04, level -> level < BELOW_BUST, level -> level + STEP / 4)
                .filter(level ->
                        girth(torso, level) > 0.85 * widest && girth(torso, level + STEP) - girth(torso, level) < STEP)
                .map(level -> widest(torso, level, level + 3 * STEP) - doubledOver())
                .findFirst();
    }

    /** Of a skirt or trousers: the free edges that run across its top. */
    public OptionalDouble waist() {
        double length = 0;
        for (int index = 0; index < pattern.pieces().size(); index++) {
            Piece piece = pattern.pieces().get(index);
            if (piece.features().role() == Role.SHELL
                    && piece.placement() instanceof Placement.OnBody on
                    && (on.part() == BodyPart.HIPS || LEGS.contains(on.part()))) {
                for (int edge = 0; edge < piece.edges().size(); edge++) {
                    Edge curve = piece.edges()
                            .get(edge)
                            .mapped(point -> point.minus(on.anchor()).turned(on.turn()));
                    Point chord = curve.end().minus(curve.start());
                    // An outline runs counter-clockwise, so its top runs to the left.
                    if (-chord.x() > Math.abs(chord.y())
                            && on.down() - curve.start().y() < ABOVE_HIPS + 0.05) {
                        length += curve.length() * unsewn(index, edge);
                    }
                }
            }
        }
        return length > 0 ? OptionalDouble.of(length) : OptionalDouble.empty();
    }

    /** Whether it covers the chest. */
    public boolean hasTop() {
        return panels.isEmpty()
                ? cornersInSpace().anyMatch(at -> at.y() > 1.25)
                : panels.stream().anyMatch(panel -> panel.part == BodyPart.TORSO);
    }

    public boolean hasSleeves() {
        return panels.isEmpty()
                ? pattern.pieces().stream().anyMatch(piece -> piece.label().equals("arm"))
                : panels.stream()
                        .anyMatch(panel -> panel.part == BodyPart.LEFT_ARM || panel.part == BodyPart.RIGHT_ARM);
    }

    /** What the bodice's pressed pleats take up, and what its fronts lap by, m. */
    private double doubledOver() {
        double pleats = pattern.pieces().stream()
                .filter(piece -> piece.placement() instanceof Placement.OnBody on && on.part() == BodyPart.TORSO)
                .flatMap(piece -> piece.features().pleats().stream())
                .filter(pleat -> Double.isInfinite(pleat.pressed())
                        && Math.abs(pleat.end().minus(pleat.start()).unit().y()) > 0.7)
                .mapToDouble(pleat -> (pleat.depth() + pleat.endDepth())
                        * (pleat.kind() == Pleat.Kind.BOX || pleat.kind() == Pleat.Kind.INVERTED ? 2 : 1))
                .sum();
        double lap = pattern.construction(Construction.Button.class).stream()
                .filter(button -> button.hole().piece() != button.button().piece()
                        && isOn(button.hole().piece(), BodyPart.TORSO))
                .mapToDouble(button -> fromSide(button.hole()) + fromSide(button.button()))
                .min()
                .orElse(0);
        return pleats + lap;
    }

    private boolean isOn(int piece, BodyPart part) {
        return pattern.pieces().get(piece).placement() instanceof Placement.OnBody on && on.part() == part;
    }

    private double fromSide(Construction.Spot spot) {
        return new Area(pattern.pieces().get(spot.piece()).outline())
                .chord(spot.point(), spot.point().plus(new Point(0.001, 0)))
                .map(chord ->
                        Math.min(chord.at(0).distance(spot.point()), chord.at(1).distance(spot.point())))
                .orElse(0.0);
    }

    /** The corners of the pieces that are placed in space. */
    private Stream<Vector3d> cornersInSpace() {
        return pattern.pieces().stream()
                .flatMap(piece -> piece.placement() instanceof Placement.InSpace at
                        ? piece.edges().stream().map(edge -> at.locate(edge.start()))
                        : Stream.empty());
    }

    /** The share of an edge that is in no seam. */
    private double unsewn(int piece, int edge) {
        return 1
                - pattern.seams().stream()
                        .flatMap(seam -> Stream.concat(seam.a().stream(), seam.b().stream()))
                        .filter(part -> part.piece() == piece && part.edge() == edge)
                        .mapToDouble(part -> Math.abs(part.to() - part.from()))
                        .sum();
    }

    /** Of one trouser leg, at the crotch. */
    OptionalDouble thigh() {
        double both = widest(LEGS, 0, KNEE);
        return both > 0 ? OptionalDouble.of(both / 2) : OptionalDouble.empty();
    }

    /** Of trousers; or of a skirt that follows the hips, being neither gathered at its waist nor flared. */
    public OptionalDouble hips() {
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
        boolean follows = pattern.pieces().stream()
                        .allMatch(piece -> piece.features().pleats().isEmpty())
                && waist > 0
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
