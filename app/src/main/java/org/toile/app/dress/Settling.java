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
import org.toile.sim.Tune;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Topology;
import org.toile.sim.untangle.Untangler;

/** Brings the cloth to rest on one level of the mesh, undoing any crossings on the way. */
final class Settling implements AutoCloseable {
    private static final boolean LOG = Tune.get("log", 0) > 0;
    private static final double STEP = Tune.get("h", 0.1);
    private static final double DRAG = Tune.get("drag", 0);
    private static final int ITERATIONS = (int) Tune.get("it", 2);
    private static final double RUN_ON_STEP = 1.0 / 30;
    /** Untangling stops pulling when it has made no headway for this many steps. */
    private static final int PATIENCE = 60;

    private static final int ORDERING_STEPS = 30;

    /**
     * When to stop.
     *
     * @param speed that 99% of the vertices must stay under, m/s
     * @param residual the force out of balance, as a share of the weight
     * @param slipperySteps first steps with little friction, which would otherwise lock in the strains of dressing
     */
    record Goal(double speed, double residual, int slipperySteps, int mostSteps) {}

    private final Outfit outfit;
    private final Run run;
    private final Backend backend;
    private final List<Tie> supports;
    private final Pins pins;
    private final @Nullable Midpoints midpoints;
    private @Nullable Untangler untangler;
    private @Nullable Layering layering;
    private int fewestCrossings = Integer.MAX_VALUE;
    private int stuckFor;
    private int steps;
    private double[] x;
    private int inCloth, inBody;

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

    Rest settle(Goal goal) {
        Motion motion = new Motion(x);
        StepSettings settings = StepSettings.of(STEP).withDrag(DRAG).withIterations(ITERATIONS);
        double residual = 0;
        for (int step = 1, counted = 1; counted <= goal.mostSteps; step++, counted++) {
            long t0 = System.nanoTime();
            double grip = step <= goal.slipperySteps ? Tune.get("slip", 10) : Double.POSITIVE_INFINITY;
            double firm = step <= goal.slipperySteps
                    ? Math.pow(Tune.get("limp", 0.05), Math.min(1, 2 - 2.0 * step / goal.slipperySteps))
                    : 1;
            if (goal.residual < 1 && motion.speed() < Tune.get("sw", 0.002))
                settings = settings.withSeconds(Tune.get("hend", RUN_ON_STEP)).withDrag(0);
            if (goal.residual < 1 && motion.speed() > Tune.get("sw", 0.002) * 3)
                settings = settings.withSeconds(STEP).withDrag(DRAG);
            StepResult result = step(settings.withGrip(grip).withFirmness(firm));
            residual = result.residual();
            motion.record(x, settings.seconds());
            boolean untangling = untangler != null && stuckFor < PATIENCE;
            if (LOG)
                System.err.printf(
                        "%.0f %3d v %.2f x %d/%d res %.3f con %d cg %d imp %d zone %d %.1fms%n",
                        outfit.edge * 1e3,
                        step,
                        motion.speed() * 1e3,
                        inCloth,
                        inBody,
                        residual,
                        result.contacts(),
                        result.solverIterations(),
                        result.impacts(),
                        result.zoneVertices(),
                        (System.nanoTime() - t0) * 1e-6);
            run.report(untangling ? Stage.UNTANGLE : Stage.SETTLE, step / (step + 25.0), outfit, x);
            if (run.listener.keepSettling()) {
                counted = 0;
            } else if (!untangling
                    && step > goal.slipperySteps
                    && motion.speed() < goal.speed
                    && residual < goal.residual) {
                return new Rest(true, step, motion.speed(), residual, 0);
            }
        }
        return new Rest(false, goal.mostSteps, motion.speed(), residual, 0);
    }

    /** Goes on in real time with no drag, and returns how far 99% of the vertices moved at most. */
    double runOn(double seconds) {
        double[] before = x;
        int steps = (int) Math.ceil(seconds / RUN_ON_STEP);
        for (int step = 1; step <= steps; step++) {
            step(StepSettings.of(seconds / steps));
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
            inCloth = remedy.inCloth();
            inBody = remedy.inObstacle();
            int crossings = remedy.inCloth() + remedy.inObstacle();
            stuckFor = crossings < fewestCrossings ? 0 : stuckFor + 1;
            fewestCrossings = Math.min(fewestCrossings, crossings);
            if (remedy.clean() && ties.size() == before) {
                untangler = null;
            } else if (stuckFor < PATIENCE) {
                ties.addAll(remedy.ties());
            }
        }
        backend.setTies(ties);
        StepResult result = backend.step(settings);
        x = backend.positions();
        return result;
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
