package org.toile.app.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.files.Clips;
import org.toile.app.editor.simulation.Motion;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Sheet;
import org.toile.app.editor.ui.Sheet.Answer;
import org.toile.app.editor.ui.Widgets;
import org.toile.avatars.rig.Movement;

/** Asks how long a motion is to be and in what wind, and starts it. The choices are kept for the next time. */
final class MotionSheet {
    private enum Wind {
        NONE("None", 0),
        LIGHT("Light air, 1.5 m/s", 1.5),
        BREEZE("Gentle breeze, 4 m/s", 4),
        FRESH("Fresh breeze, 8 m/s", 8);

        private final String title;
        private final double speed;

        Wind(String title, double speed) {
            this.title = title;
            this.speed = speed;
        }
    }

    /** s. */
    private static final List<Integer> LENGTHS = List.of(1, 2, 4, 8, 12, (int) Motion.LONGEST);

    private static final int WHOLE_CLIP = 0;
    private static final double FIELD_WIDTH = 220;

    private final Session session;
    private final Sheet sheet;
    private final Clips clips;
    private int length = 4;
    private int clipLength = WHOLE_CLIP;
    private Wind wind = Wind.NONE;

    MotionSheet(Session session, Sheet sheet, Clips clips) {
        this.session = session;
        this.sheet = sheet;
        this.clips = clips;
    }

    /** @param name one of {@link Movement#NAMES} */
    void askAbout(String name) {
        Form form = new Form(session.units());
        lengthRow(form, LENGTHS, length, chosen -> length = chosen);
        ask(
                Names.capitalised(name),
                form,
                () -> start(Movement.named(name, length).orElseThrow(), length));
    }

    void chooseClip() {
        clips.choose(this::askAboutClips);
    }

    private void askAboutClips(Path file, List<String> names) {
        Form form = new Form(session.units());
        ComboBox<String> which = Widgets.choice("motion-clip", names, names.get(0), name -> name, name -> {});
        form.row("Clip", which, FIELD_WIDTH);
        lengthRow(form, Lists.plus(LENGTHS, WHOLE_CLIP), clipLength, chosen -> clipLength = chosen);
        ask(
                String.valueOf(file.getFileName()),
                form,
                () -> clips.open(
                        file,
                        which.getValue(),
                        clip -> start(clip, clipLength == WHOLE_CLIP ? clip.seconds() : clipLength)));
    }

    private static void lengthRow(Form form, List<Integer> lengths, int chosen, Consumer<Integer> choose) {
        form.row(
                "Length",
                Widgets.choice(
                        "motion-length",
                        lengths,
                        chosen,
                        seconds -> seconds == WHOLE_CLIP ? "Once through" : seconds + " s",
                        choose),
                FIELD_WIDTH);
    }

    private void ask(String title, Form form, Runnable start) {
        form.row(
                "Wind from the front",
                Widgets.choice(
                        "motion-wind", List.of(Wind.values()), wind, known -> known.title, chosen -> wind = chosen),
                FIELD_WIDTH);
        form.note("The avatar is dressed afresh, and the frames play as they are computed. Draft quality is quickest.");
        sheet.ask(title, form, Answer.CANCEL, new Answer("sheet-start", "Start", start));
    }

    private void start(Movement movement, double seconds) {
        session.simulation().animate(new Motion(movement, seconds, wind.speed));
    }
}
