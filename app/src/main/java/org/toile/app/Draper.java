package org.toile.app;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.Dressing;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.fit.Fitting;
import org.toile.app.motion.Animation;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.app.motion.Watch;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Treadmill;
import org.toile.kernels.BackendChoice;
import org.toile.kernels.Backends;

/** Dresses an avatar on the back end that a request asks for, and has the result judged and measured. */
public final class Draper {
    private Draper() {}

    /** Starts, in the background, what any drape on this avatar will need. */
    public static void prepare(Avatar avatar) {
        Body.prepare(new Wearer(avatar));
        Backends.open(BackendChoice.AUTO, 1, Draper::warn).close();
    }

    public static Fitting drape(DrapeRequest request, DrapeListener listener) {
        return redrape(request, null, listener);
    }

    /**
     * Drapes again after an edit, starting from an earlier state if there is one. Pieces are matched by garment and
     * name. If they or the body have changed too much, or the garment ends up wrongly worn or tangled, it starts afresh.
     */
    public static Fitting redrape(DrapeRequest request, @Nullable DrapedMesh earlier, DrapeListener listener) {
        try (Backends backends = backends(request)) {
            return dress(request, new Dressing(request, backends, listener), earlier);
        }
    }

    private static Fitting dress(DrapeRequest request, Dressing dressing, @Nullable DrapedMesh earlier) {
        return Optional.ofNullable(earlier)
                .flatMap(dressing::resume)
                .map(drape -> Fitting.of(request, drape))
                .filter(resumed -> resumed.drape().notWorn().isEmpty()
                        && resumed.intersections().none())
                .orElseGet(() -> Fitting.of(request, dressing.drape()));
    }

    /**
     * Goes on settling cloth on the posed body that it lies on, as after a change of pins, without moving the body
     * again. Cloth that is not on the request's own mesh is redraped from where it stood.
     */
    public static Fitting resettle(
            DrapeRequest request, DrapedMesh cloth, Drape.InPose inPose, DrapeListener listener) {
        Optional<Drape> settled;
        try (Backends backends = backends(request)) {
            settled = new Dressing(request.withPose(null), backends, listener).resettle(cloth, inPose);
        }
        return settled.map(drape -> Fitting.of(request, drape))
                .orElseGet(() -> redrape(request, inPose.standing(), listener));
    }

    /** Dresses the standing avatar, from an earlier state if that serves, and hands the cloth to the live solver. */
    public static LiveCloth live(DrapeRequest asked, @Nullable DrapedMesh earlier, DrapeListener listener) {
        DrapeRequest request = asked.withPose(null);
        CompletableFuture<@Nullable Treadmill> walk = CompletableFuture.supplyAsync(() -> LiveCloth.treadmill(request));
        try (Backends backends = backends(request)) {
            Dressing dressing = new Dressing(request, backends, listener);
            Drape start = dress(request, dressing, earlier).drape();
            return dressing.live(
                    start,
                    walk.join(),
                    Backends.open(BackendChoice.CPU, LiveCloth.SOLVER, request.threads(), Draper::warn));
        }
    }

    static Animation animate(AnimationRequest request, DrapeListener listener, Consumer<Moment> frames) {
        DrapeRequest still = request.drape().withRunOn(0).withPose(null);
        try (Backends backends = backends(still)) {
            Dressing dressing = new Dressing(still, request.movement(), backends, listener);
            Drape start = dressing.drape();
            Watch watch = new Watch(request, Fitting.of(still, start), frames);
            try {
                dressing.play(start, request, watch);
            } catch (CancellationException stopped) {
                return watch.result();
            }
            return watch.result();
        }
    }

    private static Backends backends(DrapeRequest request) {
        return Backends.open(request.backend(), request.solver(), request.threads(), Draper::warn);
    }

    private static void warn(String message) {
        System.getLogger("org.toile").log(System.Logger.Level.WARNING, message);
    }
}
