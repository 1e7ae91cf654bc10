package org.toile.patterns.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.pdf.Pdf.PANEL;
import static org.toile.patterns.pdf.Pdf.area;
import static org.toile.patterns.pdf.Pdf.loop;
import static org.toile.patterns.pdf.Pdf.path;
import static org.toile.patterns.pdf.Pdf.text;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.Hints;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TestData;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;

/** One large page. */
class SheetTest extends PdfCase {
    @Test
    void curvesAndTextComeThroughAsAPlainDrawing() throws IOException {
        String quarter = "100 100 m 400 100 l 400 265.685 265.685 400 100 400 c s ";
        Drawing drawing = read(new Pdf()
                .sheet(quarter + "BT /F 6 Tf 150 200 Td [(Fr) 20 (ont) -300 (yoke)] TJ 0 -9 Td (Cut 2) Tj ET"));
        assertEquals(Math.PI * 0.09 / 4, drawing.pieces().get(0).area(), 2e-5);
        assertEquals("Front yoke", drawing.pieces().get(0).name());
        assertEquals(2, drawing.pieces().get(0).quantity());
        assertEquals(List.of(), drawing.warnings());
    }

    @Test
    void textInAnotherScriptIsReadByItsFontsTable() throws IOException {
        Pdf pdf = new Pdf();
        COSDictionary font = new COSDictionary();
        font.setName(COSName.SUBTYPE, "Type0");
        font.setItem(
                COSName.TO_UNICODE,
                pdf.stream("1 beginbfchar <0001> <524D> endbfchar 1 beginbfrange <0002> <0004> <7246> endbfrange"));
        pdf.resources.getCOSObject().getCOSDictionary(COSName.FONT).setItem("C", font);
        assertEquals(
                "前片",
                read(pdf.sheet(loop(PANEL) + "BT /C 6 Tf 200 200 Td <00010003> Tj ET"))
                        .pieces()
                        .get(0)
                        .name());
    }

    @Test
    void aUserUnitScalesAndARotationTurns() throws IOException {
        Pdf pdf = new Pdf().page(60, 90, "5 5 40 10 re S");
        pdf.document.getPage(0).setUserUnit(10);
        pdf.document.getPage(0).setRotation(90);
        DrawnPiece strip = read(pdf).pieces().get(0);
        assertEquals(0.1, strip.outline().bounds().getWidth(), 1e-5);
        assertEquals(0.55, strip.outline().bounds().getMaxY(), 1e-5, "the page's left edge is now its top");
    }

    @Test
    void whatDoesNotShowIsNotRead() throws IOException {
        Pdf pdf = new Pdf();
        String other = loop(100, 600, 400, 620, 300, 900);
        String content = pdf.form("Panel", loop(PANEL))
                + "q 1 G" + other + "Q"
                + "q 0 0 841 550 re W n" + other + "Q"
                + "q" + path(0, 1180, 0, 700, 280, 1180) + "W n" + other + "Q"
                + "q 1 0 0 1 2000 0 cm" + other + "Q"
                + pdf.layer("Guides", false, other);
        assertAreas(read(pdf.sheet(content)), area(PANEL));
    }

    @Test
    void anOutlineThatIsItsOwnClipShows() throws IOException {
        assertAreas(read(new Pdf().sheet(path(PANEL) + "h W n" + loop(PANEL))), area(PANEL));
    }

    @Test
    void filledShapesServeWhereNothingIsDrawn() throws IOException {
        Drawing drawing = read(new Pdf().sheet("0.8 g" + path(PANEL) + "f"));
        assertAreas(drawing, area(PANEL));
        assertNoted(drawing, "filled shapes");
    }

    @Test
    void aTestSquareIsNoPieceAndIsMeasured() throws IOException {
        Drawing sound = read(new Pdf().sheet(loop(PANEL) + "600 600 50.8 50.8 re S" + text(605, 620, "2 x 2 in")));
        assertAreas(sound, area(PANEL));
        assertEquals(List.of(), sound.warnings());

        Drawing shrunk = read(new Pdf()
                .page(210, 297, "20 20 94 94 re S" + text(25, 60, "Test square 10 cm"))
                .sheet(loop(PANEL)));
        assertAreas(shrunk, area(PANEL));
        assertNoted(shrunk, "says 100.0 mm but measures 94.0 mm");
        assertTrue(PatternFiles.propose(shrunk, Hints.NONE).doubts().get(0).startsWith("The test square says"));
    }

    @Test
    void sheetsThatStandAloneAreAllRead() throws IOException {
        assertAreas(
                read(new Pdf().instructions().sheet(loop(PANEL)).sheet(loop(PANEL) + "600 600 100 200 re S")),
                area(PANEL),
                area(PANEL),
                0.02);
    }

    @Test
    void anOutlineWithAGapIsMissedAloud() throws IOException {
        assertNoted(
                read(new Pdf().sheet(loop(PANEL) + path(100, 600, 400, 620, 300, 900, 110, 620) + "S")),
                "no piece is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"valentina_pants.pdf", "valentina_pants_tiled.pdf"})
    void valentinasPdfsHaveTheAreasOfItsDxf(String name) {
        List<double[]> areas = List.of("real/valentina_pants.dxf", "pdf/" + name).stream()
                .map(file -> read(TestData.corpus().resolve(file), ReadOptions.DEFAULT))
                .map(drawing -> drawing.pieces().stream()
                        .mapToDouble(DrawnPiece::area)
                        .sorted()
                        .toArray())
                .toList();
        assertEquals(2, areas.get(1).length);
        for (int i = 0; i < 2; i++) {
            assertEquals(1, areas.get(1)[i] / areas.get(0)[i], 0.01);
        }
    }
}
