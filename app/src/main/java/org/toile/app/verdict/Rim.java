package org.toile.app.verdict;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.avatars.Side;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * A loop of unsewn edge.
 *
 * @param sides the corner at which each of its edges starts
 */
record Rim(WornPart part, int[] sides) {
    /** A tube's end turns by nothing, and a hole in flat cloth by a whole turn backwards. */
    private static final double HOLE = -1.3 * Math.PI;

    /** A rim may overstep the middle by this much and still be on one side, m. */
    private static final double OVERSTEP = 0.005;

    /** An armhole is longer than this, and rises to within this of the top of its pieces, m. */
    private static final double ARMHOLE = 0.22;

    private static final double SHOULDER_DROP = 0.09;

    static List<Rim> all(WornPart part) {
        Topology topology = part.topology;
        int[] free = part.corners()
                .filter(side -> topology.isBoundary(topology.edgeOfSide[side]))
                .toArray();
        DisjointSets loops = new DisjointSets(topology.vertexCount());
        for (int side : free) {
            loops.join(part.vertex(side), part.vertex(Topology.next(side)));
        }
        Map<Integer, IntList> sides = new LinkedHashMap<>();
        for (int side : free) {
            sides.computeIfAbsent(loops.find(part.vertex(side)), root -> new IntList())
                    .add(side);
        }
        return sides.values().stream().map(own -> new Rim(part, own.toArray())).toList();
    }

    IntStream corners() {
        return Arrays.stream(sides);
    }

    /** On the flat pieces, m. */
    double length() {
        return corners()
                .mapToDouble(side -> part.flat(side).distance(part.flat(Topology.next(side))))
                .sum();
    }

    double height() {
        return corners().mapToDouble(corner -> part.at(corner).y).average().orElseThrow();
    }

    String pieceName() {
        return part.nameOf(corners());
    }

    /** The side of the body that it is meant to be wholly on, if any. */
    Optional<Side> intendedSide() {
        return Arrays.stream(Side.values())
                .filter(side -> corners().allMatch(corner -> part.intendedOut(corner, side) > -OVERSTEP))
                .findFirst();
    }

    /** Whether it ends a tube, as a cuff or a hem does, and is no hole in the side of one. */
    boolean endsTube() {
        Incidence corners = part.topology.cornersOfVertex;
        double turning = corners()
                .flatMap(side -> IntStream.of(part.vertex(side), part.vertex(Topology.next(side))))
                .distinct()
                .mapToDouble(vertex -> Math.PI
                        - Arrays.stream(corners.places(), corners.start()[vertex], corners.start()[vertex + 1])
                                .mapToDouble(this::angleAt)
                                .sum())
                .sum();
        return turning > HOLE;
    }

    private double angleAt(int corner) {
        Point a = part.flat(Topology.next(corner)).minus(part.flat(corner));
        Point b = part.flat(Topology.previous(corner)).minus(part.flat(corner));
        return Math.abs(Math.atan2(a.x() * b.y() - a.y() * b.x(), a.x() * b.x() + a.y() * b.y()));
    }

    /** Whether it lies where an armhole does, unlike a cut-out in the side of a skirt. */
    boolean isAtShoulder() {
        double top =
                corners().mapToDouble(corner -> part.intended(corner).y).max().orElseThrow();
        List<Intent> pieces = part.intentsAt(corners());
        return length() > ARMHOLE * part.scale
                && pieces.stream().noneMatch(piece -> piece.isOn(BodyPart.HIPS, BodyPart.LEFT_LEG, BodyPart.RIGHT_LEG))
                && pieces.stream().allMatch(piece -> piece.top() < top + SHOULDER_DROP * part.scale);
    }

    /** Whether a line of points passes an odd number of times through a surface that spans the loop. */
    boolean isThreadedBy(double[] line) {
        Vector3d centre = new Vector3d();
        corners().forEach(corner -> centre.fma(1.0 / sides.length, part.at(corner)));
        boolean odd = false;
        for (int side : sides) {
            double[] fan = new double[9];
            Vertices.add(fan, 0, 1, centre);
            Vertices.add(fan, 1, 1, part.at(side));
            Vertices.add(fan, 2, 1, part.at(Topology.next(side)));
            for (int at = 3; at < line.length; at += 3) {
                odd ^= Crossings.pierces(line, at - 3, at, fan, 0, 3, 6);
            }
        }
        return odd;
    }
}
