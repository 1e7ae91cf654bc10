package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.patterns.Pattern;
import org.toile.sim.Cloth;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/** Gets the coarsest mesh onto the body and lets it fall, trying again in another manner if that goes wrong. */
final class PuttingOn {
    /** Cloth this near a waist or a strapless edge keeps its real stiffness, with which it grips, m. */
    private static final double BAND = 0.1;

    /** An edge this deep in the body is no chord of its curve, but cuts through it, m. */
    private static final double CUT = 0.007;

    /** A missed limb weighs as much as this many crossings. */
    private static final int NOT_WORN = 1000;

    /** The outcome of one try; with no faults, the garment is on and free of tangles. */
    record Attempt(double[] positions, Supports supports, int faults) {}

    final List<Wear> wears;

    private final List<Pattern> garments;
    private final Outfit outfit;
    private final RestShapes shapes;
    private final Wearer wearer;
    private final Body body;
    private final Run run;
    private final double[] arranged;
    private final int[] ownNumbers;

    PuttingOn(List<Pattern> garments, Outfit outfit, Wearer wearer, Body body, Run run) {
        this.garments = garments;
        this.outfit = outfit;
        this.wearer = wearer;
        this.body = body;
        this.run = run;
        shapes = new RestShapes(outfit);
        arranged = Arrangement.of(outfit, wearer);
        wears = Wear.read(outfit, shapes, outfit.weld(arranged), wearer);
        ownNumbers = IntStream.range(0, outfit.weldedCount).toArray();
        run.report(Stage.ARRANGE, 0, outfit, arranged);
    }

    /** Returns the first attempt without a fault, or else the best. An earlier drape is the first start tried. */
    Attempt best(@Nullable DrapedMesh earlier) {
        List<Supplier<double[]>> starts = new ArrayList<>();
        Optional.ofNullable(earlier)
                .flatMap(mesh -> Resumption.from(mesh, outfit, body.field()))
                .filter(x -> notWorn(x) == 0)
                .ifPresent(x -> starts.add(() -> x));
        double longest = Opening.all(shapes, outfit.weld(arranged)).stream()
                .mapToDouble(Opening::length)
                .max()
                .orElse(0);
        for (Manner manner : Manner.inTurn(longest)) {
            starts.add(() -> new Sewing(outfit, shapes, wearer, wears, manner, run).sew(arranged, body::field));
        }
        Attempt best = attempt(starts.get(0));
        for (int i = 1; i < starts.size() && best.faults > 0; i++) {
            Attempt next = attempt(starts.get(i));
            best = next.faults < best.faults ? next : best;
        }
        return best;
    }

    private Attempt attempt(Supplier<double[]> start) {
        run.phase(0.15);
        double[] sewn = start.get();
        run.phase(0.25);
        Supports supports = new Supports(wears, shapes, wearer, sewn);
        int[] bands = wears.stream()
                .map(Wear::band)
                .filter(Objects::nonNull)
                .flatMapToInt(band -> Arrays.stream(band.opening().vertices()))
                .toArray();
        double[] fromBand = Geodesics.from(bands, shapes);
        Cloth cloth = shapes.cloth(sewn, triangle -> fromBand[outfit.triangles[3 * triangle]] > BAND);
        List<Tie> holds = new ArrayList<>(supports.ties(ownNumbers));
        holds.addAll(Tugs.ties(wears, shapes, wearer, sewn));
        try (Settling settling = new Settling(outfit, cloth, body.obstacle(false), holds, run)) {
            Layering layering = new Layering(outfit, shapes, wearer);
            if (layering.hasLayers()) {
                settling.order(layering);
            }
            settling.settle(Settling.Phase.FALLING);
            double[] x = settling.positions();

            return new Attempt(x, supports, NOT_WORN * notWorn(x) + settling.crossings() + cuts(x));
        }
    }

    private int notWorn(double[] x) {
        return WornCheck.problems(garments, wears, ownNumbers, x, wearer).size();
    }

    private int cuts(double[] x) {
        return (int) IntStream.range(0, shapes.topology.edgeCount())
                .mapToObj(edge -> Vertices.get(x, shapes.topology.from(edge))
                        .lerp(Vertices.get(x, shapes.topology.to(edge)), 0.5))
                .filter(middle -> body.field().signedDistance(middle.x, middle.y, middle.z) < -CUT)
                .count();
    }
}
