package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How many frames of the walking dress reach the window, when drawing shares the cores. Run by scripts/editor. */
class LiveBenchmark {
    private static final int SECONDS = 8;

    @Test
    void countFrames(@TempDir Path home) throws InterruptedException {
        try (User user = new User(home, "dress")) {
            user.click("#live");
            user.click("#live-walk");
            user.until("the avatar walks", () -> user.simulation.shown().body() != null);
            Thread.sleep(3000);
            AtomicInteger frames = new AtomicInteger();
            user.run(() -> user.simulation.moved.listen(frames::incrementAndGet));
            Thread.sleep(1000 * SECONDS);
            int count = frames.get();
            assertTrue(count > 0);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f frames a second, with %s%n",
                    user.text("#state"),
                    (double) count / SECONDS,
                    Boolean.getBoolean("toile.software3d") ? "Toile's renderer" : "JavaFX 3D");
        }
    }
}
