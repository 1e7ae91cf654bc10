package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Alteration;
import org.toile.app.editor.edit.Lists;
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
import org.toile.app.size.SizeChart;
import org.toile.app.size.Sizing;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/** The page that drapes the present garment's likely sizes on the avatar, and takes the one that the user chooses. */
public final class SizeFinder {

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
        TrialDrapes trials = new TrialDrapes(sheet, "Which size?", "Reading the sizes…");
        trials.run(() -> find(project, garment, trials), found -> show(found, garment));
    }

    private static Found find(Project project, Garment garment, TrialDrapes trials) {
        boolean graded = Sizes.isGraded(garment);
        SizeChart chart = Sizes.chart(garment, size -> read(garment.source(), size));
        Avatar avatar = project.body().avatar();
        Sizing sizing = Sizing.of(chart, avatar.landmarks(), size -> {
            trials.say(graded ? "Draping size " + size.size() + "…" : "Draping…");
            return trials.drape(new DrapeRequest(
                            List.of(size),
                            avatar,
                            Math.max(EDGE, project.edge()),
                            Runtime.getRuntime().availableProcessors(),
                            0)
                    .withSupports(project.supports()));
        });
        return new Found(
                sizing,
                sizing.trials().stream()
                        .map(trial -> Result.of(trial.fitting()))
                        .toList(),
                graded
                        && chart.sizes().stream()
                                .map(SizeChart.Size::pattern)
                                .filter(size ->
                                        size.size().equals(garment.pattern().size()))
                                .allMatch(given -> Sizes.isAltered(garment.pattern(), given)));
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
                    take(found, trial, Alteration.NONE);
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
            answers.add(new Answer(
                    "sheet-alter",
                    "Use it, altered as advised",
                    () -> TrialDrapes.alter(
                            sheet, best.advice(), best.fitting(), alteration -> take(found, best, alteration))));
        }
        answers.add(new Answer("sheet-use", "Use " + best.title(), () -> take(found, best, Alteration.NONE)));
        sheet.showWide(
                "Which size?",
                new VBox(
                        10,
                        reason,
                        new Gallery(session, cards, List.of(garment.look()), FitMap.STRAIN, sheet.room(500))),
                answers.toArray(Answer[]::new));
    }

    private void take(Found found, Sizing.Trial trial, Alteration alteration) {
        boolean graded = found.sizing().trials().size() > 1;
        imports.askIfAltered(
                found.altered(),
                () -> session.notices()
                        .attempt(
                                Place.GARMENT,
                                () -> session.document().editAsGiven(graded ? "change size" : "let out", garment -> {
                                    Garment plain = Sizes.unsuited(garment);
                                    Garment sized = graded ? Sizes.regraded(plain, trial.pattern()) : plain;
                                    Pattern altered = alteration.appliedTo(sized.pattern());
                                    return sized.withPattern(Soundness.kept(sized.pattern(), altered));
                                })));
    }
}
