package org.toile.app.editor.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Suiting;
import org.toile.app.editor.files.Imports;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.project.Body;
import org.toile.avatars.Figure;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;

/** The inspector's page for the body: a mannequin's measurements, or a mesh from a file. */
record AvatarPage(Session session, Imports imports) {
    void fill(Form form) {
        Body body = session.document().project().body();
        form.add(Widgets.notice(session.notices(), Place.AVATAR));
        form.heading("Avatar");
        List<Optional<Figure>> figures =
                Arrays.stream(Figure.values()).map(Optional::of).toList();
        Optional<Measurements> sized =
                body instanceof Body.Measured measured ? Optional.of(measured.measurements()) : Optional.empty();
        form.wide(Widgets.choice(
                "figure",
                figures,
                sized.map(Measurements::figure),
                figure -> figure.map(known -> known == Figure.WOMAN ? "Mannequin: woman" : "Mannequin: man")
                        .orElse("Body from a file"),
                figure -> measure("change avatar", new Measurements(figure.orElseThrow(), Map.of()))));
        form.buttons(Widgets.button("avatar-file", "Open a body or measurements…", imports::chooseAvatar));
        form.heading("Measurements");
        if (sized.isPresent()) {
            measurements(form, sized.get());
        } else {
            Landmarks marks = body.avatar().landmarks();
            form.note("Taken from " + body.avatar().name() + ".");
            form.value("Height", session.units().text(marks.height()));
            form.value("Bust or chest", session.units().text(marks.bustGirth()));
            form.value("Waist", session.units().text(marks.waistGirth()));
            form.value("Hips", session.units().text(marks.hipGirth()));
        }
    }

    private void measurements(Form form, Measurements known) {
        form.note("Type those that you know. The grey ones are estimated from them.");
        for (Measure measure : Measure.values()) {
            Node field = form.length(
                    "measure-" + measure.key(),
                    measure.label(),
                    known.get(measure),
                    measure.min(),
                    measure.max(),
                    length ->
                            measure("change " + measure.label().toLowerCase(Locale.ROOT), known.with(measure, length)));
            field.getStyleClass().add(known.given().containsKey(measure) ? "given" : "estimated");
        }
        if (!known.given().isEmpty()) {
            form.buttons(Widgets.button(
                    "measure-clear",
                    "Clear the measurements",
                    () -> measure("clear measurements", new Measurements(known.figure(), Map.of()))));
        }
    }

    private void measure(String name, Measurements measurements) {
        session.notices().clear(Place.AVATAR);
        session.document().edit(name, project -> Suiting.suited(project.withBody(new Body.Measured(measurements))));
    }
}
