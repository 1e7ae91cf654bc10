package org.toile.app.editor.simulation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.toile.app.Draper;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.editor.document.Threads;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;
import org.toile.kernels.BackendChoice;
import org.toile.patterns.PatternException;

/**
 * Drapes a sample in the background while the user is still looking at the pieces, so that the JVM has compiled the
 * solver before it is needed. It runs once in a process, and gives way to the first real drape.
 */
final class WarmUp implements DrapeListener {
    private static final double EDGE = 0.02;
    private static final AtomicBoolean BEGUN = new AtomicBoolean();
    private static volatile boolean unwanted;

    private WarmUp() {}

    static void begin(Avatar avatar) {
        if (BEGUN.getAndSet(true)) {
            return;
        }
        Threads.single("toile-warm-up").execute(() -> {
            try {
                DrapeRequest request = new DrapeRequest(
                        List.of(Toile.sample("t-shirt", avatar)), avatar, EDGE, 1, 0, BackendChoice.CPU);
                Result.of(Draper.drape(request, new WarmUp()));
            } catch (CancellationException | PatternException | AvatarException unfinished) {
                // Nobody waits for it.
            }
        });
    }

    static void end() {
        BEGUN.set(true);
        unwanted = true;
    }

    @Override
    public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
        if (unwanted) {
            throw new CancellationException();
        }
    }
}
