package org.toile.app.editor.simulation;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.editor.document.Threads;
import org.toile.app.project.Body;
import org.toile.app.project.Project;
import org.toile.avatars.Avatar;

/** The thread on which avatars are made and cloth is draped, one job at a time. */
final class DrapingThread implements AutoCloseable {
    private record Made(Body body, Avatar avatar) {}

    private final ExecutorService thread = Threads.single("toile-drape");
    private final AtomicInteger unfinished = new AtomicInteger();
    private @Nullable Made made;

    /** @param failure is called on the window's thread */
    void run(Job job, Runnable work, Consumer<Throwable> failure) {
        unfinished.incrementAndGet();
        thread.execute(() -> {
            try {
                job.checkpoint();
                work.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                // A cancelled job ends here too, and posts nothing.
                job.post(() -> failure.accept(e));
            } finally {
                unfinished.decrementAndGet();
            }
        });
    }

    boolean isIdle() {
        return unfinished.get() == 0;
    }

    /** Only for use within a job. */
    DrapeRequest request(Project project) {
        int threads = Runtime.getRuntime().availableProcessors();
        return new DrapeRequest(project.patterns(), avatar(project.body()), project.edge(), threads, 0)
                .withSupports(project.supports())
                .withPose(project.pose());
    }

    private Avatar avatar(Body body) {
        if (made == null || !made.body().equals(body)) {
            made = new Made(body, body.avatar());
        }
        return made.avatar();
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
