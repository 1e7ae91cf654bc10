package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Wearers;
import org.toile.app.drape.Pin;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.project.Extent;
import org.toile.app.render.Picture;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** What a user expects of fields, keys and the window without thinking. */
class HabitsTest {
    @TempDir
    Path folder;

    @Test
    void fieldsTakeNumbersAndLeaveToolKeysAndDrawingTakesDigits() {
        try (User user = new User(folder, "t-shirt")) {
            double height =
                    Extent.of(user.pattern().pieces().get(0).outline().points()).height();
            user.click(user.at(JobsTest.near(user, 0, 0.3, 0)));
            user.click("#edge-extend");
            user.shortcut(KeyCode.A);
            user.type("2");
            user.type("2");
            assertEquals(
                    height + 0.04,
                    Extent.of(user.pattern().pieces().get(0).outline().points()).height(),
                    1e-6);

            user.keys(KeyCode.H);
            assertEquals("0.0", user.text("#edge-extend"));
            user.awaitQuiet();
            Point2D hand = user.at(new Vector3d(0.5, 1, 0));
            user.type("", "", "", "200", "10");
            user.type("28", "0");
            user.shoot("drawing");
            user.type("64.5", "-90");
            assertEquals(hand, user.at(new Vector3d(0.5, 1, 0)));
            user.keys(KeyCode.ENTER);
            Pattern drawn = user.pattern();
            int added = drawn.pieces().size() - 1;
            assertEquals(0.28 * 0.645 / 2, drawn.pieces().get(added).area(), 1e-9);
            Extent laid = user.get(() -> user.document.garment().extent(added));
            assertEquals(0, laid.high().distance(new Point(2.28, 0.1)), 1e-9);

            user.keys(KeyCode.X);
            user.point(user.at(JobsTest.near(user, added, 1, 0.3)));
            user.type("12");
            assertTrue(user.pattern().pieces().get(added).edges().stream()
                    .anyMatch(edge -> Math.abs(edge.length() - 0.12) < 1e-9));
            user.keys(KeyCode.Q);
            user.drag(user.at(JobsTest.near(user, added, 0, 1)), user.at(JobsTest.near(user, added, 1, 0)));
            assertTrue(user.text("#hint").contains("70.3 cm"), user.text("#hint"));
            user.shoot("tape");
        }
    }

    @Test
    void shiftAddsToTheSideThatWasLastClicked() {
        try (User user = new User(folder, "t-shirt")) {
            user.shortcut(KeyCode.N);
            for (int piece = 0; piece < 2; piece++) {
                user.keys(KeyCode.R);
                user.type("30", "40");
            }
            user.keys(KeyCode.F);
            user.keys(KeyCode.N);
            user.click(user.at(new Spot(0, 0, 0.5)));
            user.withShift(() -> user.click(user.at(new Spot(0, 1, 0.5))));
            user.click(user.at(new Spot(1, 2, 0.5)));
            assertEquals(
                    List.of(new Seam(
                            List.of(Part.forward(0, 0), Part.forward(0, 1)), List.of(Part.backward(1, 2)), false)),
                    user.pattern().seams());
            user.withShift(() -> user.click(user.at(new Spot(1, 3, 0.5))));
            assertEquals(
                    List.of(Part.backward(1, 3), Part.backward(1, 2)),
                    user.pattern().seams().get(0).b());
        }
    }

    @Test
    void newPiecesStartApartAndInViewAndAnUnfoldedOneIsCentred() {
        try (User user = new User(folder, "t-shirt")) {
            user.shortcut(KeyCode.N);
            user.keys(KeyCode.R);
            user.type("25", "150");
            user.type("25", "40");
            user.awaitQuiet();
            Node flat = user.find("#flat").orElseThrow();
            for (int piece = 0; piece < 2; piece++) {
                Point2D corner = user.at(new Spot(piece, 1, 0));
                assertTrue(user.get(() -> flat.contains(flat.screenToLocal(corner))));
            }
            assertTrue(middle(user, 0).z > 0.1 && middle(user, 1).z < -0.1);
            user.keys(KeyCode.V);
            user.rightClick(user.at(JobsTest.near(user, 0, 1, 0.2)));
            user.shoot("context-menu");
            user.click("#context-unfold");
            user.awaitQuiet();
            assertEquals(
                    0,
                    ClothPoints.all(user.get(user.simulation::cloth).orElseThrow())
                            .filter(point -> point.y < 0.8)
                            .mapToDouble(Vector3d::x)
                            .average()
                            .orElseThrow(),
                    0.01);
            assertFalse(user.get(() -> user.document
                    .garment()
                    .extent(0)
                    .meets(user.document.garment().extent(1))));
        }
    }

    @Test
    void aLoosePieceStaysOutOfTheDrapeAndEscapeInAPickerLeavesItRunning() {
        try (User user = new User(folder, "skirt")) {
            user.chooseDraftQuality();
            int sewn = user.pattern().pieces().size();
            user.keys(KeyCode.R);
            user.type("20", "20");
            user.keys(KeyCode.V);
            user.click("#tab-garment");
            assertTrue(user.text("#loose").contains("piece"));
            user.click("#drape");
            user.run(() -> user.simulation.setPaused(true));
            user.click("#colour");
            user.until(
                    "the palette opens",
                    () -> Window.getWindows().stream()
                            .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip)));
            user.keys(KeyCode.ESCAPE);
            assertNotEquals(Phase.STOPPED, user.get(user.simulation::phase));
            user.run(() -> user.simulation.setPaused(false));
            Result result = user.result();
            assertEquals(List.of(), result.problems());
            assertEquals(sewn, result.fitting().drape().mesh().pieces().size());

            Path file = folder.resolve("skirt.toile.json");
            user.willPick(file);
            user.click("#save");
            user.awaitQuiet();
            user.willPick(file);
            user.click("#open");
            assertEquals(List.of(), user.result().problems());
        }
    }

    @Test
    void anotherSizeAsksBeforeItDiscardsAnAlteration() {
        try (User user = new User(folder, Wearers.inCorpus("dxf/gerber_tank_inch.dxf"))) {
            user.choose("#size", "38");
            user.awaitQuiet();
            assertEquals("38", user.pattern().size());
            user.shoot("seam-names");
            user.click(user.at(JobsTest.near(user, 0, 0.3, 0)));
            user.enter("#edge-extend", "3");
            Pattern altered = user.pattern();
            for (String answer : List.of("#sheet-cancel", "#sheet-replace")) {
                assertEquals(altered, user.pattern());
                user.click("#tab-garment");
                user.choose("#size", "40");
                user.text(answer);
                user.shoot("give-up");
                user.click(answer);
                user.awaitQuiet();
            }
            assertEquals("40", user.pattern().size());
        }
    }

    @Test
    void theWindowKeepsItsSize() {
        try (User user = new User(folder, "t-shirt")) {
            user.run(() -> user.stage.setWidth(1190));
            user.until("it is narrower", () -> user.stage.getScene().getWidth() == 1190);
        }
        try (User user = new User(folder, "t-shirt")) {
            assertEquals(1190, user.get(() -> user.stage.getScene().getWidth()));
            user.run(() -> user.stage.setMaximized(true));
            user.willPick(User.TUNIC);
            user.shortcut(KeyCode.O);
            user.awaitQuiet();
            assertTrue(user.get(user.stage::isMaximized));
        }
    }

    @Test
    void namesShowWhereTheyDifferAndBadgesKeepApart() {
        try (User user = new User(folder, User.TUNIC.toString())) {
            List<String> rows =
                    user.get(() -> user.stage.getScene().lookup("#project-list").lookupAll(".list-cell:tall").stream()
                            .map(row -> row.lookupAll(".text").stream()
                                    .map(text -> ((Text) text).getText().replaceFirst("^\\d+ +", ""))
                                    .sorted()
                                    .collect(Collectors.joining("|")))
                            .toList());
            assertTrue(
                    rows.stream().anyMatch(row -> row.contains("(left)"))
                            && rows.stream().anyMatch(row -> row.contains("(right)")),
                    rows::toString);
            user.click("#samples");
            user.click("#menu-sample-jacket");
            user.awaitQuiet();
            List<Rectangle2D> badges = user.get(user.window.flat::badges);
            assertTrue(badges.size() > 10);
            assertEquals(
                    badges.size(),
                    badges.stream()
                            .flatMap(one -> badges.stream().filter(one::intersects))
                            .count());
        }
    }

    @Test
    void theFitPageAddsUpInInchesAndLinenIsRedWhereItIsOverstretched() {
        try (User user = new User(folder, "dress")) {
            user.chooseDraftQuality();
            user.choose("#fabric", "Linen");
            user.click("#tab-avatar");
            user.enter("#measure-bust", "102");
            user.awaitQuiet();
            user.choose("#units", "inches");
            Result tight = user.drape();
            user.click("#tab-fit");
            user.click("#map-strain");
            user.shoot("too-small");
            assertFalse(tight.fitting().tooSmall().isEmpty());
            List<String> words = user.get(() -> user.stage.getScene().lookup("#inspector").lookupAll(".label").stream()
                    .map(label -> ((Label) label).getText())
                    .filter(Objects::nonNull)
                    .toList());
            assertTrue(
                    words.stream().anyMatch(text -> text.contains("in too small"))
                            && words.stream().noneMatch(text -> text.contains(" cm")),
                    words::toString);
            for (String level : List.of("bust", "waist", "hips")) {
                assertEquals(
                        Double.parseDouble(user.text("#cloth-" + level))
                                - Double.parseDouble(user.text("#body-" + level)),
                        Double.parseDouble(user.text("#ease-" + level)),
                        1e-9);
            }
            assertEquals("≥ 6 %", user.text("≥ 6 %"));
            Picture view = user.get(user.window.space::picture);
            assertTrue(Arrays.stream(view.pixels())
                            .limit(view.pixels().length / 2)
                            .filter(pixel -> (pixel >> 16 & 0xFF) > 3 * (pixel >> 8 & 0xFF))
                            .count()
                    > 300);

            user.click("#alter-bust");
            user.until(
                    "the alteration has been tried",
                    () -> user.window.session.document().undoName().equals(Optional.of("let out")));
            assertTrue(JobsTest.ease(user.result(), "bust") > 0.02);
            assertTrue(user.find("#alter-bust").isEmpty());
        }
    }

    private static Vector3d middle(User user, int piece) {
        return ClothPoints.at(
                user.get(user.simulation::cloth).orElseThrow(), new Pin(0, piece, new Point(0, 0), new Vector3d()));
    }
}
