package org.toile.app.editor;

import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.files.Clips;
import org.toile.app.editor.files.Desk;
import org.toile.app.editor.simulation.Playback;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.avatars.rig.Movement;

/** The commands that choose a motion and play it. */
final class MotionCommands {
    final List<Command> choices;
    final Command play;
    final Command back;
    final Command forward;
    final Command close;

    MotionCommands(Session session, Desk desk, DrapeCommands draping) {
        Playback playback = session.simulation().playback();
        MotionSheet sheet = new MotionSheet(session, desk.sheet(), new Clips(desk));
        Stream<Command> own = Movement.NAMES.stream().map(name -> {
            Command command = new Command("motion-" + name, Names.capitalised(name) + "…", Feather.WIND, () -> {
                if (draping.checkSewn()) {
                    sheet.askAbout(name);
                }
            });
            return name.equals(Movement.NAMES.get(0)) ? command.keys("M") : command;
        });
        Command clip = new Command("motion-file", "Clip from a file…", Feather.FILM, () -> {
            if (draping.checkSewn()) {
                sheet.chooseClip();
            }
        });
        choices = Stream.concat(own, Stream.of(clip)).toList();
        play = new Command("play", "Play", Feather.PLAY, () -> playback.setPlaying(!playback.isPlaying()))
                .named(() -> playback.isPlaying() ? "Pause the motion" : "Play the motion")
                .help("Space does the same.")
                .when(playback::isOpen);
        back = new Command(
                        "frame-back", "Previous frame", Feather.CHEVRON_LEFT, () -> playback.seek(playback.frame() - 1))
                .keys("Comma")
                .when(() -> playback.count() > 0);
        forward = new Command(
                        "frame-forward", "Next frame", Feather.CHEVRON_RIGHT, () -> playback.seek(playback.frame() + 1))
                .keys("Period")
                .when(() -> playback.count() > 0);
        close = new Command("motion-close", "Close the motion", Feather.X, playback::close)
                .keys("Shift+M")
                .help("Discards its frames, and goes back to the drape.")
                .when(playback::isOpen);
    }

    List<Command> transport() {
        return List.of(play, back, forward, close);
    }
}
