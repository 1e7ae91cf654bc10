package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Holds an open front shut while the garment is sewn, or it would be blown off the body. */
final class Buttons {
    /** Edges further than this from the middle are not meant to meet, m. */
    private static final double NEAR_MIDDLE = 0.1;

    private static final double STIFFNESS = 2;

    private Buttons() {}

    /** Threads across each opening that runs down the middle from the top of a garment to its hem. */
    static List<Tie> of(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] arranged) {
        // Edges that meet lie on the middle itself; the cloth beside them tells left from right.
        double[] side = new double[arranged.length / 3];
        int[] triangles = shapes.topology.triangles;
        for (int corner = 0; corner < triangles.length; corner++) {
            side[triangles[corner]] += arranged[3 * triangles[Topology.next(corner)]]
                    + arranged[3 * triangles[Topology.previous(corner)]]
                    - 2 * wearer.middle();
        }
        List<Tie> ties = new ArrayList<>();
        for (Opening opening : Opening.all(shapes, arranged)) {
            int[] all = wears.stream()
                    .map(Wear::vertices)
                    .filter(vertices -> Arrays.binarySearch(vertices, opening.vertices()[0]) >= 0)
                    .findAny()
                    .orElseThrow();
            if (height(opening.vertices(), arranged) < 0.75 * height(all, arranged)) {
                continue;
            }
            int[] left = near(opening, v -> side[v] > 0, wearer, arranged);
            int[] right = near(opening, v -> side[v] < 0, wearer, arranged);
            for (int a : left) {
                Vector3d at = Vertices.get(arranged, a);
                Vector3d mirrored = new Vector3d(2 * wearer.middle() - at.x, at.y, at.z);
                Arrays.stream(right)
                        .boxed()
                        .min(Comparator.comparingDouble(b -> mirrored.distance(Vertices.get(arranged, b))))
                        .filter(b -> mirrored.distance(Vertices.get(arranged, b)) < NEAR_MIDDLE / 2)
                        .ifPresent(b -> ties.add(Tie.thread(
                                a,
                                b,
                                at.sub(Vertices.get(arranged, b)).mul(0.5, 1, 0).add(0.02, 0, 0),
                                STIFFNESS)));
            }
        }
        return ties;
    }

    private static double height(int[] vertices, double[] x) {
        double[] heights =
                Arrays.stream(vertices).mapToDouble(v -> x[3 * v + 1]).sorted().toArray();
        return heights[heights.length - 1] - heights[0];
    }

    private static int[] near(Opening opening, IntPredicate onSide, Wearer wearer, double[] x) {
        return Arrays.stream(opening.vertices())
                .filter(v -> onSide.test(v) && Math.abs(x[3 * v] - wearer.middle()) < NEAR_MIDDLE)
                .filter(v -> x[3 * v + 1] < wearer.marks().armpit())
                .toArray();
    }
}
