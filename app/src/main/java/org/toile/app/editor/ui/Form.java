package org.toile.app.editor.ui;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.toile.app.editor.document.Notices;
import org.toile.app.editor.document.Units;
import org.toile.avatars.AvatarException;
import org.toile.patterns.PatternException;

/** A column of headings, labelled fields and buttons. */
public final class Form extends VBox {
    private static final double FIELD_WIDTH = 124;

    private final Units units;

    public Form(Units units) {
        this.units = units;
        getStyleClass().add("form");
    }

    public void add(Node node) {
        getChildren().add(node);
    }

    public void heading(String text) {
        add(Widgets.paragraph(text, "heading"));
    }

    public void note(String text) {
        add(Widgets.paragraph(text, Styles.TEXT_MUTED));
    }

    public void row(String label, Region control) {
        row(label, control, FIELD_WIDTH);
    }

    public void row(String label, Region control, double width) {
        Label name = Widgets.paragraph(label);
        name.setLabelFor(control);
        HBox.setHgrow(name, Priority.ALWAYS);
        control.setMinWidth(width);
        control.setPrefWidth(width);
        add(Widgets.styled(new HBox(name, control), "row"));
    }

    /** A control too wide to have its label beside it. */
    public void wide(Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        add(control);
    }

    public void value(String label, String value) {
        row(label, Widgets.paragraph(value, "value"));
    }

    public void buttons(Node... buttons) {
        add(new FlowPane(6, 6, buttons));
    }

    public void check(String id, String label, boolean checked, Consumer<Boolean> change) {
        CheckBox box = Widgets.named(id, new CheckBox(label));
        box.setSelected(checked);
        box.setOnAction(event -> change.accept(box.isSelected()));
        add(box);
    }

    /** Enter, or leaving the field, hands over the text. If that is refused, the reason appears under the field. */
    public CustomTextField text(String id, String label, String value, double width, Consumer<String> enter) {
        CustomTextField field = Widgets.named(id, new CustomTextField(value));
        Label fault = Widgets.paragraph("", Styles.DANGER);
        Widgets.show(fault, false);
        field.setUserData(value);
        Runnable submit = () -> {
            if (!field.getText().equals(field.getUserData())) {
                field.setUserData(field.getText());
                fault.setText(refusal(() -> enter.accept(field.getText().strip())));
                Widgets.show(fault, !fault.getText().isEmpty());
                field.pseudoClassStateChanged(Styles.STATE_DANGER, fault.isVisible());
            }
        };
        field.setOnAction(event -> {
            submit.run();
            field.selectAll();
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            // A field that loses the focus by being replaced belongs to a selection that is gone.
            if (!focused && field.getScene() != null) {
                submit.run();
            }
        });
        row(label, field, width);
        add(fault);
        return field;
    }

    public CustomTextField length(
            String id, String label, double metres, double least, double most, DoubleConsumer enter) {
        CustomTextField field = text(id, label, units.number(metres), 92, typed -> {
            double length = units.parse(typed).orElse(Double.NaN);
            if (!(length >= least - 1e-9 && length <= most + 1e-9)) {
                throw new PatternException("type a length from " + units.number(least) + " to " + units.text(most));
            }
            enter.accept(length);
        });
        return withUnit(field, units.symbol());
    }

    public void angle(String id, String label, double radians, DoubleConsumer enter) {
        String degrees = String.valueOf(Math.round(Math.toDegrees(Math.IEEEremainder(radians, 2 * Math.PI))));
        withUnit(
                text(
                        id,
                        label,
                        degrees,
                        92,
                        typed -> enter.accept(Math.toRadians(decimal(typed, "an angle in degrees")))),
                "°");
    }

    /** A number that is no length, to two decimal places at most. */
    public void number(String id, String label, double value, String unit, DoubleConsumer enter) {
        String shown = String.format(Locale.ROOT, "%.2f", value).replaceFirst("\\.?0+$", "");
        withUnit(
                text(id, label, shown, unit.length() > 3 ? 104 : 92, typed -> enter.accept(decimal(typed, "a number"))),
                unit);
    }

    public static double decimal(String typed, String what) {
        if (!typed.matches("[-+]?(\\d{1,6}([.,]\\d+)?|[.,]\\d+)")) {
            throw new PatternException("type " + what);
        }
        return Double.parseDouble(typed.replace(',', '.'));
    }

    /** Makes it a field for a number. */
    public static CustomTextField withUnit(CustomTextField field, String unit) {
        Keys.passToolKeys(field);
        field.setRight(Widgets.styled(new Label(unit), Styles.TEXT_MUTED));
        field.setAlignment(Pos.CENTER_RIGHT);
        return field;
    }

    private static String refusal(Runnable edit) {
        try {
            edit.run();
            return "";
        } catch (PatternException | AvatarException e) {
            return Notices.sentence(e);
        }
    }
}
