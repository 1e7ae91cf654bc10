package org.toile.patterns.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.drawing.SmallFiles;

class GeometryTest extends SmallFiles {
    private static final String BOX = "<path stroke='black' d='M0 0H300V500H0z'/>";

    /** A piece of 720 by 1440 units. */
    private Drawing unitless(String onRoot, String before, String onPath) {
        return read("<svg " + onRoot + ">" + before + "<path stroke='red' d='M0 0H720V1440H0z' " + onPath + "/></svg>");
    }

    @Test
    void illustratorIsKnownByItsHabitsAnywhereInTheFile() {
        String box = "viewBox='0 0 999 999'";
        String sheet = "<style>" + ".cls-2{fill:none}".repeat(300) + "</style>";
        Drawing exported = unitless(box, sheet, "class='cls-1' id='Front_A' data-name='Front A'");
        assertAreas(exported, 1290.3);
        assertEquals(List.of(), exported.warnings());
        assertAreas(unitless(box, sheet + "<!-- Generator: Adobe Illustrator 28.7 -->", ""), 1290.3);
        assertNoted(unitless(box, sheet, "class='cls-1'"), "72 pixels");
        for (String other : List.of("data-name='Front'", "id='p7' data-name='Front'", "id='front' data-name='Front'")) {
            assertAreas(unitless(box, "<desc>for Adobe Illustrator</desc>", other), 725.8);
            assertNoted(unitless(box, "", other), "96 pixels");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            style='width:100cm;height:100cm'                                 | 1500
            width='10cm' height='10cm' style='width:100cm;height:100cm'      | 1500
            width='100cm' height='100cm' style='width:100%;height:auto'      | 1500
            width='100cm' height='50cm'                                      | 375
            width='100cm' height='50cm' preserveAspectRatio='xMinYMax slice' | 1500
            width='100cm' height='50cm' preserveAspectRatio='none'           | 750
            width='100cm' transform='scale(2)'                               | 6000
            width='100cm' style='transform:scale(2, 1)'                      | 3000
            """)
    void thePageGivesTheScale(String attributes, double area) {
        Drawing drawing = read("<svg viewBox='0 0 1000 1000' " + attributes + ">" + BOX + "</svg>");
        assertAreas(drawing, area);
        assertEquals(List.of(), drawing.warnings());
    }

    @Test
    void aUseSizesTheViewBoxOfWhatItShows() {
        String symbol = "<symbol id='s' viewBox='0 0 1000 500'>" + BOX + "</symbol>";
        assertAreas(read(page(symbol + "<use href='#s' width='500' height='900'/>")), 375);
        assertAreas(read(page(symbol + "<use href='#s'/>")), 6000);
        assertAreas(read(page(symbol.replace("id=", "width='50%' id=") + "<use href='#s'/>")), 1500);
        String inner = "<defs><svg id='s' width='9' height='9' viewBox='0 0 500 500'>" + BOX + "</svg></defs>";
        Drawing centred = read(page(inner + "<use href='#s' width='900' height='500'/>"));
        assertEquals(0.2, centred.pieces().get(0).outline().bounds().getMinX(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transform:scale(.5)                                                  | 375  | 0
            transform:translate(10%, 5px) scaleX(2)                              | 3000 | 200
            transform:rotate(0.25turn)                                           | 1500 | -500
            transform:matrix(2,0,0,1,30,0)                                       | 3000 | 30
            transform:none                                                       | 1500 | 0
            transform:scale(50%);transform-origin:top center                     | 375  | 500
            transform:scale(.5);transform-origin:right;transform-box:fill-box    | 375  | 150
            """)
    void aCssTransformReplacesTheAttribute(String style, double area, double left) {
        Drawing drawing = read(page(BOX.replace("d=", "transform='scale(3)' style='" + style + "' d=")));
        assertAreas(drawing, area);
        assertEquals(left, 1000 * drawing.pieces().get(0).outline().bounds().getMinX(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M0 0a150 150 0 10300 0a150 150 0 10-300 0z | 706.9 | 0.15
            M0 0A1 1 0 0 1 300 0z                      | 353.4 | 0.15
            M0 0A200 100 90 1 0 0 400z                 | 314.2 | 0
            M0 0h200A200 200 0 1 1 0 -200z             | 942.5 | 0.2
            M0 0h200A200 200 0 0 0 0 -200z             | 314.2 | 0.2
            M0 0h300A0 0 0 0 0 0 400z                  | 600   | 0
            """)
    void arcsAreTrue(String data, double area, double top) {
        Drawing drawing = read(page("<path d='" + data + "'/>"));
        assertAreas(drawing, area);
        assertEquals(top, drawing.pieces().get(0).outline().bounds().getMaxY(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='M9 9L NaN,NaN'/>",
                "<path d='L9 9'/>",
                "<path d='M10 10H290V490H10V undefined z'/>",
                "<polygon points='10,10 290,10 NaN,NaN 290,490 10,490'/>",
                "<circle cx='NaN' r='99'/>",
                "<g transform='translate(NaN)'><rect x='500' width='99' height='99'/></g>"
            })
    void aBrokenElementIsLeftOutWithANote(String broken) {
        Drawing drawing = read(page(BOX + "\n" + broken));
        assertAreas(drawing, 1500);
        assertNoted(drawing, "line 2");
    }

    @Test
    void anEmptyPathIsNoFaultAndWhatPrecedesAFaultStands() {
        assertEquals(List.of(), read(page(BOX + "<path d='none'/>")).warnings());
        assertAreas(read(page(BOX.replace("z", "z M NaN"))), 1500);
    }

    @Test
    void gzipIsUnpackedUpToTheLimit() throws IOException {
        byte[] svg = page(BOX).getBytes(StandardCharsets.UTF_8);
        assertAreas(Exports.read(packed("small.SVGZ", svg, 1)), 1500);
        assertAreas(Exports.read(packed("small.svg", svg, 1)), 1500);
        assertAreas(Exports.read(save("small.svgz", page(BOX))), 1500);
        Path file = packed("small.svgz", new byte[1 << 20], (TextFiles.MAX_BYTES >> 20) + 1);
        assertRefused(() -> Exports.read(file), "limit of 64 MB");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertRefused(() -> Exports.read(file), "cut short");
    }

    private Path packed(String name, byte[] bytes, int times) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return folder.resolve(name);
    }
}
