package org.toile.patterns;

import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.TestData.outline;
import static org.toile.patterns.TestData.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;

class PatternCheckTest {
    private static final Piece SQUARE = rectangle("square", 20, 20);

    private static void assertPieceRefused(Piece piece, String cause) {
        assertRefused(() -> PatternCheck.check(piece), "\"square\"", cause);
    }

    private static void assertSeamsRefused(String cause, Seam... seams) {
        List<Piece> pieces = List.of(SQUARE, rectangle("thread", 20, 0.5));
        assertRefused(() -> PatternCheck.check(Pattern.of("test", pieces, List.of(seams))), cause);
    }

    @Test
    void refusesOutlinesThatCannotBeCut() {
        assertPieceRefused(SQUARE.withOutline(outline(0, 0, 20, 20, 20, 0, 0, 20)), "crosses itself at (10.0, 10.0)");
        assertPieceRefused(
                SQUARE.withOutline(outline(0, 0, 9, 0, 9, 6, 3, 6, 3, 3, 6, 3, 6, 9, 0, 9)), "crosses itself");
        assertPieceRefused(SQUARE.withOutline(outline(0, 0, 20, Double.NaN, 0, 20)), "not finite");
        assertPieceRefused(SQUARE.withOutline(SQUARE.outline().reversed()), "clockwise");
        assertPieceRefused(SQUARE.withOutline(new Outline(SQUARE.edges().subList(0, 3))), "not closed");
        assertPieceRefused(SQUARE.withOutline(new Outline(List.of())), "encloses nothing");
        assertPieceRefused(rectangle("square", 0.2, 0.2), "units");
        assertPieceRefused(rectangle("square", 2000, 2000), "units");
        assertPieceRefused(SQUARE.withGrain(new Point(0, 0)), "grain");
    }

    @Test
    void refusesHolesThatAreNotClearInside() {
        assertPieceRefused(SQUARE.withHoles(List.of(outline(15, 5, 25, 5, 15, 15))), "not wholly inside");
        assertPieceRefused(
                SQUARE.withHoles(List.of(outline(5, 5, 15, 5, 5, 15), outline(6, 6, 8, 6, 6, 8))), "overlap");
    }

    @Test
    void refusesSeamsThatCannotBeSewn() {
        assertSeamsRefused("names edge 4", Seam.joining(0, 4, 1, 0));
        assertSeamsRefused("names a piece", Seam.joining(0, 0, 2, 0));
        assertSeamsRefused(
                "edge 0 is sewn twice, in seams 0 and 1", Seam.joining(0, 0, 1, 0), Seam.joining(0, 0, 1, 2));
        assertSeamsRefused(
                "sewn twice, in seam 0",
                new Seam(List.of(new Seam.Part(0, 0, 0, 0.6)), List.of(new Seam.Part(0, 0, 1, 0.5)), false));
        assertSeamsRefused(
                "shares", new Seam(List.of(new Seam.Part(0, 0, 0, 1.5)), List.of(Seam.Part.backward(1, 0)), false));
        assertSeamsRefused("20.0 cm to 0.5 cm", Seam.joining(0, 0, 1, 1));
    }
}
