package org.toile.app.editor.panel;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.shape.Rectangle;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;

/** One garment's girths beside the body's. */
final class EaseTable {
    private EaseTable() {}

    /** @param under what to put under each row, if anything */
    static GridPane of(Fitting fitting, int garment, Units units, Function<Ease, Optional<Node>> under) {
        GridPane table = Widgets.styled(new GridPane(), "figures");
        table.addRow(
                0,
                Stream.of("", "Garment", "Body", "Ease")
                        .map(text -> Widgets.styled(new Label(text), Styles.TEXT_MUTED))
                        .toArray(Node[]::new));
        for (Ease ease : fitting.ease().stream()
                .filter(line -> line.garment() == garment)
                .toList()) {
            // From the figures as they are shown, so that the row adds up.
            double room = units.rounded(ease.cloth()) - units.rounded(ease.body());
            String id = ease.level().replace(' ', '-');
            table.addRow(
                    table.getRowCount(),
                    new Label(Names.capitalised(ease.level()), new Rectangle(10, 3, Palette.tape(ease.level()))),
                    Widgets.named("cloth-" + id, new Label(units.number(ease.cloth()))),
                    Widgets.named("body-" + id, new Label(units.number(ease.body()))),
                    Widgets.named(
                            "ease-" + id,
                            Widgets.styled(
                                    new Label((room > 1e-9 ? "+" : "") + units.number(room)), Styles.TEXT_BOLD)));
            under.apply(ease).ifPresent(node -> table.add(node, 0, table.getRowCount(), 4, 1));
        }
        for (int column = 0; column < 4; column++) {
            table.getColumnConstraints()
                    .add(new ColumnConstraints(
                            0, -1, Double.MAX_VALUE, Priority.ALWAYS, column == 0 ? HPos.LEFT : HPos.RIGHT, false));
        }
        return table;
    }
}
