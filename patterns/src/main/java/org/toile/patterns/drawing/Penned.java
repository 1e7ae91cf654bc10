package org.toile.patterns.drawing;

/**
 * A line on its way through the choice of a size.
 *
 * @param owner the reader's own record of where the line came from
 */
public record Penned<T>(Stroke stroke, T owner) {
    Pen pen() {
        return stroke.pen();
    }
}
