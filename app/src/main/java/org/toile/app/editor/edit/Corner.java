package org.toile.app.editor.edit;

import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** The point of a piece at which the edge numbered {@code index} starts. */
public record Corner(int piece, int index) {
    public boolean isIn(Pattern pattern) {
        return piece < pattern.pieces().size()
                && index < pattern.pieces().get(piece).edges().size();
    }

    public Point in(Pattern pattern) {
        return pattern.pieces().get(piece).edges().get(index).start();
    }
}
