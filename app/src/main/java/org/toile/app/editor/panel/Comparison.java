package org.toile.app.editor.panel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.space.FitMap;
import org.toile.app.editor.space.Gallery;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.fit.Fitting;

/** Keeps an earlier drape, and shows it beside the present one. */
public final class Comparison {
    final Command keep;
    final Command compare;

    private final Session session;
    private final Sheet sheet;
    private @Nullable Result latest;
    private @Nullable Result earlier;

    /** Whether the user chose {@link #earlier}. If not, it is the drape before the last edit. */
    private boolean kept;

    Comparison(Session session, Sheet sheet) {
        this.session = session;
        this.sheet = sheet;
        keep = new Command("keep-drape", "Keep to compare", Feather.BOOKMARK, () -> {
                    earlier = latest;
                    kept = true;
                    session.simulation().changed.fire();
                })
                .help("Later drapes are compared with this one, and not each with the one before.")
                .when(() -> session.simulation().result().isPresent());
        compare = new Command("compare", "Compare…", Feather.COLUMNS, this::show)
                .help("Shows this drape beside the one before your last change, or the one that you kept.")
                .when(() -> earlier != null
                        && session.simulation()
                                .result()
                                .filter(now -> differ(now, earlier))
                                .isPresent());
        session.simulation().changed.listen(() -> session.simulation().result().ifPresent(this::follow));
        session.document().replaced.listen(() -> {
            latest = null;
            earlier = null;
            kept = false;
        });
    }

    private void follow(Result now) {
        if (!kept && differ(now, latest)) {
            earlier = latest;
        }
        latest = now;
    }

    /** A drape that was only recoloured has the same cloth. */
    private static boolean differ(Result one, @Nullable Result other) {
        return other != null
                && !one.fitting()
                        .drape()
                        .mesh()
                        .surface()
                        .equals(other.fitting().drape().mesh().surface());
    }

    private void show() {
        List<Gallery.Card> cards = List.of(
                card(kept ? "Kept" : "Before", Objects.requireNonNull(earlier)),
                card("Now", session.simulation().result().orElseThrow()));
        sheet.showWide(
                "Before and after",
                new Gallery(session, cards, session.document().project().looks(), FitMap.FABRIC, sheet.room(400)),
                new Answer("sheet-close", "Close", () -> {}));
    }

    private Gallery.Card card(String title, Result result) {
        Fitting fitting = result.fitting();
        int garment = Math.min(
                session.document().selection().garment(),
                fitting.request().garments().size() - 1);
        Form form = new Form(session.units());
        form.add(EaseTable.of(fitting, garment, session.units(), ease -> Optional.empty()));
        fitting.hem(garment)
                .ifPresent(height ->
                        form.value("Hem above the floor", session.units().text(height)));
        return new Gallery.Card(title + (result.problems().isEmpty() ? "" : ", with faults"), false, result, form);
    }
}
