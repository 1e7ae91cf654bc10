package org.toile.app.editor;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.toile.app.editor.simulation.Live;
import org.toile.app.editor.simulation.Simulation;
import org.toile.app.editor.ui.Widgets;

/** The walk and the wind, under the 3D view while Live is on. */
final class LiveBar extends HBox {
    LiveBar(Simulation simulation, DrapeCommands commands) {
        Live live = simulation.live();
        Slider wind = Widgets.named("live-wind", new Slider(0, Live.MOST_WIND, live.wind()));
        wind.setBlockIncrement(0.5);
        wind.setAccessibleText("Wind from the front");
        wind.valueProperty().addListener((property, before, after) -> live.setWind(after.doubleValue()));
        HBox.setHgrow(wind, Priority.ALWAYS);
        Label speed = new Label();
        speed.textProperty().bind(wind.valueProperty().asString(Locale.ROOT, "Wind %.1f m/s"));
        speed.setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("view-bar", "transport");
        getChildren().addAll(Widgets.styled(commands.walk.switchButton(), Styles.SMALL), wind, speed);
        simulation.changed.listen(() -> Widgets.show(this, live.isOn()));
        Widgets.show(this, false);
    }
}
