package org.toile.patterns.pdf.content;

import java.util.List;
import java.util.function.Predicate;

/**
 * A page as it is shown, in metres from its lower left corner.
 *
 * @param number from 1
 * @param pictured the area that photographs and other bitmaps cover, m²
 */
public record Page(int number, double width, double height, List<Line> lines, List<Text> texts, double pictured) {
    public Page keeping(Predicate<Line> wanted) {
        return new Page(number, width, height, lines.stream().filter(wanted).toList(), texts, pictured);
    }

    public double picturedShare() {
        return pictured / (width * height);
    }
}
