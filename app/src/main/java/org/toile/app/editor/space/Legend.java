package org.toile.app.editor.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Rectangle;

/** The key to a fit map. */
final class Legend extends VBox {
    private static final double WIDTH = 250;

    Legend() {
        setId("legend");
        getStyleClass().add("legend");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        setVisible(false);
    }

    void show(Shading shading) {
        List<Stop> stops = IntStream.rangeClosed(0, 10)
                .mapToObj(i -> new Stop(i / 10.0, Shading.colour(shading.lowIsTight() ? 1 - i / 10.0 : i / 10.0)))
                .toList();
        Rectangle ramp = new Rectangle(WIDTH, 10, new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops));
        StackPane scale = new StackPane();
        List<Pos> places = List.of(Pos.CENTER_LEFT, Pos.CENTER, Pos.CENTER_RIGHT);
        for (int i = 0; i < 3; i++) {
            String number = BigDecimal.valueOf(shading.top() * i / 2)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
            Label tick = new Label(i < 2 ? number : "≥ " + number + " " + shading.unit());
            StackPane.setAlignment(tick, places.get(i));
            scale.getChildren().add(tick);
        }
        getChildren().setAll(new Label(shading.title()), ramp, scale);
    }
}
