package org.toile.kernels;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.DeviceException;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;

/**
 * A back end that moves to the CPU if its GPU fails. The state is saved when the caller fetches positions anyway, and
 * otherwise only every so many steps; the CPU starts from there and repeats the steps since.
 */
final class Failover implements Backend {
    static final int MOST_UNSAVED_STEPS = 32;

    private final Backends job;
    private final Map<String, Double> earlierSeconds = new HashMap<>();
    private Backend backend;
    /** Null once on the CPU. */
    private @Nullable Journal journal;

    Failover(Backend backend, Cloth cloth, Obstacle obstacle, Backends job) {
        this.backend = backend;
        this.job = job;
        journal = job.hasGpu() ? new Journal(cloth, obstacle) : null;
    }

    /** Makes a call, and notes it in the journal once it has succeeded on the GPU. */
    private <T> T call(Function<Backend, T> action, BiConsumer<Journal, T> note) {
        Journal kept = journal;
        if (kept == null) {
            return action.apply(backend);
        }
        // Another back end of the job may have lost the GPU already.
        if (job.hasGpu()) {
            try {
                T result = action.apply(backend);
                note.accept(kept, result);
                return result;
            } catch (DeviceException e) {
                abandon(e);
            }
        }
        earlierSeconds.putAll(backend.seconds());
        journal = null;
        backend = kept.replay(job::startOnCpu);
        return action.apply(backend);
    }

    private void abandon(DeviceException cause) {
        try {
            backend.close();
        } catch (DeviceException e) {
            cause.addSuppressed(e);
        }
        job.abandonGpu(cause);
    }

    private <T> T ask(Function<Backend, T> question) {
        return call(question, (kept, answer) -> {});
    }

    private void tell(Consumer<Backend> action, Consumer<Journal> note) {
        call(
                target -> {
                    action.accept(target);
                    return target;
                },
                (kept, target) -> note.accept(kept));
    }

    private void set(Journal.Setting setting, Consumer<Backend> action) {
        tell(action, kept -> kept.set(setting, action));
    }

    @Override
    public String name() {
        return job.name();
    }

    @Override
    public StepResult step(StepSettings settings) {
        if (journal != null && journal.steps() >= MOST_UNSAVED_STEPS) {
            positions();
        }
        return call(target -> target.step(settings), (kept, result) -> {
            kept.step(settings);
            job.noteGpuStep();
        });
    }

    @Override
    public double[] positions() {
        return call(Backend::positions, (kept, positions) -> kept.checkpoint(positions.clone(), backend.velocities()));
    }

    @Override
    public double[] velocities() {
        return ask(Backend::velocities);
    }

    @Override
    public void setState(double[] positions, double[] velocities) {
        tell(
                target -> target.setState(positions, velocities),
                kept -> kept.checkpoint(positions.clone(), velocities.clone()));
    }

    @Override
    public void setLoads(double[] forces) {
        double[] copy = forces.clone();
        set(Journal.Setting.LOADS, target -> target.setLoads(copy));
    }

    @Override
    public void setTies(List<Tie> ties) {
        List<Tie> copy = List.copyOf(ties);
        set(Journal.Setting.TIES, target -> target.setTies(copy));
    }

    @Override
    public void setTangled(byte[] marks) {
        byte[] copy = marks.clone();
        set(Journal.Setting.TANGLED, target -> target.setTangled(copy));
    }

    @Override
    public void moveObstacle(double[] positions) {
        tell(target -> target.moveObstacle(positions), kept -> kept.moveObstacle(positions.clone()));
    }

    @Override
    public double[] pressure() {
        return ask(Backend::pressure);
    }

    @Override
    public double[] contactForces() {
        return ask(Backend::contactForces);
    }

    @Override
    public Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>(backend.seconds());
        earlierSeconds.forEach((stage, time) -> seconds.merge(stage, time, Double::sum));
        return seconds;
    }

    @Override
    public void close() {
        try {
            if (journal == null || job.hasGpu()) {
                backend.close();
            }
        } catch (DeviceException e) {
            job.abandonGpu(e);
        }
    }
}
