package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.toile.app.drape.Stage;
import org.toile.sim.Backend;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.untangle.Untangler;

/**
 * Closes the seams and gets the garment round the skeleton. The body is not there yet, so nothing can snag on it.
 */
final class Sewing {

    private static final StepSettings WEIGHTLESS =
            StepSettings.of(0.1).withGravity(0).withDrag(8).withFirmness(0.2).withSelfCollision(false);

    private static final double THREAD = 20;
    private static final int CLOSING_STEPS = 8;
    private static final int THREADING_STEPS = 10;
    private static final int GROWING_STEPS = 10;
    private static final int HANGING_STEPS = 6;

    private final Outfit outfit;
    private final RestShapes shapes;
    private final Wearer wearer;
    private final List<Wear> wears;
    private final Manner manner;
    private final Run run;

    /** Every garment is sewn in this one docile fabric, so that dressing does not depend on the real one. */
    private final Material muslin;

    Sewing(Outfit outfit, RestShapes shapes, Wearer wearer, List<Wear> wears, Manner manner, Run run) {
        this.manner = manner;
        muslin = new Material(0.12, 0, 100 / manner.give(), 100 / manner.give(), 20 / manner.give(), 2e-5, 2e-5, 0);
        this.outfit = outfit;
        this.shapes = shapes;
        this.wearer = wearer;
        this.wears = wears;
        this.run = run;
    }

    /** Takes the arranged flat vertices to welded positions round the body. */
    double[] sew(double[] arranged, Supplier<DistanceField> skin) {
        List<Tie> buttons = Buttons.of(wears, shapes, wearer, outfit.weld(arranged));
        double[] x = outfit.weld(close(arranged, buttons));
        try (Backend backend = run.start(shapes.cloth(new TriangleMesh(x, outfit.triangles), muslin), Obstacle.NONE)) {
            Inflation inflation = new Inflation(wears, shapes, wearer, x);

            Hood hood = new Hood(inflation.hood(), wearer, x);
            Untangler untangler =
                    manner.careful() ? new Untangler(new TriangleMesh(x, outfit.triangles), null, outfit.edge) : null;
            int steps = manner.steps(THREADING_STEPS + GROWING_STEPS + HANGING_STEPS);
            for (int step = 0; step < steps; step++) {
                double growth = ((step + 1) / manner.pace() - THREADING_STEPS) / GROWING_STEPS;
                List<Tie> ties = Guides.ties(wears, wearer, x, growth < 1);
                if (growth > 0) {
                    ties.addAll(BoneCage.ties(wears, wearer, skin.get(), x, growth));
                }
                ties.addAll(buttons);
                ties.addAll(hood.ties());

                if (untangler != null) {
                    Untangler.Remedy remedy = untangler.examine(x);
                    ties.addAll(remedy.ties());
                    backend.setTangled(remedy.marks());
                }
                backend.setTies(ties);
                backend.setLoads(inflation.loads(x, manner.pressure()));
                backend.step(WEIGHTLESS.withSelfCollision(manner.careful()));
                x = backend.positions();
                run.report(Stage.SEW, 0.3 + 0.7 * step / steps, outfit, x);
            }
            run.finish(backend);
        }
        return x;
    }

    /** Shortens every thread at the same pace, so that pieces move whole instead of stretching. */
    private double[] close(double[] arranged, List<Tie> buttons) {
        int[] flatOf = new int[outfit.weldedCount];
        for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
            flatOf[outfit.weldedOf[vertex]] = vertex;
        }
        double[] x = arranged;
        try (Backend backend =
                run.start(shapes.cloth(new TriangleMesh(x, outfit.flatTriangles), muslin), Obstacle.NONE)) {
            for (int step = 0; step < CLOSING_STEPS; step++) {
                double left = Math.max(0, 1 - 1.0 / Math.max(1, CLOSING_STEPS - 1 - step));
                List<Tie> ties = new ArrayList<>();
                buttons.forEach(tie -> ties.add(Tie.thread(
                        flatOf[tie.vertices()[0]], flatOf[tie.vertices()[1]], tie.target(), tie.stiffness())));
                for (int i = 0; i < outfit.stitches.length; i += 2) {
                    int a = outfit.stitches[i];
                    int b = outfit.stitches[i + 1];
                    if (a != b) {
                        ties.add(Tie.thread(
                                a, b, Vertices.get(x, a).sub(Vertices.get(x, b)).mul(left), THREAD));
                    }
                }
                backend.setTies(ties);
                backend.setLoads(Inflation.bulge(x, outfit.flatTriangles, shapes));
                backend.step(WEIGHTLESS);
                x = backend.positions();
                run.report(Stage.SEW, 0.3 * step / CLOSING_STEPS, outfit, x);
            }
            run.finish(backend);
        }
        return x;
    }
}
