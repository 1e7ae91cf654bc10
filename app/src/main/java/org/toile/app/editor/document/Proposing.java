package org.toile.app.editor.document;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.edit.Reproposal;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;

/** Proposes seams again after an edit. The search runs off the window's thread, and its result joins the edit's step. */
public final class Proposing {
    /** A search has started or ended. */
    public final Signal changed = new Signal();

    private final Executor thread = Threads.single("toile-proposals");
    private final Document document;
    private final Notices notices;
    private int unfinished;

    public Proposing(Document document, Notices notices) {
        this.document = document;
        this.notices = notices;
    }

    public boolean isUnderWay() {
        return unfinished > 0;
    }

    /** Edits the present garment at once. The edit stands even if no garment can be proposed round it. */
    public void after(String name, UnaryOperator<Garment> edit) {
        notices.attempt(Place.PATTERN, () -> {
            Project before = document.committed();
            document.editGarment(name, edit);
            search(name, !document.committed().equals(before));
        });
    }

    private void search(String name, boolean joinsStep) {
        Project subject = document.committed();
        int layer = document.selection().garment();
        Garment garment = subject.garments().get(layer);
        unfinished++;
        changed.fire();
        thread.execute(() -> {
            try {
                Pattern pattern = Reproposal.of(garment.pattern(), garment.hints());
                finish(subject, () -> take(name, joinsStep, layer, pattern));
            } catch (RuntimeException | OutOfMemoryError e) {
                finish(subject, () -> notices.show(Place.PATTERN, "No seams were proposed. " + Notices.sentence(e)));
            }
        });
    }

    /** A result is of no use once the project has changed. After an undo, or with a later search, that goes unsaid. */
    private void finish(Project subject, Runnable result) {
        Platform.runLater(() -> {
            unfinished--;
            if (document.project().equals(subject)) {
                result.run();
            } else if (unfinished == 0 && document.redoName().isEmpty() && Proposals.isOpen(document.pattern())) {
                notices.show(Place.PATTERN, "The project changed while seams were proposed. Press Propose again.");
            }
            changed.fire();
        });
    }

    private void take(String name, boolean joinsStep, int layer, Pattern pattern) {
        Selection selection = document.selection();
        Garment garment = document.committed().garments().get(layer);
        Project next = document.committed().withGarment(layer, Proposals.taking(garment, pattern));
        if (joinsStep) {
            document.amend(next);
        } else {
            document.edit(name, project -> next);
        }
        if (selection.garment() == layer) {
            document.select(followed(selection, garment.pattern(), pattern));
        }
    }

    private static Selection followed(Selection selection, Pattern before, Pattern after) {
        List<String> names = after.pieces().stream().map(Piece::name).toList();
        int index = -1;
        if (selection.kind() == Kind.SEAM) {
            // Accepted seams keep their order, and come first.
            int seam = selection.index();
            index = before.seams().get(seam).proposed()
                    ? -1
                    : (int) before.seams().stream()
                            .limit(seam)
                            .filter(earlier -> !earlier.proposed())
                            .count();
        } else if (selection.piece() >= 0) {
            index = names.indexOf(before.pieces().get(selection.piece()).name());
        }
        if (index < 0) {
            return Selection.ofGarment(selection.garment());
        }
        return selection.kind() == Kind.SEAM ? selection.atSeam(index) : selection.atPiece(index);
    }
}
