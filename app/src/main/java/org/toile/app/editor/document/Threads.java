package org.toile.app.editor.document;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads for work that must not hold up the window. */
public final class Threads {
    private Threads() {}

    /** Runs tasks in order, and does not keep the program alive. */
    public static ExecutorService single(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
