package org.toile.app.editor.panel;

import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.ui.Form;
import org.toile.app.editor.ui.Widgets;
import org.toile.app.look.Print;

/** The controls for a print, on a garment or on one piece. */
final class PrintRows {
    private PrintRows() {}

    /** Adds the field for its scale if there is a print, and returns the button that adds or removes one. */
    static Button fill(
            Form form, String id, @Nullable Print print, Runnable choose, BiConsumer<String, @Nullable Print> wear) {
        if (print == null) {
            return Widgets.button(id, "Add a print…", choose);
        }
        form.length(
                id + "-width",
                "Width of the repeat",
                print.width(),
                0.005,
                5,
                width -> wear.accept("scale print", print.withWidth(width)));
        return Widgets.button(id, "Remove print", () -> wear.accept("remove print", null));
    }
}
