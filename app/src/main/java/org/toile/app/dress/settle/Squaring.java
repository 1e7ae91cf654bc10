package org.toile.app.dress.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.toile.app.dress.body.Wearer;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Stops an edge from turning round the body, and leaves it free to rise, sink and draw in. */
final class Squaring {
    /** N/m. */
    private static final double STIFFNESS = 30;

    /** In choosing the centre front, a step sideways counts this many times one backward. */
    private static final double CENTRING = 3;

    private Squaring() {}

    /** Holds the rim's centre front and centre back at their present x. */
    static List<Tie> ties(int[] rim, double[] x, Wearer wearer) {
        List<Tie> ties = new ArrayList<>();
        for (int way : new int[] {1, -1}) {
            int centre = Arrays.stream(rim)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            v -> way * x[3 * v + 2] - CENTRING * Math.abs(x[3 * v] - wearer.middle())))
                    .orElseThrow();
            ties.add(Tie.plane(centre, Vertices.get(x, centre), new Vector3d(1, 0, 0), STIFFNESS));
            ties.add(Tie.plane(centre, Vertices.get(x, centre), new Vector3d(-1, 0, 0), STIFFNESS));
        }
        return ties;
    }
}
