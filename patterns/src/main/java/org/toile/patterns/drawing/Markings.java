package org.toile.patterns.drawing;

import java.util.List;
import org.toile.patterns.Features;
import org.toile.patterns.Point;

/**
 * What is drawn on a piece besides its outline, in the piece's coordinates. On an unfolded piece, both halves have it.
 *
 * @param lines all its inner lines but the grain, closed ones with their first point repeated
 * @param darts those that lie wholly inside it
 * @param words all the text on it, such as "attach elastic here"
 */
public record Markings(
        List<Point> buttons,
        List<Point> buttonholes,
        List<List<Point>> lines,
        List<Features.Line> darts,
        String words) {
    public static final Markings NONE = new Markings(List.of(), List.of(), List.of(), List.of(), "");
}
