package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Snapshots;

/** The lines along which ease was measured, in the real window. */
class FitLinesTest {
    private static final String SOFTWARE = "toile.software3d";
    private static final List<String> VIEWS = List.of("#flat", "#space");

    @AfterEach
    void forgetRenderer() {
        System.clearProperty(SOFTWARE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothViewsShowThemWhileTheFitPageIsOpen(boolean software, @TempDir Path home) {
        System.setProperty(SOFTWARE, String.valueOf(software));
        try (User user = new User(home, "skirt")) {
            user.chooseDraftQuality();
            user.drape();
            assertEquals(software, user.find("#software-picture").isPresent());
            user.click("#tab-fit");
            assertTrue(user.text("#place-waist").startsWith("Along the waistband"), user.text("#place-waist"));
            VIEWS.forEach(view -> assertTrue(hipPixels(user, view) > 30, view));
            user.click("#tab-garment");
            VIEWS.forEach(view -> assertEquals(0, hipPixels(user, view), view));
        }
    }

    private static long hipPixels(User user, String view) {
        user.glance();
        Node node = user.find(view).orElseThrow();
        int colour = Palette.rgb(Palette.tape("hips"));
        return Arrays.stream(
                        user.get(() -> Snapshots.of(node.snapshot(null, null))).pixels())
                .filter(pixel -> (pixel & 0xFFFFFF) == colour)
                .count();
    }
}
