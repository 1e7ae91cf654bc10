package org.toile.app.dress.move;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.Stage;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.avatars.rig.Movement;
import org.toile.avatars.rig.MovingBody;
import org.toile.avatars.rig.Pose;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.sim.StepSettings;

/** Takes a dressed body from standing to a posture, so slowly that the cloth has no inertia. */
public final class Posing {
    /** The skin moves no further in a step, m. */
    private static final double STRIDE = 0.028;

    /** Friction is limited as if the wearer shook the cloth free, or it would lock in every strain on the way. */
    private static final StepSettings SLOWLY = StepSettings.of(0.08).withGrip(60);

    /** Between two skins the cloth needs the first of these, and the second for each garment, m. */
    private static final double ROOM = 0.011;

    private static final double ROOM_FOR_GARMENT = 0.005;

    public final MovingBody body;

    private final Posture goal;
    private final boolean seated;

    private Posing(Rig rig, Posture goal, boolean seated, int garments) {
        this.goal = goal;
        this.seated = seated;
        body = movingBody(rig, garments);
    }

    /** A body that keeps room between its parts for so many garments. */
    static MovingBody movingBody(Rig rig, int garments) {
        return new MovingBody(rig, ROOM + ROOM_FOR_GARMENT * garments);
    }

    /** Rigs the avatar in the background, for the start of a movement or else the request's pose; null for neither. */
    public static @Nullable Supplier<Posing> prepare(DrapeRequest request, @Nullable Movement movement) {
        Pose pose = request.pose();
        int garments = request.garments().size();
        Function<Rig, Posing> posing;
        if (movement != null) {
            posing = rig -> new Posing(rig, movement.at(rig, 0), false, garments);
        } else if (pose != null) {
            posing = rig -> new Posing(rig, pose.on(rig), pose.seated(), garments);
        } else {
            return null;
        }
        Rig.check(request.avatar());
        CompletableFuture<Posing> rigging =
                CompletableFuture.supplyAsync(() -> posing.apply(new Rig(request.avatar())));
        return () -> Ahead.result(rigging);
    }

    /** The body and the cloth's welded positions at the end of the way. */
    public record Arrival(Posed body, double[] positions) {}

    public Arrival go(RestShapes shapes, double[] standing, Hand supports, Run run) {
        MovingBody.Way way = body.wayTo(goal, seated, STRIDE);
        try (Moving moving = new Moving(shapes, standing, way.next(), supports, run)) {
            AtomicInteger made = new AtomicInteger();
            Ahead.forEach(way, next -> {
                moving.step(next, SLOWLY);
                run.listener.moved(next);
                run.report(
                        Stage.SETTLE,
                        (double) made.incrementAndGet() / way.moves,
                        shapes.outfit,
                        moving.cloth().positions());
            });
            return new Arrival(moving.body(), moving.cloth().positions());
        }
    }
}
