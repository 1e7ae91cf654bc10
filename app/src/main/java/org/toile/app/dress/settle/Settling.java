package org.toile.app.dress.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.Stage;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Midpoints;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.hands.Untangling;
import org.toile.app.dress.make.MadeUp;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Geodesics;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.model.Hanger;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.untangle.Untangler;

/** Brings the cloth to rest on one level of the mesh, undoing any crossings on the way. */
public final class Settling implements AutoCloseable {

    private static final double RUN_ON_STEP = 1.0 / 30;

    /** A mesh that is to be refined has settled enough when 99% of it is slower than this, m/s. */
    private static final double ROUGH_SPEED = 0.015;

    /** Or when, in strides, 90% of it is slower than this. A stray fold is then left to the finer mesh. */
    private static final double BULK_SPEED = 0.007;

    /** Cloth that has just been refined takes this long to gather speed. A tick is the shortest step of {@link Pace}. */
    private static final int LEAST_ROUGH_TICKS = 24;

    private static final int MOST_ROUGH_TICKS = 80;

    /** At rest, 99% of the cloth is slower than this, m/s. */
    private static final double REST_SPEED = 0.0012;

    /** And no more than this share of its weight is out of balance. */
    private static final double REST_RESIDUAL = 0.05;

    /** For this long, since a fold can pause before it snaps through. */
    private static final int STILL_TICKS = 5;

    private static final int MOST_TICKS = 400;

    /** Cloth that has stood still for this long with its forces out of balance is jammed for good. */
    private static final int JAMMED_TICKS = 60;

    /** After this long, a tight cuff is probably the cause, and is lifted off the body's triangles. */
    private static final int RELIEF_TICKS = 45;

    /** The first steps are taken limp and slippery, or friction would lock in the strains of dressing. */
    private static final int SLIPPERY_STEPS = 20;

    private static final double SLIPPERY_GRIP = 10;
    private static final double LIMP = 0.05;

    /** Forces this many times the weight out of balance are those of tight contacts, which need short steps. */
    private static final double CHATTERING = 50;

    /** The fall is followed tick by tick for this long. */
    private static final int FALLING_TICKS = 30;

    /** Cloth this near a waist or a strapless edge keeps its real stiffness as it falls, and grips with it, m. */
    private static final double BAND = 0.1;

    /** Cloth this near the floor, m, is given this many seconds of short steps before its rest is believed. */
    private static final double ON_FLOOR = 0.01;

    private static final double FREEING = 0.5;

    /** Plies are pressed without weight, so that nothing slides before it is held. */
    private static final StepSettings PRESSING = Pace.TICK.withGravity(0).withDrag(8);

    private static final int PRESSING_STEPS = 6;

    private enum Phase {
        /** Straight after it is put on. */
        FALLING,
        /** On a mesh that is to be refined. */
        ROUGH,
        FINAL
    }

    private final Outfit outfit;
    private final Run run;
    private final HeldCloth cloth;
    private final Untangling untangling;
    private final double floor;
    private final Pace pace;
    private boolean relieved;

    /** Takes up welded positions on one level, against the body's own triangles if {@code exact}. */
    public static Settling of(RestShapes shapes, double[] positions, Body body, boolean exact, Hand supports, Run run) {
        return new Settling(shapes, shapes.cloth(positions), body, exact, List.of(supports), Hand.NONE, run);
    }

    /** Closes the folds and stitches of cloth that has just been laid on its shell, and returns where it then lies. */
    public static double[] press(RestShapes shapes, double[] positions, Body body, Hand supports, Run run) {
        Cloth eased = shapes.cloth(positions, triangle -> true);
        try (Settling pressing = new Settling(shapes, eased, body, false, List.of(supports), Hand.NONE, run)) {
            for (int step = 1;
                    step <= PRESSING_STEPS || (pressing.untangling.isBusy() && step <= MOST_ROUGH_TICKS);
                    step++) {
                pressing.cloth.step(PRESSING);
                run.report(Stage.SEW, step / (step + 15.0), shapes.outfit, pressing.cloth.positions());
            }
            return pressing.cloth.positions();
        }
    }

    /** Lets garments that have just been put on fall onto the body, and returns where they come to lie. */
    public static double[] fall(Wardrobe wardrobe, double[] positions, Body body, Hand supports, Run run) {
        Outfit outfit = wardrobe.outfit();
        int[] bands = wardrobe.garments().stream()
                .filter(garment -> garment.hanger() == Hanger.WAIST || garment.hanger() == Hanger.CHEST)
                .flatMapToInt(garment ->
                        Arrays.stream(Objects.requireNonNull(garment.top()).vertices()))
                .toArray();
        double[] fromBand = Geodesics.from(bands, wardrobe.shell());
        Cloth eased = wardrobe.shapes().cloth(positions, triangle -> fromBand[outfit.triangles[3 * triangle]] > BAND);
        List<Hand> hands = List.of(supports, Tugs.of(wardrobe, body, positions));
        Lapels lapels = new Lapels(wardrobe, body.wearer);
        try (Settling falling = new Settling(wardrobe.shapes(), eased, body, false, hands, lapels, run)) {
            falling.settle(Phase.FALLING);
            return falling.cloth.positions();
        }
    }

    private Settling(
            RestShapes shapes, Cloth start, Body body, boolean exact, List<Hand> given, Hand ordering, Run run) {
        this.run = run;
        outfit = shapes.outfit;
        pace = new Pace(outfit.edge);
        floor = body.wearer.marks().floor();
        Obstacle obstacle = body.obstacle(exact);
        untangling = new Untangling(() -> new Untangler(start.mesh(), obstacle.mesh(), outfit.edge), ordering);
        MadeUp madeUp = new MadeUp(shapes);
        List<Hand> hands = new ArrayList<>(given);
        hands.addAll(madeUp.hands());
        hands.add(new Pins(outfit, run));
        if (!exact) {
            hands.add(Midpoints.coarse(shapes.topology, body.field()));
        }
        Hand relief = Midpoints.relieving(shapes.topology, body.field());
        hands.add(grip -> (relieved ? relief : Hand.NONE).hold(grip));
        hands.add(untangling);
        cloth = new HeldCloth(run, madeUp.cloth(start), obstacle, hands);
    }

    /** Spares the search for crossings, for cloth that was only refined from a mesh that had none. */
    public void takeAsUntangled() {
        untangling.finish();
    }

    /** Whether the cloth is known to cross neither itself nor the obstacle's triangles. */
    public boolean isUntangled() {
        return untangling.isDone();
    }

    /** For cloth that has hung like this before. */
    public void holdFolds() {
        pace.holdFolds();
    }

    /** Settles far enough to be refined or moved, and returns where the cloth then lies. */
    public double[] settleRoughly() {
        settle(Phase.ROUGH);
        return cloth.positions();
    }

    public Rest settleFully() {
        Rest rest = settle(Phase.FINAL);
        // Long steps can leave a hem wedged between a foot and the floor, where short ones set it free.
        if (rest.reached() && liesOnFloor() && advance(FREEING, Stage.SETTLE) > FREEING * REST_SPEED) {
            Rest again = settle(Phase.FINAL);
            return new Rest(again.reached(), rest.steps() + again.steps(), again.speed(), again.residual(), 0);
        }
        return rest;
    }

    private boolean liesOnFloor() {
        return Arrays.stream(Coordinates.of(cloth.positions(), 1)).anyMatch(y -> y < floor + ON_FLOOR);
    }

    private Rest settle(Phase phase) {
        boolean last = phase == Phase.FINAL;
        Motion motion = new Motion(cloth.positions());
        boolean falling = phase == Phase.FALLING;
        int slipperySteps = falling ? SLIPPERY_STEPS : 0;
        int mostTicks = last ? MOST_TICKS : MOST_ROUGH_TICKS;
        // Nothing is known of the first step, so it is a short one.
        double residual = Double.POSITIVE_INFINITY;
        int stillFor = 0;
        int step = 1;
        for (int counted = 0; counted < mostTicks; step++) {
            // Rest is proved in short steps, and still cloth needs many solves before it can be taken for jammed.
            // A long step would let the ties of relief throw tight cloth off its hold.
            boolean strides = step > (falling ? FALLING_TICKS : 0)
                    && stillFor == 0
                    && residual < CHATTERING
                    && !relieved
                    && !untangling.isPulling()
                    && !run.listener.keepSettling();
            int ticks = strides ? pace.stride(motion.speed()) : 1;
            counted += ticks;
            // Cloth that has just become still must stay so under the friction that it has.
            if (last && (stillFor == 0 || stillFor >= 2 * STILL_TICKS)) {
                pace.tighten(ticks, counted);
            }
            // Stillness with the forces out of balance means a starved solver.
            StepSettings settings = pace.step(ticks, stillFor >= STILL_TICKS);
            if (step <= slipperySteps) {
                settings = settings.withGrip(SLIPPERY_GRIP)
                        .withFirmness(Math.pow(LIMP, Math.min(1, 2 - 2.0 * step / slipperySteps)));
            }
            residual = cloth.step(settings).residual();
            motion.record(cloth.positions(), settings.seconds());
            boolean tangled = untangling.isBusy();
            stillFor = motion.speed() < REST_SPEED ? stillFor + ticks : 0;
            if (last && !relieved && !tangled && stillFor >= RELIEF_TICKS && residual >= REST_RESIDUAL) {
                relieved = true;
                stillFor = 0;
            }
            boolean still = last
                    ? stillFor >= STILL_TICKS && residual < REST_RESIDUAL
                    : (motion.speed() < ROUGH_SPEED || (strides && motion.shareUnder(BULK_SPEED) > 0.9))
                            && (falling || counted >= LEAST_ROUGH_TICKS);
            run.report(tangled ? Stage.UNTANGLE : Stage.SETTLE, counted / (counted + 15.0), outfit, cloth.positions());
            if (run.listener.keepSettling()) {
                counted = 0;
            } else if (still && !tangled && step > slipperySteps) {
                return new Rest(true, step, motion.speed(), residual, 0);
            } else if (stillFor > JAMMED_TICKS && !tangled) {
                return new Rest(false, step, motion.speed(), residual, 0);
            }
        }
        return new Rest(false, step - 1, motion.speed(), residual, 0);
    }

    /** Goes on in shorter and more exact steps, and returns how far 99% of the vertices moved at most. */
    public double runOn(double seconds) {
        return advance(seconds, Stage.RUN_ON);
    }

    private double advance(double seconds, Stage stage) {
        double[] before = cloth.positions();
        int steps = (int) Math.ceil(seconds / RUN_ON_STEP);
        for (int step = 1; step <= steps; step++) {
            cloth.step(StepSettings.of(seconds / steps)
                    .withHysteresis(pace.hysteresis())
                    .withIterations(Pace.THOROUGH));
            run.report(stage, (double) step / steps, outfit, cloth.positions());
        }
        return Motion.bulkDistance(before, cloth.positions());
    }

    public HeldCloth cloth() {
        return cloth;
    }

    @Override
    public void close() {
        cloth.close();
    }
}
