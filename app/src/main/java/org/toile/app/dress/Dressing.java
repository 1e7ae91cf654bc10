package org.toile.app.dress;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;

/** The whole way from patterns to a drape: arrange, sew, weld, untangle and settle, from coarse to fine. */
public final class Dressing {

    /** A mesh on the way to the finest meets the body's own triangles once its edges are shorter than this, m. */
    private static final double EXACT_BODY_EDGE = 0.025;

    private Dressing() {}

    public static DrapedMesh arrange(DrapeRequest request) {
        Outfit outfit = Outfit.levels(request.garments(), Math.max(request.edge(), 0.03))
                .get(0);
        return outfit.draped(Arrangement.of(outfit, new Wearer(request.avatar())));
    }

    public static Drape drape(
            DrapeRequest request, Backend.Factory backends, DrapeListener listener, @Nullable DrapedMesh earlier) {
        Run run = new Run(backends, listener);
        Wearer wearer = new Wearer(request.avatar());
        Body body = new Body(wearer);
        List<Outfit> levels = Outfit.levels(request.garments(), request.edge());
        run.charge(Stage.MESH);

        Outfit outfit = levels.get(0);
        PuttingOn puttingOn = new PuttingOn(request.garments(), outfit, wearer, body, run);
        PuttingOn.Attempt worn = puttingOn.best(earlier);
        double[] x = worn.positions();
        int[] descendant = IntStream.range(0, outfit.weldedCount).toArray();
        for (int level = Math.min(1, levels.size() - 1); ; level++) {
            if (level > 0) {
                x = levels.get(level).refine(outfit, x);
                descendant = levels.get(level).descend(outfit, descendant);
                outfit = levels.get(level);
            }
            boolean last = level == levels.size() - 1;
            run.phase(0.25 + 0.7 * Math.pow(0.3, levels.size() - 1 - level));
            Cloth cloth = new RestShapes(outfit).cloth(x);
            Obstacle obstacle = body.obstacle(last || outfit.edge < EXACT_BODY_EDGE);
            try (Settling settling =
                    new Settling(outfit, cloth, obstacle, worn.supports().ties(descendant), run)) {
                Rest rest = settling.settle(last ? Settling.Phase.FINAL : Settling.Phase.ROUGH);
                if (last) {
                    run.phase(1);
                    double moved = settling.runOn(request.runOn());
                    x = settling.positions();
                    // The maps of times are the run's own, which closing this level completes.
                    return new Drape(
                            outfit.draped(x),
                            settling.pressure(),
                            new Rest(rest.reached(), rest.steps(), rest.speed(), rest.residual(), moved),
                            worn.supports().inUse(descendant, x),
                            WornCheck.problems(request.garments(), puttingOn.wears, descendant, x, wearer),
                            run.seconds,
                            run.solverSeconds,
                            settling.backendName());
                }
                x = settling.positions();
            }
        }
    }
}
