package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.simulation.Playback;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.space.FitMap;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.report.Tapes;
import org.toile.app.size.Advice;
import org.toile.avatars.rig.Pose;

/** The inspector's page for the finished drape: its verdict, ease and strain. */
record FitPage(Session session, Sheet sheet, FitCommands commands, ObjectProperty<FitMap> map) {
    void fill(Form form) {
        Optional<Result> result = session.simulation().result();
        Playback playback = session.simulation().playback();
        if (playback.isOpen()) {
            motion(form, playback);
            result.ifPresent(draped -> ease(form, draped.fitting(), false));
            return;
        }
        if (result.isEmpty()) {
            form.heading("Fit");
            form.note(
                    session.simulation().isMoving()
                            ? "The fit is measured when the cloth has come to rest."
                            : "Press Drape to see the ease, strain and pressure.");
            return;
        }
        Fitting fitting = result.get().fitting();
        Pose pose = fitting.request().pose();
        form.heading(pose == null ? "Result" : "Result in the pose “" + Names.of(pose) + "”");
        if (result.get().problems().isEmpty()) {
            form.add(Widgets.paragraph("The cloth is at rest and passes through nothing.", Styles.SUCCESS));
        }
        result.get().problems().forEach(problem -> form.add(Widgets.paragraph(spoken(problem), Styles.DANGER)));
        if (!result.get().problems().isEmpty()) {
            form.note("Check the seams and where the pieces start, then press Reset and Drape to begin afresh.");
        }
        fitting.shortfalls()
                .forEach(place -> form.add(Widgets.paragraph(
                        Names.capitalised(fitting.garmentName(place.garment())) + " is "
                                + session.units().text(place.missing()) + " too small at the " + place.region() + ", "
                                + aboveFloor(place.height()) + ".",
                        Styles.WARNING)));
        ease(form, fitting, true);
        commands.all().forEach(Command::refresh);
        form.buttons(commands.comparison.compare.button(), commands.comparison.keep.button());
        form.heading("Strain");
        double[] strains = fitting.strain().quantiles(0.5, 1);
        form.value("Typical", percent(strains[0]));
        form.value("Greatest", percent(strains[1]));
        form.note(spoken("greatest in " + fitting.mostStrainedPlace()));
        maps(form);
        if (!fitting.drape().supports().isEmpty()) {
            form.heading("Held up, as by a belt or tape");
            fitting.drape().supports().forEach(support -> form.note(spoken(support.description())));
        }
    }

    private void motion(Form form, Playback playback) {
        form.heading(Names.of(playback.motion().orElseThrow().movement()));
        playback.problems()
                .ifPresentOrElse(
                        problems -> {
                            if (problems.isEmpty()) {
                                form.add(Widgets.paragraph(
                                        "The cloth stays on, and passes through nothing in any frame.",
                                        Styles.SUCCESS));
                            }
                            problems.forEach(problem -> form.add(Widgets.paragraph(problem, Styles.DANGER)));
                        },
                        () -> form.note("The motion is judged once its frames are computed."));
        maps(form);
    }

    private void maps(Form form) {
        form.heading("Fit maps");
        form.buttons(Stream.of(FitMap.STRAIN, FitMap.PRESSURE, FitMap.DISTANCE)
                .map(this::toggle)
                .toArray(Node[]::new));
        form.note("Point at the cloth to read a map's value.");
    }

    /** @param atRest whether the drape itself is on show, and not a motion */
    private void ease(Form form, Fitting fitting, boolean atRest) {
        for (int garment = 0; garment < fitting.request().garments().size(); garment++) {
            ease(form, fitting, garment);
            if (atRest) {
                fitting.hem(garment).ifPresent(height -> form.note("The hem is " + aboveFloor(height) + "."));
            }
        }
    }

    private Node toggle(FitMap shown) {
        ToggleButton button =
                Widgets.named("map-" + shown.name().toLowerCase(Locale.ROOT), new ToggleButton(shown.title()));
        button.setSelected(map.get() == shown);
        button.setOnAction(event -> map.set(button.isSelected() ? shown : FitMap.FABRIC));
        return button;
    }

    private void ease(Form form, Fitting fitting, int garment) {
        Units units = session.units();
        List<Ease> levels = fitting.ease().stream()
                .filter(ease -> ease.garment() == garment)
                .toList();
        boolean moved =
                session.simulation().playback().isOpen() || fitting.drape().inPose() != null;
        form.heading("Ease of " + fitting.garmentName(garment) + (moved ? " when standing, " : ", ") + units.symbol());
        if (levels.isEmpty()) {
            form.note("It has no line round the body that a tape could follow.");
            return;
        }
        form.add(EaseTable.of(fitting, garment, units, ease -> Optional.of(place(ease, fitting))));
        if (fitting.clean() && garment == session.document().selection().garment()) {
            Advice.of(fitting, garment)
                    .forEach(advice -> form.row(
                            spoken("for comfort, " + advice.sentence()),
                            Widgets.button(
                                    "alter-" + advice.ease().level().replace(' ', '-'),
                                    "Alter",
                                    () -> alter(advice, fitting)),
                            56));
        }
    }

    private void alter(Advice advice, Fitting fitting) {
        TrialDrapes.alter(
                sheet,
                List.of(advice),
                fitting,
                alteration -> session.notices()
                        .attempt(Place.PATTERN, () -> session.document().alter("let out", alteration::appliedTo)));
    }

    private String spoken(String clause) {
        return session.units().within(Notices.sentence(clause));
    }

    private Label place(Ease ease, Fitting fitting) {
        String text = Tapes.place(ease.line(), fitting.drape().standing()) + ", "
                + aboveFloor(ease.line().height());
        Label label = Widgets.paragraph(Notices.sentence(text), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        return Widgets.named("place-" + ease.level().replace(' ', '-'), label);
    }

    private String aboveFloor(double height) {
        return session.units().number(height) + " " + session.units().symbol() + " above the floor";
    }

    private static String percent(double strain) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * Math.max(0, strain));
    }
}
