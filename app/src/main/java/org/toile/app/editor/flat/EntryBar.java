package org.toile.app.editor.flat;

import atlantafx.base.controls.CustomTextField;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Session;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.PatternException;

/** The fields under the flat view in which the tool in hand takes exact values. */
final class EntryBar extends FlowPane {
    private final Session session;
    private final Map<Entry, TextField> fields = new LinkedHashMap<>();
    private final Runnable enter;
    private final Runnable leave;

    /** @param leave gives the keyboard back to the view */
    EntryBar(Session session, Runnable enter, Runnable leave) {
        super(8, 4);
        this.session = session;
        this.enter = enter;
        this.leave = leave;
        getStyleClass().add("entries");
        setMaxHeight(USE_PREF_SIZE);
        offer(List.of());
    }

    void offer(List<Entry> entries) {
        fields.clear();
        getChildren().clear();
        for (Entry entry : entries) {
            TextField field = Form.withUnit(
                    Widgets.named("entry-" + entry.name().toLowerCase(Locale.ROOT), new CustomTextField()),
                    entry == Entry.ANGLE ? "°" : session.units().symbol());
            field.setPrefWidth(76);
            field.setOnAction(event -> enter.run());
            field.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    event.consume();
                    clear();
                }
            });
            fields.put(entry, field);
            HBox pair = new HBox(4, new Label(entry.label), field);
            pair.setAlignment(Pos.CENTER_LEFT);
            getChildren().add(pair);
        }
        setVisible(!entries.isEmpty());
    }

    /** Takes the keyboard, so that the key being pressed lands in the first field. */
    void begin() {
        fields.values().stream().findFirst().ifPresent(TextField::requestFocus);
    }

    boolean isBlank() {
        return fields.values().stream().allMatch(field -> field.getText().isBlank());
    }

    /** In metres and radians, without the fields that are blank. */
    Map<Entry, Double> typed() {
        Map<Entry, Double> typed = new EnumMap<>(Entry.class);
        fields.forEach((entry, field) -> {
            String text = field.getText().strip();
            if (!text.isEmpty()) {
                typed.put(
                        entry,
                        entry == Entry.ANGLE
                                ? Math.toRadians(Form.decimal(text, "an angle in degrees"))
                                : length(text));
            }
        });
        return typed;
    }

    void clear() {
        fields.values().forEach(TextField::clear);
        leave.run();
    }

    private double length(String text) {
        double length = session.units().parse(text).orElse(Double.NaN);
        if (!(Math.abs(length) <= 10)) {
            throw new PatternException(
                    "type a length of up to " + session.units().text(10) + ", such as 12.5 or 4 3/8 in");
        }
        return length;
    }
}
