package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** What the left button does in the flat view. One is made afresh whenever the pattern changes. */
interface Gesture {
    /** The pointer, in the layout's coordinates. */
    record Pointer(Point at, boolean shift, int clicks) {}

    /** What to do next, for the status bar. */
    String hint();

    void press(Pointer pointer);

    default void drag(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** What can be typed; the same for as long as the tool is in hand. */
    default List<Entry> entries() {
        return List.of();
    }

    /** Acts on typed values, of which there is at least one, in metres and radians. */
    default void enter(Map<Entry, Double> typed, Point pointer) {}

    /** Whether a press does by itself what typed values would do, and so must give way to them. */
    default boolean actsOnPress() {
        return false;
    }

    /** The stretches that have been taken so far. */
    default List<Track> picked() {
        return List.of();
    }

    /** Whether the key meant something here. */
    default boolean key(KeyCode code) {
        return false;
    }

    /** The pointer is null while it is outside the view. */
    void paint(Pen pen, @Nullable Point pointer);
}
