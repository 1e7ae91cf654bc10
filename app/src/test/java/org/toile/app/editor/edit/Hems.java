package org.toile.app.editor.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toile.app.project.Extent;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** Edits the sample T-shirt. */
public final class Hems {
    private Hems() {}

    /** With the hems of its front and back so much lower, m. */
    public static Pattern lowered(Pattern shirt, double by) {
        Set<Corner> hem = new HashSet<>();
        for (int piece = 0; piece < 2; piece++) {
            List<Edge> edges = shirt.pieces().get(piece).edges();
            double level = Extent.of(shirt.pieces().get(piece).outline().points())
                            .low()
                            .y()
                    + 0.02;
            for (int edge = 0; edge < edges.size(); edge++) {
                if (edges.get(edge).start().y() < level) {
                    hem.add(new Corner(piece, edge));
                }
            }
        }
        return Shaping.move(shirt, hem, new Point(0, -by));
    }
}
