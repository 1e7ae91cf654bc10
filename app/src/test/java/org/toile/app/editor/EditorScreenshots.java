package org.toile.app.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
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

    private void shoot(String state) throws IOException {
        user.screenshot().writePng(FOLDER.resolve(state + "-" + width + ".png"));
    }
}
