package org.toile.patterns.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.pdf.Pdf.area;
import static org.toile.patterns.pdf.Pdf.format;
import static org.toile.patterns.pdf.Pdf.loop;
import static org.toile.patterns.pdf.Pdf.path;
import static org.toile.patterns.pdf.Pdf.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;

/** Nests of sizes. */
class PdfSizesTest extends PdfCase {
    private static final List<String> NAMES = List.of("XS", "S", "M", "L");
    private static final List<String> PENS = List.of("1 0 0 RG", "1 0 0 RG [3 1] 0 d", "0 0 1 RG [3 1] 0 d", "0 G");

    /** Its last side, back to the start, is common to all sizes. */
    private static double[] graded(int size) {
        return new double[] {
            20,
            30,
            440 + 14 * size,
            32 - 3 * size,
            420 + 11 * size,
            330,
            350 + 6 * size,
            470 + 9 * size,
            20,
            440 + 7 * size
        };
    }

    private static String each(IntFunction<String> drawing) {
        return IntStream.range(0, 4).mapToObj(drawing).collect(Collectors.joining());
    }

    private static String styled(int size, String drawing) {
        return " q " + PENS.get(size) + drawing + " Q ";
    }

    private static String legend(double x, double y) {
        return format("%.0f %.0f 70 50 re S", x - 5, y - 10)
                + each(size -> styled(size, path(x, y + 8 * size, x + 30, y + 8 * size) + "S")
                        + text(x + 34, y - 1 + 8 * size, NAMES.get(size)));
    }

    private static void assertEverySize(Path file, List<String> names, double... others) {
        assertEquals(names, read(file, ReadOptions.DEFAULT).sizes());
        for (int size = 0; size < 4; size++) {
            double[] areas = Arrays.copyOf(others, others.length + 1);
            areas[others.length] = area(graded(size));
            assertAreas(read(file, ReadOptions.DEFAULT.withSize(names.get(size))), areas);
        }
    }

    @Test
    void aLegendNamesThePensAndIsNoPiece() throws IOException {
        String nest = each(size -> styled(size, loop(graded(size)))) + legend(600, 240);
        assertEverySize(new Pdf().tiles(nest, 4, 2, 0, Pdf::frame).save(folder), NAMES);
    }

    @Test
    void theLegendMayBeAmongTheInstructions() throws IOException {
        Path file = new Pdf()
                .page(210, 297, legend(50, 50))
                .sheet(each(size -> styled(size, loop(graded(size)))))
                .save(folder);
        assertEverySize(file, NAMES);
        assertEquals(
                "S",
                read(file, ReadOptions.DEFAULT.withPages(List.of(2)).withSize("s"))
                        .size());
        assertRefused(() -> read(file, ReadOptions.DEFAULT.withSize("XL")), "XS, S, M, L");
    }

    @Test
    void anEdgeInAPenOfItsOwnBelongsToEverySize() throws IOException {
        String nest = each(size -> styled(size, path(graded(size)) + "S")) + legend(600, 240) + "0.6 w"
                + path(20, 30, 20, 461) + "S";
        assertEverySize(new Pdf().sheet(nest).save(folder), NAMES);
    }

    @Test
    void theBlackSizeLendsItsEdgeItsGrainAndItsPocket() throws IOException {
        String nest = each(size -> styled(size, path(graded(size)) + (size == 3 ? "s" : "S"))) + legend(600, 240)
                + path(100, 100, 200, 200) + "S 100 700 120 140 re S";
        Path file = new Pdf().sheet(nest).save(folder);
        assertEverySize(file, NAMES, 0.12 * 0.14);
        assertTrue(read(file, ReadOptions.DEFAULT.withSize("XS")).pieces().stream()
                .anyMatch(piece -> Math.abs(piece.grain() - Math.PI / 4) < 1e-3));
    }

    @Test
    void withoutALegendSizesAreNumberedFromTheSmallest() throws IOException {
        Path file = new Pdf()
                .sheet(each(size -> format("%.1f w", 0.2 + 0.1 * size) + loop(graded(3 - size))))
                .save(folder);
        assertEverySize(file, List.of("1", "2", "3", "4"));
        assertNoted(read(file, ReadOptions.DEFAULT), "1 is #000000 solid 0.50 mm");
    }

    @Test
    void aCutLineASewLineAndTopstitchingAreNoSizes() throws IOException {
        Drawing drawing = read(new Pdf()
                .sheet(each(pen ->
                        pen == 3 ? "" : styled(pen, format("%d %<d %d %<d re S", 100 + 10 * pen, 400 - 20 * pen)))));
        assertEquals(List.of(), drawing.sizes());
        assertAreas(drawing, 0.38 * 0.38);
    }

    @Test
    void layersAreSizesWhetherOrNotTheyAreOn() throws IOException {
        Pdf pdf = new Pdf();
        String nest = each(size -> pdf.layer("Size " + NAMES.get(size), size == 1, loop(graded(size))))
                + pdf.layer("Labels", true, text(200, 200, "Front"))
                + pdf.layer("View B", false, "560 50 100 100 re S");
        Path file = pdf.tiles(nest, 4, 2, 8, Pdf::frame).save(folder);
        assertEverySize(file, NAMES);
        assertEquals("S", read(file, ReadOptions.DEFAULT).size(), "the one that is on");
        assertEquals("Front", read(file, ReadOptions.DEFAULT).pieces().get(0).name());
        assertNoted(read(file, ReadOptions.DEFAULT), "View B");
    }

    @Test
    void layersOfOtherNamesAreSizesIfTheyNest() throws IOException {
        List<String> names = List.of("Wren", "Robin", "Crow", "Swan");
        Pdf pdf = new Pdf();
        assertEverySize(
                pdf.sheet(each(size -> pdf.layer(names.get(size), true, loop(graded(size)))))
                        .save(folder),
                names);
    }

    @Test
    void sizesThatNothingTellsApartAreRefused() {
        assertRefused(() -> read(new Pdf().sheet(each(size -> loop(graded(size))))), "4 outlines of one piece");
    }
}
