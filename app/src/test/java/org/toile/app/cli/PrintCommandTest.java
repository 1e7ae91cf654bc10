package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.DrawnPiece;

class PrintCommandTest {
    @TempDir
    Path folder;

    @Test
    void aPdfHasAnOverviewAndTilesOnThePaperAskedFor() throws IOException {
        Path file = folder.resolve("tee.pdf"), again = folder.resolve("again.pdf");
        for (Path out : List.of(file, again)) {
            Run.of(
                            "convert",
                            "t-shirt",
                            "-o",
                            out,
                            "--paper=letter",
                            "--add-allowance=10",
                            "--hem-allowance=25",
                            "--hem-allowance=sleeve:hem=20")
                    .exits(Main.CLEAN)
                    .says("sheets of US Letter");
        }
        assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(again));
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            document.getPages()
                    .forEach(page -> assertEquals(
                            "[0.0,0.0,612.0,792.0]", page.getMediaBox().toString()));
            String text = new PDFTextStripper().getText(document);
            int tiles = document.getNumberOfPages() - 1;
            for (String words : List.of(
                    "Test square",
                    "Sheet " + tiles + " of " + tiles,
                    "to B1",
                    "Cut 1 on the fold",
                    "Cut 2, mirrored",
                    "10 mm; hems 25 mm",
                    "10 mm; hems 20 mm")) {
                assertTrue(text.contains(words), words);
            }
        }
    }

    @Test
    void aDrawingKeepsItsPiecesCountsAndMarks() {
        Path first = folder.resolve("first.dxf"), second = folder.resolve("second.dxf");
        Run.of("convert", "shirt", "-o", first, "--add-allowance=15").exits(Main.CLEAN);
        Run.of("convert", first, "-o", second, "--add-allowance=7", "--without=pocket")
                .exits(Main.CLEAN);
        List<String> pieces = describe(first);
        assertTrue(pieces.stream().anyMatch(piece -> piece.startsWith("cuff x4")), pieces.toString());
        assertTrue(pieces.stream().anyMatch(piece -> piece.matches("front-right x1 .* 6 buttons")), pieces.toString());
        assertEquals(
                pieces.stream().filter(piece -> !piece.startsWith("pocket")).toList(), describe(second));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.svg|--add-allowance=10|are for a .pdf or a .dxf",
                "a.dxf|--paper=a0|--paper is for a .pdf",
                "a.pdf|--add-allowance=-1|from 0 to 100 mm",
                "a.pdf|--hem-allowance=deep|'deep' is not a number",
                "a.pdf|--hem-allowance=front=20|PIECE:EDGE=MM",
                "a.pdf|--hem-allowance=cape:0=20|t-shirt: there is no piece \"cape\"",
                "a.dxf|--hem-allowance=front:cuff=20|there is no edge \"cuff\""
            })
    void badOptionsLeaveTheEarlierFile(String name, String option, String words) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "earlier");
        Run.of("convert", "t-shirt", "-o", file, option).refusedWith(words);
        assertEquals("earlier", Files.readString(file));
    }

    private static List<String> describe(Path file) {
        return DrawingFiles.read(file, ReadOptions.DEFAULT).orElseThrow().pieces().stream()
                .map(PrintCommandTest::describe)
                .toList();
    }

    private static String describe(DrawnPiece piece) {
        return piece.name() + " x" + piece.quantity() + " " + Math.round(1e4 * piece.area()) + " cm2, "
                + piece.notches().size() + " notches, "
                + piece.markings().buttons().size() + " buttons";
    }
}
