package org.toile.patterns.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.toile.patterns.dxf.DxfText.block;
import static org.toile.patterns.dxf.DxfText.groups;
import static org.toile.patterns.dxf.DxfText.insert;
import static org.toile.patterns.dxf.DxfText.line;
import static org.toile.patterns.dxf.DxfText.millimetres;
import static org.toile.patterns.dxf.DxfText.point;
import static org.toile.patterns.dxf.DxfText.polyline;
import static org.toile.patterns.dxf.DxfText.rectangle;
import static org.toile.patterns.dxf.DxfText.section;
import static org.toile.patterns.dxf.DxfText.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.SmallFiles;

/** What is a piece, and what is shown at all. */
class StructureTest extends SmallFiles {
    private static final String PANEL = rectangle(0, 0, 0, 300, 500);
    private static final String FRONT = block("F", text("Piece Name: Front"), rectangle(1, 0, 0, 300, 500));

    private static String layer(String name, int flags, int colour) {
        return section(
                "TABLES", groups(0, "TABLE", 2, "LAYER", 0, "LAYER", 2, name, 70, flags, 62, colour, 0, "ENDTAB"));
    }

    @Test
    void hiddenLinesAreNoSewLine() {
        String both = millimetres("", PANEL, rectangle("old", 10, 10, 280, 480));
        assertAreas(read(layer("old", 4, 7) + both), 1344);
        assertAreas(read(layer("OLD", 0, -7) + both), 1500);
        assertAreas(read(layer("old", 1, 7) + both), 1500);
        assertNoted(read(layer("old", 1, 7) + both), "left out: old");
        assertAreas(read(both.replace("old\n66", "old\n60\n1\n66")), 1500);
    }

    @Test
    void freezingHidesAWholeInsertButSwitchingOffOnlyItsLayerZero() {
        String dxf = millimetres(
                block("B", rectangle(0, 400, 0, 100, 300), rectangle("own", 600, 0, 200, 300)),
                PANEL,
                insert("old", "B"));
        assertAreas(read(layer("old", 1, 7) + dxf), 1500);
        assertAreas(read(layer("old", 0, -7) + dxf), 1500, 600);
    }

    @Test
    void aamaLayersKeepTheirMeaningWhenHidden() {
        Drawing drawing = read(layer("14", 0, -3)
                + millimetres(
                        block("P", rectangle(1, 0, 0, 300, 500), rectangle(14, 10, 10, 280, 480)), insert(1, "P")));
        assertAreas(drawing, 1344);
        assertNoted(drawing, "read all the same: 14");
    }

    @Test
    void aBlockOnLayerOneDoesNotMakeAPlainDrawingAama() {
        String symbol = block("S", rectangle(1, 0, 0, 100, 100));
        assertAreas(read(millimetres(symbol, PANEL)), 1500);
        assertAreas(read(millimetres(symbol, PANEL, insert(0, "S", 10, 50, 20, 50))), 1500);
        assertAreas(read(millimetres(symbol, insert(0, "S", 41, 3, 42, 3))), 900);
        assertAreas(read(millimetres(symbol + block("A", PANEL), insert(0, "A"))), 1500);
        assertAreas(read(millimetres(block("tick", line(1, 0, 0, 0, 5)), PANEL, insert(0, "tick"))), 1500);
        assertNoted(read(millimetres(FRONT, rectangle(0, 0, 0, 400, 400))), "left out: Front");
    }

    @Test
    void everyOutlineInABlockIsAPiece() {
        String two = rectangle(1, 0, 0, 200, 500) + rectangle(1, 400, 0, 300, 500) + text(1, 450, 99, "Back");
        assertAreas(read(millimetres(block("All", two), insert(0, "All"))), 1000, 1500);
        Drawing keyed = read(millimetres(
                block("All", two, text(1, 9, 9, "Piece Name: Front"), rectangle(14, 410, 10, 280, 480)),
                insert(0, "All")));
        assertAreas(keyed, 1000, 1344);
        assertEquals(List.of("Front", "Back"), names(keyed));
    }

    @Test
    void aPieceBesideTheBlocksIsReadButAMarkersBorderIsNot() {
        assertAreas(read(millimetres(FRONT, insert(1, "F"), rectangle(0, 400, 0, 100, 300))), 1500, 300);
        assertAreas(read(millimetres(FRONT, insert(1, "F"), rectangle(1, 0, 0, 1500, 900))), 1500);
    }

    @Test
    void anInsertMayStandForColumnsAndRows() {
        for (int layer : new int[] {0, 1}) {
            Drawing drawing = read(millimetres(
                    block("A", rectangle(layer, 0, 0, 100, 200)),
                    insert(0, "A", 41, 2, 42, 2, 50, 90, 70, 2, 71, 2, 44, 300, 45, 500)));
            assertAreas(drawing, 800, 800, 800, 800);
            assertEquals(0, drawing.pieces().get(3).outline().distance(new Coordinate(-0.5, 0.3)), 1e-9);
        }
        String swarm = insert(0, "A", 70, 30000, 71, 30000, 44, 1, 45, 1);
        assertRefused(() -> read(millimetres(block("A"), swarm)), "more than 2000000 points");
    }

    @Test
    void aamaLayersAreReadWithoutBlocks() {
        Drawing drawing = read(millimetres(
                "",
                rectangle("01", 0, 0, 200, 500) + line("06", 0, 0, 0, 500) + text(1, 50, 50, "Piece Name: Back"),
                rectangle(1, 400, 0, 300, 500) + rectangle(14, 410, 10, 280, 480) + point(4, 500, 0)));
        assertAreas(drawing, 2000, 1344);
        assertEquals(List.of("Back", "piece 2"), names(drawing));
        assertEquals(1, drawing.pieces().get(1).notches().size());
        assertAreas(read(millimetres("", rectangle(1, 0, 0, 200, 500), rectangle(6, 400, 0, 300, 500))), 1000, 1500);
    }

    @Test
    void anOpenSewLineIsNotDroppedInSilence() {
        Drawing drawing = read(
                millimetres(block("P", rectangle(1, 0, 0, 300, 500), polyline(14, false, 10, 10, 290, 10, 290, 490))));
        assertAreas(drawing, 1500);
        assertNoted(drawing, "piece \"P\" on layer 14 is open");
    }

    @ParameterizedTest
    @CsvSource({"Size S,Size M,Size L,L", "8,10,12,12", "4,6,8,8", "CUT_S,CUT_M,CUT_XL,XL"})
    void layersMayBeSizes(String small, String middle, String large, String largest) {
        String dxf = millimetres(
                "",
                rectangle(large, 0, 0, 300, 500),
                rectangle(small, 20, 20, 260, 460),
                rectangle(middle, 10, 10, 280, 480),
                text(0, 99, 99, "Front"));
        assertAreas(read(dxf), 1344);
        assertAreas(read(dxf, largest), 1500);
        assertFalse(read(dxf, largest).pieces().get(0).hasSewLine());
        assertEquals(List.of("Front"), names(read(dxf)));
    }

    @Test
    void tooManyEntitiesAreRefusedByName() {
        assertRefused(() -> read("0\nA\n".repeat(500_001)), "more than 500000 entities");
    }
}
