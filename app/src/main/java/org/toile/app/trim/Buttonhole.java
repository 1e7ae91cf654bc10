package org.toile.app.trim;

import org.toile.patterns.Construction.Button;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** The two ends of a buttonhole's slit, on its flat piece. */
public record Buttonhole(Point from, Point to) {
    /** As a share of the button's diameter. */
    private static final double LENGTH = 1.3;

    /** Holes run along the grain for shirt buttons, and across it for those of this size or more, m. */
    private static final double COAT_BUTTON = 0.015;

    public static Buttonhole of(Pattern pattern, Button button) {
        Point grain = pattern.pieces().get(button.hole().piece()).grain();
        Point half = (button.diameter() < COAT_BUTTON ? grain : grain.left()).times(LENGTH * button.diameter() / 2);
        return new Buttonhole(
                button.hole().point().minus(half), button.hole().point().plus(half));
    }
}
