package org.toile.app.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Tunic;
import org.toile.app.drape.Drape;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.project.ProjectFile;
import org.toile.app.render.Picture;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;

/** Pictures each state of the window, to be looked at. {@code scripts/editor screenshots} runs it. */
class EditorScreenshots {
    private static final Path FOLDER = Path.of("target/screenshots");

    private User user;
    private int width;

    @ParameterizedTest
    @CsvSource({"1280, 800", "1920, 1080"})
    void eachState(int width, int height, @TempDir Path home) throws IOException {
        this.width = width;
        try (User opened = new User(home, "t-shirt", width, height)) {
            user = opened;
            shoot("start");
            importing();
            fitting();
            drafting(home);
            layering(home);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void posesAndMotions(boolean software, @TempDir Path home) throws IOException {
        width = 1280;
        String renderer = software ? "-software" : "";
        System.setProperty("toile.software3d", String.valueOf(software));
        try (User opened = new User(home, "trousers")) {
            user = opened;
            user.choose("#quality", software ? "Draft (30 mm)" : "Quick (18 mm)");
            user.keys(KeyCode.DIGIT3);
            user.fromPoseMenu("pose-sit");
            user.until("the body moves", () -> user.simulation.shown().body() != null);
            shoot("sitting-down" + renderer);
            user.result();
            user.click("#tab-fit");
            user.click("#map-strain");
            shoot("seated" + renderer);
            user.click("P_ose");
            shoot("pose-menu" + renderer);
            user.keys(KeyCode.ESCAPE);
            user.fromPoseMenu("motion-walk");
            user.choose("#motion-length", "1 s");
            shoot("motion-sheet" + renderer);
            user.click("#sheet-start");
            user.until("it plays", () -> user.simulation.playback().frame() > 3);
            shoot("computing" + renderer);
            user.awaitQuiet();
            user.click("#scrub");
            shoot("walk" + renderer);
        } finally {
            System.clearProperty("toile.software3d");
        }
    }

    @Test
    void doubts(@TempDir Path home) throws IOException {
        width = 1280;
        try (User opened = ProposalTest.opening(Tunic.crossed(), home)) {
            user = opened;
            shoot("doubts");
            user.click("30%");
            shoot("partners");
            user.run(() -> user.document.select(user.document.selection().atPiece(0)));
            shoot("piece-kind");
        }
    }

    @ParameterizedTest
    @CsvSource({"1280, 800", "1920, 1080"})
    void construction(int width, int height, @TempDir Path home) throws IOException {
        this.width = width;
        try (User opened = new User(home, "t-shirt", width, height)) {
            user = opened;
            for (String sample : List.of("pleated-skirt", "joggers", "wrap-dress", "jacket", "shirt")) {
                user.click("#samples");
                user.click("#menu-sample-" + sample);
                user.awaitQuiet();
                shoot(sample);
            }
            Pattern shirt = user.pattern();
            for (String noun : List.of("button", "fold", "stitching", "pleat")) {
                Detail first = Detail.all(shirt).stream()
                        .filter(detail -> detail.noun(shirt).equals(noun))
                        .findFirst()
                        .orElseThrow();
                user.run(() -> user.document.select(user.document.selection().atDetail(first)));
                shoot(noun);
            }
            user.takeTool("knife-right");
            user.run(() -> user.document.select(user.document.selection().atPiece(0)));
            user.click("#construction");
            shoot("construction");
        }
    }

    private void importing() throws IOException {
        user.willPick(User.TUNIC);
        user.click("#open");
        user.awaitQuiet();
        shoot("import");
        Seam side = user.pattern().seams().get(0);
        user.run(() -> user.document.select(user.document.selection().atSeam(0)));
        shoot("seam");
        user.keys(KeyCode.DELETE);
        user.click("#tool-sew");
        user.click(user.at(Seams.along(user.pattern(), side.a(), 0.3)));
        user.point(user.at(Seams.along(user.pattern(), side.b(), 0.3)));
        shoot("sew");
        user.click(user.at(Seams.along(user.pattern(), side.b(), 0.3)));
        user.click("#tool-select");
        user.click("#accept-all");
        user.click("SLEEVE (left)");
        shoot("piece");
        user.click("tunic");
        user.click("#drape");
        user.until("the cloth is sewn", user.simulation::isSewn);
        shoot("draping");
        user.result();
    }

    private void fitting() throws IOException {
        user.click("#close-up");
        user.click("#tab-fit");
        for (String map : List.of("pressure", "distance", "strain")) {
            user.click("#map-" + map);
            user.point(user.at(new Vector3d(0.06, 1.2, 0.13)));
            shoot(map);
        }
        user.click("#export");
        shoot("export");
        user.click("#sheet-cancel");
        user.click("#map-strain");
        user.selectHems("FRONT", "BACK");
        shoot("hem");
        user.click("#close-up");
        user.click("#samples");
        user.click("#menu-sample-dress");
        shoot("unsaved");
        user.click("#sheet-discard");
        user.awaitQuiet();
        user.drape();
        user.click("#close-up");
        user.click("#tab-fit");
        shoot("dress");
    }

    private void drafting(Path home) throws IOException {
        user.click(user.at(new Spot(0, 2, 0.5)));
        user.click("_Pattern");
        user.text("#menu-unfold .label");
        shoot("menu");
        user.keys(KeyCode.ESCAPE);
        user.click("#tab-avatar");
        user.enter("#measure-height", "17");
        user.willPick(Files.writeString(home.resolve("broken.dxf"), "0\nSECTION\nnonsense"));
        user.click("#open");
        user.awaitQuiet();
        shoot("errors");
        user.keys(KeyCode.F1);
        shoot("help");
        user.click("#sheet-close");
        user.shortcut(KeyCode.N);
        user.awaitQuiet();
        shoot("blank");
    }

    private void layering(Path home) throws IOException {
        user.chooseDraftQuality();
        user.choose("#units", "inches");
        for (String sample : List.of("trousers", "t-shirt")) {
            user.click("#add-garment");
            user.click("#menu-add-" + sample);
            user.awaitQuiet();
        }
        Path print = home.resolve("checks.png");
        new Picture(
                        32,
                        32,
                        IntStream.range(0, 1024)
                                .map(i -> 0xF4EFE6 - 0x205060 * (i / 512) - 0x205060 * (i % 32 / 16))
                                .toArray())
                .writePng(print);
        user.willPick(print);
        user.click("#print");
        user.drape();
        user.click("#tool-pin");
        user.click(user.at(new Vector3d(0, 1.1, 0.13)));
        user.result();
        shoot("layers");
        user.click("sleeve-left");
        user.click("#flip");
        Drape drape = user.result().fitting().drape();
        user.click("#tab-fit");
        shoot("flipped");
        crossings(drape, home.resolve("crossed.toile.json"));
    }

    /** A saved drape is measured again when it is opened, so one that has been pushed into the body shows its faults. */
    private void crossings(Drape drape, Path file) throws IOException {
        double[] positions = drape.mesh().surface().positions();
        for (int y = 1; y < positions.length; y += 3) {
            positions[y + 1] -= Math.abs(positions[y] - 1.25) < 0.03 ? 0.02 : 0;
        }
        new ProjectFile(user.project(), drape).write(file);
        user.willPick(file);
        user.click("#open");
        user.click("#sheet-discard");
        user.awaitQuiet();
        user.click("#tab-fit");
        shoot("crossings");
    }

    private void shoot(String state) throws IOException {
        user.screenshot().writePng(FOLDER.resolve(state + "-" + width + ".png"));
    }
}
