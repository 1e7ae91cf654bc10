package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.toile.patterns.ReadOptions;

/** Real exports against the values of independent readers. */
class ExportsTest {
    private static JsonNode expected(String kind) throws IOException {
        JsonNode files = new ObjectMapper()
                .readTree(Exports.path("expected.json").toFile())
                .get(kind);
        assertFalse(files.isEmpty());
        return files;
    }

    private static void assertMeasures(double squareCm, double cm, DrawnPiece piece, String file) {
        assertEquals(squareCm, piece.area() * 1e4, 0.01 * squareCm, file + " " + piece.name() + " area");
        assertEquals(cm, piece.perimeter() * 100, 0.01 * cm, file + " " + piece.name() + " perimeter");
    }

    @Test
    void dxfPiecesMatchInEverySize() throws IOException {
        for (Map.Entry<String, JsonNode> file : expected("dxf").properties()) {
            List<String> sizes = new ArrayList<>();
            file.getValue().get("sizes").forEach(size -> sizes.add(size.asText()));
            for (String size : sizes.isEmpty() ? List.of("") : sizes) {
                Drawing drawing = Exports.read(
                        Exports.path(file.getKey()), ReadOptions.DEFAULT.withSize(size.isEmpty() ? null : size));
                assertEquals(sizes, drawing.sizes());
                List<JsonNode> pieces = file.getValue()
                        .get("pieces")
                        .valueStream()
                        .filter(piece -> piece.get("size").asText("").equals(size))
                        .toList();
                assertEquals(pieces.size(), drawing.pieces().size(), file.getKey() + " " + size);
                for (int i = 0; i < pieces.size(); i++) {
                    assertPiece(pieces.get(i), drawing.pieces().get(i), file.getKey() + " " + size);
                }
            }
        }
    }

    private static void assertPiece(JsonNode want, DrawnPiece piece, String file) {
        JsonNode whole = want.has("unfolded") ? want.get("unfolded") : want;
        assertMeasures(
                whole.get("area_cm2").asDouble(), whole.get("perimeter_cm").asDouble(), piece, file);
        assertEquals(want.get("name").asText(piece.name()), piece.name(), file);
        assertEquals(want.get("line").asText().equals("sew"), piece.hasSewLine(), file + " " + piece.name());
        if (want.has("grain_deg")) {
            assertEquals(
                    0,
                    Math.sin(
                            piece.grain() - Math.toRadians(want.get("grain_deg").asDouble())),
                    0.002,
                    file);
        }
    }

    @Test
    void freeSewingPartsMatchWithAndWithoutAllowance() throws IOException {
        for (Map.Entry<String, JsonNode> file : expected("svg_freesewing").properties()) {
            Drawing drawing = Exports.read(Exports.path(file.getKey()));
            assertEquals(file.getValue().get("parts").size(), drawing.pieces().size(), file.getKey());
            for (JsonNode part : file.getValue().get("parts")) {
                DrawnPiece piece = named(drawing, part.get("name").asText());
                // The expected values are of halves. An unfolded piece is cut in two again along its axis.
                double axis = piece.unfolded() ? foldLength(piece) : 0;
                int copies = piece.unfolded() ? 2 : 1;
                assertMeasures(
                        copies * part.get("area_cm2").asDouble(),
                        copies * (part.get("perimeter_mm").asDouble() / 10 - 100 * axis),
                        piece,
                        file.getKey());
            }
        }
    }

    /** An unfolded outline starts at one end of its fold, and reaches the other half-way round. */
    private static double foldLength(DrawnPiece piece) {
        return piece.outline().at(0).distance(piece.outline().at(piece.perimeter() / 2));
    }

    @Test
    void valentinaSvgMatchesItsDxf() throws IOException {
        for (Map.Entry<String, JsonNode> file : expected("svg_valentina").properties()) {
            JsonNode pieces = expected("dxf")
                    .get(file.getValue().get("same_pattern_as").asText())
                    .get("pieces");
            List<DrawnPiece> drawn = Exports.read(Exports.path(file.getKey())).pieces();
            assertEquals(pieces.size(), drawn.size(), file.getKey());
            for (JsonNode want : pieces) {
                double area = want.get("area_cm2").asDouble();
                double perimeter = want.get("perimeter_cm").asDouble();
                assertTrue(
                        drawn.stream()
                                .anyMatch(piece -> Math.abs(piece.area() * 1e4 / area - 1) < 0.01
                                        && Math.abs(piece.perimeter() * 100 / perimeter - 1) < 0.01),
                        file.getKey() + " " + want.get("name"));
            }
        }
    }

    @Test
    void gradedSizesInheritTheSampleSizesMarks() {
        var file = Exports.path("dxf/gerber_allowance_aama.dxf");
        DrawnPiece sample = named(Exports.read(file), "GMH2446F17SA");
        DrawnPiece graded = named(Exports.read(file, ReadOptions.DEFAULT.withSize("64")), "GMH2446F17SA");
        assertEquals(2, graded.quantity());
        assertEquals(sample.label(), graded.label());
        assertFalse(sample.notches().isEmpty());
        assertEquals(sample.notches().size(), graded.notches().size());
    }

    @Test
    void aSewLineThatMissesMostOfItsPieceIsReported() {
        List<String> warnings =
                Exports.read(Exports.path("dxf/valentina_block_aama.dxf")).warnings();
        assertEquals(
                1, warnings.stream().filter(text -> text.contains("sew line")).count());
        assertTrue(String.join("", warnings).contains("\"FRONTPANEL1\" covers only 34%"));
    }

    private static DrawnPiece named(Drawing drawing, String name) {
        return drawing.pieces().stream()
                .filter(piece -> piece.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
