package org.toile.app.verdict;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Joint;
import org.toile.avatars.Side;
import org.toile.sim.geometry.Topology;

/** Whether the cloth between the neckline and each armhole lies on its shoulder, with the shoulder seam on top. */
record Shoulders(WornPart part, Threading threading) {
    /** The shoulder ends this far beyond its joint, m. */
    private static final double TIP = 0.025;

    /** Its top reaches this far in front of the joint and behind it, m. */
    private static final double BREADTH = 0.045;

    /** Cloth that is nowhere nearer than this to the shoulder is not resting on it, m. */
    private static final double AFLOAT = 0.06;

    /** Cloth this far above the base of the neck may touch the head, so its outer edge has to be borne, m. */
    private static final double BESIDE_HEAD = 0.03;

    /** A shoulder seam, or the front of a yoke, rises at least this far above the joint, m. */
    private static final double SEAM_HEIGHT = 0.015;

    /** In the pattern, a shoulder seam is within this of the top of its pieces, m. */
    private static final double SEAM_DROP = 0.08;

    /** A piece faces the front or the back if the cosine is more than this. */
    private static final double FACING = 0.5;

    List<String> faults() {
        return Arrays.stream(Side.values())
                .filter(side -> threading.armhole(side).isPresent())
                .flatMap(side -> fault(side).stream())
                .toList();
    }

    private Optional<String> fault(Side side) {
        Vector3dc joint = Joint.SHOULDER.on(side.arm(part.body.skeleton()));
        String shoulder = "the " + side.word() + " shoulder";
        List<Vector3d> ridge = ridge(side, joint);
        if (ridge.isEmpty()) {
            return Optional.of(nameBy(joint) + " has slipped off " + shoulder);
        }
        double[] gaps = Clearance.under(part, ridge);
        boolean high =
                ridge.stream().allMatch(point -> point.y > part.body.landmarks().neckBase() + BESIDE_HEAD * part.scale);
        int outermost =
                ridge.indexOf(Collections.max(ridge, Comparator.comparingDouble(point -> part.out(point, side))));
        if ((high && gaps[outermost] > BESIDE_HEAD * part.scale)
                || Arrays.stream(gaps).allMatch(gap -> gap > AFLOAT * part.scale)) {
            return Optional.of(nameBy(joint) + " hangs in the air above " + shoulder);
        }
        int[] seam = shoulderSeam(side);
        boolean onTop =
                Arrays.stream(seam).anyMatch(corner -> part.at(corner).y > joint.y() + SEAM_HEIGHT * part.scale);
        return seam.length == 0 || onTop
                ? Optional.empty()
                : Optional.of("the shoulder seam of " + part.nameOf(Arrays.stream(seam)) + " is not on " + shoulder);
    }

    private String nameBy(Vector3dc point) {
        return part.nameOf(IntStream.of(part.corners()
                .boxed()
                .min(Comparator.comparingDouble(corner -> part.at(corner).distance(point)))
                .orElseThrow()));
    }

    /** The cloth on top of the shoulder: where edges pass over its bone, and vertices that are more above than beside it. */
    private List<Vector3d> ridge(Side side, Vector3dc joint) {
        double reach = part.out(joint, side);
        Stream<Vector3d> near = part.corners()
                .mapToObj(part::at)
                .filter(point -> Math.abs(point.z - joint.z()) < Math.min(BREADTH * part.scale, point.y - joint.y()));
        Stream<Vector3d> over = part.corners()
                .filter(corner -> (part.at(corner).z > joint.z()) != (part.at(Topology.next(corner)).z > joint.z()))
                .mapToObj(corner -> {
                    Vector3d from = part.at(corner);
                    Vector3d to = part.at(Topology.next(corner));
                    return from.lerp(to, (joint.z() - from.z) / (to.z - from.z));
                });
        return Stream.concat(near, over)
                .distinct()
                .filter(point -> point.y > joint.y()
                        && part.out(point, side) > 0
                        && part.out(point, side) < reach + TIP * part.scale)
                .toList();
    }

    /** The highest seams that join a front to a back along their tops, between the neck and the arm. */
    private int[] shoulderSeam(Side side) {
        int[] alongTops = part.corners().filter(this::joinsTops).toArray();
        double highest = Arrays.stream(alongTops)
                .mapToDouble(corner -> part.intended(corner).y)
                .max()
                .orElse(0);
        // The halves of a garment may be unlike, so the neckline tells the middle better than the cloth does.
        double middle = threading
                .holding(Extremity.HEAD)
                .map(rim -> rim.corners()
                        .mapToDouble(corner -> part.intendedOut(corner, side))
                        .summaryStatistics())
                .mapToDouble(range -> (range.getMin() + range.getMax()) / 2)
                .findFirst()
                .orElse(0);
        return Arrays.stream(alongTops)
                .filter(corner -> part.intended(corner).y > highest - 2 * SEAM_DROP * part.scale)
                .filter(corner -> part.intendedOut(corner, side) > middle
                        && part.intendedOut(corner, side) < middle + Intent.SHOULDER_REACH * part.scale)
                .toArray();
    }

    private boolean joinsTops(int side) {
        int twin = part.topology.sidesOfEdge[2 * part.topology.edgeOfSide[side] + 1];
        if (twin < 0
                || twin == side
                || part.piece(twin).index() == part.piece(side).index()) {
            return false;
        }
        double own = part.intent(side).facing(part.flat(side)).z;
        double other = part.intent(twin).facing(part.flat(twin)).z;
        // The end of a strap meets the top of the back too, but is not laid out level with it.
        boolean level = Math.abs(part.intended(side).y - part.intended(twin).y) < 2 * SEAM_DROP * part.scale;
        return own * other < -FACING * FACING && level && runsAlongTop(side) && runsAlongTop(twin);
    }

    private boolean runsAlongTop(int side) {
        Vector3d from = part.intended(side);
        Vector3d run = part.intended(Topology.next(side)).sub(from);
        return Math.abs(run.y) < Math.abs(run.x) && from.y > part.intent(side).top() - SEAM_DROP * part.scale;
    }
}
