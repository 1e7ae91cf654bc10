package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class SketchTest extends SmallFiles {
    private static final String BOX = "<path d='M0 0H300V500H0z'/>";

    private static String nest(String... names) {
        StringBuilder layers = new StringBuilder();
        for (int i = 0; i < names.length; i++) {
            layers.append(layer(names[i], 20 - 10 * i, i));
        }
        return page(layers.toString());
    }

    /** Each step adds 2 cm both ways to a panel of 26 by 46 cm. */
    private static String layer(String name, int x, int step) {
        return "<g inkscape:label='" + name + "'><rect x='" + x + "' y='" + (20 - 10 * step) + "' width='"
                + (260 + 20 * step) + "' height='" + (460 + 20 * step) + "'/></g>";
    }

    @ParameterizedTest
    @CsvSource({
        "36,38,40,40",
        "00,0,2,2",
        "2T,3T,4T,4t",
        "EU 36,EU 38,EU 40,40",
        "Small,Medium,Large,large",
        "Size 8 cut,Size 10 cut,Size 12 cut,12",
        "Front_1,Front_2,Front_3,3",
        "Gr. 32/34,Gr. 36/38,Gr. 40/42,40/42"
    })
    void layersAreSizes(String small, String middle, String large, String largest) {
        assertAreas(read(nest(small, middle, large)), 1344);
        Drawing drawing = read(nest(small, middle, large), largest);
        assertAreas(drawing, 1500);
        assertEquals(3, drawing.sizes().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sizes", "Size 36-40"})
    void aGroupRoundTheSizesIsNoSize(String name) {
        String sizes = layer("Size 36", 20, 0) + layer("Size 38", 10, 1) + layer("Size 40", 0, 2);
        assertEquals(
                List.of("36", "38", "40"),
                read(page("<g inkscape:label='" + name + "'>" + sizes + "</g>")).sizes());
    }

    @Test
    void numbersAreSizesSideBySideOnlyInEvenSteps() {
        assertAreas(read(page(layer("36", 0, 0) + layer("38", 400, 1) + layer("40", 800, 2))), 1344);
        assertAreas(read(page(layer("1", 0, 0) + layer("2", 400, 1) + layer("3", 800, 2))), 1196, 1344, 1500);
    }

    @Test
    void aNumberedSewLineAndCutLineAreNotSizes() {
        assertTrue(read(nest("1", "2")).pieces().get(0).hasSewLine());
        assertTrue(read(nest("14", "8")).pieces().get(0).hasSewLine());
    }

    @Test
    void sizesThatNothingNamesGetANote() {
        assertNoted(read(nest("Layer 1", "Layer 2", "Layer 3")), "three or more outlines");
    }

    @ParameterizedTest
    @CsvSource({
        "Cut: 2,2", "CUT : x4,4", "Cut two on fold,2", "Cut: 1 pair,2", "cut a pair,2", "Qty: 3,3", "Cut (2),2",
        "Lining: cut 2,2", "Couper 2 fois,2", "Cut 2x,2", "2 x,2", "Size: 2X,0", "2XL,0", "Cut 10 cm longer,0"
    })
    void wordsGiveTheQuantity(String words, int quantity) {
        Drawing drawing =
                read(page(BOX + "<text x='99' y='99'>Sleeve</text><text x='99' y='120'>" + words + "</text>"));
        assertEquals(quantity, drawing.pieces().get(0).quantity());
        assertEquals(List.of("Sleeve"), names(drawing));
    }

    @Test
    void aVOnTheOutlineIsOneNotchAndTwoTicksAreTwo() {
        String marks = "<path d='M50 0l4 7M54 7l4-7M100 0l4-7 4 7M200 0v6M206 0v6'/>";
        assertEquals(
                List.of(54L, 104L, 200L, 206L),
                read(page(BOX + marks)).pieces().get(0).notches().stream()
                        .map(at -> Math.round(1000 * at.x))
                        .sorted()
                        .toList());
    }

    /** Each dash is the given share of a step of 0.3 mm. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    void anOutlineOfThousandsOfTinyLinesInAnyOrderIsOnePiece(double share) {
        List<String> lines = new ArrayList<>();
        double step = 2 * Math.PI / 4000;
        for (int i = 0; i < 4000; i++) {
            lines.add("M" + onCircle(i * step) + "L" + onCircle((i + share) * step));
        }
        Collections.shuffle(lines, new Random(1));
        assertAreas(read(page("<path d='" + String.join("", lines) + "'/>")), 400 * Math.PI);
    }

    private static String onCircle(double angle) {
        return String.format(Locale.ROOT, "%.3f %.3f", 200 * Math.cos(angle), 200 * Math.sin(angle));
    }

    @Test
    void theNearestPlaceOnALongRingIsTheNearestOfAllItsSegments() {
        Random random = new Random(2);
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            double radius = 1 + 0.5 * Math.sin(i / 15.0);
            points.add(new Coordinate(radius * Math.cos(i / 96.0), radius * Math.sin(i / 96.0)));
        }
        Ring ring = new Ring(points);
        for (int i = 0; i < 200; i++) {
            Coordinate at = new Coordinate(random.nextGaussian(), random.nextGaussian());
            assertEquals(ring.polygon().getBoundary().distance(Ring.GEOMETRY.createPoint(at)), ring.distance(at), 1e-9);
        }
    }
}
