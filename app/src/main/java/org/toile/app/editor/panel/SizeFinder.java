package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Threads;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.LettingOut;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Sizes;
import org.toile.app.editor.edit.Soundness;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.space.FitMap;
import org.toile.app.editor.space.Gallery;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.Source;
import org.toile.app.size.Advice;
import org.toile.app.size.SizeChart;
import org.toile.app.size.Sizing;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/** The page that drapes the present garment's likely sizes on the avatar, and takes the one that the user chooses. */
public final class SizeFinder {
    private static final Executor THREAD = Threads.single("toile-sizes");

    /** Fine enough for a tape, and quick, m. */
    private static final double EDGE = 0.02;

    /** @param altered whether the user has changed the shapes that the file gives */
    private record Found(Sizing sizing, List<Result> results, boolean altered) {}

    private final Session session;
    private final Imports imports;
    private final Sheet sheet;

    SizeFinder(Session session, Imports imports) {
        this.session = session;
        this.imports = imports;
        sheet = imports.desk().sheet();
    }

    void start() {
        Project project = session.document().committed();
        Garment garment = session.document().garment();
        AtomicBoolean cancelled = new AtomicBoolean();
        Label doing = Widgets.named("sizes-progress", Widgets.paragraph("Reading the sizes…"));
        sheet.ask("Which size?", doing, new Answer("sheet-cancel", "Cancel", () -> cancelled.set(true)));
        Consumer<Runnable> post = update -> Platform.runLater(() -> {
            if (!cancelled.get()) {
                update.run();
            }
        });
        DrapeListener stopping = new DrapeListener() {
            @Override
            public void progress(org.toile.app.drape.Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                if (cancelled.get()) {
                    throw new CancellationException();
                }
            }
        };
        THREAD.execute(() -> {
            try {
                Found found = find(project, garment, stopping, text -> post.accept(() -> doing.setText(text)));
                post.accept(() -> show(found, garment));
            } catch (RuntimeException | OutOfMemoryError e) {
                post.accept(() -> doing.setText(Notices.sentence(e)));
            }
        });
    }

    private static Found find(Project project, Garment garment, DrapeListener listener, Consumer<String> doing) {
        Pattern own = Pieces.worn(garment.pattern());
        boolean graded = own.sizes().size() > 1 && garment.source().isDrawing();
        Function<String, Pattern> inSize = size -> Pieces.worn(
                Sizes.regraded(garment, read(garment.source(), size)).pattern());
        Pattern base = graded ? inSize.apply(own.size()) : own.withSizes(own.size(), List.of());
        Avatar avatar = project.body().avatar();
        Sizing sizing = Sizing.of(SizeChart.of(base, inSize), avatar.landmarks(), size -> {
            doing.accept(graded ? "Draping size " + size.size() + "…" : "Draping…");
            return Toile.drape(
                    new DrapeRequest(
                                    List.of(size),
                                    avatar,
                                    Math.max(EDGE, project.edge()),
                                    Runtime.getRuntime().availableProcessors(),
                                    0)
                            .withSupports(project.supports()),
                    listener);
        });
        return new Found(
                sizing,
                sizing.trials().stream()
                        .map(trial -> Result.of(trial.fitting()))
                        .toList(),
                graded && Sizes.isAltered(garment.pattern(), base));
    }

    private static Pattern read(Source source, String size) {
        try {
            return source.read(size);
        } catch (IOException e) {
            throw new PatternException(source.name(), null, String.valueOf(e.getMessage()));
        }
    }

    private void show(Found found, Garment garment) {
        Sizing sizing = found.sizing();
        Sizing.Trial best = sizing.best();
        Units units = session.units();
        List<Gallery.Card> cards = new ArrayList<>();
        for (Sizing.Trial trial : sizing.trials()) {
            Form under = new Form(units);
            under.add(EaseTable.of(trial.fitting(), 0, units, ease -> Optional.empty()));
            under.add(Widgets.paragraph(
                    units.within(
                            trial.fitting().clean()
                                    ? trial.verdict()
                                    : "Its drape is not clean: "
                                            + trial.fitting().problems().get(0).replaceFirst(":.*", "") + "."),
                    trial.fitting().clean() ? Styles.TEXT_MUTED : Styles.DANGER));
            if (!trial.equals(best)) {
                under.buttons(Widgets.button("use-size-" + cards.size(), "Use size " + trial.size(), () -> {
                    sheet.close();
                    take(found, trial, List.of());
                }));
            }
            cards.add(new Gallery.Card(
                    Names.capitalised(trial.title()) + (trial.equals(best) ? ", recommended" : ""),
                    trial.equals(best),
                    found.results().get(cards.size()),
                    under));
        }
        Label reason = Widgets.named(
                "sizes-reason",
                Widgets.paragraph(
                        units.within(String.join(" ", Lists.joined(List.of(sizing.reason()), sizing.notes())))));
        reason.setPrefWidth(400);
        List<Answer> answers = new ArrayList<>(List.of(Answer.CANCEL));
        if (!best.advice().isEmpty()) {
            answers.add(
                    new Answer("sheet-alter", "Use it, altered as advised", () -> take(found, best, best.advice())));
        }
        answers.add(new Answer("sheet-use", "Use " + best.title(), () -> take(found, best, List.of())));
        sheet.showWide(
                "Which size?",
                new VBox(
                        10,
                        reason,
                        new Gallery(session, cards, List.of(garment.look()), FitMap.STRAIN, sheet.room(500))),
                answers.toArray(Answer[]::new));
    }

    private void take(Found found, Sizing.Trial trial, List<Advice> advice) {
        boolean graded = found.sizing().trials().size() > 1;
        imports.askIfAltered(
                found.altered(),
                () -> session.notices()
                        .attempt(
                                Place.GARMENT,
                                () -> session.document().editAsGiven(graded ? "change size" : "let out", garment -> {
                                    Garment sized = graded ? Sizes.regraded(garment, trial.pattern()) : garment;
                                    Pattern altered = LettingOut.by(advice, sized.pattern(), trial.fitting());
                                    return sized.withPattern(Soundness.kept(sized.pattern(), altered));
                                })));
    }
}
