package org.toile.app.editor.ui;

import java.util.List;
import org.toile.app.editor.edit.Spot;
import org.toile.patterns.Track;

/** Lets the 3D view hand clicks on edges to the flat view's Sew tool. */
public interface EdgePicker {
    EdgePicker NONE = new EdgePicker() {};

    /** Whether the tool is in hand. */
    default boolean isPicking() {
        return false;
    }

    /** As a click on that place of the present garment. */
    default void pick(Spot spot, boolean shift) {}

    /** What has been taken for the seam that is under way. */
    default List<Track> picked() {
        return List.of();
    }
}
