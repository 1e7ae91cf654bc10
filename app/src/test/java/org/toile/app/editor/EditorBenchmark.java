package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How long the window keeps its user waiting while 50,000 triangles drape. {@code scripts/editor benchmark} runs it. */
class EditorBenchmark {
    private static final int TRIANGLES = 50_000;
    private static final int CANCELS = 5;
    private static final int WATCH_MILLIS = 3000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whileALargeGarmentDrapes(boolean ownRenderer, @TempDir Path home) throws InterruptedException {
        System.setProperty("toile.software3d", String.valueOf(ownRenderer));
        List<Double> waits = new ArrayList<>();
        List<Double> shown = new ArrayList<>();
        List<Double> stopped = new ArrayList<>();
        try (User user = new User(home, "dress")) {
            // An equilateral triangle covers 0.433 of its edge squared.
            double edge = 0.98 * Math.sqrt(user.pattern().area() / (0.433 * TRIANGLES));
            user.run(() -> user.document.edit("change mesh quality", project -> project.withEdge(edge)));
            user.awaitQuiet();
            IntSupplier triangles =
                    () -> user.simulation.cloth().orElseThrow().surface().triangleCount();
            for (int trial = 0; trial < CANCELS; trial++) {
                user.run(user.simulation::reset);
                user.awaitQuiet();
                user.click("#drape");
                do {
                    waits.add(millis(() -> user.run(() -> {})));
                    Thread.sleep(20);
                } while (user.get(triangles::getAsInt) < TRIANGLES);
                for (long start = System.nanoTime();
                        System.nanoTime() - start < (trial + 1) * 1e6 * WATCH_MILLIS / CANCELS;
                        Thread.sleep(20)) {
                    waits.add(millis(() -> user.run(() -> {})));
                }
                assertTrue(user.get(user.simulation::isUnderWay), "the drape ended before it could be cancelled");
                long pressed = System.nanoTime();
                user.tap(KeyCode.ESCAPE);
                while (user.get(user.simulation::isUnderWay)) {
                    Thread.sleep(1);
                }
                shown.add((System.nanoTime() - pressed) / 1e6);
                while (!user.simulation.isIdle()) {
                    Thread.sleep(1);
                }
                stopped.add((System.nanoTime() - pressed) / 1e6);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s, %,d triangles, %d cores%n",
                    ownRenderer ? "Toile's renderer" : "JavaFX 3D",
                    user.get(triangles::getAsInt),
                    Runtime.getRuntime().availableProcessors());
        }
        print("an event waits", waits);
        print("Esc to Stopped", shown);
        print("Esc to an idle solver", stopped);
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static void print(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "  %-22s median %4.0f ms, longest %4.0f ms, of %d%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() - 1),
                sorted.size());
    }
}
