package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.Wear.Band;
import org.toile.app.dress.Wear.Tube;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/**
 * The dresser's hands. While a garment is being sewn they draw each ring of a sleeve, a leg or the trunk onto the bone
 * that has to pass through it, whatever the pose that the pieces were laid out for.
 */
final class Guides {
    private static final Vector3dc X = new Vector3d(1, 0, 0);
    private static final Vector3dc Y = new Vector3d(0, 1, 0);
    private static final Vector3dc Z = new Vector3d(0, 0, 1);
    /** N/m on a ring's centre. */
    private static final double RING = 10;

    /** Rings of less than this diameter are held until the arm has grown into them, m. */
    private static final double NARROW = 0.09;

    private static final double NARROW_GAIN = 10;
    /** N/m on a single vertex. */
    private static final double HOLD = 2;
    /** N/m on the vertex that bears half a garment. */
    private static final double SHOULDER = 80;
    /** A ring is drawn no further than this at a time, which bounds the force, m. */
    private static final double REACH = 0.1;

    private static final double RING_WIDTH = 0.06;
    /** This near the shoulder, rings stand upright like the armhole instead of across the arm, m. */
    private static final double SLEEVE_CAP = 0.12;

    /** The underarm is kept this far below the bone, m. */
    private static final double UNDERARM = 0.03;

    private final Wearer wearer;
    private final double[] x;
    private final List<Tie> ties = new ArrayList<>();

    private Guides(Wearer wearer, double[] x) {
        this.wearer = wearer;
        this.x = x;
    }

    /** Ties for the next step, on welded vertices; without {@code rings}, only those that keep cloth in bounds. */
    static List<Tie> ties(List<Wear> wears, Wearer wearer, double[] positions, boolean rings) {
        Guides guides = new Guides(wearer, positions);
        for (Wear wear : wears) {
            wear.arms().forEach(arm -> guides.threadArm(arm, rings));
            if (rings) {
                wear.legs().forEach(guides::threadLeg);
                guides.centreTrunk(wear);
            }
            wear.arms().forEach(arm -> guides.holdShoulder(arm, rings));
            wear.arms().forEach(guides::holdUnderarm);
            guides.keepInBounds(wear);
            Band band = wear.band();
            if (band != null) {
                guides.hang(band);
            }
        }
        return guides.ties;
    }

    private int[] select(Wear wear, IntPredicate test) {
        return Arrays.stream(wear.vertices()).filter(test).toArray();
    }

    private void threadArm(Tube sleeve, boolean all) {
        Polyline arm = wearer.arm(sleeve.side());
        // A sleeve is pulled down taut, for a tight cuff will not pass the elbow later, but not beyond the wrist.
        double bunching = Math.min(
                sleeve.length() > 0.25 * wearer.scale() ? 1.15 : 1, arm.lengthTo(2) / Math.max(0.01, sleeve.length()));
        for (int[] ring : sleeve.rings()) {
            double d = Arrays.stream(ring)
                    .mapToDouble(v -> sleeve.distance()[v])
                    .average()
                    .orElse(0);
            double along = (sleeve.length() - d) * bunching;
            Vector3d target = arm.at(along);
            Vector3d axis = arm.at(along + 0.01).sub(target).normalize();
            Vector3d up = Vertices.unit(new Vector3d(Z).cross(axis).mul(sleeve.side()));
            int[] extremes = extremes(ring, along < SLEEVE_CAP ? Y : up, Z);
            if (extremes.length > 0) {
                // A deep armhole or a wide sleeve hangs from the arm rather than round it.
                double height = Vertices.get(x, extremes[0]).distance(Vertices.get(x, extremes[1]));
                target.fma(-Math.max(0, height / 2 - 0.09 * wearer.scale()), along < SLEEVE_CAP ? Y : up);

                if (!all && height > NARROW) {
                    continue;
                }
                // The narrower a ring, the more exactly it has to be on the bone.
                centre(
                        extremes,
                        target,
                        RING * Math.max(1, Math.min(NARROW_GAIN, 0.02 / (height * height))),
                        up,
                        new Vector3d(axis).cross(up));
                centre(extremes, target, RING, axis);
            }
        }
    }

    /** Holds the cloth over the shoulder, high while the arm is being threaded and then nearly on the skin. */
    private void holdShoulder(Tube arm, boolean high) {
        Vector3d at = Vertices.get(x, arm.root());
        Vector3d goal = new Vector3d(
                at.x,
                wearer.marks().neckBase() + (high ? 0.01 : -0.02),
                wearer.shoulder(arm.side()).z());
        goal.set(at.lerp(goal, Math.min(1, REACH / Math.max(1e-9, at.distance(goal)))));
        for (Vector3dc way : List.of(Y, Z, new Vector3d(Z).negate())) {
            ties.add(Tie.plane(arm.root(), goal, way, SHOULDER));
        }
    }

    /** Raising a sleeve to the arm must not lift its underarm over the bone. */
    private void holdUnderarm(Tube sleeve) {
        Polyline arm = wearer.arm(sleeve.side());
        Vector3d axis = arm.at(0.1).sub(arm.at(0)).normalize();
        Vector3d down = Vertices.unit(new Vector3d(axis).cross(Z).mul(sleeve.side()));
        for (int vertex : sleeve.underside()) {
            if (sleeve.length() - sleeve.distance()[vertex] < 2 * SLEEVE_CAP) {
                Vector3d at = Vertices.get(x, vertex);
                double missing = UNDERARM * wearer.scale() - down.dot(at) + down.dot(arm.at(0));
                ties.add(Tie.plane(vertex, at.fma(Math.min(REACH, missing), down), down, 2 * RING));
            }
        }
    }

    private void threadLeg(Tube leg) {
        for (int[] ring : leg.rings()) {
            int[] extremes = extremes(ring, X, Z);
            if (extremes.length > 0) {
                centre(extremes, wearer.leg(leg.side()).atHeight(mean(extremes).y), 2 * RING, X, Z);
            }
        }
    }

    private void centreTrunk(Wear wear) {
        Band band = wear.band();
        if (band != null) {
            centre(extremes(band.opening().vertices(), X, Z), wearer.spine().atHeight(band.level()), RING, X, Z);
        }
        double top = band != null ? band.level() : wearer.marks().neckBase() + 0.04;
        for (double y = top - RING_WIDTH / 2; y > wearer.marks().crotch(); y -= 2 * RING_WIDTH) {
            double level = y;
            int[] extremes = extremes(
                    select(wear, v -> Math.abs(x[3 * v + 1] - level) < RING_WIDTH / 2 && !onArm(wear, v)), X, Z);
            if (extremes.length > 0 && y > wearer.marks().armpit()) {
                centre(extremes, wearer.spine().atHeight(y), RING, Z);
            } else if (extremes.length > 0) {
                centre(extremes, wearer.spine().atHeight(y), RING, X, Z);
            }
        }
    }

    private static boolean onArm(Wear wear, int vertex) {
        return wear.arms().stream().anyMatch(arm -> arm.distance()[vertex] < arm.free() + RING_WIDTH);
    }

    private void hang(Band band) {
        int[] rim = band.opening().vertices();
        if (band.strapless()) {
            // Its edge is shaped; only the sides, under the arms, have a known height.
            int[] sides = extremes(rim, X, Z);
            rim = new int[] {sides[0], sides[1]};
        }
        for (int vertex : rim) {
            double y = x[3 * vertex + 1];
            double level = y + Math.max(-REACH, Math.min(REACH, band.level() - y));
            limit(vertex, Y, 1, level);
            limit(vertex, Y, -1, level);
        }
    }

    private void keepInBounds(Wear wear) {
        double underArm = wearer.marks().armpit() - 0.02;
        for (int vertex : wear.vertices()) {
            limit(vertex, Y, 1, wearer.ankleHeight() + 0.03);
            double out = x[3 * vertex] - wearer.middle();
            // On a side with no armhole the cloth has to pass under the arm.
            int side = out > 0 ? 1 : -1;
            if (wear.arm(side).isEmpty()
                    && side * (x[3 * vertex] - wearer.shoulder(side).x()) > -0.05) {
                limit(vertex, Y, -1, underArm);
            }
            for (Tube leg : wear.legs()) {
                if (leg.distance()[vertex] < leg.length() - 0.02) {
                    limit(vertex, X, leg.side(), wearer.middle() + leg.side() * 0.004);
                }
            }
        }
        if (!wear.legs().isEmpty()) {
            int crotch = wear.legs().get(0).root();
            double level = Math.max(wearer.marks().crotch() - 0.02, x[3 * crotch + 1] - REACH);
            ties.add(Tie.plane(crotch, new Vector3d(0, level, 0), new Vector3d(Y).negate(), SHOULDER));
        }
    }

    /** Keeps a coordinate above a level if {@code sign} is 1, and below it if -1. */
    private void limit(int vertex, Vector3dc axis, int sign, double level) {
        double at = Vertices.get(x, vertex).dot(axis);
        if (sign * (at - level) < REACH) {
            double reachable = at + sign * Math.min(REACH, sign * (level - at));
            ties.add(Tie.plane(vertex, new Vector3d(axis).mul(reachable), new Vector3d(axis).mul(sign), HOLD));
        }
    }

    /** The highest and lowest vertex along each of two directions, or none if the ring is too sparse to have a middle. */
    private int[] extremes(int[] ring, Vector3dc first, Vector3dc second) {
        if (ring.length < 3) {
            return new int[0];
        }
        int[] found = new int[4];
        for (int k = 0; k < 4; k++) {
            Vector3dc way = k < 2 ? first : second;
            double best = Double.NEGATIVE_INFINITY;
            for (int vertex : ring) {
                double reach = (k % 2 == 0 ? 1 : -1) * way.dot(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2]);
                if (reach > best) {
                    best = reach;
                    found[k] = vertex;
                }
            }
        }
        return found;
    }

    private Vector3d mean(int[] extremes) {
        Vector3d mean = new Vector3d();
        for (int vertex : extremes) {
            mean.fma(0.25, Vertices.get(x, vertex));
        }
        return mean;
    }

    /** Draws the mean of four vertices to a target along the given axes, leaving the ring free to open. */
    private void centre(int[] extremes, Vector3dc target, double stiffness, Vector3dc... axes) {
        if (extremes.length == 0) {
            return;
        }
        Vector3d mean = mean(extremes);
        double[] weights = {0.25, 0.25, 0.25, 0.25};
        for (Vector3dc axis : axes) {
            Vector3d goal =
                    new Vector3d(mean).fma(Math.max(-REACH, Math.min(REACH, target.dot(axis) - mean.dot(axis))), axis);
            ties.add(new Tie(extremes, weights, goal, axis, stiffness));
            ties.add(new Tie(extremes, weights, goal, new Vector3d(axis).negate(), stiffness));
        }
    }
}
