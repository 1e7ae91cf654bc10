package org.toile.app.editor;

import javafx.scene.Group;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.toile.app.editor.ui.Palette;

/** The window's icon: a shirt on a blue tile. */
final class Emblem {
    private static final String SHIRT = "M22 14 Q32 23 42 14 L56 23 50 33 44 30 44 52 20 52 20 30 14 33 8 23Z";

    private Emblem() {}

    static Image image() {
        Rectangle tile = new Rectangle(64, 64, Palette.ACCENT);
        tile.setArcWidth(22);
        tile.setArcHeight(22);
        SVGPath shirt = new SVGPath();
        shirt.setContent(SHIRT);
        shirt.setFill(Color.WHITE);
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        return new Group(tile, shirt).snapshot(clear, null);
    }
}
