package org.toile.sim.bench;

import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * A simulation with nothing left to choose.
 *
 * @param layers how many sheets the cloth has, each with the same number of triangles
 * @param pose where the obstacle is at a time in seconds; null if it stands still
 */
public record Scene(
        Cloth cloth,
        int layers,
        List<Tie> pins,
        Obstacle obstacle,
        @Nullable DoubleFunction<Matrix4dc> pose,
        StepSettings settings,
        int steps) {

    public Scene withSteps(int count) {
        return new Scene(cloth, layers, pins, obstacle, pose, settings, count);
    }

    /** Takes one step; the first is number 1. */
    public StepResult advance(Backend backend, int step) {
        if (pose != null) {
            backend.moveObstacle(obstacleAfter(step).positions());
        }
        return backend.step(settings);
    }

    /** The obstacle's triangles after so many steps; an empty mesh if it has none. */
    public TriangleMesh obstacleAfter(int step) {
        IndexedMesh mesh = obstacle.mesh();
        if (mesh == null) {
            return new TriangleMesh(new double[0], new int[0]);
        }
        if (pose == null) {
            return new TriangleMesh(mesh.positions(), mesh.topology().triangles);
        }
        Matrix4dc transform = pose.apply(step * settings.seconds());
        double[] moved = new double[mesh.positions().length];
        for (int vertex = 0; vertex < moved.length / 3; vertex++) {
            Vertices.add(moved, vertex, 1, transform.transformPosition(Vertices.get(mesh.positions(), vertex)));
        }
        return new TriangleMesh(moved, mesh.topology().triangles);
    }
}
