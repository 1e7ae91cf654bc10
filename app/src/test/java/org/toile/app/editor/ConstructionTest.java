package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.edit.Placing;
import org.toile.app.editor.edit.Plies;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.simulation.Result;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;

/** The construction tools, in the real window. */
class ConstructionTest {
    /** The pieces of {@link #blocks}, and the edges of each. */
    private static final int LEFT = 0, RIGHT = 1, BACK = 2, TAB = 3, BOTTOM = 0, EAST = 1, TOP = 2, WEST = 3;

    @TempDir
    Path folder;

    @Test
    void aPleatAPocketAnElasticAndAButtonAreDrapedSavedAndOpenedAgain() {
        Path file = folder.resolve("made.toile.json");
        Project made;
        Result draped;
        try (User user = new User(folder, "t-shirt")) {
            user.chooseDraftQuality();
            int front = user.piece("front");
            int back = user.piece("back");

            user.takeTool("knife-left");
            assertTrue(user.text("#hint").contains("Click the middle of the pleat"));
            user.click(user.at(back, 0, -0.1));
            assertTrue(user.text("#hint").contains("Click where the pleat ends"));
            user.click(user.at(back, 0, -0.45));
            user.enter("#pleat-depth", "1.5");
            assertEquals(
                    0.015,
                    user.pattern().pieces().get(back).features().pleats().get(0).endDepth(),
                    1e-9);

            user.takeTool("pocket");
            user.drag(user.at(front, 0.04, -0.36), user.at(front, 0.16, -0.48));
            int pocket = user.piece("pocket");
            assertEquals(List.of(new Ply(pocket, front, true)), user.pattern().construction(Ply.class));

            user.takeTool("elastic");
            user.click(user.at(new Spot(front, 0, 0.5)));
            assertEquals(
                    List.of(front, back),
                    Steps.pieces(user.pattern().construction(Elastic.class).get(0)).stream()
                            .sorted()
                            .toList());
            user.enter("#elastic-length", "90");

            user.takeTool("button");
            user.click(user.at(pocket, 0.1, -0.39));
            user.click(user.at(front, 0.1, -0.39));
            assertEquals(
                    List.of(pocket, front),
                    Steps.pieces(user.pattern()
                            .construction(Construction.Button.class)
                            .get(0)));

            draped = user.drape();
            assertEquals(List.of(), draped.problems());

            // Topstitching needs no new drape, but has to reach what is exported.
            user.takeTool("topstitching");
            user.click(user.at(new Spot(pocket, TOP, 0.5)));
            assertEquals(1, user.pattern().construction(Topstitching.class).size());
            assertEquals(
                    List.of(user.pattern()), user.result().fitting().request().garments());
            assertEquals(
                    draped.fitting().drape().mesh().surface(),
                    user.result().fitting().drape().mesh().surface());
            user.willPick(file);
            user.shortcut(KeyCode.S);
            user.awaitQuiet();
            made = user.project();
        }
        try (User user = new User(folder, file.toString())) {
            assertEquals(made, user.project());
            assertArrayEquals(
                    draped.fitting().drape().mesh().surface().positions(),
                    user.result().fitting().drape().mesh().surface().positions());
        }
    }

    @Test
    void everyToolIsOneStepThatCanBeUndone() throws IOException {
        try (User user = new User(folder, save(blocks()))) {
            Project plain = user.project();
            draw(user, "line", user.at(LEFT, 0.05, 0.6), user.at(LEFT, 0.053, -0.03));
            assertEquals(0.6, user.pattern().trace(Track.onLine(LEFT, "line")).length(), 1e-9);
            draw(user, "line", user.at(RIGHT, 0.25, 0.6), user.at(RIGHT, 0.25, 0));
            click(user, "lap", user.at(LEFT, 0.05, 0.3), user.at(RIGHT, 0.25, 0.3));
            click(user, "inner-point", user.at(RIGHT, 0.1, 0.1));
            draw(user, "dart", user.at(RIGHT, 0.12, 0.25), user.at(RIGHT, 0.12, 0.5));
            draw(user, "slit", user.at(BACK, 0.07, 0), user.at(BACK, 0.07, 0.12));
            draw(user, "fold", user.at(LEFT, 0, 0.42), user.at(LEFT, 0.15, 0.6));
            click(user, "fold", user.at(new Spot(LEFT, EAST, 0.3)));
            draw(user, "box", user.at(BACK, 0.2, 0.6), user.at(BACK, 0.2, 0));
            draw(user, "inverted", user.at(BACK, 0.35, 0.6), user.at(BACK, 0.35, 0));
            draw(user, "knife-right", user.at(BACK, 0.48, 0.6), user.at(BACK, 0.48, 0));
            click(user, "hem", user.at(new Spot(LEFT, BOTTOM, 0.6)));
            click(user, "topstitching", user.at(new Spot(RIGHT, TOP, 0.6)));
            click(user, "zip", user.at(new Spot(LEFT, WEST, 0.6)), user.at(new Spot(RIGHT, EAST, 0.6)));
            click(user, "pocket", user.at(TAB, 0.06, 0.06), user.at(LEFT, 0.18, 0.2));
            click(user, "stitch", user.at(new Spot(TAB, TOP, 0.5)), user.at(new Spot(LEFT, TOP, 0.2)));
            click(user, "lining", user.at(RIGHT, 0.06, 0.3));
            click(user, "facing", user.at(LEFT, 0.2, 0.4));

            Project finished = user.project();
            Pattern pattern = PatternCheck.check(user.pattern());
            assertEquals(
                    List.of(
                            "line",
                            "dart",
                            "inner point",
                            "slit",
                            "pleat",
                            "lap",
                            "fold",
                            "hem",
                            "topstitching",
                            "zip",
                            "ply",
                            "stitching"),
                    Detail.all(pattern).stream()
                            .map(detail -> detail.noun(pattern))
                            .distinct()
                            .toList());
            int steps = 0;
            for (; user.get(user.document::undoName).isPresent(); steps++) {
                user.shortcut(KeyCode.Z);
            }
            assertEquals(18, steps);
            assertEquals(plain, user.project());
            IntStream.range(0, steps).forEach(step -> user.shortcut(KeyCode.Y));
            assertEquals(finished, user.project());
        }
    }

    @Test
    void aDetailIsPickedChangedDraggedAndDeletedAndAFaultyEditIsRefused() throws IOException {
        Pattern buttoned = Steps.button(
                Marking.fold(blocks(), BACK, new Edge.Line(new Point(0, 0.2), new Point(0.56, 0.2))),
                new Construction.Spot(LEFT, new Point(0.05, 0.4)),
                new Construction.Spot(RIGHT, new Point(0.25, 0.4)));
        try (User user = new User(folder, save(buttoned))) {
            user.click("#unfasten-all");
            assertEquals(buttoned.withFastened(false), user.pattern());

            user.click(user.at(BACK, 0.1, 0.2));
            user.enter("#fold-angle", "-45");
            user.enter("#fold-firmness", "0,2");
            user.enter("#fold-firmness", "50");
            assertTrue(user.find("Piece “back”: a fold's firmness must be over 0 and at most 10.")
                    .isPresent());
            assertEquals(
                    new Fold(Track.onLine(BACK, "fold"), -Math.PI / 4, 0.2),
                    user.pattern().construction().get(0));

            user.drag(user.at(RIGHT, 0.25, 0.4), user.at(RIGHT, 0.25, 0.3));
            user.click("#fastened");
            Construction.Button button =
                    user.pattern().construction(Construction.Button.class).get(0);
            assertEquals(0.3, button.button().point().y(), 0.01);
            assertTrue(button.fastened());
            Pattern sound = user.pattern();
            user.drag(user.at(RIGHT, 0.25, 0.3), user.at(RIGHT, 0.35, 0.3));
            assertEquals("Piece “right”: a button is outside it.", user.text("#notice-pattern"));
            assertEquals(sound, user.pattern());
            user.keys(KeyCode.DELETE);
            assertEquals(sound.construction().subList(0, 1), user.pattern().construction());

            user.click("tab");
            user.click("#piece-interfaced");
            user.choose("#piece-role", "Facing");
            user.choose("#piece-under", "left");
            Features features = user.pattern().pieces().get(TAB).features();
            assertTrue(
                    features.role() == Role.FACING && features.layers().get(0).fused());
            assertEquals(List.of(new Ply(TAB, LEFT, false)), user.pattern().construction(Ply.class));
        }
    }

    @Test
    void unfinishedWorkOpensAndIsDrawn() throws IOException {
        Edge outside = new Edge.Line(new Point(2, 0), new Point(2, 0.5));
        Pattern unfinished = Marking.dart(Marking.pleat(blocks(), BACK, outside, Pleat.Kind.BOX), TAB, outside);
        unfinished = Plies.lay(Plies.lay(unfinished, new Ply(LEFT, RIGHT, true)), new Ply(RIGHT, LEFT, true));
        try (User user = new User(folder, save(unfinished))) {
            assertEquals("Piece “back”: a pleat reaches outside it.", user.text("#notice-pattern"));
            for (Detail detail : Detail.all(unfinished)) {
                user.run(() -> user.document.select(user.document.selection().atDetail(detail)));
                assertEquals("Delete " + detail.noun(unfinished), user.text("#delete"));
                user.glance();
            }
            user.click("left");
            assertTrue(user.find("Lies over right").isPresent());
        }
    }

    /** Two fronts sewn to a back, and a loose square. They start off the middle, so none is linked. */
    private static Pattern blocks() {
        BiFunction<String, Point, Piece> block = (name, size) -> Placing.sendTo(
                Piece.of(name, Outline.polygon(new Extent(new Point(0, 0), size).corners())), BodyPart.TORSO, 1);
        return Pattern.of(
                "blocks",
                List.of(
                        block.apply("left", new Point(0.3, 0.6)),
                        block.apply("right", new Point(0.3, 0.6)),
                        block.apply("back", new Point(0.56, 0.6)),
                        block.apply("tab", new Point(0.12, 0.12))),
                List.of(Seam.joining(LEFT, EAST, BACK, WEST), Seam.joining(BACK, EAST, RIGHT, WEST)));
    }

    private String save(Pattern pattern) throws IOException {
        Path file = folder.resolve("blocks.toile.json");
        new ProjectFile(Project.of(List.of(Garment.of(pattern, 0, Source.NONE))).withEdge(0.03), null).write(file);
        return file.toString();
    }

    private static void draw(User user, String tool, Point2D from, Point2D to) {
        use(user, tool, () -> user.drag(from, to));
    }

    private static void click(User user, String tool, Point2D... places) {
        use(user, tool, () -> Stream.of(places).forEach(user::click));
    }

    private static void use(User user, String tool, Runnable gesture) {
        Pattern before = user.pattern();
        user.takeTool(tool);
        gesture.run();
        assertNotEquals(
                before,
                user.pattern(),
                tool + ": "
                        + user.get(() ->
                                user.window.session.notices().at(Place.PATTERN).get()));
    }
}
