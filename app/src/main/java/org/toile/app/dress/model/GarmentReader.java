package org.toile.app.dress.model;

import static org.toile.app.dress.model.ShoulderReader.least;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.toile.app.dress.arrange.SewnLayout;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Geodesics;
import org.toile.app.dress.mesh.Surface;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Side;

/**
 * Reads one connected garment from its layout. Where it was placed counts only when its shape leaves a doubt.
 *
 * @param all its vertices
 * @param vertices those of its shell
 */
record GarmentReader(Surface shell, SewnLayout layout, Hints hints, Wearer wearer, int[] all, int[] vertices) {
    /** The trunk's tube stops this far above the crotch, where the cloth parts for the legs, m. */
    private static final double SEAT = 0.07;

    /** Cloth that stands this far above the shoulders is a hood, from {@link #COLLAR} up, m. */
    private static final double HOOD = 0.18;

    private static final double COLLAR = 0.02;

    /** An edge under this share of the body's least girth can only be meant for the neck. */
    private static final double NECKLINE = 0.8;

    /** The upper part of a garment is this deep, m. */
    private static final double UPPER = 0.3;

    /** Cloth this near the middle is on it, m. */
    private static final double CENTRE_LINE = 0.03;

    GarmentModel read(List<Opening> found) {
        // A lopsided hem can draw the middle of the cloth out from under the neckline.
        double upper = Arrays.stream(vertices).mapToDouble(layout::y).max().orElseThrow() - UPPER * wearer.scale();
        double whole = middle(Double.NEGATIVE_INFINITY);
        double high = middle(upper);
        GarmentModel garment = read(found, topHeight(found, high) > topHeight(found, whole) ? high : whole);
        // Two unlike halves draw the middle of the cloth aside, but the neckline is still between the shoulders.
        Opening top = garment.top();
        boolean offCentre = top != null
                && garment.shoulders().size() == 2
                && !top.equals(garment.hem())
                && Math.abs(top.x() - garment.middle()) > CENTRE_LINE;
        return offCentre ? read(found, Objects.requireNonNull(top).x()) : garment;
    }

    private static double topHeight(List<Opening> found, double middle) {
        Opening top = SortedOpenings.top(found, middle);
        return top == null ? Double.NEGATIVE_INFINITY : top.y();
    }

    private GarmentModel read(List<Opening> found, double middle) {
        double bottom = Arrays.stream(vertices)
                .filter(vertex -> Math.abs(layout.x(vertex) - middle) < CENTRE_LINE)
                .mapToDouble(layout::y)
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
        SortedOpenings openings = SortedOpenings.of(found, middle, bottom, wearer.scale());
        Opening top = openings.top();
        if (top == null) {
            return loose(middle);
        }
        ShoulderReader reader = new ShoulderReader(shell, layout, hints, wearer, vertices, openings);
        List<Shoulder> shoulders = new ArrayList<>();
        for (Side side : Side.values()) {
            reader.read(side, top, Objects.requireNonNull(openings.lowest(side)))
                    .ifPresent(shoulders::add);
        }
        if (shoulders.isEmpty() && top.equals(openings.hem())) {
            return loose(middle);
        }
        List<TrouserLeg> legs = legs(openings);
        Hanger hanger = shoulders.isEmpty() ? hanger(top, legs) : Hanger.SHOULDERS;
        boolean fromEdge = hanger == Hanger.WAIST || hanger == Hanger.NECK;
        double level = fromEdge ? mean(top, layout::y) : underarmLevel(top, shoulders, middle);
        double[] depth = fromEdge
                ? Geodesics.from(top.vertices(), shell)
                : depthBelow(level, top, !top.equals(openings.hem()), shoulders);
        double length = legs.isEmpty()
                ? Arrays.stream(depth).filter(Double::isFinite).max().orElse(0)
                : level - layout.y(legs.get(0).crotch()) - SEAT * wearer.scale();
        return new GarmentModel(
                hints.layer(vertices[0]),
                all,
                middle,
                hanger,
                top,
                openings.hem(),
                List.copyOf(shoulders),
                legs,
                new Tube(depth, length),
                level,
                hood(shoulders));
    }

    private GarmentModel loose(double middle) {
        int layer = hints.layer(vertices[0]);
        return new GarmentModel(
                layer, all, middle, Hanger.NOTHING, null, null, List.of(), List.of(), null, 0, new int[0]);
    }

    /** The x that has half the cloth above a level on each side, leaving out sleeves that are known as such. */
    private double middle(double level) {
        double[] weights = new double[shell.vertexCount()];
        for (int corner = 0; corner < 3 * shell.triangleCount(); corner++) {
            int vertex = shell.vertexAt(corner);
            weights[vertex] += shell.sideLength(corner) * shell.apex(corner).y * (hints.isOnArm(vertex) ? 1e-6 : 1);
        }
        List<Integer> sorted = Arrays.stream(vertices)
                .filter(vertex -> layout.y(vertex) > level)
                .boxed()
                .sorted(Comparator.comparingDouble(layout::x))
                .toList();
        double half = sorted.stream().mapToDouble(vertex -> weights[vertex]).sum() / 2;
        int at = 0;
        for (double sum = weights[sorted.get(0)]; sum < half; sum += weights[sorted.get(at)]) {
            at++;
        }
        return layout.x(sorted.get(at));
    }

    private List<TrouserLeg> legs(SortedOpenings openings) {
        Opening left = openings.legs().get(Side.LEFT);
        Opening right = openings.legs().get(Side.RIGHT);
        if (left == null || right == null) {
            return List.of();
        }
        double[] fromLeft = Geodesics.from(left.vertices(), shell);
        double[] fromRight = Geodesics.from(right.vertices(), shell);
        // On the shortest way from one hem to the other, and in the middle.
        int crotch = least(
                vertices,
                vertex -> fromLeft[vertex]
                        + fromRight[vertex]
                        + Math.abs(layout.x(vertex) - openings.middle()) / 2
                        + Math.abs(fromLeft[vertex] - fromRight[vertex]) / 4);
        return List.of(
                new TrouserLeg(Side.LEFT, crotch, Tube.upFrom(fromLeft, fromLeft[crotch])),
                new TrouserLeg(Side.RIGHT, crotch, Tube.upFrom(fromRight, fromRight[crotch])));
    }

    private Hanger hanger(Opening top, List<TrouserLeg> legs) {
        Landmarks marks = wearer.marks();
        if (Arrays.stream(top.vertices()).anyMatch(hints::isStrapless)) {
            return Hanger.CHEST;
        }
        double chestLevel = (marks.waist() + 2 * marks.bust()) / 3;
        if (!legs.isEmpty() && mean(top, layout::y) - layout.y(legs.get(0).crotch()) < chestLevel - marks.crotch()) {
            return Hanger.WAIST;
        }
        double placed = mean(top, vertex -> layout.placed()[3 * vertex + 1]);
        if (placed > (marks.armpit() + marks.neckBase()) / 2
                && top.length() < NECKLINE * Math.min(marks.waistGirth(), marks.bustGirth())) {
            return Hanger.NECK;
        }
        boolean plausible = placed > marks.hips() && placed < marks.neckBase();
        if (hints.isPlacedOnBody(top.vertices()[0]) || (plausible && placed < chestLevel)) {
            return placed < chestLevel ? Hanger.WAIST : Hanger.CHEST;
        }
        // A height in space may be far off, so the edge has to fit the bust better than the waist too.
        boolean fitsBust = Math.abs(top.length() - marks.bustGirth()) < Math.abs(top.length() - marks.waistGirth());
        return fitsBust && placed > chestLevel ? Hanger.CHEST : Hanger.WAIST;
    }

    /** The lower of the two underarms. On a side with no armhole, that is the top edge. */
    private double underarmLevel(Opening top, List<Shoulder> shoulders, double middle) {
        double level = Double.POSITIVE_INFINITY;
        for (Side side : Side.values()) {
            int underarm = shoulders.stream()
                    .filter(shoulder -> shoulder.side() == side)
                    .map(Shoulder::underarm)
                    .findAny()
                    .orElseGet(() -> least(
                            top.vertices(), vertex -> layout.y(vertex) / 2 - side.sign * (layout.x(vertex) - middle)));
            level = Math.min(level, layout.y(underarm));
        }
        return level;
    }

    /** Above the level, depth is height in the layout. Below it, a flared skirt is laid out every which way. */
    private double[] depthBelow(double level, Opening top, boolean closed, List<Shoulder> shoulders) {
        IntPredicate onTrunk = vertex ->
                shoulders.stream().noneMatch(shoulder -> shoulder.sleeve().depth()[vertex] > 1e-9);
        boolean[] above = shell.flood(top.vertices(), vertex -> layout.y(vertex) > level && onTrunk.test(vertex));
        int[] start = Arrays.stream(vertices)
                .filter(vertex -> !above[vertex] && shell.neighboursOf(vertex).anyMatch(other -> above[other]))
                .toArray();
        // The way round a plunging neckline is longer than it is deep.
        IntStream neckline = Arrays.stream(top.vertices()).filter(vertex -> closed || start.length == 0);
        double[] depth = Geodesics.from(
                IntStream.concat(Arrays.stream(start), neckline).toArray(),
                vertex -> Math.max(0, level - layout.y(vertex)),
                vertex -> !above[vertex] && onTrunk.test(vertex),
                shell);
        Arrays.stream(vertices).filter(vertex -> above[vertex]).forEach(v -> depth[v] = level - layout.y(v));
        return depth;
    }

    private int[] hood(List<Shoulder> shoulders) {
        double neck = shoulders.stream()
                .mapToDouble(shoulder -> layout.y(shoulder.strap()))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        IntPredicate onSleeve = vertex ->
                shoulders.stream().anyMatch(shoulder -> shoulder.sleeve().holds(vertex));
        int crown = least(vertices, vertex -> onSleeve.test(vertex) ? Double.MAX_VALUE : -layout.y(vertex));
        if (layout.y(crown) < neck + HOOD * wearer.scale()) {
            return new int[0];
        }
        boolean[] hood =
                shell.flood(new int[] {crown}, v -> layout.y(v) > neck + COLLAR * wearer.scale() && !onSleeve.test(v));
        return Arrays.stream(vertices).filter(vertex -> hood[vertex]).toArray();
    }

    private static double mean(Opening opening, IntToDoubleFunction value) {
        return Arrays.stream(opening.vertices()).mapToDouble(value).average().orElseThrow();
    }
}
