package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.Stage;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Topology;
import org.toile.sim.untangle.Untangler;

/** Brings the cloth to rest on one level of the mesh, undoing any crossings on the way. */
final class Settling implements AutoCloseable {
    private static final StepSettings SETTLING = StepSettings.of(0.1);
    private static final double RUN_ON_STEP = 1.0 / 30;

    /** A mesh that is to be refined has settled enough when 99% of it is slower than this, m/s. */
    private static final double ROUGH_SPEED = 0.015;

    private static final int MOST_ROUGH_STEPS = 80;

    /** At rest, 99% of the cloth is slower than this, m/s. */
    private static final double REST_SPEED = 0.0012;

    /** And no more than this share of its weight is out of balance. */
    private static final double REST_RESIDUAL = 0.05;

    /** For this many steps running, since a fold can pause before it snaps through. */
    private static final int STILL_STEPS = 5;

    private static final int MOST_STEPS = 400;
    private static final int THOROUGH = 4;

    /** Cloth that has stood still for this many steps with its forces out of balance is jammed for good. */
    private static final int JAMMED_STEPS = 60;

    /** The first steps are taken limp and slippery, or friction would lock in the strains of dressing. */
    private static final int SLIPPERY_STEPS = 20;

    private static final double SLIPPERY_GRIP = 10;
    private static final double LIMP = 0.05;

    /** The finest mesh first finds its folds as elastic cloth. */
    private static final int ELASTIC_STEPS = 12;

    /**
     * Then friction between the yarns comes in, by this much a step, 1/m. Without it, folds trade places for many
     * seconds over next to no energy.
     */
    private static final double HYSTERESIS_STEP = 0.3;

    private static final double MOST_HYSTERESIS = 24;

    /** Untangling stops pulling when it has made no headway for this many steps. */
    private static final int PATIENCE = 60;

    private static final int ORDERING_STEPS = 30;

    enum Phase {
        /** Straight after sewing. */
        FALLING,
        /** On a mesh that is to be refined. */
        ROUGH,
        FINAL
    }

    private final Outfit outfit;
    private final Run run;
    private final Backend backend;
    private final List<Tie> supports;
    private final Pins pins;
    private final @Nullable Midpoints midpoints;
    private @Nullable Untangler untangler;
    private @Nullable Layering layering;
    private int fewestCrossings = Integer.MAX_VALUE;
    private int crossings;
    private int stuckFor;
    private double hysteresis;
    private int steps;
    private double[] x;

    Settling(Outfit outfit, Cloth cloth, Obstacle obstacle, List<Tie> supports, Run run) {
        this.outfit = outfit;
        this.run = run;
        this.supports = supports;
        pins = new Pins(outfit);
        DistanceField field = obstacle.field();
        midpoints = obstacle.mesh() == null && field != null
                ? new Midpoints(new Topology(outfit.triangles, outfit.weldedCount), field)
                : null;
        x = cloth.mesh().positions();
        untangler = new Untangler(cloth.mesh(), obstacle.mesh(), outfit.edge);
        backend = run.start(cloth, obstacle);
    }

    /** Has the first steps put the layers in order. */
    void order(Layering layers) {
        layering = layers;
    }

    Rest settle(Phase phase) {
        boolean last = phase == Phase.FINAL;
        Motion motion = new Motion(x);
        int slipperySteps = phase == Phase.FALLING ? SLIPPERY_STEPS : 0;
        int mostSteps = last ? MOST_STEPS : MOST_ROUGH_STEPS;
        double residual = 0;
        int stillFor = 0;
        for (int step = 1, counted = 1; counted <= mostSteps; step++, counted++) {
            // Stillness with the forces out of balance means a starved solver.
            StepSettings settings = stillFor >= STILL_STEPS ? SETTLING.withIterations(THOROUGH) : SETTLING;
            if (step <= slipperySteps) {
                settings = settings.withGrip(SLIPPERY_GRIP)
                        .withFirmness(Math.pow(LIMP, Math.min(1, 2 - 2.0 * step / slipperySteps)));

            } else if (last) {
                hysteresis = Math.min(MOST_HYSTERESIS, HYSTERESIS_STEP * Math.max(0, counted - ELASTIC_STEPS));
                settings = settings.withHysteresis(hysteresis);
            }
            residual = step(settings).residual();
            motion.record(x, settings.seconds());
            boolean untangling = untangler != null && stuckFor < PATIENCE;
            stillFor = motion.speed() < REST_SPEED ? stillFor + 1 : 0;
            boolean still = last ? stillFor >= STILL_STEPS && residual < REST_RESIDUAL : motion.speed() < ROUGH_SPEED;
            run.report(untangling ? Stage.UNTANGLE : Stage.SETTLE, step / (step + 15.0), outfit, x);
            if (run.listener.keepSettling()) {
                counted = 0;
            } else if (still && !untangling && step > slipperySteps) {
                return new Rest(true, step, motion.speed(), residual, 0);
            } else if (stillFor > JAMMED_STEPS && !untangling) {
                return new Rest(false, step, motion.speed(), residual, 0);
            }
        }
        return new Rest(false, mostSteps, motion.speed(), residual, 0);
    }

    /** Goes on in shorter and more exact steps, and returns how far 99% of the vertices moved at most. */
    double runOn(double seconds) {
        double[] before = x;
        int steps = (int) Math.ceil(seconds / RUN_ON_STEP);
        for (int step = 1; step <= steps; step++) {
            step(StepSettings.of(seconds / steps).withHysteresis(hysteresis).withIterations(THOROUGH));
            run.report(Stage.RUN_ON, (double) step / steps, outfit, x);
        }
        return Motion.bulkDistance(before, x);
    }

    private StepResult step(StepSettings settings) {
        List<Tie> ties = new ArrayList<>(supports);
        ties.addAll(pins.ties(run.listener.pins()));
        if (midpoints != null) {
            midpoints.addTies(x, ties);
        }
        if (untangler != null) {
            Untangler.Remedy remedy = untangler.examine(x);
            int before = ties.size();
            if (layering != null && steps++ < ORDERING_STEPS) {
                layering.order(x, ties, remedy.marks());
            }
            backend.setTangled(remedy.marks());

            crossings = remedy.inCloth() + remedy.inObstacle();
            // The untangler would take the shortest way out, which may be the wrong order.
            boolean ordering = ties.size() > before;
            stuckFor = crossings < fewestCrossings || ordering ? 0 : stuckFor + 1;
            fewestCrossings = Math.min(fewestCrossings, crossings);
            if (remedy.clean() && !ordering) {
                untangler = null;
            } else if (stuckFor < PATIENCE && !(ordering && steps < ORDERING_STEPS / 2)) {
                ties.addAll(remedy.ties());
            }
        }
        backend.setTies(ties);
        StepResult result = backend.step(settings);
        x = backend.positions();
        return result;
    }

    /** As the last step began. */
    int crossings() {
        return crossings;
    }

    double[] positions() {
        return x;
    }

    String backendName() {
        return backend.name();
    }

    double[] pressure() {
        return backend.pressure();
    }

    @Override
    public void close() {
        run.finish(backend);
        backend.close();
    }
}
