package org.toile.app.editor.panel;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Label;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Threads;
import org.toile.app.editor.edit.Alteration;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.fit.Fitting;
import org.toile.app.size.Advice;

/** Drapes that answer a question, made in the background behind a sheet that can cancel them. */
final class TrialDrapes {
    private static final Executor THREAD = Threads.single("toile-trials");

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Label doing;

    TrialDrapes(Sheet sheet, String title, String first) {
        doing = Widgets.named("sizes-progress", Widgets.paragraph(first));
        sheet.ask(title, doing, new Answer("sheet-cancel", "Cancel", () -> cancelled.set(true)));
    }

    /** Tries advice on the body, closes the sheet, and hands over what to alter. */
    static void alter(Sheet sheet, List<Advice> advice, Fitting fitting, Consumer<Alteration> then) {
        TrialDrapes trials = new TrialDrapes(sheet, "Altering", "Trying the alteration on the avatar…");
        trials.run(() -> Alteration.tried(advice, fitting, trials::drape), alteration -> {
            sheet.close();
            then.accept(alteration);
        });
    }

    /** A failure stays on the sheet, in words. */
    <T> void run(Supplier<T> work, Consumer<T> then) {
        THREAD.execute(() -> {
            try {
                T found = work.get();
                post(() -> then.accept(found));
            } catch (RuntimeException | OutOfMemoryError e) {
                post(() -> doing.setText(Notices.sentence(e)));
            }
        });
    }

    void say(String text) {
        post(() -> doing.setText(text));
    }

    Fitting drape(DrapeRequest request) {
        return Toile.drape(request, new DrapeListener() {
            @Override
            public void progress(org.toile.app.drape.Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                if (cancelled.get()) {
                    throw new CancellationException();
                }
            }
        });
    }

    private void post(Runnable update) {
        Platform.runLater(() -> {
            if (!cancelled.get()) {
                update.run();
            }
        });
    }
}
