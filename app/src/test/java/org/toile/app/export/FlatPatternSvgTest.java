package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.w3c.dom.Document;

class FlatPatternSvgTest {
    private static final Point A = new Point(0, 0);
    private static final Point B = new Point(0.4, 0);
    private static final Point C = new Point(0.4, 0.5);
    private static final Point D = new Point(0, 0.5);
    private static final Outline EVERY_CURVE = new Outline(List.of(
            new Edge.Arc(A, B, Math.PI),
            new Edge.Quadratic(B, new Point(0.3, 0.2), C),
            new Edge.Cubic(C, new Point(0.3, 0.6), new Point(0.1, 0.4), D),
            new Edge.Line(D, A)));

    @TempDir
    Path folder;

    @Test
    void theSvgReaderFindsTheSameShapeAtTrueSize() throws Exception {
        Piece piece = Piece.of("panel", EVERY_CURVE).withGrain(new Point(0.6, 0.8));
        Pattern read = PatternFiles.read(write(piece));
        Piece back = (read.pieces().isEmpty() ? read.leftOut() : read.pieces()).get(0);
        assertEquals(piece.area(), back.area(), 0.002 * piece.area());
        assertEquals(piece.perimeter(), back.perimeter(), 0.002 * piece.perimeter());
    }

    @Test
    void markupInANameStaysText() throws Exception {
        String name = "</text><script>\"&前";
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(write(Piece.of(name, EVERY_CURVE)).toFile());
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals(name, svg.getElementsByTagName("text").item(0).getTextContent());
    }

    private Path write(Piece piece) throws Exception {
        Path file = folder.resolve("flat.svg");
        FlatPatternSvg.write(List.of(Pattern.of("garment", List.of(piece), List.of())), file);
        return file;
    }
}
