package org.toile.patterns.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.pdf.Pdf.PANEL;
import static org.toile.patterns.pdf.Pdf.area;
import static org.toile.patterns.pdf.Pdf.loop;
import static org.toile.patterns.pdf.Pdf.path;
import static org.toile.patterns.pdf.Pdf.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.pdf.tiles.Sheet;

/** Finding the pattern's pages, and their grid. */
class TilesTest extends PdfCase {
    private static final String CORNERS =
            path(-8, 0, 8, 0) + path(0, -8, 0, 8) + path(172, 260, 188, 260) + path(180, 252, 180, 268) + "S";

    @ParameterizedTest
    @ValueSource(doubles = {0, 6, 15})
    void framedTilesAreFoundAmongInstructions(double overlap) throws IOException {
        Drawing drawing = read(new Pdf()
                .instructions()
                .instructions()
                .tiles(loop(PANEL), 3, 2, overlap, Pdf::frame)
                .instructions());
        assertAreas(drawing, area(PANEL));
        assertEquals(List.of("The tiles on pages 3-8 were joined, 3 across and 2 down."), drawing.warnings());
        assertEquals(5, drawing.pieces().get(0).outline().size(), "the joins leave no points behind");
        assertEquals("piece 1", drawing.pieces().get(0).name());
    }

    @Test
    void cornerMarksAndOutlinedNumbersAreNoPieces() throws IOException {
        IntFunction<String> numbered = number -> CORNERS + "0.7 G" + loop(60, 100, 120, 100, 60 + 5 * number, 170);
        assertAreas(read(new Pdf().tiles(loop(PANEL), 3, 2, 0, numbered)), area(PANEL));
    }

    @Test
    void blankTilesKeepTheirPlacesAndSmallPiecesOnThemCount() throws IOException {
        String drawing =
                loop(600, 30, 690, 30, 640, 130) + "1 0 0 1 180 0 cm" + loop(20, 30, 300, 45, 270, 495, 60, 470);
        Path file = new Pdf().instructions().tiles(drawing, 4, 3, 0, Pdf::frame).save(folder);
        Sheet sheet = PdfReader.sheet(file, ReadOptions.DEFAULT);
        assertEquals("2-13", PageRanges.format(sheet.order()));
        assertEquals(4, sheet.columns());
        assertAreas(read(file, ReadOptions.DEFAULT), 0.0045, area(20, 30, 300, 45, 270, 495, 60, 470));
    }

    @Test
    void tilesMayRunUpTheColumns() throws IOException {
        Pdf pdf = new Pdf();
        IntStream.range(0, 6).forEach(i -> pdf.tile(loop(PANEL), i / 2, i % 2, 0, CORNERS));
        Path file = pdf.save(folder);
        assertEquals(
                List.of(2, 4, 6, 1, 3, 5),
                PdfReader.sheet(file, ReadOptions.DEFAULT).order());
        assertAreas(read(file, ReadOptions.DEFAULT), area(PANEL));
    }

    @Test
    void blankTilesMayBeLeftOut() throws IOException {
        double[] boot = {20, 30, 510, 45, 500, 200, 150, 230, 130, 700, 40, 720};
        Pdf pdf = new Pdf();
        for (int[] cell : new int[][] {{0, 2}, {0, 1}, {0, 0}, {1, 0}, {2, 0}}) {
            pdf.tile(loop(boot), cell[0], cell[1], 0, Pdf.frame(1));
        }
        Path file = pdf.save(folder);
        assertEquals(
                "1, 0, 0, 2, 0, 0, 3-5",
                PageRanges.format(PdfReader.sheet(file, ReadOptions.DEFAULT).order()));
        assertAreas(read(file, ReadOptions.DEFAULT), area(boot));
        assertAreas(
                read(
                        file,
                        ReadOptions.DEFAULT
                                .withPages(PageRanges.parse("1,0,0,2,0,0,3-5"))
                                .withColumns(3)),
                area(boot));
    }

    @Test
    void linesMayBeCutAndNotClipped() throws IOException {
        Drawing drawing = read(new Pdf()
                .page(210, 297, path(195, 50, 40, 30, 60, 250, 195, 220) + "S")
                .page(210, 297, path(15, 50, 170, 70, 150, 190, 15, 220) + "S"));
        assertAreas(drawing, area(40, 30, 350, 70, 330, 190, 60, 250));
    }

    @Test
    void aSewLineKeepsApartFromTheCutLineThatItRunsAlong() throws IOException {
        double[] sew = {20, 45, 480, 60, 450, 470, 20, 455};
        Drawing drawing =
                read(new Pdf().tiles(loop(20, 30, 495, 45, 465, 485, 20, 470) + loop(sew), 3, 2, 0, Pdf::frame));
        assertAreas(drawing, area(sew));
    }

    @Test
    void anEdgeMayLieOnAJoin() throws IOException {
        double[] piece = {180, 30, 500, 45, 470, 495, 180, 470};
        assertAreas(
                read(new Pdf().tiles(loop(piece) + loop(30, 30, 150, 40, 100, 400), 3, 2, 0, number -> CORNERS)),
                area(piece),
                area(30, 30, 150, 40, 100, 400));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10})
    void whereLinesCrossSquarelyTheFrameGivesTheOverlap(double overlap) throws IOException {
        Drawing band = read(new Pdf().tiles("20 50 820 90 re S", 5, 1, overlap, Pdf::frame));
        assertAreas(band, 0.82 * 0.09);
        assertNoted(band, "taken to be " + (int) (2 * overlap) + " mm");
    }

    @Test
    void oneFormMayBeDrawnOnEveryTile() throws IOException {
        Pdf pdf = new Pdf();
        Drawing drawing = read(pdf.tiles(pdf.form("All", loop(PANEL) + text(178, 100, "Back")), 3, 2, 8, Pdf::frame));
        assertAreas(drawing, area(PANEL));
        assertEquals("Back", drawing.pieces().get(0).name());
    }

    @Test
    void aSecondCopyIsNamedAndCanBeChosen() throws IOException {
        Path file = new Pdf()
                .tiles(loop(PANEL), 3, 2, 0, Pdf::frame)
                .sheet(loop(100, 600, 400, 620, 300, 900))
                .save(folder);
        assertAreas(read(file, ReadOptions.DEFAULT), area(PANEL));
        assertNoted(read(file, ReadOptions.DEFAULT), "outlines on page 7 too");
        assertAreas(read(file, ReadOptions.DEFAULT.withPages(List.of(7))), area(100, 600, 400, 620, 300, 900));
    }

    @Test
    void aWrongGridOrAMissingPageIsRefused() throws IOException {
        Path file = new Pdf()
                .tiles(loop(PANEL) + loop(60, 60, 150, 70, 100, 150), 3, 2, 0, Pdf::frame)
                .save(folder);
        assertAreas(read(file, ReadOptions.DEFAULT.withColumns(3)), area(PANEL));
        assertRefused(
                () -> read(file, ReadOptions.DEFAULT.withColumns(2)),
                "pattern.pdf",
                "do not fit together",
                "--columns");
        assertRefused(() -> read(file, ReadOptions.DEFAULT.withPages(List.of(1, 2, 4, 5, 6))), "meet nothing");
        assertRefused(() -> read(file, ReadOptions.DEFAULT.withPages(List.of(9))), "no page 9", "has 6");
        assertRefused(() -> read(file, ReadOptions.DEFAULT.withPages(List.of(1, 1))), "twice");
    }

    @Test
    void pagesAreListedAsPeopleWriteThem() {
        assertEquals(List.of(3, 4, 5, 0, 9, 8), PageRanges.parse(" 3 – 5, 0;9-8 "));
        assertEquals("3-5, 0, 1, 8-9", PageRanges.format(List.of(3, 4, 5, 0, 1, 8, 9)));
        assertRefused(() -> PageRanges.parse("3-x"), "3-x");
        assertRefused(() -> PageRanges.parse("1-99999"), "limit");
    }
}
