package org.toile.patterns;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.dxf.DxfReader;
import org.toile.patterns.pdf.PdfReader;
import org.toile.patterns.svg.SvgReader;

/** Opens a DXF, SVG or PDF file as it is. {@link PatternFiles} goes on to make a garment of it. */
public final class DrawingFiles {
    private DrawingFiles() {}

    /**
     * Empty if the file is of another kind.
     *
     * @throws PatternException naming the file, the place in it and the cause
     */
    public static Optional<Drawing> read(Path file, ReadOptions options) {
        try {
            return switch (kind(file)) {
                case "dxf" -> Optional.of(DxfReader.read(file, options));
                case "svg" -> Optional.of(SvgReader.read(file, options));
                case "pdf" -> Optional.of(PdfReader.read(file, options));
                default -> Optional.empty();
            };
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /** Whether {@link #read} would take the file for DXF, SVG or PDF. */
    public static boolean isDrawing(Path file) {
        return kind(file).matches("dxf|svg|pdf");
    }

    public static boolean isPdf(Path file) {
        return kind(file).equals("pdf");
    }

    /** The extension; or, if that is not known, what the first bytes suggest. A pipe cannot be read twice. */
    private static String kind(Path file) {
        String extension = PatternFiles.extension(file).replace("svgz", "svg");
        if (extension.matches("dxf|svg|pdf|json") || !Files.isRegularFile(file)) {
            return extension;
        }
        byte[] bytes = TextFiles.bytes(file);
        String start = new String(bytes, 0, Math.min(bytes.length, 4000), StandardCharsets.US_ASCII)
                .replaceAll("[\\x00\\x{fffd}]", "")
                .strip();
        if (start.startsWith("%PDF-")) {
            return "pdf";
        }
        return DxfReader.recognises(start) ? "dxf" : start.startsWith("<") && start.contains("<svg") ? "svg" : "";
    }
}
