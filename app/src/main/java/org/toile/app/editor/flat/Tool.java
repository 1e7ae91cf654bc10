package org.toile.app.editor.flat;

import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;
import org.toile.app.editor.ui.Command;

/** The flat view's tools. */
public enum Tool {
    SELECT("Select", Feather.MOUSE_POINTER, "V", "Move pieces, edges, points and curve handles."),
    SEW("Sew", Feather.LINK, "N", "Join edges, parts of edges, or several to one."),
    DRAW("Draw a piece", Feather.PEN_TOOL, "H", "Click its corners one by one."),
    POINT("Add a point", Feather.GIT_COMMIT, "X", "Divide an edge in two."),
    NOTCH("Notch", Feather.TRIANGLE, "T", "Add or remove a notch."),
    SPLIT("Split a piece", Feather.SCISSORS, "C", "Cut it in two along a new seam.");

    private final String title;
    private final Feather icon;
    private final String key;
    private final String help;

    Tool(String title, Feather icon, String key, String help) {
        this.title = title;
        this.icon = icon;
        this.key = key;
        this.help = help;
    }

    Command command(Runnable action) {
        return new Command("tool-" + name().toLowerCase(Locale.ROOT), title, icon, action)
                .keys(key)
                .help(help);
    }

    Gesture gesture(Board board) {
        return switch (this) {
            case SELECT -> new SelectGesture(board);
            case SEW -> new SewGesture(board);
            case DRAW -> new DrawGesture(board);
            case POINT -> MarkGesture.addingPoints(board);
            case NOTCH -> MarkGesture.notching(board);
            case SPLIT -> new SplitGesture(board);
        };
    }
}
