package org.toile.patterns.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.print.PatternPdf.Printed;

/** Names stay text whatever they are written in, and whatever fonts the computer has. */
class ScriptsTest {
    private static final List<String> NAMES =
            List.of("Rücken (fit)", "Рукав", "前片", "そで", "소매", "الكم", "שרוול", "आस्तीन", "𠮷", "a\\U+0041");

    @TempDir
    Path folder;

    @Test
    void inPdf() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PatternPdf.write(list(NAMES), out);
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            PDFTextStripper tiles = new PDFTextStripper();
            tiles.setStartPage(2);
            String text = tiles.getText(document);
            NAMES.forEach(name -> assertTrue(text.contains(name), name + " in " + text));
        }
    }

    @Test
    void theUserIsToldOfLettersThatNoFontHas() throws IOException {
        String unassigned = Character.toString(0x40000);
        Printed printed = PatternPdf.write(list(List.of("front " + unassigned)), OutputStream.nullOutputStream());
        assertTrue(printed.notes().get(0).contains("no font"), printed.notes().toString());
    }

    @Test
    void inDxf() throws IOException {
        // In GBK, the bytes of the last are valid UTF-8.
        for (List<String> names : List.of(NAMES, List.of("Рукав"), List.of("一"))) {
            assertEquals(
                    names,
                    DrawingFiles.read(dxf(names), ReadOptions.DEFAULT).orElseThrow().pieces().stream()
                            .map(DrawnPiece::name)
                            .toList());
        }
    }

    @Test
    void aDxfInOneScriptUsesItsCodePage() throws IOException {
        String text = Files.readString(dxf(List.of("前片", "后片")), Charset.forName("GBK"));
        assertTrue(text.contains("ANSI_936") && text.contains("Piece Name: 前片"));
        assertFalse(text.contains("\\U+"));
    }

    private Path dxf(List<String> names) throws IOException {
        Path file = folder.resolve("names.dxf");
        try (OutputStream out = Files.newOutputStream(file)) {
            AamaDxf.write(list(names), out);
        }
        return file;
    }

    private static CuttingList list(List<String> names) {
        Piece[] pieces = names.stream()
                .map(name -> CuttingListTest.piece(name, 0, 0, 160, 0, 150, 250, 0, 240))
                .toArray(Piece[]::new);
        return CuttingListTest.list(CuttingListTest.garment(pieces), PrintOptions.DEFAULT);
    }
}
