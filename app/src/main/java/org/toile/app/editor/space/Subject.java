package org.toile.app.editor.space;

import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.patterns.Pattern;
import org.toile.sim.geometry.TriangleMesh;

/**
 * What a renderer is to show. Two are equal if they hold the very same meshes.
 *
 * @param garments what the cloth's trims and creases come from
 * @param selected index into the cloth's pieces, or -1
 * @param still whether the cloth will stay as it is, and so is worth more time
 */
record Subject(
        @Nullable TriangleMesh body,
        @Nullable DrapedMesh cloth,
        List<Pattern> garments,
        List<Look> looks,
        @Nullable Shading shading,
        int selected,
        boolean still) {
    /** How much paler a selected piece is. */
    static final double TINT = 0.25;

    static final Color SELECTED = Color.WHITE;
}
