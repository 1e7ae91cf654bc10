package org.toile.app.editor.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Threads;

/** Reads and writes files in order, off the window's thread, and says what went wrong. */
public final class Disk implements AutoCloseable {
    /** Work that may fail on a file. */
    public interface Task<T> {
        T run() throws IOException;
    }

    /** Produces a file. */
    public interface Writing {
        void to(Path file) throws IOException;
    }

    private final ExecutorService thread = Threads.single("toile-files");
    private final Notices notices;
    private final StringProperty activity = new SimpleStringProperty("");
    private final StringProperty outcome = new SimpleStringProperty("");
    private int unfinished;

    public Disk(Notices notices) {
        this.notices = notices;
    }

    /** What is under way, or empty. */
    public ReadOnlyStringProperty activity() {
        return activity;
    }

    /** What was last written. */
    public StringProperty outcome() {
        return outcome;
    }

    /** The result is handed over on the window's thread. */
    <T> void read(Path file, Place place, Task<T> task, Consumer<T> use) {
        run("Opening " + file.getFileName() + "…", file.getFileName() + " cannot be opened", place, task, use);
    }

    void write(Path file, Writing writing, Runnable then) {
        run(
                "Writing " + file.getFileName() + "…",
                file.getFileName() + " cannot be written",
                Place.FILE,
                () -> {
                    writing.to(file);
                    return file;
                },
                written -> {
                    outcome.set("Wrote " + written + ".");
                    then.run();
                });
    }

    /** For the editor's own files, of which the user hears only if they fail. */
    void quietly(String failure, Path file, Writing writing) {
        execute(() -> {
            try {
                writing.to(file);
            } catch (IOException | RuntimeException e) {
                String reason = e instanceof IOException fault ? reason(fault) + "." : Notices.sentence(e);
                Platform.runLater(() -> notices.show(Place.FILE, failure + " in " + file.getParent() + ": " + reason));
            }
        });
    }

    /** Lets what is being written finish. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(30, TimeUnit.SECONDS)) {
                thread.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> void run(String doing, String failure, Place place, Task<T> task, Consumer<T> use) {
        notices.clear(place);
        outcome.set("");
        activity.set(doing);
        unfinished++;
        execute(() -> {
            try {
                T result = task.run();
                finish(() -> use.accept(result));
            } catch (IOException e) {
                finish(() -> notices.show(place, failure + ": " + reason(e) + "."));
            } catch (RuntimeException | OutOfMemoryError e) {
                finish(() -> notices.show(place, e));
            }
        });
    }

    private void execute(Runnable work) {
        if (!thread.isShutdown()) {
            thread.execute(work);
        }
    }

    private void finish(Runnable result) {
        Platform.runLater(() -> {
            if (--unfinished == 0) {
                activity.set("");
            }
            result.run();
        });
    }

    private static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way of its folder";
        }
        return Objects.requireNonNullElse(
                fault instanceof FileSystemException known ? known.getReason() : fault.getMessage(),
                "the system refused");
    }
}
