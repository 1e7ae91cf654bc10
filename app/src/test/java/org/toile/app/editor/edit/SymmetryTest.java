package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.editor.document.Document;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.app.render.Picture;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;
import org.toile.patterns.samples.Samples;

class SymmetryTest {
    private final Document document = opened("t-shirt");

    private static Document opened(String sample) {
        Document document = new Document();
        document.replace(Project.of(List.of(Garment.of(Samples.named(sample), 0, Source.NONE))), null);
        return document;
    }

    private int index(String name) {
        return document.pattern().pieces().stream().map(Piece::name).toList().indexOf(name);
    }

    private Optional<Integer> twin(String name) {
        return document.symmetry().of(index(name)).map(Mirror::twin);
    }

    @Test
    void aFrontIsItsOwnImageAndASleeveIsTheOthers() {
        assertEquals(Optional.of(index("front")), twin("front"));
        assertEquals(Optional.of(index("sleeve-right")), twin("sleeve-left"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"front", "sleeve-left"})
    void anyCornerOrHandleMovesWithItsImage(String name) {
        int piece = index(name);
        Optional<Integer> twin = twin(name);
        for (int edge = 0; edge < document.pattern().pieces().get(piece).edges().size(); edge++) {
            int at = edge;
            Pattern before = document.pattern();
            document.editPattern(
                    "move", pattern -> Shaping.move(pattern, Set.of(new Corner(piece, at)), new Point(0.006, -0.005)));
            Edge curve = document.pattern().pieces().get(piece).edges().get(at);
            Curves.handles(curve).stream()
                    .limit(1)
                    .forEach(handle -> document.editGarment(
                            "bend",
                            garment -> Pieces.change(
                                    garment,
                                    piece,
                                    cut -> Shaping.withEdge(
                                            cut,
                                            at,
                                            Curves.withHandle(curve, 0, handle.plus(new Point(0.01, 0.01)))))));
            assertNotEquals(before, document.pattern());
            assertEquals(twin, twin(name), "edge " + edge);
        }
    }

    @Test
    void anUnlinkedPieceIsEditedAlone() {
        Piece right = document.pattern().pieces().get(index("sleeve-right"));
        document.editGarment("unlink", garment -> garment.withLink("sleeve-left", false));
        document.editPattern(
                "move",
                pattern -> Shaping.move(pattern, Set.of(new Corner(index("sleeve-left"), 0)), new Point(0.01, 0)));
        assertEquals(right, document.pattern().pieces().get(index("sleeve-right")));
    }

    @Test
    void aSeamGoesAndComesWithItsImage() {
        Pattern whole = document.pattern();
        Seam first = whole.seams().get(0);
        document.editPattern("delete", pattern -> pattern.withSeams(Lists.without(pattern.seams(), 0)));
        assertEquals(whole.seams().size() - 2, document.pattern().seams().size());
        document.editPattern("sew", pattern -> Seams.sew(pattern, first.a(), first.b()));
        assertEquals(whole.seams().size(), document.pattern().seams().size());
        assertEquals(
                whole.length(Seams.parts(whole)), document.pattern().length(Seams.parts(document.pattern())), 1e-9);
        assertTrue(document.pattern().seams().stream().noneMatch(Seam::rightToWrong));
    }

    @ParameterizedTest
    @ValueSource(strings = {"front", "sleeve-left"})
    void aFoldOnALineIsAddedChangedAndRemovedOnBothSides(String name) {
        int piece = index(name);
        Point middle = Extent.of(
                        document.pattern().pieces().get(piece).outline().points())
                .centre();
        Supplier<List<Line>> lines = () -> document.pattern().pieces().stream()
                .flatMap(cut -> cut.features().lines().stream())
                .toList();
        Pattern before = document.pattern();
        document.editSoundly(
                "fold",
                pattern -> Marking.fold(
                        pattern,
                        piece,
                        new Edge.Line(middle.plus(new Point(0.02, 0)), middle.plus(new Point(0.08, -0.02)))));
        assertEquals(2, lines.get().size());
        assertEquals(2, document.pattern().construction(Fold.class).size());

        int step = before.construction().size();
        Fold fold = (Fold) document.pattern().construction().get(step);
        document.editSoundly(
                "angle",
                pattern -> pattern.withConstruction(
                        Lists.with(pattern.construction(), step, new Fold(fold.along(), 0.5, 1))));
        assertTrue(document.pattern().construction(Fold.class).stream().allMatch(each -> each.angle() == 0.5));

        document.editSoundly("delete", Detail.ofLine(document.pattern(), fold.along())::remove);
        assertEquals(before, document.pattern());
    }

    @Test
    void aSplitIsMadeOnBothHalves() {
        Piece front = document.pattern().pieces().get(0);
        Trace cut = new Area(front.outline())
                .chord(new Point(0.14, -0.3), new Point(0.14, -0.4))
                .orElseThrow();
        int count = document.pattern().pieces().size();
        document.editGarment(
                "split",
                garment -> Cutting.split(
                        garment,
                        document.symmetry(),
                        Spot.nearest(0, front, cut.at(0)),
                        Spot.nearest(0, front, cut.at(1))));
        assertEquals(count + 2, document.pattern().pieces().size());
        assertTrue(IntStream.range(0, count + 2)
                .allMatch(piece -> piece == index("neckband")
                        || document.symmetry().of(piece).isPresent()));
    }

    @Test
    void linksAndAPiecesOwnPrintAreSaved(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("dot.png"), file = folder.resolve("tee.toile.json");
        new Picture(1, 1, new int[] {0xFF336699}).writePng(picture);
        Print print = Print.read(picture, 0.07);
        document.editGarment(
                "mark",
                garment -> Pieces.rename(
                        garment.withLink("front", false).withLook(garment.look().withPrint("front", print)),
                        0,
                        "devant"));
        new ProjectFile(document.project(), null).write(file);
        Garment opened =
                ProjectFile.read(file).orElseThrow().project().garments().get(0);
        assertTrue(new Symmetry(opened).of(0).isEmpty());
        assertEquals(
                0.07,
                Look.of(
                                List.of(opened.look()),
                                DrapedPiece.of(0, 0, opened.pattern().pieces().get(0)))
                        .print()
                        .width());
        assertNull(Look.of(
                        List.of(opened.look()),
                        DrapedPiece.of(0, 1, opened.pattern().pieces().get(1)))
                .print());
    }
}
