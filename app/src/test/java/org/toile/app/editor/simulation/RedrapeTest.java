package org.toile.app.editor.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Draper;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.puton.Resumption;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Cutting;
import org.toile.app.editor.edit.Hems;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.edit.Spot;
import org.toile.app.fit.Fitting;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Source;
import org.toile.app.surface.Nearest;
import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.samples.Samples;
import org.toile.sim.geometry.TriangleMesh;

/** After an edit the cloth goes on from where it is, and ends as a drape from the start would. */
class RedrapeTest {
    private static final Pattern SHIRT = Samples.named("t-shirt");
    private static final Avatar WOMAN = Avatars.mannequin(Measurements.WOMAN);
    private static final DrapedMesh BEFORE =
            Draper.drape(request(SHIRT, WOMAN), DrapeListener.NONE).drape().mesh();

    private static DrapeRequest request(Pattern pattern, Avatar avatar) {
        return new DrapeRequest(List.of(pattern), avatar, 0.03, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 0.03, 0.2})
    void aMovedHem(double lower) {
        check(request(Hems.lowered(SHIRT, lower), WOMAN), false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.02, 0.02})
    void aHemThatIsMovedALittleLeavesTheRestAsItHung(double lower) {
        Pattern edited = Hems.lowered(SHIRT, lower);
        Fitting resumed = Draper.redrape(request(edited, WOMAN), BEFORE, DrapeListener.NONE);
        assertEquals(List.of(), resumed.problems());
        TriangleMesh now = resumed.drape().mesh().surface();
        assertEquals(lower, lowest(BEFORE.surface()) - lowest(now), 0.005);
        assertTrue(Arrays.stream(Nearest.on(BEFORE.surface(), now.positions()).distances())
                        .average()
                        .orElseThrow()
                < 0.002);
        assertTrue(isSlight(edited));
    }

    @Test
    void onlyASmallChangeOfFreeEdgesIsSlight() {
        Pattern longer = Hems.lowered(SHIRT, 0.02);
        assertFalse(isSlight(SHIRT));
        assertFalse(isSlight(
                longer.withSeams(longer.seams().subList(4, longer.seams().size()))));
        assertFalse(isSlight(Hems.lowered(SHIRT, 0.06)));
        assertFalse(isSlight(longer.withFabric(Fabrics.resolve("denim"))));
        assertFalse(isSlight(Shaping.move(SHIRT, Set.of(new Corner(0, 1)), new Point(0.03, 0))));
    }

    private static boolean isSlight(Pattern edited) {
        Outfit outfit = Outfit.levels(List.of(edited), 0.03).get(0);
        return Resumption.unmoved(BEFORE, outfit, new Body(new Wearer(WOMAN)).field())
                .isPresent();
    }

    private static double lowest(TriangleMesh mesh) {
        return Arrays.stream(Coordinates.of(mesh.positions(), 1)).min().orElseThrow();
    }

    @Test
    void anotherFabric() {
        check(request(SHIRT.withFabric(Fabrics.resolve("denim")), WOMAN), false);
    }

    @Test
    void aFullerBody() {
        check(request(SHIRT, Avatars.mannequin(Measurements.WOMAN.with(Measure.BUST, 0.96))), false);
    }

    @Test
    void aSplitFront() {
        Piece front = SHIRT.pieces().get(0);
        Extent box = Extent.of(front.outline().points());
        double level = box.low().y() + 0.2;
        Garment split = Cutting.split(
                Garment.of(SHIRT, 0, Source.NONE),
                Spot.nearest(0, front, new Point(box.low().x(), level)),
                Spot.nearest(0, front, new Point(box.high().x(), level)));
        check(request(split.pattern(), WOMAN), true);
    }

    @Test
    void aMuchTallerBody() {
        check(request(SHIRT, Avatars.mannequin(Measurements.WOMAN.with(Measure.HEIGHT, 1.9))), true);
    }

    private static void check(DrapeRequest request, boolean maySewAgain) {
        Set<Stage> stages = EnumSet.noneOf(Stage.class);
        Fitting resumed = Draper.redrape(request, BEFORE, new DrapeListener() {
            @Override
            public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                stages.add(stage);
            }
        });
        assertTrue(maySewAgain || !stages.contains(Stage.SEW), "it was sewn again");
        assertEquals(List.of(), resumed.problems());
        double[] afresh = Draper.drape(request, DrapeListener.NONE)
                .drape()
                .mesh()
                .surface()
                .positions();
        double[] positions = resumed.drape().mesh().surface().positions();
        double apart = Math.sqrt(3
                * IntStream.range(0, afresh.length)
                        .mapToDouble(i -> Math.pow(afresh[i] - positions[i], 2))
                        .average()
                        .orElseThrow());

        assertEquals(0, apart, 0.025, "root mean square distance from a drape from the start");
    }
}
