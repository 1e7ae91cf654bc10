package org.toile.patterns.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;

/** Builds small PDFs from content written in millimetres. */
final class Pdf {
    static final double MM = 72 / 25.4;

    /** Of the window of an A4 tile, mm. */
    static final int WIDE = 180, HIGH = 260, MARGIN = 15;

    /** No two of its sides are alike, and it covers 3 by 2 tiles. */
    static final double[] PANEL = {20, 30, 500, 45, 470, 330, 390, 495, 60, 470};

    static final String PICTURE = " BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI ";

    final PDDocument document = new PDDocument();
    final PDResources resources = new PDResources();
    private final PDOptionalContentProperties layers = new PDOptionalContentProperties();
    boolean packed = true;

    Pdf() {
        COSDictionary font = new COSDictionary();
        font.setName(COSName.SUBTYPE, "Type1");
        font.setName(COSName.BASE_FONT, "Helvetica");
        COSDictionary fonts = new COSDictionary();
        fonts.setItem("F", font);
        resources.getCOSObject().setItem(COSName.FONT, fonts);
    }

    static String format(String form, Object... values) {
        return " " + String.format(Locale.ROOT, form, values) + " ";
    }

    /** Not yet painted. */
    static String path(double... xy) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < xy.length; i += 2) {
            path.append(format("%.4f %.4f %s", xy[i], xy[i + 1], i == 0 ? "m" : "l"));
        }
        return path.toString();
    }

    static String loop(double... xy) {
        return path(xy) + "s ";
    }

    static String text(double x, double y, String words) {
        return format("BT /F 4 Tf %.2f %.2f Td (%s) Tj ET", x, y, words);
    }

    /** m², of a polygon in millimetres. */
    static double area(double... xy) {
        double twice = 0;
        for (int i = 0; i < xy.length; i += 2) {
            twice += xy[i] * xy[(i + 3) % xy.length] - xy[i + 1] * xy[(i + 2) % xy.length];
        }
        return Math.abs(twice) / 2e6;
    }

    PDStream stream(String content) {
        PDStream stream = new PDStream(document);
        try (OutputStream out =
                packed ? stream.createOutputStream(COSName.FLATE_DECODE) : stream.createOutputStream()) {
            out.write(content.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stream;
    }

    Pdf page(double width, double height, String content) {
        PDPage page = new PDPage(new PDRectangle((float) (width * MM), (float) (height * MM)));
        page.setResources(resources);
        page.setContents(stream(format("%.7f 0 0 %.7f 0 0 cm 0.3 w", MM, MM) + content));
        document.addPage(page);
        return this;
    }

    Pdf sheet(String content) {
        return page(841, 1189, content);
    }

    Pdf instructions() {
        return page(
                210,
                297,
                loop(20, 20, 90, 25 + document.getNumberOfPages(), 60, 80) + "q 150 0 0 150 30 100 cm" + PICTURE + "Q");
    }

    /** @param overlap how far the drawing shows beyond the window, mm */
    Pdf tile(String drawing, int column, int rowFromBottom, double overlap, String furniture) {
        return page(
                210,
                297,
                format("1 0 0 1 %d %d cm q", MARGIN, MARGIN)
                        + furniture
                        + format(
                                "Q %.1f %.1f %.1f %.1f re W n",
                                -overlap, -overlap, WIDE + 2 * overlap, HIGH + 2 * overlap)
                        + format("1 0 0 1 %d %d cm", -column * WIDE, -rowFromBottom * HIGH)
                        + drawing);
    }

    /** Row by row from the top. */
    Pdf tiles(String drawing, int columns, int rows, double overlap, IntFunction<String> furniture) {
        for (int i = 0; i < columns * rows; i++) {
            tile(drawing, i % columns, rows - 1 - i / columns, overlap, furniture.apply(i + 1));
        }
        return this;
    }

    static String frame(int number) {
        return format("0 0 %d %d re S", WIDE, HIGH) + text(80, 130, "Page " + number);
    }

    /** The operator that draws it. */
    String form(String name, String content) {
        PDFormXObject form = new PDFormXObject(stream(content));
        form.setBBox(new PDRectangle(1e5f, 1e5f));
        resources.put(COSName.getPDFName(name), form);
        return " /" + name + " Do ";
    }

    String layer(String name, boolean shown, String content) {
        PDOptionalContentGroup group = new PDOptionalContentGroup(name);
        layers.addGroup(group);
        layers.setGroupEnabled(group, shown);
        document.getDocumentCatalog().setOCProperties(layers);
        return " /OC /" + resources.add((PDPropertyList) group).getName() + " BDC " + content + " EMC ";
    }

    Path save(Path folder) throws IOException {
        Path file = folder.resolve("pattern.pdf");
        try (document) {
            file.toFile().delete();
            document.save(
                    file.toFile(), packed ? CompressParameters.DEFAULT_COMPRESSION : CompressParameters.NO_COMPRESSION);
        }
        return file;
    }
}
