package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.drawing.Outlines;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;
import org.toile.patterns.svg.Style.Paint;

/** Tells which shapes with a fill but no stroke are pieces. Most are lettering, arrowheads, tints and backgrounds. */
final class FilledShapes {
    /** A letter of a title, or a logo, seldom covers more than this, m². */
    private static final double LARGEST_LETTER = 0.005;

    private FilledShapes() {}

    /** Those that are pieces besides the stroked ones, in the order drawn. Any others that might be get a note. */
    static List<Item> pieces(List<Item> items, List<Tracing> stroked, List<String> warnings) {
        List<Item> found = new ArrayList<>();
        int doubtful = 0;
        for (Item item : items) {
            List<Ring> rings = item.paint() == Paint.FILLED || item.paint() == Paint.BLANK
                    ? item.strokes().stream()
                            .map(Stroke::ring)
                            .filter(ring -> ring.area() >= Sketch.SMALLEST_PIECE && standsAlone(ring, stroked))
                            .toList()
                    : List.of();
            if (rings.stream()
                    .anyMatch(ring ->
                            ring.area() > LARGEST_LETTER && (item.paint() == Paint.FILLED || !ring.isRectangle()))) {
                found.add(item);
            } else if (!rings.isEmpty() && item.paint() == Paint.FILLED) {
                doubtful++;
            }
        }
        if (doubtful > 0) {
            warnings.add("Shapes of under 50 cm² that have a fill but no stroke were taken for lettering (" + doubtful
                    + " of them); give a stroke to any that is a piece.");
        }
        return found;
    }

    /** A fill closes a path that is left open. */
    static Item closed(Item item) {
        List<Stroke> loops = item.strokes().stream()
                .map(line -> line.isClosed()
                        ? line
                        : Stroke.of(Stream.concat(line.points().stream(), Stream.of(line.start()))
                                .toList()))
                .toList();
        return new Item(item.node(), item.groups(), loops, item.paint(), item.labels(), item.origin());
    }

    /** Neither a tint on a stroked piece nor the page behind one. It may well hold a stroked pocket or dart. */
    private static boolean standsAlone(Ring shape, List<Tracing> stroked) {
        boolean box = shape.area() > 0.97 * shape.bounds().getArea();
        double covered = stroked.stream()
                .filter(piece -> piece.cut.bounds().intersects(shape.bounds()))
                .mapToDouble(piece -> Outlines.overlap(shape, piece.cut))
                .sum();
        return covered < (box ? 1e-4 : 0.3 * shape.area());
    }
}
