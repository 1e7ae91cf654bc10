package org.toile.sim.bench;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.StepResult;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.TriangleMesh;

/**
 * A scene played to its end. The counts of contacts, iterations and impacts are totals over the steps.
 *
 * @param seconds wall time in the steps, the first included
 * @param stageSeconds the same, by stage
 * @param intersections edges through triangles at the end, of cloth or obstacle, by a search with no culling
 */
public record SceneRun(
        String backend,
        TriangleMesh cloth,
        double seconds,
        Map<String, Double> stageSeconds,
        long contacts,
        long solverIterations,
        long impacts,
        int intersections) {

    public static SceneRun of(Scene scene, Backend.Factory backends) {
        return of(scene, backends, null);
    }

    /** The watcher gets the cloth's positions after each step, and its time is not counted. */
    public static SceneRun of(Scene scene, Backend.Factory backends, @Nullable Consumer<double[]> watcher) {
        try (Backend backend = backends.start(scene.cloth(), scene.obstacle())) {
            backend.setTies(scene.pins());
            long contacts = 0, iterations = 0, impacts = 0;
            double seconds = 0;
            for (int step = 1; step <= scene.steps(); step++) {
                long began = System.nanoTime();
                StepResult result = scene.advance(backend, step);
                seconds += (System.nanoTime() - began) * 1e-9;
                if (watcher != null) {
                    watcher.accept(backend.positions());
                }
                contacts += result.contacts();
                iterations += result.solverIterations();
                impacts += result.impacts();
            }
            TriangleMesh cloth =
                    new TriangleMesh(backend.positions(), scene.cloth().mesh().triangles());
            int crossed = intersections(cloth, scene.obstacleAfter(scene.steps()));
            return new SceneRun(
                    backend.name(), cloth, seconds, backend.seconds(), contacts, iterations, impacts, crossed);
        }
    }

    /** Edges through triangles, of the cloth or the obstacle. */
    public static int intersections(TriangleMesh cloth, TriangleMesh obstacle) {
        return (Crossings.within(cloth).length
                        + Crossings.between(cloth, obstacle).length
                        + Crossings.between(obstacle, cloth).length)
                / 3;
    }
}
