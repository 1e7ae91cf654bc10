package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Wearers;
import org.toile.app.editor.edit.Dart;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.simulation.Result;
import org.toile.app.project.Extent;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;

/** Whole jobs of a pattern maker, with mouse and keys. */
class JobsTest {
    @TempDir
    Path folder;

    static double ease(Result result, String level) {
        return result.fitting().ease().stream()
                .filter(ease -> ease.level().equals(level))
                .findFirst()
                .orElseThrow()
                .room();
    }

    /** The edge of a piece that runs nearest to a point, given as shares of the piece's box. */
    static Spot near(User user, int piece, double across, double up) {
        Piece cut = user.pattern().pieces().get(piece);
        Extent box = Extent.of(cut.outline().points());
        return Spot.nearest(piece, cut, box.low().plus(new Point(across * box.width(), up * box.height())));
    }

    /** An action is a click, a key or a shortcut, or the typing of one value. */
    @Test
    void aDartedSymmetricSkirtIsDraftedInUnderFortyActions() {
        try (User user = new User(folder, "t-shirt")) {

            user.shortcut(KeyCode.N);
            user.keys(KeyCode.R);
            user.type("32", "58");
            user.keys(KeyCode.V);
            user.click(user.at(near(user, 0, 1, 1)));
            user.enter("#corner-x", "21.5");
            user.click(user.at(near(user, 0, 0, 0.5)));
            user.shortcut(KeyCode.U);
            user.keys(KeyCode.F);
            user.choose("#piece-part", "Hips");
            user.keys(KeyCode.D);
            user.click(user.at(near(user, 0, 0.68, 1)));
            user.type("3", "11");
            user.shortcut(KeyCode.D);
            user.keys(KeyCode.N);
            user.click(user.at(near(user, 0, 1, 0.3)));
            user.click(user.at(near(user, 1, 0, 0.3)));
            user.chooseDraftQuality();
            Result result = user.drape();
            assertTrue(user.actions() < 40, "actions: " + user.actions());

            Pattern skirt = user.pattern();
            assertEquals(List.of(), result.problems());
            assertEquals(6, skirt.seams().size());
            assertEquals(
                    0.64, Extent.of(skirt.pieces().get(1).outline().points()).width(), 1e-6);
            assertEquals(
                    2,
                    Dart.all(skirt, 1)
                            .filter(dart ->
                                    Math.abs(dart.width(skirt) - 0.03) + Math.abs(dart.length(skirt) - 0.11) < 1e-4)
                            .count());
            assertEquals(
                    4 * (0.215 - 0.03)
                            - user.get(user.simulation::avatar)
                                    .orElseThrow()
                                    .landmarks()
                                    .waistGirth(),
                    ease(result, "waist"),
                    0.003);
            assertTrue(
                    user.get(() -> user.document.symmetry().of(1)).orElseThrow().isFold());
            user.shoot("job-skirt");
        }
    }

    @Test
    void aBustDartSwingsToTheShoulderAndTheEaseStays() {
        try (User user = new User(folder, "dress")) {
            user.choose("#quality", "Quick (18 mm)");
            user.awaitQuiet();
            Result before = user.drape();
            Pattern dress = user.pattern();
            Dart bust = Dart.all(dress, 0)
                    .max(Comparator.comparingDouble(dart -> dart.middle(dress).x()))
                    .orElseThrow();
            user.keys(KeyCode.O);
            user.click(user.at(new Spot(0, bust.first(), 0.5)));
            Spot shoulder = new Spot(0, near(user, 0, 0.8, 1).edge(), 0.5);
            user.point(user.at(shoulder));
            user.shoot("dart-moving");
            user.click(user.at(shoulder));
            Result after = user.result();

            Pattern swung = user.pattern();
            assertEquals(
                    2,
                    Dart.all(swung, 0)
                            .filter(dart ->
                                    dart.middle(swung).y() > dart.tip(swung).y() + 0.05)
                            .count());
            assertEquals(4, Dart.all(swung, 0).count());
            assertEquals(List.of(), after.problems());
            assertEquals(ease(before, "bust"), ease(after, "bust"), 0.005);

            user.click("#tab-fit");
            user.shoot("dart-moved");
            user.click("#compare");
            user.awaitPictures(2);
            user.shoot("compare");
        }
    }

    @Test
    void aTeeIsSizedLengthenedAndPrinted() {
        try (User user = new User(folder, Wearers.inCorpus("dxf/gerber_tee_inch.dxf"))) {
            user.chooseDraftQuality();
            user.choose("#fabric", "Cotton jersey");
            user.click("#tab-avatar");
            user.choose("#figure", "Mannequin: man");
            user.enter("#measure-bust", "108");
            user.awaitQuiet();
            user.shoot("job-chest");
            user.click("#tab-garment");
            user.click("#find-size");
            user.awaitPictures(3);
            assertTrue(user.text("#sizes-reason").contains("108.0 cm at the bust"));
            assertTrue(user.find(".question .danger").isEmpty());
            user.shoot("job-sizes");
            user.click("#sheet-use");
            user.awaitQuiet();
            Pattern sized = user.pattern();
            assertEquals("54", sized.size());

            int front = user.piece("REGULAR TEEFR");
            Extent box = Extent.of(sized.pieces().get(front).outline().points());
            user.click("#alter");
            user.click("#menu-tool-lengthen");
            user.click(user.at(front, box.centre().x(), box.low().y() + 0.2));
            user.shoot("job-lengthen");
            user.type("5");
            for (String name : List.of("REGULAR TEEFR", "REGULAR TEEBK")) {
                int piece = user.piece(name);
                assertEquals(
                        Extent.of(sized.pieces().get(piece).outline().points()).height() + 0.05,
                        Extent.of(user.pattern().pieces().get(piece).outline().points())
                                .height(),
                        1e-4);
            }
            assertEquals(List.of(), user.drape().problems());
            user.shoot("job-draped");

            Path pdf = folder.resolve("tee.pdf");
            user.shortcut(KeyCode.E);
            user.choose("#export-format", "Pattern to print and cut (PDF)");
            user.choose("#export-allowance", "1.0 cm");
            user.shoot("job-print");
            user.willPick(pdf);
            user.click("#sheet-export");
            user.awaitQuiet();
            double area = user.pattern().pieces().get(front).area();
            assertTrue(DrawingFiles.read(pdf, ReadOptions.DEFAULT).orElseThrow().pieces().stream()
                    .anyMatch(piece -> Math.abs(piece.area() / area - 1) < 0.005));
        }
    }
}
