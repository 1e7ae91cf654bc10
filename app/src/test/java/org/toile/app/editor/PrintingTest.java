package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pattern to cut from, out of the real window. */
class PrintingTest {
    @TempDir
    Path folder;

    @Test
    void anUndrapedPatternIsExportedWithTheChosenPaperAndAllowances() throws IOException {
        try (User user = new User(folder, "t-shirt")) {
            user.shortcut(KeyCode.E);
            user.choose("#export-format", "Pattern to print and cut (PDF)");
            user.choose("#export-paper", "US Letter");
            user.choose("#export-allowance", "1.0 cm");
            user.choose("#export-hem", "2.0 cm");
            user.willPick(folder.resolve("tee"));
            user.click("#sheet-export");
            user.awaitQuiet();
            try (PDDocument document = Loader.loadPDF(folder.resolve("tee.pdf").toFile())) {
                assertEquals(612, document.getPage(1).getMediaBox().getWidth());
                assertTrue(new PDFTextStripper().getText(document).contains("10 mm; hems 20 mm"));
            }

            user.shortcut(KeyCode.E);
            user.choose("#export-format", "Pattern for CAD or a cutter (DXF-AAMA)");
            user.click("#export-whole");
            user.willPick(folder.resolve("tee"));
            user.click("#sheet-export");
            user.awaitQuiet();
            String dxf = Files.readString(folder.resolve("tee.dxf"));
            assertTrue(dxf.contains("Piece Name: sleeve-right") && dxf.contains("10 mm; hems 20 mm"));
        }
    }
}
