package org.toile.patterns.pdf;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.pdf.tiles.Sheet;

/** Lines that lead nowhere are the only sign of a piece that was lost to a missing page or a wrong grid. */
final class LooseLines {
    private static final String ADVICE = "give the pattern's pages and the number across with --pages and --columns";

    /** Shorter lines outside the pieces are arrows and lettering, m. */
    private static final double SHORTEST = 0.15;

    /** A line this near to a piece is one of its own, m. */
    private static final double NEAR = 0.005;

    private static final int MOST_NAMED = 20;

    private LooseLines() {}

    static void refuseMisfit(Sheet sheet) {
        if (4 * sheet.breaks().size() > sheet.cutEnds()) {
            throw new PatternException("the tiles do not fit together: " + breaks(sheet) + "; " + ADVICE);
        }
    }

    static void report(Sheet sheet, List<Stroke> strokes, List<Tracing> pieces, List<String> warnings) {
        List<Envelope> boxes = pieces.stream().map(piece -> piece.cut.bounds()).toList();
        boxes.forEach(box -> box.expandBy(NEAR));
        double stray = Stroke.chain(strokes, Stroke.TOUCHING).stream()
                .filter(line -> !line.isClosed() && line.length() > SHORTEST && !line.isStraight())
                .filter(line -> !isOnPiece(line.points().get(line.points().size() / 2), pieces, boxes))
                .mapToDouble(Stroke::length)
                .sum();
        if (stray > 0 && !sheet.breaks().isEmpty()) {
            throw new PatternException(
                    "an outline is broken: " + breaks(sheet) + ", so a page may be missing; " + ADVICE);
        }
        if (sheet.leaves().size() > 1
                && sheet.cutEnds() == 0
                && stray
                        > pieces.stream()
                                .mapToDouble(piece -> piece.cut.length())
                                .sum()) {
            throw new PatternException("most lines on " + PageRanges.named(sheet.pages())
                    + " enclose nothing, and none runs on to another page; " + ADVICE);
        }
        if (!sheet.breaks().isEmpty()) {
            warnings.add(Drawing.DOUBT + "At the joins, " + breaks(sheet)
                    + ". Check that no piece is missing or cut short.");
        }
        if (stray > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%.0f cm of bent lines lie outside the pieces and enclose nothing. Check that no piece is missing.",
                    100 * stray));
        }
    }

    private static boolean isOnPiece(Coordinate point, List<Tracing> pieces, List<Envelope> boxes) {
        for (int i = 0; i < pieces.size(); i++) {
            if (boxes.get(i).contains(point)
                    && (pieces.get(i).cut.contains(point) || pieces.get(i).cut.distance(point) < NEAR)) {
                return true;
            }
        }
        return false;
    }

    private static String breaks(Sheet sheet) {
        List<Integer> pages = sheet.breaks().stream()
                .map(Sheet.Break::page)
                .distinct()
                .sorted()
                .toList();
        return sheet.breaks().size() + " of " + sheet.cutEnds() + " line ends meet nothing, on "
                + PageRanges.named(pages.subList(0, Math.min(pages.size(), MOST_NAMED)))
                + (pages.size() > MOST_NAMED ? " and more" : "");
    }
}
