package org.toile.app;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A PDF of a cover, and then the two panels of a skirt on pages 2 to 9, four across. */
public final class TiledSkirt {
    /** Of each panel, cm². */
    public static final double AREA = (36 + 56) / 2.0 * 50;

    private static final float CM = 72 / 2.54f;

    private TiledSkirt() {}

    public static Path write(Path file) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage(PDRectangle.A4));
            for (int tile = 0; tile < 8; tile++) {
                PDPage page = new PDPage(PDRectangle.A3);
                pdf.addPage(page);
                try (PDPageContentStream pen = new PDPageContentStream(pdf, page)) {
                    for (float left : new float[] {2, 60}) {
                        float x = left * CM - tile % 4 * PDRectangle.A3.getWidth();
                        int row = 1 - tile / 4;
                        float y = (left / 10 + 5) * CM - row * PDRectangle.A3.getHeight();
                        pen.moveTo(x, y);
                        pen.lineTo(x + 56 * CM, y);
                        pen.lineTo(x + 46 * CM, y + 50 * CM);
                        pen.lineTo(x + 10 * CM, y + 50 * CM);
                        pen.closeAndStroke();
                    }
                }
            }
            pdf.save(file.toFile());
        }
        return file;
    }
}
