package org.toile.patterns.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toile.patterns.dxf.DxfText.block;
import static org.toile.patterns.dxf.DxfText.file;
import static org.toile.patterns.dxf.DxfText.groups;
import static org.toile.patterns.dxf.DxfText.line;
import static org.toile.patterns.dxf.DxfText.millimetres;
import static org.toile.patterns.dxf.DxfText.polyline;
import static org.toile.patterns.dxf.DxfText.rectangle;
import static org.toile.patterns.dxf.DxfText.section;
import static org.toile.patterns.dxf.DxfText.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.SmallFiles;

class EntitiesTest extends SmallFiles {
    private static final String PANEL = rectangle(0, 1000, 0, 300, 500);

    /** The areas are ezdxf's, but for the last, which is the integral of one cubic. */
    @Test
    void aSplineThroughFitPointsIsTheCurveThatCadDraws() {
        String fit = groups(0, "SPLINE", 8, 0, 11, 0, 21, 0, 11, 60, 21, 90, 11, 250, 21, 120, 11, 300, 21, 0);
        String base = line(0, 300, 0, 0, 0);
        assertAreas(read(millimetres("", fit, base)), 308.9);
        assertAreas(read(millimetres("", fit + groups(12, 0, 22, 5, 13, 0, 23, -5), base)), 316.1);
        String two = groups(0, "SPLINE", 8, 0, 12, 0, 22, 1, 13, 0, 23, -1, 11, 0, 21, 0, 11, 300, 21, 0);
        assertAreas(read(millimetres("", two, base)), 180);
    }

    @ParameterizedTest
    @CsvSource({"2,304.8", "9,0.0254", "10,914.4", "13,0.001", "14,100", "21,304.8006"})
    void theHeaderNamesManyUnits(int code, double inMillimetres) {
        Drawing drawing = read(section("HEADER", groups(9, "$INSUNITS", 70, code))
                + file("", rectangle(0, 0, 0, 300 / inMillimetres, 500 / inMillimetres)));
        assertAreas(drawing, 1500);
        assertEquals(List.of(), drawing.warnings());
    }

    @Test
    void unitsThatMakeNoGarmentAreQuestioned() {
        assertNoted(read(millimetres("", rectangle(0, 0, 0, 50, 70))), "--pattern-units cm makes it 70 cm");
        assertNoted(read(file(block("P", rectangle(1, 0, 0, 50, 70)), text("Units: METRIC"))), "--pattern-units cm");
        assertNoted(read(file(block("P", rectangle(1, 0, 0, 500, 700)), text("Units: ENGLISH"))), "--pattern-units mm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT  | %%UBack%%u %%oyoke                 | Back yoke
            TEXT  | Skirt 90%%d 50%%% %%065             | Skirt 90° 50% A
            MTEXT | \\A1;Cuff 1{\\H0.7x;\\S1#2;}        | Cuff 1 1/2
            MTEXT | {\\L\\C1;Sleeve} \\S7^ 8;           | Sleeve 7/8
            MTEXT | \\pxqc;Front \\{A\\}\\\\Part^Jcut 2 | Front {A}\\Part
            """)
    void formattingCodesAreNotPartOfAName(String type, String written, String name) {
        assertEquals(List.of(name), names(read(millimetres("", PANEL, groups(0, type, 10, 1100, 20, 99, 1, written)))));
    }

    @Test
    void textStandsWhereItIsShown() {
        for (String place : List.of(
                groups(10, 0, 20, 0, 72, 1, 11, 1100, 21, 99),
                groups(10, 0, 20, 0, 73, 2, 11, 1100, 21, 99),
                groups(10, 1100, 20, 99, 11, 0, 21, 0),
                groups(10, 900, 20, 99, 72, 5, 11, 1400, 21, 99),
                groups(10, -1100, 20, 99, 230, -1),
                groups(10, 0, 20, 0, 72, 2, 11, -1100, 21, 99, 230, -1))) {
            assertEquals(
                    List.of("Back"), names(read(millimetres("", PANEL, groups(0, "TEXT", 1, "Back") + place))), place);
        }
    }

    @Test
    void aNotchOfAnyShapeIsOneNotch() {
        String v = line(4, 50, 0, 54, 6) + line(4, 58, 0, 54, 6);
        String castle = line(81, 100, 0, 100, 6) + line(81, 100, 6, 108, 6) + line(81, 108, 6, 108, 0);
        String triangle = polyline(4, true, 154, -6, 150, 0, 158, 0);
        String twin = polyline(4, false, 200, 0, 204, 6, 208, 0, 212, 6, 216, 0);
        DrawnPiece piece = read(millimetres(block("P", rectangle(1, 0, 0, 300, 500), v, castle, triangle, twin)))
                .pieces()
                .get(0);
        assertEquals(
                List.of(54L, 104L, 154L, 204L, 212L),
                piece.notches().stream()
                        .map(at -> Math.round(1000 * at.x))
                        .sorted()
                        .toList());
    }
}
