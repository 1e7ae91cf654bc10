package org.toile.app.dress;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.dress.arrange.Arrangement;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.model.Wardrobe;
import org.toile.app.dress.puton.PuttingOn;
import org.toile.app.dress.puton.Resumption;
import org.toile.app.dress.settle.Settling;
import org.toile.app.dress.settle.Supports;
import org.toile.sim.Backend;

/** The whole way from patterns to a drape: arrange, read, put on, fall and settle, from coarse to fine. */
public final class Dressing {
    /** A mesh on the way to the finest meets the body's own triangles once its edges are shorter than this, m. */
    private static final double EXACT_BODY_EDGE = 0.025;

    /** The mesh that is only to be looked at has edges no shorter, m. */
    private static final double PREVIEW_EDGE = 0.03;

    private final DrapeRequest request;
    private final Run run;
    private final Body body;
    private final List<Outfit> levels;
    private final Wardrobe wardrobe;

    /** Meshes and reads the patterns. */
    public Dressing(DrapeRequest request, Backend.Factory backends, DrapeListener listener) {
        this.request = request;
        run = new Run(backends, listener);
        body = new Body(new Wearer(request.avatar()));
        levels = Outfit.levels(request.garments(), request.edge());
        run.charge(Stage.MESH);
        double[] arranged = Arrangement.of(levels.get(0), body.wearer);
        run.report(Stage.ARRANGE, 0, levels.get(0), arranged);
        wardrobe = Wardrobe.read(levels.get(0), arranged, body.wearer);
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
        run.phase(0.1);
        return settle(PuttingOn.dress(wardrobe, body, run));
    }

    /** Goes on from an earlier drape, unless the pieces or the body have changed too much. */
    public Optional<Drape> resume(DrapedMesh earlier) {
        return Resumption.from(earlier, wardrobe.outfit(), body.field()).map(this::settle);
    }

    private Drape settle(double[] putOn) {
        Supports supports = request.supports() ? Supports.of(wardrobe, body, putOn) : Supports.none();
        RestShapes shapes = wardrobe.shapes();
        int[] descendant = IntStream.range(0, shapes.outfit.weldedCount).toArray();
        run.phase(0.25);
        double[] x = Settling.fall(wardrobe, putOn, body, supports.on(descendant), run);
        for (int level = Math.min(1, levels.size() - 1); ; level++) {
            Outfit outfit = levels.get(level);
            if (level > 0) {
                x = outfit.refine(shapes.outfit, x);
                descendant = outfit.descend(shapes.outfit, descendant);
                shapes = new RestShapes(outfit);
            }
            boolean last = level == levels.size() - 1;
            run.phase(0.25 + 0.7 * Math.pow(0.3, levels.size() - 1 - level));
            boolean exact = last || outfit.edge < EXACT_BODY_EDGE;
            try (Settling settling = Settling.of(shapes, x, body, exact, supports.on(descendant), run)) {
                if (last) {
                    return finish(settling, outfit, supports, descendant);
                }
                settling.settleRoughly();
                x = settling.cloth().positions();
            }
        }
    }

    private Drape finish(Settling settling, Outfit outfit, Supports supports, int[] descendant) {
        Rest rest = settling.settleFully();
        run.phase(1);
        double moved = settling.runOn(request.runOn());
        HeldCloth cloth = settling.cloth();
        // The maps of times are the run's own, which closing this level completes.
        return new Drape(
                outfit.draped(cloth.positions()),
                cloth.pressure(),
                new Rest(rest.reached(), rest.steps(), rest.speed(), rest.residual(), moved),
                supports.inUse(descendant, cloth.positions()),
                List.of(),
                run.seconds,
                run.solverSeconds,
                cloth.backendName());
    }
}
