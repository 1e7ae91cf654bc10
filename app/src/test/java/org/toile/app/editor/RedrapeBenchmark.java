package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.editor.edit.Hems;
import org.toile.patterns.Pattern;

/** How long a user waits for a T-shirt at 10 mm, in a new process. {@code scripts/editor redrape} runs it. */
class RedrapeBenchmark {
    private static final int EDITS = 7;

    /** As long as a user looks at the pieces before pressing Drape. */
    private static final int LOOKING_MILLIS = 5000;

    @Test
    void aDrapeAndThenLongerHems(@TempDir Path home) throws InterruptedException {
        try (User user = new User(home, "t-shirt")) {
            user.run(() -> user.document.edit("change mesh quality", project -> project.withEdge(0.01)));
            user.awaitQuiet();
            Thread.sleep(LOOKING_MILLIS);
            long[] sewn = {0}, rested = {0};
            user.run(() -> user.simulation.moved.listen(() -> {
                long now = System.nanoTime();
                sewn[0] = sewn[0] == 0 && user.simulation.isSewn() ? now : sewn[0];
                rested[0] = rested[0] == 0 && user.simulation.result().isPresent() ? now : rested[0];
            }));
            long pressed = System.nanoTime();
            user.run(user.simulation::drape);
            user.awaitQuiet();
            System.out.printf(
                    Locale.ROOT,
                    "first picture of the worn garment %.2f s, at rest %.2f s%n",
                    (sewn[0] - pressed) / 1e9,
                    (rested[0] - pressed) / 1e9);
            for (int edit = 0; edit < EDITS; edit++) {
                Thread.sleep(LOOKING_MILLIS / 4);
                Pattern longer = Hems.lowered(user.pattern(), 0.02);
                long edited = System.nanoTime();
                user.run(() -> {
                    rested[0] = 0;
                    user.document.editPattern("lengthen", pattern -> longer);
                });

                assertTrue(user.result().fitting().clean());
                System.out.printf(
                        Locale.ROOT,
                        "hem 2 cm longer: draping %.2f s, from the edit to the verdict and the fit maps %.2f s%n",
                        user.result().fitting().drape().seconds().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        (rested[0] - edited) / 1e9);
            }
        }
    }
}
