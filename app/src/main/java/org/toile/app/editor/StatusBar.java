package org.toile.app.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.toile.app.editor.files.Disk;
import org.toile.app.editor.flat.FlatView;
import org.toile.app.editor.simulation.Motion;
import org.toile.app.editor.simulation.Playback;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.space.SpaceView;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.avatars.rig.Pose;

/** Says what the pointer can do, and how the drape stands. */
final class StatusBar extends HBox {
    private final Session session;
    private final Simulation simulation;
    private final StringProperty next = new SimpleStringProperty("");
    private final Label state = Widgets.named("state", new Label());
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);

    StatusBar(Session session, Disk disk, FlatView flat, SpaceView space) {
        this.session = session;
        simulation = session.simulation();
        Label hint = Widgets.named("hint", Widgets.styled(new Label(), Styles.TEXT_MUTED));
        StringBinding pointer =
                Bindings.when(space.hoverProperty()).then(space.hint()).otherwise(flat.hint());
        hint.textProperty()
                .bind(Bindings.when(disk.activity().isNotEmpty())
                        .then(disk.activity())
                        .otherwise(Bindings.when(disk.outcome().isNotEmpty())
                                .then(disk.outcome())
                                .otherwise(Bindings.when(next.isNotEmpty()
                                                .and(flat.hoverProperty().not()))
                                        .then(next)
                                        .otherwise(pointer))));
        for (Node view : List.of(flat, space)) {
            view.addEventFilter(
                    MouseEvent.MOUSE_PRESSED, event -> disk.outcome().set(""));
        }
        state.setMinWidth(USE_PREF_SIZE);
        progress.setMinWidth(120);
        getStyleClass().add("status-bar");
        getChildren().addAll(hint, Widgets.spacer(), state, progress);
        simulation.moved.listen(this::follow);
    }

    private void follow() {
        Playback playback = simulation.playback();
        playback.motion().ifPresentOrElse(motion -> followMotion(playback, motion), this::followDrape);
    }

    private void followMotion(Playback playback, Motion motion) {
        String name = Names.of(motion.movement());
        if (playback.count() == 0) {
            state.setText(name + " · Dressing");
        } else if (playback.isComputing()) {
            state.setText(name + " · Computing frame " + playback.count() + " of " + motion.frameCount());
        } else {
            boolean faulty = !playback.problems().orElse(List.of()).isEmpty();
            state.setText(name + (faulty ? ", with faults · " : " · ") + playback.count() + " frames");
        }
        next.set(
                playback.count() == 0
                        ? "The motion plays as soon as the avatar is dressed. Esc cancels it."
                        : (playback.isPlaying() ? "Space pauses" : "Space plays")
                                + "; drag the slider to choose a frame. "
                                + (playback.isComputing()
                                        ? "Esc stops computing."
                                        : "Close the motion to pull or pin the cloth."));
        progress.setProgress(playback.fraction());
        Widgets.show(progress, playback.isComputing());
    }

    private void followDrape() {
        next.set("");
        Pose pose = session.document().committed().pose();
        String triangles = String.format(
                Locale.ROOT,
                "%,d triangles",
                simulation.cloth().map(cloth -> cloth.surface().triangleCount()).orElse(0));
        state.setText(
                switch (simulation.phase()) {
                    case PREPARING -> "Getting ready…";
                    case ARRANGED -> "Not draped yet";
                    case RUNNING -> activity() + " · " + triangles;
                    case PAUSED -> "Paused";
                    case LIVE ->
                        simulation.fraction() < 1
                                ? "Live · Dressing"
                                : (simulation.live().isOn() ? "Live · " : "Coming to a stand · ") + triangles;
                    case STOPPED -> "Stopped";
                    case DRAPED ->
                        (simulation.result().orElseThrow().problems().isEmpty()
                                        ? "Draped · "
                                        : "Draped, with faults · ")
                                + (pose == null ? "" : Names.of(pose) + " · ") + triangles + " · "
                                + simulation
                                        .result()
                                        .orElseThrow()
                                        .fitting()
                                        .drape()
                                        .backend();
                });
        progress.setProgress(simulation.fraction());
        Widgets.show(progress, simulation.isUnderWay());
    }

    private String activity() {
        return switch (simulation.stage()) {
            case MESH, ARRANGE -> "Cutting out";
            case SEW -> "Sewing";
            case UNTANGLE -> "Untangling";
            case SETTLE, RUN_ON -> simulation.shown().body() == null ? "Settling" : "Posing";
        };
    }
}
