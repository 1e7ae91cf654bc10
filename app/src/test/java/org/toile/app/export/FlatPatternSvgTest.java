package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Sheets;
import org.toile.patterns.Construction;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Track;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.print.Mark;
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
    void namesNotchesAndGrainAreReadBack() throws Exception {
        List<String> names = List.of("SLEEVE (left)", "S", "M", "11", "back on fold", "前片 & <b>");
        List<Piece> pieces = names.stream()
                .map(name -> Piece.of(name, EVERY_CURVE)
                        .withNotches(List.of(new Point(0, 0.2), new Point(0, 0.206)))
                        .withGrain(new Point(0.6, 0.8)))
                .toList();
        Path file = write(Pattern.of("garment", pieces, List.of()));
        List<DrawnPiece> back =
                DrawingFiles.read(file, ReadOptions.DEFAULT).orElseThrow().pieces();
        assertEquals(names, back.stream().map(DrawnPiece::name).toList());
        for (DrawnPiece piece : back) {
            assertEquals(pieces.get(0).area(), piece.area(), 0.002 * piece.area());
            assertEquals(2, piece.notches().size());
            assertEquals(0.006, piece.notches().get(0).distance(piece.notches().get(1)), 1e-5);
            assertEquals(Math.atan2(0.8, 0.6), piece.grain(), 1e-4);
        }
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

    @Test
    void everyKindOfMarkIsDrawnAndNoneChangesWhatIsReadBack() throws Exception {
        Features features = Features.NONE
                .withLines(List.of(
                        Line.guide("fold", new Edge.Line(new Point(0.1, 0), new Point(0.1, 0.2))),
                        new Line("slit", new Edge.Line(new Point(0.12, 0), new Point(0.12, 0.1)), Line.Kind.SLIT, 0),
                        new Line(
                                "dart",
                                new Edge.Line(new Point(0.15, 0.02), new Point(0.15, 0.18)),
                                Line.Kind.DART,
                                0.03)))
                .withPoints(List.of(new Point(0.08, 0.1)))
                .withPleats(List.of(Pleat.of(Pleat.Kind.KNIFE_LEFT, new Point(0.04, 0.2), new Point(0.04, 0), 0.02)));
        Track line = Track.onLine(0, "fold");
        List<Track> top = List.of(Track.onEdge(0, 2)), side = List.of(Track.onEdge(0, 1));
        Construction.Spot hole = new Construction.Spot(0, new Point(0.18, 0.1));
        Pattern marked = new Sheets()
                .flat("panel", features, 0, 0)
                .pattern(
                        new Construction.Fold(line, 1, 1),
                        new Construction.Stitching(side, List.of(line)),
                        new Construction.Elastic(top, 0.1, 20),
                        new Construction.Hem(List.of(Track.onEdge(0, 0)), 0.01),
                        new Construction.Zip(side, List.of(Track.onEdge(0, 3)), true),
                        new Construction.Lap(line, line),
                        new Construction.Button(hole, new Construction.Spot(0, new Point(0.01, 0.1)), 0.02, true));
        String svg = Files.readString(write(marked));
        for (Mark.Kind kind : Mark.Kind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
            assertTrue(svg.contains("class=\"" + name + "\" " + kind.pen().asSvg() + " d=\"M"), name);
        }
        // The sheet has a margin of 20 mm, and y runs down it.
        assertTrue(svg.contains(Mark.Kind.FOLD.pen().asSvg() + " d=\"M 120.000 220.000 L 120.000 20.000"), svg);
        Pattern back = PatternFiles.read(write(marked));
        assertEquals(PatternFiles.read(write(Sheets.square("panel", Features.NONE))), back);
    }

    private Path write(Piece piece) throws Exception {
        return write(Pattern.of("garment", List.of(piece), List.of()));
    }

    private Path write(Pattern pattern) throws Exception {
        Path file = folder.resolve("flat.svg");
        FlatPatternSvg.write(List.of(pattern), file);
        return file;
    }
}
