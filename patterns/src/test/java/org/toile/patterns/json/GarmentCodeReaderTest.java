package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;

import java.nio.file.Path;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.TestData;

class GarmentCodeReaderTest {
    /** Two 20 cm squares; the back is clockwise. */
    static final String SQUARES = """
            {"pattern": {"panels": {
              "front": {"translation": [0, 100, 20], "rotation": [0, 0, 0], "label": "body",
                "vertices": [[0, 0], [20, 0], [20, 20], [0, 20]],
                "edges": [{"endpoints": [0, 1], "curvature": null}, {"endpoints": [1, 2]},
                          {"endpoints": [2, 3], "label": "lower_interface"}, {"endpoints": [3, 0]}]},
              "back": {"translation": [5, 100, -20], "rotation": [30, 40, 50],
                "vertices": [[0, 0], [20, 0], [20, 20], [0, 20]],
                "edges": [{"endpoints": [0, 3]}, {"endpoints": [3, 2]}, {"endpoints": [2, 1]}, {"endpoints": [1, 0]}]}},
              "stitches": [[{"panel": "front", "edge": 1}, {"panel": "back", "edge": 2}]]},
             "properties": {"units_in_meter": 100, "curvature_coords": "relative"}}
            """;

    private static Pattern read(String json) {
        return GarmentCodeReader.read(Json.parse(json), "squares");
    }

    private static double frontArea(String json, String curvature) {
        return read(json.replace("null", curvature)).pieces().get(0).area() * 1e4;
    }

    private static Vector3d place(Piece piece, Point point) {
        return ((Placement.InSpace) piece.placement()).locate(point);
    }

    @Test
    void readsEveryKindOfCurve() {
        // A parabola adds a third of its chord times the height of its control point.
        assertEquals(400 + 20 * 6 / 3.0, frontArea(SQUARES, "[0.5, -0.3]"), 0.05);
        assertEquals(440, frontArea(SQUARES.replace("relative", "absolute"), "[10, -6]"), 0.05);
        assertEquals(360, frontArea(SQUARES, "{\"type\": \"quadratic\", \"params\": [[0.5, 0.3]]}"), 0.05);
        assertEquals(460, frontArea(SQUARES, "{\"type\": \"cubic\", \"params\": [[0, -0.25], [1, -0.25]]}"), 0.05);
        double segment = 200 * (Math.PI / 3 - Math.sin(Math.PI / 3));
        assertEquals(400 + segment, frontArea(SQUARES, "{\"type\": \"circle\", \"params\": [20, 0, 1]}"), 0.05);
        assertEquals(400 - segment, frontArea(SQUARES, "{\"type\": \"circle\", \"params\": [20, 0, 0]}"), 0.05);
        assertEquals(
                400 + 400 * Math.PI - segment,
                frontArea(SQUARES, "{\"type\": \"circle\", \"params\": [20, 1, 1]}"),
                0.1);
    }

    @Test
    void aClockwisePanelIsTurnedOverInPlace() {
        Piece back = read(SQUARES).pieces().get(1);
        assertTrue(back.outline().signedArea() > 0);
        Vector3d expected = new Vector3d(0.2, 0.2, 0)
                .rotateX(Math.toRadians(30))
                .rotateY(Math.toRadians(40))
                .rotateZ(Math.toRadians(50))
                .add(0.05, 1, -0.2);
        assertEquals(0, place(back, back.edges().get(2).start()).distance(expected), 1e-12);
    }

    @Test
    void keepsLabelsUnitsAndStitchDirections() {
        Pattern pattern = read(SQUARES);
        assertEquals("body", pattern.pieces().get(0).label());
        assertEquals(Map.of(2, "lower_interface"), pattern.pieces().get(0).edgeLabels());
        assertFalse(pattern.seams().get(0).rightToWrong());
        assertTrue(read(SQUARES.replace("2}]]", "2}, \"right_wrong\"]]"))
                .seams()
                .get(0)
                .rightToWrong());
        assertEquals(
                pattern.area() / 9,
                read(SQUARES.replace("meter\": 100", "meter\": 300")).area(),
                1e-12);
    }

    @Test
    void centresPanelsWhenAsked() {
        Piece front = read(SQUARES.replace("\"units", "\"normalize_panel_translation\": true, \"units"))
                .pieces()
                .get(0);
        Edge hem = front.edges().get(0);
        assertEquals(0, hem.start().distance(new Point(-0.1, -0.1)), 1e-12);
        assertEquals(0, place(front, hem.start()).distance(0, 1, 0.2), 1e-12);
    }

    @Test
    void acceptsAPanelSewnIntoATube() {
        assertEquals(
                1,
                read(SQUARES.replace("\"back\", \"edge\": 2", "\"front\", \"edge\": 3"))
                        .seams()
                        .size());
    }

    @Test
    void namesThePlaceOfAFault() {
        assertRefused(() -> read(SQUARES.replace("[5, 100", "[NaN, 100")), "\"back\"", "translation[0]", "NaN");
        assertRefused(() -> read(SQUARES.replace("[1, 2]", "[1, 7]")), "\"front\"", "edges[1].endpoints[1]");
        assertRefused(() -> read(SQUARES.replace("\"edge\": 2", "\"edge\": 9")), "\"back\"", "edge 9");
        assertRefused(
                () -> read(SQUARES.replace("\"panel\": \"back\"", "\"panel\": \"yoke\"")), "stitches[0][1]", "yoke");
        assertRefused(() -> read(SQUARES.replace("null", "[0.5, 3]")), "\"front\"", "crosses itself");
        assertRefused(() -> read(SQUARES.substring(0, 200)), "line 4", "ends too early");
        assertRefused(() -> read("[".repeat(1000)), "limit");
    }

    @Test
    void refusesTheTwistedLapel() {
        Path file = TestData.corpus().resolve("garments/garmentcode/standing_lapel_specification.json");
        assertRefused(
                () -> PatternFiles.read(file), "standing_lapel_specification.json", "collar", "invalid stitching");
    }

    @Test
    void everyGarmentEndsUpRoundABodyOnTheFloor() {
        for (TestData.Garment garment : TestData.garments()) {
            double top = PatternFiles.read(garment.file()).pieces().stream()
                    .flatMap(piece -> piece.outline().points().stream().map(point -> place(piece, point)))
                    .mapToDouble(Vector3d::y)
                    .max()
                    .orElseThrow();
            assertTrue(top > 1 && top < 1.9, garment + " reaches " + top);
        }
    }
}
