package org.toile.app.editor.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Source;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.pdf.PageRanges;
import org.toile.patterns.pdf.PdfReader;
import org.toile.patterns.pdf.tiles.Sheet;

/** Shows a PDF's pages taped together, and lets the user say which they are and how many lie side by side. */
final class PagesQuestion {
    /** @param sheet null if the pages cannot even be laid out */
    private record Trial(@Nullable Sheet sheet, String outcome, boolean failed) {}

    private final Desk desk;
    private final Path file;
    private final SheetPicture picture = Widgets.named("pdf-sheet", new SheetPicture(400, 300));
    private final Label outcome = Widgets.named("pdf-outcome", Widgets.paragraph(""));
    private final Form form;
    private final TextField pages;
    private final TextField columns;
    private Source source;

    private PagesQuestion(Session session, Desk desk, Source source) {
        this.desk = desk;
        this.source = source;
        file = Path.of(source.name());
        form = new Form(session.units());
        form.add(picture);
        form.add(outcome);
        pages = form.text("pdf-pages", "Pages, row by row", "", 240, this::choosePages);
        columns = form.text("pdf-columns", "Pages across", "", 240, this::chooseColumns);
        form.note("Type 0 for a gap in the grid. Empty a field to have it found again.");
    }

    /** Hands on the source with the pages that the user has agreed to. Any other kind of file needs no question. */
    static void ask(Session session, Desk desk, Source source, Consumer<Source> use) {
        if (!source.isPdf()) {
            use.accept(source);
            return;
        }
        Path file = Path.of(source.name());
        desk.disk().read(file, Place.FILE, () -> trial(source, PdfReader.sheet(file, source.options())), first -> {
            PagesQuestion question = new PagesQuestion(session, desk, source);
            question.show(first);
            desk.sheet()
                    .ask(
                            "The pattern in " + file.getFileName(),
                            question.form,
                            Answer.CANCEL,
                            new Answer("sheet-use", "Use this sheet", () -> use.accept(question.source)));
        });
    }

    private void choosePages(String typed) {
        List<Integer> chosen = PageRanges.parse(typed);
        retry(source.withGrid(
                chosen, chosen.isEmpty() ? 0 : across(columns.getText().strip())));
    }

    private void chooseColumns(String typed) {
        retry(source.withGrid(PageRanges.parse(pages.getText()), across(typed)));
    }

    private static int across(String typed) {
        if (!typed.matches("|[1-9]\\d{0,3}")) {
            throw new PatternException("type how many pages lie side by side");
        }
        return typed.isEmpty() ? 0 : Integer.parseInt(typed);
    }

    private void retry(Source changed) {
        source = changed;
        desk.disk()
                .read(
                        file,
                        Place.FILE,
                        () -> {
                            try {
                                return trial(changed, PdfReader.sheet(file, changed.options()));
                            } catch (PatternException e) {
                                return failure(null, e);
                            }
                        },
                        trial -> {
                            if (changed.equals(source)) {
                                show(trial);
                            }
                        });
    }

    private static Trial trial(Source source, Sheet sheet) {
        try {
            Drawing drawing = PdfReader.read(Path.of(source.name()), source.options());
            int pieces = drawing.pieces().size();
            return new Trial(
                    sheet,
                    pieces
                            + (pieces == 1 ? " piece" : " pieces")
                            + (drawing.sizes().size() > 1
                                    ? " in " + drawing.sizes().size() + " sizes."
                                    : ".")
                            + (sheet.breaks().isEmpty() ? "" : " The ringed lines stop at a join."),
                    false);
        } catch (PatternException e) {
            return failure(sheet, e);
        }
    }

    /** Without the advice on flags, since the fields below are the same thing. */
    private static Trial failure(@Nullable Sheet sheet, PatternException fault) {
        return new Trial(
                sheet,
                Notices.sentence(new PatternException(fault.reason().replaceFirst("; [^;]*--pages.*", ""))),
                true);
    }

    private void show(Trial trial) {
        outcome.setText(trial.outcome());
        outcome.getStyleClass().remove(Styles.DANGER);
        if (trial.failed()) {
            outcome.getStyleClass().add(Styles.DANGER);
        }
        Sheet sheet = trial.sheet();
        picture.setVisible(sheet != null);
        if (sheet != null) {
            picture.show(sheet);
            fill(pages, PageRanges.format(sheet.order()));
            fill(columns, String.valueOf(sheet.columns()));
        }
    }

    /** Unless the user has begun to type in it. A form's field keeps what it last handed over as its user data. */
    private static void fill(TextField field, String text) {
        if (field.getText().equals(field.getUserData())) {
            field.setText(text);
            field.setUserData(text);
        }
    }
}
