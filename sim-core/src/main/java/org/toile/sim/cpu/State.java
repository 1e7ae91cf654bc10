package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.Backend;
import org.toile.sim.Obstacle;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;

/** What the stages of a step share. Position arrays hold the cloth's vertices, then the obstacle's. */
final class State {
    /** How far from an obstacle's skin cloth starts to be repelled, m. It comes to rest at about three quarters. */
    static final double SKIN = 0.004;
    /** The same for the obstacle's triangles when a field bears the load. */
    static final double BACKSTOP = 0.0015;

    final ClothModel model;
    final Obstacle obstacle;
    final int clothCount;
    /** Where the step begins. */
    final double[] start;
    /** Where it will end, as far as is known. */
    final double[] end;
    /** How each vertex moved in the last step. */
    final double[] moved;

    final double[] velocity;
    final byte[] tangled;
    final double obstacleThickness;
    final double clothThickness;

    State(ClothModel model, Obstacle obstacle) {
        this(model, obstacle, obstacle.field() == null ? SKIN : BACKSTOP);
    }

    State(ClothModel model, Obstacle obstacle, double obstacleThickness) {
        this.model = model;
        this.obstacle = obstacle;
        clothCount = model.vertexCount;
        IndexedMesh mesh = obstacle.mesh();
        double[] fixed = mesh == null ? new double[0] : mesh.positions();
        start = new double[3 * clothCount + fixed.length];
        System.arraycopy(fixed, 0, start, 3 * clothCount, fixed.length);
        end = start.clone();
        moved = new double[start.length];
        velocity = new double[3 * clothCount];
        tangled = new byte[start.length / 3];
        this.obstacleThickness = obstacleThickness;
        clothThickness = Arrays.stream(model.thickness).max().orElse(0);
    }

    /** The furthest that any vertex of the obstacle goes in this step, m. */
    double obstacleMotion() {
        return obstacle.field() == null ? Scalars.furthest(start, end, clothCount) : 0;
    }

    boolean touchesObstacle(int[] pair, int at) {
        return pair[at] >= clothCount || pair[at + 3] >= clothCount;
    }

    double thickness(int[] pair, int at) {
        if (touchesObstacle(pair, at)) {
            return obstacleThickness;
        }
        double[] own = model.thickness;
        return Math.min(Math.min(own[pair[at]], own[pair[at + 1]]), Math.min(own[pair[at + 2]], own[pair[at + 3]]));
    }

    /** Whether a pair is let through because it is being untangled. */
    boolean excused(int[] pair, int at, boolean edges) {
        int second = tangled[pair[at + 1]];
        int one = tangled[pair[at]] | (edges ? second : 0);
        int other = tangled[pair[at + 2]] | tangled[pair[at + 3]] | (edges ? 0 : second);
        return touchesObstacle(pair, at)
                ? ((one | other) & Backend.IN_OBSTACLE) != 0
                : (one & other & Backend.IN_CLOTH) != 0;
    }

    /** An upper bound on how much a pair's distance changes when its vertices move by {@code motion}. */
    static double approach(double[] motion, int[] pair, int at, boolean edges) {
        int a = 3 * pair[at], b = 3 * pair[at + 1], c = 3 * pair[at + 2], d = 3 * pair[at + 3];
        double most = Math.max(apart(motion, a, c), apart(motion, a, d));
        return Math.sqrt(
                Math.max(most, edges ? Math.max(apart(motion, b, c), apart(motion, b, d)) : apart(motion, a, b)));
    }

    private static double apart(double[] p, int a, int b) {
        double x = p[a] - p[b], y = p[a + 1] - p[b + 1], z = p[a + 2] - p[b + 2];
        return x * x + y * y + z * z;
    }
}
