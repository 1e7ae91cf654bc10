package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Landmarks;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Vertices;

/**
 * How one connected garment is worn: which limb goes through which opening, and what it hangs from. All of it is read
 * from the openings of the arranged cloth, and nothing from the pieces' names.
 *
 * @param vertices its welded vertices
 * @param band the opening that it hangs from if it has no armhole
 * @param hem its lowest opening below the arms
 */
record Wear(
        int garment,
        int[] vertices,
        List<Tube> arms,
        List<Tube> legs,
        @Nullable Band band,
        @Nullable Opening hem) {
    private static final double RING_WIDTH = 0.06;
    static final int CUFF_ROWS = 5;

    /** The armpit is within this distance of where a sleeve's rings end, m. */
    private static final double ARMPIT = 0.08;

    /**
     * The cloth round one limb.
     *
     * @param distance of every vertex from the opening, through the cloth
     * @param length from the opening to the shoulder joint or to the crotch
     * @param free from the opening to where the tube joins the trunk
     * @param rings loops of vertices round the tube, from the opening up
     * @param root the vertex that lies on top of the shoulder, or where the inseams meet
     * @param underside the vertices on the shortest way from a sleeve's opening to the hem, as far as the armpit
     */
    record Tube(
            int side,
            Opening opening,
            double[] distance,
            double length,
            double free,
            int root,
            List<int[]> rings,
            int[] underside) {}

    /**
     * A waistband or a strapless top edge.
     *
     * @param level the height at which it is put on
     */
    record Band(Opening opening, boolean strapless, double level) {}

    static List<Wear> read(Outfit outfit, RestShapes shapes, double[] positions, Wearer wearer) {
        DisjointSets parts = new DisjointSets(outfit.weldedCount);
        for (int corner = 0; corner < outfit.triangles.length; corner++) {
            parts.join(outfit.triangles[corner], outfit.triangles[corner / 3 * 3]);
        }
        List<Opening> openings = Opening.all(shapes, positions);
        List<Wear> wears = new ArrayList<>();
        boolean[] seen = new boolean[outfit.weldedCount];
        for (int flat = 0; flat < outfit.flatCount(); flat++) {
            int part = parts.find(outfit.weldedOf[flat]);
            if (!seen[part]) {
                seen[part] = true;
                int[] vertices = IntStream.range(0, outfit.weldedCount)
                        .filter(v -> parts.find(v) == part)
                        .toArray();
                List<Opening> own = openings.stream()
                        .filter(o -> parts.find(o.vertices()[0]) == part)
                        .toList();
                int garment = outfit.labels.get(outfit.pieceOfVertex[flat]).garment();
                wears.add(new Reader(shapes, positions, wearer, vertices, own).read(garment));
            }
        }
        return wears;
    }

    Optional<Tube> arm(int side) {
        return arms.stream().filter(tube -> tube.side == side).findAny();
    }

    private record Reader(RestShapes shapes, double[] x, Wearer wearer, int[] vertices, List<Opening> openings) {
        Wear read(int garment) {
            List<Tube> arms = new ArrayList<>();
            for (int side : Wearer.SIDES) {
                openings.stream()
                        .filter(opening -> isForArm(opening, side))
                        .max(Comparator.comparingDouble(opening -> out(opening, side)))
                        .ifPresent(opening -> arms.add(sleeve(opening, side)));
            }
            List<Tube> legs = legs();
            return new Wear(garment, vertices, arms, legs, arms.isEmpty() ? band(legs) : null, hem());
        }

        private double out(Opening opening, int side) {
            return side * (opening.centre().x() - wearer.middle());
        }

        /** Wholly to one side, on a garment that reaches the chest, and either high up or far out. */
        private boolean isForArm(Opening opening, int side) {
            Landmarks marks = wearer.marks();
            double drop = wearer.shoulder(side).y() - opening.centre().y();
            double beyond = side * (opening.centre().x() - wearer.shoulder(side).x());
            return Arrays.stream(opening.vertices()).allMatch(v -> side * (x[3 * v] - wearer.middle()) > 0.02)
                    && Arrays.stream(vertices).anyMatch(v -> x[3 * v + 1] > marks.armpit())
                    && out(opening, side) > 0.1 * wearer.scale()
                    && opening.facing().x() * side > -0.2
                    && (opening.centre().y() > (marks.waist() + marks.bust()) / 2 || beyond > 0.4 * drop)
                    && drop < 0.75 * wearer.scale();
        }

        private Tube sleeve(Opening opening, int side) {
            double[] distance = Geodesics.from(opening.vertices(), shapes);
            // Measured to the middle of the garment, less however far from it the cloth there stops.
            double toMiddle = Arrays.stream(vertices)
                    .filter(v -> Math.abs(x[3 * v] - wearer.middle()) < 0.05)
                    .mapToDouble(v -> distance[v] + side * (x[3 * v] - wearer.middle()))
                    .min()
                    .orElse(0);
            double free = toMiddle - Math.abs(wearer.shoulder(side).x() - wearer.middle()) - 0.1 * wearer.scale();
            Vector3d top = new Vector3d(wearer.shoulder(side)).add(-side * 0.04, 0.14, 0);
            int strap = least(v -> Vertices.get(x, v).distance(top));
            double length = distance[strap]
                    + side * (x[3 * strap] - wearer.shoulder(side).x())
                    - 0.02;
            free = Math.min(free, length - 0.08);
            return new Tube(
                    side,
                    opening,
                    distance,
                    Math.max(0, length),
                    free,
                    strap,
                    rings(opening, distance, free),
                    underside(distance, Math.max(0, free) + ARMPIT));
        }

        private @Nullable Opening hem() {
            return openings.stream()
                    .filter(opening -> opening.centre().y() < wearer.marks().armpit())
                    .filter(opening -> !isForArm(opening, 1) && !isForArm(opening, -1))
                    .min(Comparator.comparingDouble(opening -> opening.centre().y()))
                    .orElse(null);
        }

        private int[] underside(double[] distance, double limit) {
            Opening hem = hem();
            if (hem == null) {
                return new int[0];
            }
            // The hem of an open jacket runs on up its front and round its neck.
            double lowest = Arrays.stream(hem.vertices())
                    .mapToDouble(v -> x[3 * v + 1])
                    .min()
                    .orElseThrow();
            double level = lowest + Math.abs(wearer.marks().armpit() - lowest) / 4;
            double[] toHem = Geodesics.from(
                    Arrays.stream(hem.vertices())
                            .filter(v -> x[3 * v + 1] <= level)
                            .toArray(),
                    shapes);
            int onTheWay = least(v -> distance[v] + toHem[v]);
            return Arrays.stream(vertices)
                    .filter(v -> distance[v] < limit
                            && distance[v] + toHem[v] < distance[onTheWay] + toHem[onTheWay] + 0.003)
                    .toArray();
        }

        private List<Tube> legs() {
            List<Opening> low = openings.stream()
                    .filter(opening -> opening.centre().y() < wearer.marks().hips() + 0.08
                            && !isForArm(opening, 1)
                            && !isForArm(opening, -1))
                    .filter(opening -> opening.facing().y() < -0.4)
                    .sorted(Comparator.comparingDouble(
                            opening -> opening.centre().y()))
                    .toList();
            Optional<Opening> left =
                    low.stream().filter(opening -> out(opening, 1) > 0.04).findFirst();
            Optional<Opening> right =
                    low.stream().filter(opening -> out(opening, -1) > 0.04).findFirst();
            if (left.isEmpty() || right.isEmpty() || Math.abs(out(low.get(0), 1)) <= 0.04) {
                return List.of();
            }
            double[] fromLeft = Geodesics.from(left.get().vertices(), shapes);
            double[] fromRight = Geodesics.from(right.get().vertices(), shapes);
            double inseam = Arrays.stream(right.get().vertices())
                            .mapToDouble(v -> fromLeft[v])
                            .min()
                            .orElse(0)
                    / 2;
            int crotch = least(v -> Math.max(fromLeft[v], fromRight[v]));
            return List.of(
                    new Tube(
                            1,
                            left.get(),
                            fromLeft,
                            inseam,
                            inseam,
                            crotch,
                            rings(left.get(), fromLeft, inseam - RING_WIDTH),
                            new int[0]),
                    new Tube(
                            -1,
                            right.get(),
                            fromRight,
                            inseam,
                            inseam,
                            crotch,
                            rings(right.get(), fromRight, inseam - RING_WIDTH),
                            new int[0]));
        }

        /** A cuff can be a single row of triangles, so the first rings are rows; further up they are even bands. */
        private List<int[]> rings(Opening opening, double[] distance, double limit) {
            List<int[]> rings = new ArrayList<>();
            double[] hops = Geodesics.hops(opening.vertices(), shapes);
            double reached = 0;
            while (rings.isEmpty() || reached < limit) {
                int row = rings.size();
                double middle = reached;
                int[] ring = Arrays.stream(vertices)
                        .filter(v -> row < CUFF_ROWS ? hops[v] == row : Math.abs(distance[v] - middle) < RING_WIDTH / 2)
                        .toArray();
                double mean = Arrays.stream(ring)
                        .mapToDouble(v -> distance[v])
                        .average()
                        .orElse(limit);
                if (row > 0 && mean >= limit) {
                    break;
                }
                rings.add(ring);
                reached = row + 1 < CUFF_ROWS ? mean : Math.max(mean, reached) + RING_WIDTH;
            }
            return rings;
        }

        private int least(ToDoubleFunction<Integer> score) {
            return Arrays.stream(vertices)
                    .boxed()
                    .min(Comparator.comparingDouble(score))
                    .orElseThrow();
        }

        /** The hem of a circle skirt can be laid out as high as its waist, so a much longer loop counts as lower. */
        private @Nullable Band band(List<Tube> legs) {
            Opening top = openings.stream()
                    .filter(opening -> legs.stream().noneMatch(leg -> leg.opening.equals(opening)))
                    .filter(opening -> Math.abs(out(opening, 1)) < 0.1)
                    .max(Comparator.comparingDouble(opening -> opening.centre().y() - 0.05 * opening.length()))
                    .orElse(null);
            if (top == null || openings.size() < 2) {
                return null;
            }
            Landmarks marks = wearer.marks();
            if (top.centre().y() > 0.35 * marks.waist() + 0.65 * marks.bust()) {
                return new Band(top, true, marks.armpit() - 0.025 * wearer.scale());
            }
            // It starts about where it would come to rest: where the body is as big round as it is.
            double looseness =
                    (top.length() - 0.02 - marks.waistGirth()) / Math.max(0.02, marks.hipGirth() - marks.waistGirth());
            double level = marks.waist() + Math.max(0, Math.min(0.8, looseness)) / 2 * (marks.hips() - marks.waist());
            if (!legs.isEmpty()) {
                double[] fromTop = Geodesics.from(top.vertices(), shapes);
                level = Math.min(level, marks.crotch() + 0.8 * fromTop[legs.get(0).root]);
            }
            return new Band(top, false, level);
        }
    }
}
