package org.toile.app.editor.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.AnimationTimer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Notices.Place;

/** Small controls that look the same everywhere. */
public final class Widgets {
    private Widgets() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setShowDelay(Duration.millis(400));
        tip.setShowDuration(Duration.seconds(20));
        tip.setWrapText(true);
        tip.setMaxWidth(320);
        // Esc is to cancel, even while the pointer rests on a button.
        tip.setConsumeAutoHidingEvents(false);
        return tip;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = named(id, new Button(text));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** Takes a node out of the layout while it is not wanted. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A strip that shows a notice for as long as there is one. */
    public static Node notice(Notices notices, Place place) {
        Label text = named("notice-" + place.name().toLowerCase(Locale.ROOT), paragraph(""));
        text.textProperty().bind(notices.at(place));
        HBox.setHgrow(text, Priority.ALWAYS);
        Button close = new Command("dismiss", "Dismiss", Feather.X, () -> notices.clear(place)).iconButton();
        HBox strip = styled(new HBox(new FontIcon(Feather.ALERT_TRIANGLE), text, close), "notice");
        strip.setMaxHeight(Region.USE_PREF_SIZE);
        strip.visibleProperty().bind(notices.at(place).isNotEmpty());
        strip.managedProperty().bind(strip.visibleProperty());
        return strip;
    }

    /** A drop-down list that reports only the user's choices. */
    public static <T> ComboBox<T> choice(
            String id, List<T> options, T chosen, Function<T, String> name, Consumer<T> choose) {
        ComboBox<T> box = named(id, new ComboBox<>(FXCollections.observableArrayList(options)));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : name.apply(option);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.setValue(chosen);
        box.setVisibleRowCount(14);
        box.setOnAction(event -> choose.accept(box.getValue()));
        return box;
    }

    /** A canvas that fills a pane, and is painted at most once a frame. Returns what asks for a painting. */
    public static Runnable paintOnDemand(Pane pane, Canvas canvas, Runnable paint) {
        AnimationTimer once = new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                if (canvas.getWidth() >= 1 && canvas.getHeight() >= 1) {
                    paint.run();
                }
            }
        };
        canvas.setManaged(false);
        canvas.widthProperty().bind(pane.widthProperty());
        canvas.heightProperty().bind(pane.heightProperty());
        pane.layoutBoundsProperty().addListener((property, before, after) -> once.start());
        return once::start;
    }
}
