package org.toile.app.editor.panel;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.edit.Tracks;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Track;

/** The inspector's page for the selected step of construction. */
record StepPage(Session session, Detail detail) {
    /** A button to select each step that runs along one of some tracks. */
    static void links(Form form, Session session, Predicate<Track> along) {
        Pattern pattern = session.document().pattern();
        links(
                form,
                session,
                IntStream.range(0, pattern.construction().size())
                        .filter(step -> pattern.construction().get(step).tracks().stream()
                                .anyMatch(along))
                        .mapToObj(step -> Detail.ofStep(pattern, step))
                        .toList());
    }

    private static void links(Form form, Session session, List<Detail> details) {
        Document document = session.document();
        if (!details.isEmpty()) {
            form.buttons(details.stream()
                    .map(detail -> Widgets.button(
                            "show-detail",
                            "Select " + detail.noun(document.pattern()),
                            () -> document.select(document.selection().atDetail(detail))))
                    .toArray(Node[]::new));
        }
    }

    void fill(Form form) {
        Construction step = detail.step(pattern());
        if (step instanceof Ply ply) {
            form.row(
                    "Lies",
                    Widgets.choice(
                            "ply-side",
                            List.of(true, false),
                            ply.over(),
                            over -> over ? "Over it" : "Under it",
                            over -> choose("change ply", new Ply(ply.piece(), ply.host(), over))));
            form.note("A ply inside the shell shows its right side to the body, so it is cut as a mirror image.");
        } else if (step instanceof Fold fold) {
            form.angle(
                    "fold-angle", "Angle", fold.angle(), angle -> set(new Fold(fold.along(), angle, fold.firmness())));
            form.number(
                    "fold-firmness",
                    "Firmness",
                    fold.firmness(),
                    "",
                    firmness -> set(new Fold(fold.along(), fold.angle(), firmness)));
            form.note(
                    "A positive angle brings the right sides together, as on a lapel; a negative one, the wrong sides. Firmness is 1 for a pressed crease and about 0.2 for a soft roll.");
        } else if (step instanceof Elastic elastic) {
            form.value("Cloth", session.units().text(Tracks.length(pattern(), elastic.along())));
            form.length(
                    "elastic-length",
                    "Relaxed length",
                    elastic.length(),
                    0.001,
                    20,
                    length -> set(new Elastic(elastic.along(), length, elastic.stiffness())));
            form.number(
                    "elastic-stiffness",
                    "Stiffness",
                    elastic.stiffness(),
                    "N",
                    stiffness -> set(new Elastic(elastic.along(), elastic.length(), stiffness)));
            form.note(
                    "Stiffness is the pull at twice the relaxed length; a waistband's is about 20 N. To hold a garment up, elastic must be shorter than the body is round.");
        } else if (step instanceof Hem hem) {
            form.length("hem-depth", "Depth", hem.depth(), 0.001, 0.2, depth -> set(new Hem(hem.along(), depth)));
            form.note("The outline is the finished edge. The cloth is double for this depth.");
        } else if (step instanceof Topstitching thread) {
            boolean onEdge = thread.along().get(0).isOnEdge();
            form.length(
                    "topstitching-inset",
                    onEdge ? "Inside the edge by" : "Left of the line by",
                    thread.inset(),
                    onEdge ? 0 : -0.2,
                    0.2,
                    inset -> set(new Topstitching(thread.along(), inset)));
            form.note("Topstitching is only seen, and does not change the drape.");
        } else if (step instanceof Construction.Button button) {
            form.length(
                    "button-diameter",
                    "Diameter",
                    button.diameter(),
                    0.002,
                    0.2,
                    diameter ->
                            set(new Construction.Button(button.hole(), button.button(), diameter, button.fastened())));
            form.note("The cloth with the hole lies on top. Drag the button or its hole to move it.");
        } else {
            sides(form, step);
        }
        if (step instanceof Construction.Button || step instanceof Zip) {
            form.check(
                    "fastened",
                    "Fastened",
                    Steps.isFastener(step, true),
                    on -> choose((on ? "fasten " : "unfasten ") + detail.noun(pattern()), step.withFastened(on)));
        }
        links(
                form,
                session,
                step.tracks().stream()
                        .filter(track -> !track.isOnEdge())
                        .map(track -> Detail.ofLine(pattern(), track))
                        .distinct()
                        .toList());
    }

    private void sides(Form form, Construction step) {
        List<String> labels = step instanceof Stitching
                ? List.of("Stitched on", "Onto")
                : step instanceof Lap ? List.of("On top", "Underneath") : List.of("One side", "The other");
        for (int side = 0; side < labels.size(); side++) {
            form.value(
                    labels.get(side),
                    session.units()
                            .text(Tracks.sewnLength(pattern(), Steps.sides(step).get(side))));
        }
        form.note("The two sides meet start to start, the way that their arrows point.");
        form.buttons(Widgets.button(
                "flip-step", "Flip", () -> choose("flip " + detail.noun(pattern()), Steps.flipped(step))));
    }

    /** For a field, which shows a refusal under itself. */
    private void set(Construction step) {
        session.document().editSoundly("change " + detail.noun(pattern()), old -> detail.set(old, step));
    }

    private void choose(String name, Construction step) {
        session.editSoundly(name, old -> detail.set(old, step));
    }

    private Pattern pattern() {
        return session.document().pattern();
    }
}
