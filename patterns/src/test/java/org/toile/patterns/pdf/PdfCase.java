package org.toile.patterns.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;

/** What the tests of the PDF reader share. */
abstract class PdfCase {
    @TempDir
    Path folder;

    Drawing read(Pdf pdf) throws IOException {
        return read(pdf.save(folder), ReadOptions.DEFAULT);
    }

    static Drawing read(Path file, ReadOptions options) {
        return DrawingFiles.read(file, options).orElseThrow();
    }

    /** In any order, to a square centimetre. */
    static void assertAreas(Drawing drawing, double... areas) {
        assertArrayEquals(
                Arrays.stream(areas).sorted().toArray(),
                drawing.pieces().stream().mapToDouble(DrawnPiece::area).sorted().toArray(),
                1e-4,
                drawing.warnings().toString());
    }

    static void assertNoted(Drawing drawing, String words) {
        assertTrue(
                drawing.warnings().stream().anyMatch(note -> note.contains(words)),
                drawing.warnings().toString());
    }
}
