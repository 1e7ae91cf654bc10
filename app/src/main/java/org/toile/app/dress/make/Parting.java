package org.toile.app.dress.make;

import java.util.Objects;
import org.joml.Vector3dc;
import org.toile.sim.Tie;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.untangle.Untangler;

/**
 * Undoes the few crossings that laying leaves, by moving vertices and not by pulling them. In a simulation the cloth at
 * a crossing does not collide, and a stack of plies would be pressed through itself there.
 */
final class Parting {
    /** The untangler strides a fifth of this, which is well under the gap between laid plies, m. */
    private static final double REACH = 0.003;

    private static final int MOST_ROUNDS = 60;

    private Parting() {}

    /** The positions with the fewest crossings that it came upon. */
    static double[] of(TriangleMesh laid) {
        Untangler untangler = new Untangler(laid, null, REACH);
        double[] x = laid.positions().clone(), best = laid.positions();
        int fewest = Integer.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && fewest > 0; round++) {
            Untangler.Remedy remedy = untangler.examine(x);
            if (remedy.inCloth() < fewest) {
                fewest = remedy.inCloth();
                best = x.clone();
            }
            remedy.ties().forEach(tie -> satisfy(tie, x));
        }
        return best;
    }

    /** By the least motion of its vertices. */
    private static void satisfy(Tie tie, double[] x) {
        Vector3dc way = Objects.requireNonNull(tie.direction());
        double shortfall = way.dot(tie.target()), mobility = 0;
        for (int k = 0; k < tie.vertices().length; k++) {
            shortfall -= tie.weights()[k] * way.dot(Vertices.get(x, tie.vertices()[k]));
            mobility += tie.weights()[k] * tie.weights()[k];
        }
        for (int k = 0; k < tie.vertices().length && shortfall > 0; k++) {
            Vertices.add(x, tie.vertices()[k], shortfall * tie.weights()[k] / mobility, way);
        }
    }
}
