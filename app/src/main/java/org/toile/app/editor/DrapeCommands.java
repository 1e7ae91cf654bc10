package org.toile.app.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.ui.Command;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.avatars.rig.Rig;
import org.toile.patterns.Pattern;

/** The commands that run the drape. */
final class DrapeCommands {
    final Command drape;
    final Command live;
    final Command walk;
    final Command cancel;
    final Command reset;
    final Command unpin;

    private final Session session;
    private final Simulation simulation;

    DrapeCommands(Session session) {
        this.session = session;
        simulation = session.simulation();
        drape = new Command("drape", "Drape", Feather.PLAY, this::drapeOrPause)
                .keys("Space")
                .named(() -> simulation.phase() == Phase.RUNNING
                        ? "Pause"
                        : simulation.phase() == Phase.PAUSED ? "Resume" : "Drape")
                .help("Sews the pieces round the avatar and lets the cloth settle.");
        live = new Command("live", "Live", Feather.ZAP, this::switchLive)
                .keys("Shortcut+L")
                .ticked(simulation.live()::isOn)
                .help("Coarse cloth that follows your hand, a wind and a walk. Switching it off settles the cloth.");
        walk = new Command(
                        "live-walk",
                        "Walk",
                        Feather.ACTIVITY,
                        () -> simulation.live().setWalking(!simulation.live().isWalking()))
                .ticked(simulation.live()::isWalking)
                .help("Has the avatar walk on the spot while Live is on.")
                .when(() -> simulation.live().isOn()
                        && simulation.avatar().filter(Rig::suits).isPresent());
        cancel = new Command("cancel", "Cancel", Feather.SQUARE, this::cancel)
                .keys("Esc")
                .help("Stops draping, or computing a motion, and keeps what there is.")
                .when(() -> simulation.isMoving() || simulation.playback().isComputing());
        reset = new Command("reset", "Reset", Feather.SKIP_BACK, simulation::reset)
                .keys("Shortcut+R")
                .help("Goes back to the unsewn pieces.")
                .when(() -> simulation.phase() != Phase.ARRANGED && simulation.phase() != Phase.PREPARING);
        unpin = new Command(
                        "unpin",
                        "Remove all pins",
                        Feather.X_CIRCLE,
                        () -> session.document().edit("remove pins", project -> project.withPins(List.of())))
                .when(() -> !session.document().project().pins().isEmpty());
    }

    List<Command> all() {
        return List.of(drape, live, walk, cancel, reset, unpin);
    }

    /** The main button, which turns into Pause while the cloth moves. */
    Button drapeButton() {
        Button button = Widgets.styled(drape.button(), Styles.ACCENT);
        button.setMinWidth(104);
        simulation.changed.listen(() ->
                button.setGraphic(new FontIcon(simulation.phase() == Phase.RUNNING ? Feather.PAUSE : Feather.PLAY)));
        return button;
    }

    /** Whether every garment can be draped. If not, a notice says why. */
    boolean checkSewn() {
        Optional<Pattern> unsewn = session.document().project().patterns().stream()
                .filter(Seams::isUnsewn)
                .findFirst();
        if (unsewn.isPresent()) {
            String lack = unsewn.get().pieces().isEmpty()
                    ? "has no pieces yet. Draw or import some"
                    : "has no seams yet. Join its edges with the Sew tool (N)";
            session.notices().show(Place.DRAPE, "“" + unsewn.get().name() + "” " + lack + ", then drape it.");
        }
        return unsewn.isEmpty();
    }

    private void switchLive() {
        if (simulation.live().isOn() || checkSewn()) {
            simulation.setLive(!simulation.live().isOn());
        }
    }

    private void drapeOrPause() {
        if (simulation.phase() == Phase.LIVE) {
            simulation.setLive(false);
        } else if (simulation.isUnderWay()) {
            simulation.setPaused(simulation.phase() == Phase.RUNNING);
        } else if (checkSewn()) {
            simulation.drape();
        }
    }

    private void cancel() {
        if (simulation.playback().isComputing()) {
            simulation.playback().stop();
        } else {
            simulation.cancel();
        }
    }
}
