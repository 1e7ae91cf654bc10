package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.toile.sim.Tie;

/** Guides a hood while it is thrown back: each half passes on its own side of the neck, and none sinks into the back. */
final class Hood {
    private static final double STIFFNESS = 1;

    /** Each half keeps this far to its side, if it started so far out, m. */
    private static final double NECK = 0.06;

    private final List<Tie> ties = new ArrayList<>();

    Hood(int[] vertices, Wearer wearer, double[] x) {
        for (int vertex : vertices) {
            double out = x[3 * vertex] - wearer.middle();
            Vector3d bound = new Vector3d(
                    wearer.middle() + Math.signum(out) * Math.min(NECK, Math.abs(out)),
                    wearer.marks().neckBase(),
                    0);
            ties.add(Tie.plane(vertex, bound, new Vector3d(out > 0 ? 1 : -1, 0, 0), STIFFNESS));
            ties.add(Tie.plane(vertex, bound, new Vector3d(0, 1, 0), STIFFNESS));
        }
    }

    List<Tie> ties() {
        return ties;
    }
}
