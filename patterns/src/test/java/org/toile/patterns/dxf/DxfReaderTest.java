package org.toile.patterns.dxf;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.dxf.DxfText.block;
import static org.toile.patterns.dxf.DxfText.file;
import static org.toile.patterns.dxf.DxfText.groups;
import static org.toile.patterns.dxf.DxfText.line;
import static org.toile.patterns.dxf.DxfText.point;
import static org.toile.patterns.dxf.DxfText.polyline;
import static org.toile.patterns.dxf.DxfText.rectangle;
import static org.toile.patterns.dxf.DxfText.section;
import static org.toile.patterns.dxf.DxfText.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.drawing.Markings;

class DxfReaderTest {
    private static final String METRIC = text("Units: METRIC");

    @TempDir
    Path folder;

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("My Style.DXF"), bytes);
    }

    private Drawing read(String dxf) throws IOException {
        return Exports.read(save(dxf.getBytes(UTF_8)));
    }

    private DrawnPiece piece(String... contents) throws IOException {
        return read(file(block("P", contents), METRIC)).pieces().get(0);
    }

    private void assertRefused(String dxf, String words) {
        String message = assertThrows(PatternException.class, () -> read(dxf)).getMessage();
        assertTrue(message.contains("My Style.DXF") && message.contains(words), message);
    }

    @Test
    void readsTheSameHoweverItIsSaved() throws IOException {
        String dxf = DxfText.vest();
        Pattern clean = PatternFiles.read(save(dxf.getBytes(UTF_8)));
        assertEquals(4, clean.seams().size());
        for (byte[] saved : List.of(
                ("\uFEFF" + dxf).getBytes(UTF_8),
                dxf.getBytes(UTF_16),
                dxf.getBytes(UTF_16LE),
                dxf.replace("\n", "\r\n").getBytes(UTF_8),
                dxf.replace('.', ',').getBytes(UTF_8),
                ("999\na comment\n" + dxf.replace("\n10\n", "\n 10\n")).getBytes(UTF_8),
                DxfText.binary(dxf, false),
                DxfText.binary(dxf, true))) {
            assertEquals(clean, PatternFiles.read(save(saved)));
        }
        assertEquals(clean, PatternFiles.read(Files.writeString(folder.resolve("My Style.aam"), dxf)));
    }

    @Test
    void readsEtWithGbkNamesAndNoHeader() throws IOException {
        String dxf = file(
                block("前片-M", text("Size:M"), text("Quantity:1,1"), rectangle(1, 900, 900, 300, 500)),
                groups(0, "INSERT", 8, 1, 2, "前片-M", 10, 5000, 20, 70, 41, 2),
                text("UNITS:METRIC"));
        DrawnPiece piece = Exports.read(save(dxf.getBytes(Charset.forName("GBK"))))
                .pieces()
                .get(0);
        assertEquals("前片", piece.name());
        assertEquals(2, piece.quantity());
        assertEquals(0.15, piece.area(), 1e-9);
    }

    @Test
    void decodesDeclaredGuessedAndGivenCodePages() throws IOException {
        String latin = file(block("Rückenteil", rectangle(1, 0, 0, 300, 500)), METRIC);
        assertEquals("Rückenteil", name(save(latin.getBytes("windows-1252")), ReadOptions.DEFAULT));
        String russian = latin.replace("Rückenteil", "Спинка");
        String header = section("HEADER", groups(9, "$DWGCODEPAGE", 3, "ANSI_1251"));
        assertEquals("Спинка", name(save((header + russian).getBytes("windows-1251")), ReadOptions.DEFAULT));
        assertEquals(
                "Спинка",
                name(save(russian.getBytes("KOI8-R")), ReadOptions.DEFAULT.withEncoding(Charset.forName("KOI8-R"))));
        assertEquals("Rückenteil", name(save(latin.replace("ü", "\\U+00FC").getBytes(UTF_8)), ReadOptions.DEFAULT));
    }

    private static String name(Path file, ReadOptions options) {
        return Exports.read(file, options).pieces().get(0).name();
    }

    @Test
    void readsPolyPatternsRepeatedVertexAndMergesItsNotches() throws IOException {
        DrawnPiece piece = piece(
                polyline(1, false, 0, 0, 320, 0, 320, 520, 0, 520, 0, 0),
                polyline(14, false, 10, 10, 310, 10, 310, 510, 10, 510, 10, 10),
                rectangle(84, 0, 0, 320, 520),
                point(4, 100, 0),
                point(4, 100, 10),
                point(80, 320, 200));
        assertEquals(1.6, piece.perimeter(), 1e-9);
        assertEquals(2, piece.notches().size());
        assertEquals(0, piece.notches().get(1).distance(new Coordinate(0.31, 0.2)), 1e-9);
    }

    @Test
    void chainsBulgesArcsAndSplines() throws IOException {
        double stadium = 0.08 + Math.PI * 0.01;
        assertEquals(
                stadium,
                piece(groups(
                                0,
                                "LWPOLYLINE",
                                8,
                                1,
                                70,
                                1,
                                10,
                                0,
                                20,
                                0,
                                10,
                                400,
                                20,
                                0,
                                42,
                                1,
                                10,
                                400,
                                20,
                                200,
                                10,
                                0,
                                20,
                                200,
                                42,
                                1))
                        .area(),
                2e-5);
        assertEquals(
                stadium,
                piece(
                                line(1, 0, 200, 400, 200),
                                groups(0, "ARC", 8, 1, 10, 0, 20, 100, 40, 100, 50, 90, 51, 270),
                                line(1, 0, 0, 400, 0),
                                groups(0, "ARC", 8, 1, 10, -400, 20, 100, 40, 100, 50, 90, 51, 270, 230, -1))
                        .area(),
                2e-5);
        String quarter = groups(0, "SPLINE", 8, 1, 71, 2, 40, 0, 40, 0, 40, 0, 40, 1, 40, 1, 40, 1)
                + groups(41, 1, 41, Math.sqrt(0.5), 41, 1, 10, 200, 20, 0, 10, 200, 20, 200, 10, 0, 20, 200);
        assertEquals(
                Math.PI * 0.01,
                piece(quarter, polyline(1, false, 0, 200, 0, 0, 200, 0)).area(),
                5e-5);
        StringBuilder fitted = new StringBuilder(groups(0, "SPLINE", 8, 1, 70, 1));
        for (int i = 0; i < 16; i++) {
            fitted.append(groups(11, 100 * Math.cos(i * Math.PI / 8), 21, 100 * Math.sin(i * Math.PI / 8)));
        }
        assertEquals(Math.PI * 0.01, piece(fitted.toString()).area(), 1e-4);
    }

    @Test
    void unfoldsWithCutOutsAndDartsAndTakesOffAnAllowance() throws IOException {
        Path file = save(file(
                        block(
                                "P",
                                rectangle(1, 0, 0, 200, 500),
                                line(6, 0, 0, 0, 500),
                                rectangle(11, 50, 50, 20, 20),
                                polyline(8, false, 90, 500, 100, 400, 110, 500)),
                        METRIC)
                .getBytes(UTF_8));
        Piece whole = Exports.read(file).unsewn().pieces().get(0);
        assertEquals(0.2 - 2 * 0.0004 - 2 * 0.001, whole.area(), 1e-9);
        DrawnPiece inset = Exports.read(file, ReadOptions.DEFAULT.withAllowance(0.01))
                .pieces()
                .get(0);
        assertEquals(0.38 * 0.48, inset.area(), 1e-9);
    }

    @Test
    void aMirrorLineThroughAWholePieceUnfoldsNothing() throws IOException {
        assertEquals(
                0.1,
                piece(rectangle(1, 0, 0, 200, 500), line(6, 100, 0, 100, 500)).area(),
                1e-9);
    }

    @Test
    void gradesByTheRuleTableBesideTheFile() throws IOException {
        Path file = save(file(
                        block(
                                "P_M",
                                text("Size: M"),
                                polyline(1, true, 0, 0, 200, 0, 200, 250, 200, 500, 0, 500),
                                text(2, 0, 0, "# 1"),
                                text(2, 200, 0, "# 2"),
                                text(2, 200, 500, "# 3"),
                                text(2, 0, 500, "# 4"),
                                point(4, 200, 250)),
                        METRIC,
                        text("Sample Size: M"),
                        text("Grade Rule Table: shirts"))
                .getBytes(UTF_8));
        assertTrue(Exports.read(file).warnings().get(0).contains("\"shirts\" is not beside"));
        String table = """
                UNITS: METRIC
                NUMBER OF SIZES: 3
                SIZE LIST: S M
                 L
                SAMPLE SIZE: M
                RULE: DELTA 1 0, 0 0, 0 0, 0
                RULE: DELTA 2
                  -10.0, 0.0  0.0, 0.0
                  10.0, 0.0
                RULE: DELTA 3 -10,-20 0,0 10,20
                RULE: DELTA 4 0,-20 0,0 0,20
                END
                """;
        Files.writeString(folder.resolve("SHIRTS.RUL"), table);
        Drawing large = Exports.read(file, ReadOptions.DEFAULT.withSize("l"));
        assertEquals(List.of("S", "M", "L"), large.sizes());
        assertEquals(0.21 * 0.52, large.pieces().get(0).area(), 1e-9);
        assertEquals(0, large.pieces().get(0).notches().get(0).distance(new Coordinate(0.21, 0.26)), 1e-9);
        Files.writeString(folder.resolve("SHIRTS.RUL"), table.replace("DELTA 4", "DELTA 5"));
        assertTrue(assertThrows(PatternException.class, () -> Exports.read(file, ReadOptions.DEFAULT.withSize("S")))
                .getMessage()
                .contains("SHIRTS.RUL: rule 4 is missing"));
    }

    @Test
    void findsPiecesInAPlainDrawingWithInsertedBlocks() throws IOException {
        Drawing drawing = read(file(
                block(
                        "shape",
                        line("CUT", 0, 0, 30, 0),
                        line("CUT", 30, 0, 30, 60),
                        polyline("CUT", false, 0, 0, 0, 50, 30, 60)),
                groups(0, "INSERT", 8, 0, 2, "shape", 10, 100, 20, 0, 41, -1, 50, 90),
                groups(0, "MTEXT", 8, 0, 10, 80, 20, -15, 1, "{\\fArial|b0;Back}\\PCut 2")));
        DrawnPiece piece = drawing.pieces().get(0);
        assertEquals("Back", piece.name());
        assertEquals(2, piece.quantity());
        assertEquals(0.165, piece.area(), 1e-6);
        assertTrue(drawing.warnings().get(0).contains("centimetres"));
        Path file = folder.resolve("My Style.DXF");
        assertEquals(
                0.66,
                Exports.read(file, ReadOptions.DEFAULT.withUnit(0.02))
                        .pieces()
                        .get(0)
                        .area(),
                1e-6);
    }

    @Test
    void explodedCutAndSewLinesThatShareAFoldStayApart() throws IOException {
        StringBuilder lines = new StringBuilder();
        for (int grow : new int[] {10, 0}) {
            double[] xy = {
                0,
                -grow,
                150,
                -grow,
                300 + grow,
                -grow,
                300 + grow,
                250,
                300 + grow,
                500 + grow,
                150,
                500 + grow,
                0,
                500 + grow,
                0,
                250
            };
            for (int i = 0; i < xy.length; i += 2) {
                lines.append(DxfText.line(0, xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]));
            }
        }
        Path file = Files.writeString(folder.resolve("lines.dxf"), DxfText.file("", lines.toString()));
        List<DrawnPiece> pieces = Exports.read(file).pieces();
        assertEquals(1, pieces.size());
        assertEquals(0.15, pieces.get(0).area(), 1e-6);
    }

    @Test
    void faultsAreNamedWithTheirPlace() {
        String vest = DxfText.vest();
        assertRefused(vest.substring(0, vest.indexOf("0\nSECTION\n2\nENTITIES")), "cut short");
        assertRefused(vest.replaceFirst("250.0", "NaN"), "line 46: group 10 needs a number");
        assertRefused("hello\nworld\n", "line 1: expected a DXF group code");
        assertRefused("AC1027 and so on", "DWG");
        assertRefused(file(block("P", polyline(1, false, 0, 0, 200, 0, 200, 500)), METRIC), "piece \"P\": its outline");
        String insert = groups(0, "INSERT", 8, 0, 2, "loop");
        assertRefused(file(block("loop", insert), insert), "more than 16 deep");
    }

    @Test
    void metricMeansCentimetresWhereMillimetresWouldMakeNoGarment() throws IOException {
        Drawing drawing = read(file(block("P", rectangle(1, 0, 0, 50, 70)), METRIC));
        assertEquals(0.35, drawing.pieces().get(0).area(), 1e-9);
        assertTrue(drawing.warnings().get(0).contains("centimetres"));
        assertEquals(0.035, piece(rectangle(1, 0, 0, 50, 700)).area(), 1e-9);
    }

    @Test
    void anAnnotationGivesTheQuantityUnlessThePieceIsSetAside() throws IOException {
        String outline = rectangle(1, 0, 0, 300, 500);
        assertEquals(2, piece(outline, text("ANNOTATION: 10 X2")).quantity());
        assertEquals(
                2, piece(outline, text("ANNOTATION: 1XINTERLINING 2XFABRIC")).quantity());
        String none = text("Quantity: 0,0") + text("ANNOTATION: 2XFABRIC");
        assertEquals(2, piece(outline, none).quantity());
        Drawing both = read(file(block("A", outline, none) + block("B", outline, text("Quantity: 2")), METRIC));
        assertEquals(
                List.of(0, 2), both.pieces().stream().map(DrawnPiece::quantity).toList());
    }

    @Test
    void internalLinesAndRowsOfDrillHolesAreMarkings() throws IOException {
        Markings marks = piece(
                        rectangle(1, 0, 0, 300, 500),
                        rectangle(8, 10, 10, 280, 480),
                        line(7, 99, 99, 99, 300),
                        line(8, 40, 10, 40, 490),
                        polyline(8, true, 200, 100, 212, 200, 200, 400, 188, 200),
                        point(13, 25, 100) + point(13, 25, 190) + point(13, 25, 280) + point(13, 200, 390),
                        text(15, 99, 99, "roll line"))
                .markings();
        assertEquals(List.of(List.of(new Point(0.04, 0.01), new Point(0.04, 0.49))), marks.lines());
        assertEquals(0.024, marks.darts().get(0).width(), 1e-9);
        assertEquals(
                List.of(0.025, 0.025, 0.025),
                marks.buttons().stream().map(Point::x).toList());
        assertEquals("roll line", marks.words());
    }
}
