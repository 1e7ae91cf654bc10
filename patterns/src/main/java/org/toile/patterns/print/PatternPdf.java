package org.toile.patterns.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes stencils as a PDF at true size: an overview, and then tiles that meet at their frames. */
public final class PatternPdf {
    /**
     * What was written.
     *
     * @param sheets without the overview
     * @param notes sentences on what could not be done
     */
    public record Printed(int sheets, int columns, int rows, List<String> notes) {}

    private PatternPdf() {}

    public static Printed write(CuttingList list, OutputStream out) throws IOException {
        List<CutEntry> cuttings = list.cuttings();
        List<Geometry> shapes = new ArrayList<>();
        cuttings.forEach(cutting -> shapes.add(Geometries.all(
                List.of(cutting.stencil().cut(), cutting.stencil().sew()))));
        // A0 is printed elsewhere than its overview, and so needs a square of its own.
        boolean ownSquare = list.paper() == Paper.A0;
        if (ownSquare) {
            shapes.add(ScaleSquare.METRIC.shape());
        }
        TileLayout layout = TileLayout.of(shapes, list.paper());
        List<CutEntry> laid = IntStream.range(0, cuttings.size())
                .mapToObj(i -> cuttings.get(i)
                        .with(cuttings.get(i).stencil().moved(layout.moves().get(i))))
                .toList();
        Envelope square = ownSquare
                ? layout.moves()
                        .get(cuttings.size())
                        .transform(ScaleSquare.METRIC.shape())
                        .getEnvelopeInternal()
                : new Envelope();
        try (PDDocument document = new PDDocument()) {
            PdfFonts type = new PdfFonts(document);
            new Overview(document, type, layout, laid).write(list.title(), list.notes());
            List<PaperPiece> pieces = laid.stream()
                    .map(cutting -> new PaperPiece(cutting, layout, type))
                    .toList();
            for (int tile = 0; tile < layout.tiles(); tile++) {
                try (PageCanvas page = new PageCanvas(document, list.paper(), type)) {
                    TileFrame.draw(page, layout, tile, list.title());
                    drawTile(page, layout.tile(tile), pieces, square);
                }
            }
            describe(document, list.title());
            document.save(out);
            return new Printed(layout.tiles(), layout.columns(), layout.rows(), fontNotes(type));
        }
    }

    private static void drawTile(PageCanvas page, Envelope tile, List<PaperPiece> pieces, Envelope square)
            throws IOException {
        page.beginWindow(tile);
        for (PaperPiece piece : pieces) {
            piece.draw(page, tile);
        }
        if (square.intersects(tile)) {
            ScaleSquare.METRIC.draw(page, Geometries.point(square.centre()));
        }
        page.endWindow();
    }

    private static void describe(PDDocument document, String title) {
        document.getDocumentInformation().setTitle(PdfFonts.plain(title));
        document.getDocumentInformation().setCreator("Toile");
        PDViewerPreferences preferences = new PDViewerPreferences();
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
        // Otherwise the identifier is made from the time, and the same pattern gives another file each time.
        document.setDocumentId((long) title.hashCode());
    }

    private static List<String> fontNotes(PdfFonts type) {
        return type.undrawn().stream()
                .map(script -> "Some letters (script: "
                        + script.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + ") are in no font on this computer, so they can be searched and copied but not read."
                        + " Install a font that has them, and write the PDF again.")
                .toList();
    }
}
