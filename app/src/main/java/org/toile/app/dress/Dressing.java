package org.toile.app.dress;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.dress.arrange.Arrangement;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.make.Shells;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.model.Wardrobe;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.dress.move.Moving;
import org.toile.app.dress.move.Playing;
import org.toile.app.dress.move.Posing;
import org.toile.app.dress.puton.PuttingOn;
import org.toile.app.dress.puton.Resumption;
import org.toile.app.dress.settle.Settling;
import org.toile.app.dress.settle.Supports;
import org.toile.app.motion.AnimationRequest;
import org.toile.app.motion.Moment;
import org.toile.avatars.rig.Movement;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Treadmill;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.making.Shell;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.sim.Backend;

/** The whole way from patterns to a drape: arrange, read, put on, fall and settle, from coarse to fine. */
public final class Dressing {
    /** A mesh on the way to the finest meets the body's own triangles once its edges are shorter than this, m. */
    private static final double EXACT_BODY_EDGE = 0.025;

    /** The mesh that is only to be looked at has edges no shorter, m. */
    private static final double PREVIEW_EDGE = 0.03;

    /** Plies are laid on a mesh whose edges are from this to twice as long, m, unless a coarser one is asked for. */
    private static final double PLY_EDGE = 0.012;

    private final DrapeRequest request;
    private final Run run;
    private final Body body;
    private final List<Outfit> levels;
    private final Wardrobe wardrobe;

    /** What is put on in place of the coarsest level, where cloth lies on cloth. */
    private final @Nullable Shells shells;

    /** The way to the pose, if there is one. The rig is made in the background. */
    private final @Nullable Supplier<Posing> posing;

    /** The supports on the finest mesh, once there is a drape. */
    private Hand holding = Hand.NONE;

    /** Meshes and reads the patterns. */
    public Dressing(DrapeRequest request, Backend.Factory backends, DrapeListener listener) {
        this(request, null, backends, listener);
    }

    /** With a movement, the drape ends in its first posture and not in the request's pose. */
    public Dressing(
            DrapeRequest request, @Nullable Movement movement, Backend.Factory backends, DrapeListener listener) {
        this.request = request;
        posing = Posing.prepare(request, movement);
        run = new Run(backends, listener);
        body = new Body(new Wearer(request.avatar()));
        request.garments().forEach(PatternCheck::check);
        boolean constructed = request.garments().stream().anyMatch(Shell::differs);
        levels = Outfit.levels(request.garments(), request.edge(), constructed ? PLY_EDGE : PatternMesher.COARSE);
        shells = constructed ? new Shells(request.garments(), levels.get(0)) : null;
        Outfit first = shells == null ? levels.get(0) : shells.outfit;
        run.charge(Stage.MESH);
        double[] arranged = Arrangement.of(first, body.wearer);
        run.report(Stage.ARRANGE, 0, first, arranged);
        wardrobe = Wardrobe.read(first, arranged, body.wearer);
        run.charge(Stage.ARRANGE);
    }

    /** The unsewn pieces round the body. */
    public static DrapedMesh arrange(DrapeRequest request) {
        Outfit outfit = Outfit.levels(request.garments(), Math.max(request.edge(), PREVIEW_EDGE))
                .get(0);
        return outfit.draped(Arrangement.of(outfit, new Wearer(request.avatar())));
    }

    /** Whether the result is worn is not judged here. */
    public Drape drape() {
        run.bones.stand();
        run.phase(0.1);
        return settle(PuttingOn.dress(wardrobe, body, run));
    }

    /** Goes on from an earlier drape, unless the pieces or the body have changed too much. */
    public Optional<Drape> resume(DrapedMesh earlier) {
        Optional<Drape> touchedUp =
                posing == null && !run.listener.keepSettling() ? touchUp(earlier) : Optional.empty();
        if (touchedUp.isPresent()) {
            return touchedUp;
        }
        if (shells == null) {
            return Resumption.from(earlier, wardrobe.outfit(), body.field()).map(this::settle);
        }
        // Plies lie too close to be carried over to other shapes, so only the same mesh goes on.
        Outfit outfit = levels.get(levels.size() - 1);
        double[] x = earlier.surface().positions();
        if (!Arrays.equals(earlier.flat(), outfit.flat)
                || !Arrays.equals(earlier.surface().triangles(), outfit.triangles)) {
            return Optional.empty();
        }
        int[] descendant = shells.counterparts(outfit);
        return Optional.of(
                refine(levels.size() - 1, new RestShapes(outfit), x, supports(at(x, descendant)), descendant));
    }

    /** After a slight edit, only the finest mesh settles again, with its folds held. */
    private Optional<Drape> touchUp(DrapedMesh earlier) {
        Outfit finest = levels.get(levels.size() - 1);
        return Resumption.unmoved(earlier, finest, body.field()).map(x -> {
            int[] descendant = supported(levels.size() - 1);
            Supports supports = supports(at(x, descendant));
            run.phase(0.95);
            holding = supports.on(descendant, run.bones);
            try (Settling settling = Settling.of(new RestShapes(finest), x, body, true, holding, run)) {
                settling.holdFolds();
                return finish(settling, finest, supports, descendant, null);
            }
        });
    }

    /** Where each vertex of the mesh that was put on is in a level. */
    private int[] supported(int level) {
        if (level > 0) {
            return levels.get(level).descend(levels.get(level - 1), supported(level - 1));
        }
        return shells == null
                ? IntStream.range(0, levels.get(0).weldedCount).toArray()
                : shells.counterparts(levels.get(0));
    }

    private static double[] at(double[] positions, int[] vertices) {
        return Arrays.stream(vertices)
                .boxed()
                .flatMapToDouble(vertex -> Arrays.stream(positions, 3 * vertex, 3 * vertex + 3))
                .toArray();
    }

    /** Goes on settling on a body that is in its pose already, unless the cloth is on other meshes than these. */
    public Optional<Drape> resettle(DrapedMesh cloth, Drape.InPose inPose) {
        Outfit finest = levels.get(levels.size() - 1);
        double[] standing = inPose.standing().surface().positions();
        Supports supports = null;
        for (int level = 0; level < levels.size(); level++) {
            if (Arrays.equals(inPose.standing().surface().triangles(), levels.get(level).triangles)) {
                supports = supports(at(standing, supported(level)));
            }
        }
        int[] descendant = supported(levels.size() - 1);
        if (supports == null || !Arrays.equals(cloth.surface().triangles(), finest.triangles)) {
            return Optional.empty();
        }
        run.bones.follow(inPose.body());
        run.listener.moved(inPose.body());
        run.phase(0.95);
        Body posed = new Body(new Wearer(inPose.body().avatar()));
        Hand held = supports.on(descendant, run.bones);
        double[] x = cloth.surface().positions().clone();
        try (Settling settling = Settling.of(new RestShapes(finest), x, posed, true, held, run)) {
            return Optional.of(finish(settling, finest, supports, descendant, inPose));
        }
    }

    /** Plays the movement from the drape that this dressing has made. */
    public void play(Drape start, AnimationRequest animation, Consumer<Moment> frames) {
        RestShapes shapes = new RestShapes(levels.get(levels.size() - 1));
        Posed first = Objects.requireNonNull(start.inPose()).body();
        try (Moving moving = new Moving(shapes, start.mesh().surface().positions(), first, holding, run)) {
            new Playing(moving, Objects.requireNonNull(posing).get().body, animation).play(frames);
        }
    }

    /** Goes on from the standing drape that this dressing has made, on other back ends. */
    public LiveCloth live(Drape start, @Nullable Treadmill treadmill, Backend.Factory backends) {
        RestShapes shapes = new RestShapes(levels.get(levels.size() - 1));
        return new LiveCloth(
                shapes, start.mesh().surface().positions(), request.avatar(), treadmill, holding, run.on(backends));
    }

    private Supports supports(double[] putOn) {
        return request.supports() ? Supports.of(wardrobe, body, putOn) : Supports.none();
    }

    private Drape settle(double[] putOn) {
        Supports supports = supports(putOn);
        int[] descendant = IntStream.range(0, wardrobe.outfit().weldedCount).toArray();
        run.phase(shells == null ? 0.25 : 0.18);
        double[] x = Settling.fall(wardrobe, putOn, body, supports.on(descendant, run.bones), run);
        if (shells == null) {
            return refine(Math.min(1, levels.size() - 1), wardrobe.shapes(), x, supports, descendant);
        }
        RestShapes whole = new RestShapes(levels.get(0));
        descendant = shells.counterparts(whole.outfit);
        x = shells.layOn(x, whole);
        run.phase(0.25);
        run.report(Stage.SEW, 0, whole.outfit, x);
        return refine(
                0,
                whole,
                Settling.press(whole, x, body, supports.on(descendant, run.bones), run),
                supports,
                descendant);
    }

    /** Settles on each level from one on, given cloth on that level or the one before. */
    private Drape refine(int first, RestShapes given, double[] positions, Supports supports, int[] supported) {
        RestShapes shapes = given;
        double[] x = positions;
        int[] descendant = supported;
        Body present = body;
        Drape.InPose inPose = null;
        boolean untangled = false;
        for (int level = first; ; level++) {
            Outfit outfit = levels.get(level);
            if (!outfit.equals(shapes.outfit)) {
                x = outfit.refine(shapes.outfit, x);
                descendant = outfit.descend(shapes.outfit, descendant);
                shapes = new RestShapes(outfit);
            }
            boolean last = level == levels.size() - 1;
            boolean exact = last || outfit.edge < EXACT_BODY_EDGE;
            Hand held = supports.on(descendant, run.bones);
            if (posing != null && inPose == null && exact) {
                run.phase(0.3);
                double[] standing;
                try (Settling settling = Settling.of(shapes, x, body, true, held, run)) {
                    standing = settling.settleRoughly();
                }
                run.phase(last ? 0.7 : 0.5);
                Posing.Arrival arrival = posing.get().go(shapes, standing, held, run);
                inPose = new Drape.InPose(arrival.body(), outfit.draped(standing));
                present = new Body(new Wearer(arrival.body().avatar()));
                x = arrival.positions();
            }
            run.phase(0.25 + 0.7 * Math.pow(0.3, levels.size() - 1 - level));
            try (Settling settling = Settling.of(shapes, x, present, exact, held, run)) {
                if (untangled) {
                    settling.takeAsUntangled();
                }
                if (last) {
                    holding = held;
                    return finish(settling, outfit, supports, descendant, inPose);
                }
                x = settling.settleRoughly();
                untangled = exact && settling.isUntangled();
            }
        }
    }

    private Drape finish(
            Settling settling, Outfit outfit, Supports supports, int[] descendant, Drape.@Nullable InPose inPose) {
        Rest rest = settling.settleFully();
        run.phase(1);
        double moved = settling.runOn(request.runOn());
        HeldCloth cloth = settling.cloth();
        // The maps of times are the run's own, which closing this level completes.
        return new Drape(
                outfit.draped(cloth.positions()),
                cloth.pressure(),
                new Rest(rest.reached(), rest.steps(), rest.speed(), rest.residual(), moved),
                supports.inUse(descendant, cloth.positions(), run.bones),
                List.of(),
                run.seconds,
                run.solverSeconds,
                cloth.backendName(),
                inPose);
    }
}
