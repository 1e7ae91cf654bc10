package org.toile.app.dress.hands;

import java.util.List;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;

/** One cloth on a back end, and the hands on it. */
public final class HeldCloth implements AutoCloseable {
    private final Run run;
    private final Backend backend;
    private final List<Hand> hands;
    private double[] positions;
    private int steps;

    public HeldCloth(Run run, Cloth cloth, Obstacle obstacle, List<Hand> hands) {
        this.run = run;
        this.hands = hands;
        positions = cloth.mesh().positions();
        backend = run.start(cloth, obstacle);
    }

    public StepResult step(StepSettings settings) {
        Grip grip = Grip.empty(steps++, positions);
        hands.forEach(hand -> hand.hold(grip));
        backend.setTies(grip.ties());
        backend.setLoads(grip.loads());
        backend.setTangled(grip.tangled());
        StepResult result = backend.step(settings);
        positions = backend.positions();
        return result;
    }

    public double[] positions() {
        return positions;
    }

    public double[] velocities() {
        return backend.velocities();
    }

    public void setVelocities(double[] velocities) {
        backend.setState(positions, velocities);
    }

    /** For the coming step. */
    public void moveObstacle(double[] to) {
        backend.moveObstacle(to);
    }

    public String backendName() {
        return backend.name();
    }

    public double[] pressure() {
        return backend.pressure();
    }

    @Override
    public void close() {
        run.finish(backend);
        backend.close();
    }
}
