package org.toile.kernels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** What it takes to rebuild a simulation elsewhere: a checkpoint, and the calls made since. */
final class Journal {
    /** What stays in force until it is set again. */
    enum Setting {
        LOADS,
        TIES,
        TANGLED
    }

    private final Cloth cloth;
    private final Map<Setting, Consumer<Backend>> settings = new EnumMap<>(Setting.class);
    private final List<Consumer<Backend>> calls = new ArrayList<>();
    private final Obstacle obstacle;
    private int steps;
    // Where the obstacle is at the checkpoint, after the last step, and after the next; null until it moves.
    private double @Nullable [] obstacleThen;
    private double @Nullable [] obstacleNow;
    private double @Nullable [] obstacleNext;

    Journal(Cloth cloth, Obstacle obstacle) {
        this.cloth = cloth;
        this.obstacle = obstacle;
    }

    /** How many steps a replay would take. */
    int steps() {
        return steps;
    }

    void set(Setting setting, Consumer<Backend> call) {
        settings.put(setting, call);
    }

    void moveObstacle(double[] positions) {
        obstacleNext = positions;
    }

    void step(StepSettings given) {
        calls.addAll(conditions());
        calls.add(backend -> backend.step(given));
        obstacleNow = obstacleNext;
        steps++;
    }

    void checkpoint(double[] positions, double[] velocities) {
        calls.clear();
        calls.add(backend -> backend.setState(positions, velocities));
        obstacleThen = obstacleNow;
        steps = 0;
    }

    Backend replay(Backend.Factory factory) {
        Backend backend = factory.start(cloth, obstacleAtCheckpoint());
        calls.forEach(call -> call.accept(backend));
        conditions().forEach(call -> call.accept(backend));
        return backend;
    }

    private List<Consumer<Backend>> conditions() {
        List<Consumer<Backend>> conditions = new ArrayList<>(settings.values());
        double[] goal = obstacleNext;
        if (goal != null) {
            conditions.add(backend -> backend.moveObstacle(goal));
        }
        return conditions;
    }

    private Obstacle obstacleAtCheckpoint() {
        IndexedMesh mesh = obstacle.mesh();
        if (mesh == null || obstacleThen == null) {
            return obstacle;
        }
        TriangleMesh moved = new TriangleMesh(obstacleThen, mesh.topology().triangles);
        return new Obstacle(new IndexedMesh(moved), obstacle.field(), obstacle.floor(), obstacle.bones());
    }
}
