package org.toile.app.dress.make;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Sewn;
import org.toile.app.drape.DrapeListener;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.HeldCloth;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.app.dress.mesh.Sheets;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.model.ClothModel;

/** Folds, elastic and layers on a swatch of 10 by 30 cm, from its pattern to its rest. */
class MadeUpTest {
    private static Sewn swatch() {
        Outline outline =
                Outline.polygon(List.of(new Point(0, 0), new Point(0.1, 0), new Point(0.1, 0.3), new Point(0, 0.3)));
        return Sewn.from(Pattern.of("swatch", List.of(Piece.of("swatch", outline)), List.of()));
    }

    private static RestShapes meshed(Sewn sewn, double edge) {
        List<Outfit> levels = Outfit.levels(List.of(sewn.pattern()), edge);
        return new RestShapes(levels.get(levels.size() - 1));
    }

    /** Facing +Z. */
    private static Cloth flat(RestShapes shapes) {
        double[] x = new double[3 * shapes.outfit.flatCount()];
        Arrays.setAll(x, i -> i % 3 == 2 ? 0 : shapes.outfit.flat[i / 3 * 2 + i % 3]);
        return shapes.cloth(x);
    }

    /** Where each flat point comes to rest, without weight. */
    private static Function<Point, Vector3d> settle(RestShapes shapes, Hand hand) {
        MadeUp madeUp = new MadeUp(shapes);
        List<Hand> hands =
                Stream.concat(madeUp.hands().stream(), Stream.of(hand)).toList();
        Run run = new Run(CpuBackend.factory(1), DrapeListener.NONE);
        try (HeldCloth cloth = new HeldCloth(run, madeUp.cloth(flat(shapes)), Obstacle.NONE, hands)) {
            for (int step = 0; step < 80; step++) {
                cloth.step(StepSettings.of(0.1).withGravity(0).withDrag(3));
            }
            double[] x = cloth.positions();
            return point -> shapes.outfit.places.locate(0, point).blend(x, shapes.outfit.triangles);
        }
    }

    @ParameterizedTest
    @CsvSource({"60, 0.02", "60, 0.01", "-135, 0.02", "-135, 0.01", "170, 0.02", "170, 0.01"})
    void aFoldComesToItsAngleOnItsSide(double degrees, double edge) {
        Sewn sewn = swatch();
        sewn.add(new Fold(sewn.line("swatch", "fold", 0.05, 0, 0.05, 0.3), Math.toRadians(degrees), 1));
        Function<Point, Vector3d> at = settle(meshed(sewn, edge), Hand.NONE);
        for (double y = 0.05; y < 0.3; y += 0.1) {
            Vector3d fold = at.apply(new Point(0.05, y));
            Vector3d along = at.apply(new Point(0.05, y + 0.02)).sub(fold).normalize();
            Vector3d before = fold.sub(at.apply(new Point(0.02, y)), new Vector3d());
            Vector3d after = at.apply(new Point(0.08, y)).sub(fold);
            // Turning from +X towards the right side, +Z, is clockwise about +Y.
            assertEquals(degrees, -Math.toDegrees(before.angleSigned(after, along)), 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0.02", "2, 0.01", "6, 0.02", "6, 0.01"})
    void elasticBearsItsStiffnessTimesItsStrain(double pull, double edge) {
        Sewn sewn = swatch();
        sewn.add(new Elastic(List.of(sewn.line("swatch", "elastic", 0.05, 0, 0.05, 0.3)), 0.2, 20));
        RestShapes shapes = meshed(sewn, edge);
        Point bottom = new Point(0.05, 0), top = new Point(0.05, 0.3);
        Function<Point, Vector3d> at = settle(shapes, grip -> {
            for (Point end : List.of(bottom, top)) {
                int vertex = shapes.outfit.triangles[shapes.outfit.places.nearestCorner(0, end)];
                grip.loads()[3 * vertex + 1] += end.equals(top) ? pull : -pull;
            }
            // Flat cloth needs a nudge to start gathering.
            for (int vertex = 0; grip.step() < 5 && vertex < shapes.outfit.weldedCount; vertex++) {
                grip.loads()[3 * vertex + 2] += 1e-4 * Math.sin(100 * shapes.outfit.flat[2 * vertex + 1]);
            }
        });
        double set = 20 * (at.apply(top).distance(at.apply(bottom)) / 0.2 - 1);
        assertEquals(set, pull, 0.1 * set);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.01})
    void aHemWeighsAsMuchAsTheClothThatIsTurnedUp(double edge) {
        RestShapes shapes = meshed(swatch().add(new Hem(List.of(Track.onEdge(0, 1)), 0.03)), edge);
        double weight = Fabrics.standard().weight(),
                mass = Arrays.stream(new ClothModel(flat(shapes)).mass).sum();
        assertEquals(weight * 0.03 * 0.3, mass - weight * 0.1 * 0.3, 0.1 * weight * 0.03 * 0.3);
    }

    @Test
    void layersAddUpAndFusingStiffensThemFarMore() {
        Function<Layer, Material> with =
                layer -> Sheets.of(swatch().change("swatch", plain -> plain.withLayers(List.of(layer)))
                        .pattern()
                        .pieces()
                        .get(0));
        Material doubled = with.apply(Layer.SELF), fused = with.apply(new Layer(null, true));
        assertEquals(0.22, doubled.density(), 1e-12);
        assertEquals(2000, doubled.warp(), 1e-9);
        assertEquals(160, doubled.bias(), 1e-9);
        assertEquals(24e-6, doubled.warpBending(), 1e-15);
        assertEquals(24e-6 + 0.25e-3 * 0.25e-3 * 500, fused.warpBending(), 1e-15);
    }
}
