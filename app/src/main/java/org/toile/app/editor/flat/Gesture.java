package org.toile.app.editor.flat;

import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Point;

/** What the left button does in the flat view. One is made afresh whenever the pattern changes. */
interface Gesture {
    /** The pointer, in the layout's coordinates. */
    record Pointer(Point at, boolean shift, int clicks) {}

    /** What to do next, for the status bar. */
    String hint();

    void press(Pointer pointer);

    default void drag(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** Whether the key meant something here. */
    default boolean key(KeyCode code) {
        return false;
    }

    /** The pointer is null while it is outside the view. */
    void paint(Pen pen, @Nullable Point pointer);
}
