package org.toile.app.editor;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.toile.app.editor.simulation.Motion;
import org.toile.app.editor.simulation.Playback;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.ui.Widgets;

/** Play, pause, the slider and the time, under the 3D view while a motion is open. */
final class TransportBar extends HBox {
    private final Playback playback;
    private final FontIcon symbol = new FontIcon(Feather.PLAY);
    private final Slider slider = Widgets.named("scrub", new Slider(0, 1, 0));
    private final Label time = Widgets.named("time", new Label());

    /** Whether the slider is being moved by the playback, and not by the user. */
    private boolean following;

    TransportBar(Simulation simulation, MotionCommands commands) {
        playback = simulation.playback();
        Button play = commands.play.iconButton();
        play.setGraphic(symbol);
        slider.setBlockIncrement(1);
        slider.setAccessibleText("Frame of the motion");
        slider.valueProperty().addListener((property, before, after) -> {
            if (!following) {
                playback.seek((int) Math.round(after.doubleValue()));
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        getStyleClass().addAll("view-bar", "transport");
        getChildren()
                .addAll(
                        play,
                        commands.back.iconButton(),
                        commands.forward.iconButton(),
                        slider,
                        time,
                        commands.close.iconButton());
        simulation.moved.listen(this::follow);
        follow();
    }

    private void follow() {
        boolean opens = playback.isOpen() && !isVisible();
        Widgets.show(this, playback.isOpen());
        if (opens) {
            // A field or a drop-down list would keep Space to itself.
            requestFocus();
        }
        // A motion that was stopped ends at its last frame.
        int last = (playback.isComputing() ? playback.motion().orElseThrow().frameCount() : playback.count()) - 1;
        following = true;
        slider.setMax(Math.max(1, last));
        slider.setValue(playback.frame());
        following = false;
        slider.setDisable(playback.count() == 0);
        symbol.setIconCode(playback.isPlaying() ? Feather.PAUSE : Feather.PLAY);
        time.setText(String.format(
                Locale.ROOT, "%.2f / %.2f s", (double) playback.frame() / Motion.FPS, (double) last / Motion.FPS));
    }
}
