package org.toile.app.dress.move;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.make.MadeUp;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.settle.Pins;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Treadmill;
import org.toile.patterns.Pattern;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.sim.Solver;
import org.toile.sim.geometry.Scalars;

/** Coarse cloth that follows pins, wind and a walking body frame by frame. Nothing here judges or mends it. */
public final class LiveCloth implements AutoCloseable {
    public static final int FPS = 30;

    /** In {@code toile bench methods} only Kang is clearly faster, and its cloth falls in slow motion. */
    public static final Solver SOLVER = new Solver.Springs(Solver.Integration.VERLET, Solver.BodyCollisions.MAPS, true);

    /** As many as two cores keep up with. */
    public static final int VERTICES = 3000;

    private final RestShapes shapes;
    private final @Nullable Treadmill treadmill;
    private final Run run;
    private final HeldCloth cloth;

    /** Starts from cloth on the standing body, which has no treadmill if it cannot walk. */
    public LiveCloth(
            RestShapes shapes,
            double[] positions,
            Avatar avatar,
            @Nullable Treadmill treadmill,
            Hand supports,
            Run run) {
        this.shapes = shapes;
        this.treadmill = treadmill;
        this.run = run;
        if (treadmill != null) {
            treadmill.stand();
        }
        MadeUp madeUp = new MadeUp(shapes);
        cloth = Moving.held(
                madeUp,
                madeUp.cloth(shapes.cloth(positions)),
                avatar,
                List.of(supports, new Pins(shapes.outfit, run)),
                run);
    }

    /** The walk of a request's avatar, which takes about a second to work out; null for a dress form. */
    public static @Nullable Treadmill treadmill(DrapeRequest request) {
        return Rig.suits(request.avatar())
                ? new Treadmill(
                        Posing.movingBody(
                                new Rig(request.avatar()), request.garments().size()),
                        FPS)
                : null;
    }

    /** The mean edge, m, that gives a request's garments about so many vertices. */
    public static double edgeFor(DrapeRequest request, int vertices) {
        double area = request.garments().stream().mapToDouble(Pattern::area).sum();
        return Scalars.clamp(
                Math.sqrt(area / (Math.sqrt(3) / 2 * vertices)), PatternMesher.MIN_EDGE, PatternMesher.MAX_EDGE);
    }

    /** Goes on by a frame, in a wind from the front, m/s. */
    public void advance(boolean walking, double wind) {
        if (treadmill != null && (walking || !treadmill.isStanding())) {
            treadmill.advance(walking);
            run.bones.follow(treadmill.body());
            cloth.moveObstacle(treadmill.body().mesh().positions());
        }
        cloth.step(Playing.inWind(1.0 / FPS, wind));
    }

    public DrapedMesh cloth() {
        return shapes.outfit.draped(cloth.positions());
    }

    /** Null while the avatar stands as it came. */
    public @Nullable Posed body() {
        return treadmill == null || treadmill.isStanding() ? null : treadmill.body();
    }

    @Override
    public void close() {
        cloth.close();
    }
}
