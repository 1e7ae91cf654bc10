package org.toile.app.editor.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashSet;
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
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Cutting;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.edit.Spot;
import org.toile.app.fit.Fitting;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Source;
import org.toile.avatars.Avatar;
import org.toile.avatars.Avatars;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.samples.Samples;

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
        Set<Corner> hem = new HashSet<>();
        for (int piece = 0; piece < 2; piece++) {
            List<Edge> edges = SHIRT.pieces().get(piece).edges();
            double level = Extent.of(SHIRT.pieces().get(piece).outline().points())
                            .low()
                            .y()
                    + 0.02;
            for (int edge = 0; edge < edges.size(); edge++) {
                if (edges.get(edge).start().y() < level) {
                    hem.add(new Corner(piece, edge));
                }
            }
        }
        check(request(Shaping.move(SHIRT, hem, new Point(0, -lower)), WOMAN), false);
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
