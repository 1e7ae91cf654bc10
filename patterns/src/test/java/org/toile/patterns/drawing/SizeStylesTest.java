package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.ReadOptions;

/** Sizes by line style in SVG and DXF. Each is a right triangle whose upright side, drawn once, is common to all. */
class SizeStylesTest {
    private static final List<String> NAMES = List.of("8", "10", "12", "14");

    @TempDir
    Path folder;

    private static int width(int size) {
        return 400 + 12 * size;
    }

    private static int height(int size) {
        return 500 + 15 * size;
    }

    private static String each(IntFunction<String> part) {
        return IntStream.range(0, NAMES.size()).mapToObj(part).collect(Collectors.joining());
    }

    private Drawing assertEverySize(String name, String text, List<String> sizes) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        for (int size = 0; size < sizes.size(); size++) {
            Drawing drawing = DrawingFiles.read(
                            file, ReadOptions.DEFAULT.withSize(sizes.get(size)).withUnit(0.001))
                    .orElseThrow();
            assertEquals(sizes, drawing.sizes());
            assertEquals(1, drawing.pieces().size());
            assertEquals(
                    width(size) * height(size) / 2e6, drawing.pieces().get(0).area(), 1e-5);
        }
        return DrawingFiles.read(file, ReadOptions.DEFAULT.withUnit(0.001)).orElseThrow();
    }

    private static String svg(String legend) {
        List<String> pens = List.of(
                "stroke='red'",
                "stroke='#F00' stroke-dasharray='4 2'",
                "stroke='rgb(0,0,255)' stroke-dasharray='4,2'",
                "stroke='blue' stroke-dasharray='1 2'");
        return "<svg xmlns='http://www.w3.org/2000/svg' fill='none'><path stroke='black' d='M0 0V545'/>"
                + each(size -> "<path " + pens.get(size) + " d='M0 0H" + width(size) + "L0 " + height(size) + "'/>")
                + legend + "</svg>";
    }

    @Test
    void anSvgsLegendNamesItsPensHoweverTheyAreSpelt() throws IOException {
        List<String> pens = List.of(
                "stroke:#ff0000",
                "stroke:red;stroke-dasharray:4, 2",
                "stroke:#00f;stroke-dasharray:4 2",
                "stroke:rgb(0%,0%,100%);stroke-dasharray:1,2");
        String legend = "<rect stroke='black' x='590' y='90' width='90' height='60'/>"
                + each(size -> "<path style='" + pens.get(size) + "' d='M630 " + (100 + 10 * size)
                        + "h40'/><text fill='black' font-size='5' x='600' y='" + (102 + 10 * size) + "'>Size "
                        + NAMES.get(size) + "</text>");
        assertEquals("12", assertEverySize("nest.svg", svg(legend), NAMES).size());
    }

    @Test
    void withoutALegendTheyAreNumberedWithANote() throws IOException {
        Drawing drawing = assertEverySize("nest.svg", svg(""), List.of("1", "2", "3", "4"));
        assertTrue(
                drawing.warnings().toString().contains("1 is #ff0000 solid"),
                drawing.warnings().toString());
    }

    @Test
    void aDxfsPensAreItsEntitiesOwnOrTheirLayers() throws IOException {
        List<String> pens = List.of("8|0|62|1", "8|0|62|1|6|DASHED", "8|Blue", "8|Blue|6|DOT");
        String dxf = "0|SECTION|2|TABLES|0|LAYER|2|Blue|62|5|0|ENDSEC|0|SECTION|2|ENTITIES|" + line("8|0", 0, 0, 0, 545)
                + each(size -> line(pens.get(size), 0, 0, width(size), 0)
                        + line(pens.get(size), width(size), 0, 0, height(size))
                        + line(pens.get(size), 600, 10 * size, 640, 10 * size)
                        + "0|TEXT|8|0|10|645|20|" + (10 * size - 1) + "|40|4|1|" + NAMES.get(size) + "|")
                + "0|ENDSEC|0|EOF|";
        assertEverySize("nest.dxf", dxf.replace('|', '\n'), NAMES);
    }

    private static String line(String pen, int x1, int y1, int x2, int y2) {
        return "0|LINE|" + pen + "|10|" + x1 + "|20|" + y1 + "|11|" + x2 + "|21|" + y2 + "|";
    }
}
