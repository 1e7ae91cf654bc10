package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Holds an open front shut while the garment is sewn, or it would be blown off the body. */
final class Buttons {
    /** Edges further than this from the middle are not meant to meet, m. */
    private static final double NEAR_MIDDLE = 0.1;

    private static final double STIFFNESS = 2;

    private Buttons() {}

    /** Threads across each opening that runs down the middle from the top of a garment to its hem. */
    static List<Tie> of(List<Wear> wears, RestShapes shapes, Wearer wearer, double[] arranged) {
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
            int[] left = near(opening, 1, wearer, arranged);
            int[] right = near(opening, -1, wearer, arranged);
            for (int a : left) {
                Vector3d at = Vertices.get(arranged, a);
                Vector3d mirrored = new Vector3d(2 * wearer.middle() - at.x, at.y, at.z);
                Arrays.stream(right)
                        .boxed()
                        .min(Comparator.comparingDouble(b -> mirrored.distance(Vertices.get(arranged, b))))
                        .filter(b -> mirrored.distance(Vertices.get(arranged, b)) < NEAR_MIDDLE / 2)
                        .ifPresent(b -> ties.add(Tie.thread(a, b, at.sub(Vertices.get(arranged, b)).mul(0.5, 1, 0), STIFFNESS)));
            }
        }
        return ties;
    }

    private static double height(int[] vertices, double[] x) {
        double[] heights = Arrays.stream(vertices).mapToDouble(v -> x[3 * v + 1]).sorted().toArray();
        return heights[heights.length - 1] - heights[0];
    }

    private static int[] near(Opening opening, int side, Wearer wearer, double[] x) {
        return Arrays.stream(opening.vertices())
                .filter(v -> side * (x[3 * v] - wearer.middle()) >= 0 && Math.abs(x[3 * v] - wearer.middle()) < NEAR_MIDDLE)
                .filter(v -> x[3 * v + 1] < wearer.marks().armpit())
                .toArray();
    }
}
