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

    /** After this many, a tight cuff is probably the cause, and is lifted off the body's triangles. */
    private static final int RELIEF_STEPS = 20;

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

    /** Friction is viscous at the lowest rates, so a long fold may creep on. From here it grows by a factor a step. */
    private static final double STUBBORN = 24;

    private static final double STUBBORN_GROWTH = 1.02;
    private static final double MOST_HYSTERESIS = 120;

    /** Cloth this near a waist or a strapless edge keeps its real stiffness as it falls, and grips with it, m. */
    private static final double BAND = 0.1;

    /** Cloth this near the floor, m, is given this many seconds of short steps before its rest is believed. */
    private static final double ON_FLOOR = 0.01;

    private static final double FREEING = 0.5;

    /** Plies are pressed without weight, so that nothing slides before it is held. */
    private static final StepSettings PRESSING = SETTLING.withGravity(0).withDrag(8);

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
    private double hysteresis;
    private boolean relieved;

    /** Takes up welded positions on one level, against the body's own triangles if {@code exact}. */
    public static Settling of(RestShapes shapes, double[] positions, Body body, boolean exact, Hand supports, Run run) {
        return new Settling(shapes, shapes.cloth(positions), body, exact, List.of(supports), Hand.NONE, run);
    }

    /** Settles far enough to be refined or moved, and returns where the cloth then lies. */
    public static double[] roughly(
            RestShapes shapes, double[] positions, Body body, boolean exact, Hand supports, Run run) {
        try (Settling settling = of(shapes, positions, body, exact, supports, run)) {
            settling.settle(Phase.ROUGH);
            return settling.cloth.positions();
        }
    }

    /** Closes the folds and stitches of cloth that has just been laid on its shell, and returns where it then lies. */
    public static double[] press(RestShapes shapes, double[] positions, Body body, Hand supports, Run run) {
        Cloth eased = shapes.cloth(positions, triangle -> true);
        try (Settling pressing = new Settling(shapes, eased, body, false, List.of(supports), Hand.NONE, run)) {
            for (int step = 1;
                    step <= PRESSING_STEPS || (pressing.untangling.isBusy() && step <= MOST_ROUGH_STEPS);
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
        floor = body.wearer.marks().floor();
        Obstacle obstacle = body.obstacle(exact);
        untangling = new Untangling(new Untangler(start.mesh(), obstacle.mesh(), outfit.edge), ordering);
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
        int slipperySteps = phase == Phase.FALLING ? SLIPPERY_STEPS : 0;
        int mostSteps = last ? MOST_STEPS : MOST_ROUGH_STEPS;
        double earlier = hysteresis;
        double residual = 0;
        int stillFor = 0;
        for (int step = 1, counted = 1; counted <= mostSteps; step++, counted++) {
            // Stillness with the forces out of balance means a starved solver.
            StepSettings settings = stillFor >= STILL_STEPS ? SETTLING.withIterations(THOROUGH) : SETTLING;
            if (step <= slipperySteps) {
                settings = settings.withGrip(SLIPPERY_GRIP)
                        .withFirmness(Math.pow(LIMP, Math.min(1, 2 - 2.0 * step / slipperySteps)));

            } else if (last) {
                double ramp = Math.max(earlier, HYSTERESIS_STEP * (counted - ELASTIC_STEPS));
                hysteresis = Math.min(
                        MOST_HYSTERESIS, ramp < STUBBORN ? ramp : Math.max(ramp, STUBBORN_GROWTH * hysteresis));
                settings = settings.withHysteresis(hysteresis);
            }
            residual = cloth.step(settings).residual();
            motion.record(cloth.positions(), settings.seconds());
            boolean tangled = untangling.isBusy();
            stillFor = motion.speed() < REST_SPEED ? stillFor + 1 : 0;
            if (last && !relieved && !tangled && stillFor >= RELIEF_STEPS && residual >= REST_RESIDUAL) {
                relieved = true;
                stillFor = 0;
            }
            boolean still = last ? stillFor >= STILL_STEPS && residual < REST_RESIDUAL : motion.speed() < ROUGH_SPEED;
            run.report(tangled ? Stage.UNTANGLE : Stage.SETTLE, step / (step + 15.0), outfit, cloth.positions());
            if (run.listener.keepSettling()) {
                counted = 0;
            } else if (still && !tangled && step > slipperySteps) {
                return new Rest(true, step, motion.speed(), residual, 0);
            } else if (stillFor > JAMMED_STEPS && !tangled) {
                return new Rest(false, step, motion.speed(), residual, 0);
            }
        }
        return new Rest(false, mostSteps, motion.speed(), residual, 0);
    }

    /** Goes on in shorter and more exact steps, and returns how far 99% of the vertices moved at most. */
    public double runOn(double seconds) {
        return advance(seconds, Stage.RUN_ON);
    }

    private double advance(double seconds, Stage stage) {
        double[] before = cloth.positions();
        int steps = (int) Math.ceil(seconds / RUN_ON_STEP);
        for (int step = 1; step <= steps; step++) {
            cloth.step(
                    StepSettings.of(seconds / steps).withHysteresis(hysteresis).withIterations(THOROUGH));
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
