package org.toile.app.dress.move;

import java.util.Iterator;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.avatars.rig.MovingBody;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.Scalars;

/** Plays a movement in real time, from cloth at rest on the body in its first posture. */
public final class Playing {
    /** Backward Euler damps a swing in proportion to its step, s. */
    private static final double LONGEST_STEP = 1.0 / 60;

    /** With two, what the solver leaves undone builds up, and a skirt crumples like paper. */
    private static final int ITERATIONS = 3;

    /** A limb that moves further than this in a step gets more of them, m. */
    private static final double LONGEST_STRIDE = 0.08;

    private static final int MOST_STEPS_IN_ONE = 8;

    /** The solver leaves the air out if its speed is zero, so still air has this one, m/s. */
    private static final double STILL_AIR = 1e-9;

    /** A wind rises over this time, s. */
    private static final double RISING = 0.5;

    /** The cloth first gets used to the body's triangles in these steps, which are not shown. */
    private static final int QUIET_STEPS = 4;

    private static final StepSettings QUIET = StepSettings.of(0.1).withDrag(8);

    private final Moving moving;
    private final MovingBody body;
    private final AnimationRequest request;

    public Playing(Moving moving, MovingBody body, AnimationRequest request) {
        this.moving = moving;
        this.body = body;
        this.request = request;
    }

    /** Hands over each frame as it is finished, and keeps none. */
    public void play(Consumer<Moment> frames) {
        for (int step = 0; step < QUIET_STEPS; step++) {
            moving.step(moving.body(), QUIET);
        }
        frames.accept(moment(0));
        int steps = (int) Math.ceil(1 / (request.fps() * LONGEST_STEP) - 1e-9);
        Iterator<Move> moves = LongStream.rangeClosed(1, (long) steps * (request.frameCount() - 1))
                .boxed()
                .flatMap(step -> moves(step, steps))
                .iterator();
        Ahead.forEach(moves, move -> {
            moving.step(move.body, move.settings);
            move.endsFrame.ifPresent(frame -> frames.accept(moment(frame)));
        });
    }

    private record Move(Posed body, StepSettings settings, OptionalInt endsFrame) {}

    /** One step, counted from 1, in as many parts as the body's speed calls for. */
    private Stream<Move> moves(long step, int stepsInFrame) {
        double seconds = 1 / (request.fps() * stepsInFrame), until = step * seconds;
        Rig rig = body.rig();
        Posture from = request.movement().at(rig, (step - 1) * seconds),
                to = request.movement().at(rig, until);
        int parts = (int) Scalars.clamp(Math.ceil(rig.furthest(from, to) / LONGEST_STRIDE), 1, MOST_STEPS_IN_ONE);
        StepSettings settings = inWind(seconds / parts, request.wind() * Math.min(1, until / RISING));
        return IntStream.rangeClosed(1, parts)
                .mapToObj(part -> new Move(
                        body.moveTo(from.towards(to, (double) part / parts)),
                        settings,
                        part == parts && step % stepsInFrame == 0
                                ? OptionalInt.of((int) (step / stepsInFrame))
                                : OptionalInt.empty()));
    }

    /** A step of motion, in a wind from the front, m/s. */
    static StepSettings inWind(double seconds, double wind) {
        return StepSettings.of(seconds)
                .withWind(new Vector3d(0, 0, -Math.max(STILL_AIR, wind)))
                .withIterations(ITERATIONS);
    }

    private Moment moment(int frame) {
        HeldCloth cloth = moving.cloth();
        return new Moment(
                frame,
                frame / request.fps(),
                moving.outfit.draped(cloth.positions()),
                cloth.pressure(),
                moving.body(),
                moving.crossings());
    }
}
