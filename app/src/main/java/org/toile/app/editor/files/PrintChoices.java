package org.toile.app.editor.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.ComboBox;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Widgets;
import org.toile.patterns.print.Paper;
import org.toile.patterns.print.PrintOptions;

/** The part of the export card that is for a pattern to cut from. The choices are kept for the next time. */
final class PrintChoices {
    private static final double EIGHTH = 0.0254 / 8;
    private static final double WIDTH = 140;

    private Paper paper = Paper.A4;
    private double allowance;

    /** 0 for the same as the seams. */
    private double hemAllowance;

    private boolean wholePieces;

    PrintOptions options() {
        return new PrintOptions(paper, allowance, hemAllowance == 0 ? null : hemAllowance, List.of(), wholePieces);
    }

    Form form(Units units, BooleanBinding onPaper) {
        Form form = new Form(units);
        ComboBox<Paper> papers =
                Widgets.choice("export-paper", List.of(Paper.values()), paper, Paper::title, size -> paper = size);
        papers.disableProperty().bind(onPaper.not());
        form.row("Paper", papers, WIDTH);
        form.row(
                "Seam allowance",
                widths("export-allowance", units, allowance, "None", width -> allowance = width),
                WIDTH);
        form.row(
                "Hem allowance",
                widths("export-hem", units, hemAllowance, "As the seams", width -> hemAllowance = width),
                WIDTH);
        form.note("An edge that you have hemmed with the Hem tool gets the depth of its own hem.");
        form.check(
                "export-whole", "Draw every piece whole, with no folds or pairs", wholePieces, on -> wholePieces = on);
        return form;
    }

    /** The customary widths in the user's units, and the one that is chosen, which may be from the other units. */
    private static ComboBox<Double> widths(
            String id, Units units, double chosen, String zero, Consumer<Double> choose) {
        DoubleStream usual = units == Units.INCHES
                ? DoubleStream.of(0, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24).map(eighths -> eighths * EIGHTH)
                : DoubleStream.of(0, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60)
                        .map(mm -> mm / 1000);
        List<Double> all = DoubleStream.concat(usual, DoubleStream.of(chosen))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        return Widgets.choice(id, all, chosen, width -> width == 0 ? zero : text(width, units), choose);
    }

    /** Sewists know 5/8 in, and not 0.63. */
    private static String text(double width, Units units) {
        int eighths = (int) Math.round(width / EIGHTH);
        if (units != Units.INCHES || Math.abs(eighths * EIGHTH - width) > 1e-9) {
            return units.text(width);
        }
        String fraction =
                List.of("", "1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8").get(eighths % 8);
        return ((eighths < 8 ? "" : eighths / 8 + " ") + fraction).strip() + " in";
    }
}
