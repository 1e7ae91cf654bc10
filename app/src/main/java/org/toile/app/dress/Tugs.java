package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.Wear.Tube;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Keeps tight cuffs tugged towards the wrist while the garment falls. Afterwards only friction holds them there. */
final class Tugs {
    /** A ring stretched to this many times its length is tight. */
    private static final double TIGHT = 1.12;

    /** N/m for a whole ring. */
    private static final double STIFFNESS = 400;

    /** How much further than sewing left it a cuff is drawn, m. */
    private static final double TUG = 0.04;

    private Tugs() {}

    static List<Tie> ties(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] x) {
        List<Tie> ties = new ArrayList<>();
        for (Wear wear : wears) {
            for (Tube sleeve : wear.arms()) {
                Polyline arm = wearer.arm(sleeve.side());
                Vector3dc wrist = arm.points().get(2);
                Vector3d way = new Vector3d(wrist).sub(arm.points().get(1)).normalize();
                sleeve.rings().stream()
                        .limit(Wear.CUFF_ROWS)
                        .filter(ring -> sleeve.length() > arm.lengthTo(1) && isTight(ring, shapes, x))
                        .forEach(ring -> Arrays.stream(ring)
                                .forEach(v -> ties.add(Tie.plane(
                                        v, goal(Vertices.get(x, v), wrist, way), way, STIFFNESS / ring.length))));
            }
        }
        return ties;
    }

    private static Vector3d goal(Vector3d point, Vector3dc wrist, Vector3dc way) {
        return point.fma(Math.min(TUG, way.dot(wrist) - way.dot(point)), way);
    }

    private static boolean isTight(int[] ring, RestShapes shapes, double[] x) {
        Topology topology = shapes.topology;
        double worn = 0;
        double flat = 0;
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (Arrays.binarySearch(ring, topology.from(edge)) >= 0
                    && Arrays.binarySearch(ring, topology.to(edge)) >= 0) {
                worn += Scalars.distance(x, topology.from(edge), x, topology.to(edge));
                flat += shapes.edgeLength[edge];
            }
        }
        return worn > TIGHT * flat;
    }
}
