package org.toile.app.dress;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.sim.Backend;
import org.toile.sim.Obstacle;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;

/** The whole way from patterns to a drape: arrange, sew, weld, untangle and settle, from coarse to fine. */
public final class Dressing {

    /** Triangles coarser than this cannot follow fingers and ears, and meet only the body's field, m. */
    private static final double EXACT_BODY_EDGE = 0.025;

    /** Stiffer threads lock the coarsest mesh and slow its fall, N/m. */
    private static final double COARSE_STIFFNESS = 100;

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
        CompletableFuture<DistanceField> field = CompletableFuture.supplyAsync(
                () -> DistanceField.of(request.avatar().mesh()));
        CompletableFuture<IndexedMesh> skin =
                field.thenApplyAsync(ready -> new IndexedMesh(request.avatar().mesh()));
        List<Outfit> levels = Outfit.levels(request.garments(), request.edge());
        run.charge(Stage.MESH);

        Outfit outfit = levels.get(0);
        RestShapes shapes = new RestShapes(outfit);
        double[] arranged = Arrangement.of(outfit, wearer);
        List<Wear> wears = Wear.read(outfit, shapes, outfit.weld(arranged), wearer);

        run.report(Stage.ARRANGE, 0, outfit, arranged);
        run.phase(0.15);
        int[] descendant = IntStream.range(0, outfit.weldedCount).toArray();
        double[] x = earlier == null
                ? null
                : Resumption.from(earlier, outfit, field.join()).orElse(null);
        if (x == null
                || !WornCheck.problems(request.garments(), wears, descendant, x, wearer)
                        .isEmpty()) {
            x = new Sewing(outfit, shapes, wearer, wears, run).sew(arranged, field::join);
        }

        Supports supports = new Supports(wears, shapes, wearer, x);
        for (int level = 0; ; level++) {
            boolean last = level == levels.size() - 1;
            Obstacle body = new Obstacle(
                    last || outfit.edge < EXACT_BODY_EDGE ? skin.join() : null,
                    field.join(),
                    wearer.marks().floor(),
                    wearer.bones());
            run.phase(0.15 + 0.8 * Math.pow(0.4, levels.size() - 1 - level));
            try (Settling settling = new Settling(
                    outfit,
                    shapes.cloth(x, level == 0 && !last ? COARSE_STIFFNESS : Double.POSITIVE_INFINITY),
                    body,
                    supports.ties(descendant),
                    run)) {
                Layering layering = new Layering(outfit, shapes, wearer);
                if (level == 0 && layering.hasLayers()) {
                    settling.order(layering);
                }
                Rest rest = settling.settle(level == 0, last);
                if (last) {
                    run.phase(1);
                    rest = new Rest(
                            rest.reached(),
                            rest.steps(),
                            rest.speed(),
                            rest.residual(),
                            settling.runOn(request.runOn()));
                    x = settling.positions();
                    // The maps of times are the run's own, which closing this level completes.
                    return new Drape(
                            outfit.draped(x),
                            settling.pressure(),
                            rest,
                            supports.inUse(descendant, x),
                            WornCheck.problems(request.garments(), wears, descendant, x, wearer),
                            run.seconds,
                            run.solverSeconds,
                            settling.backendName());
                }
                x = settling.positions();
            }
            Outfit finer = levels.get(level + 1);
            x = finer.refine(outfit, x);
            descendant = finer.descend(outfit, descendant);
            outfit = finer;
            shapes = new RestShapes(outfit);
        }
    }
}
