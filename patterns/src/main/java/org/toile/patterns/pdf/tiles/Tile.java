package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Page;

/** A page that may be a tile, with its lines indexed by place. */
final class Tile {
    /** How far a line may miss its continuation, m. */
    static final double MISMATCH = 6e-4;

    /** Shorter lines are ticks and lettering, and say nothing of joins, m. */
    private static final double SHORTEST = 0.01;

    private record Piece(Pen pen, LineSegment segment) {}

    final Page page;

    /** Its place among the pages that are tried together. */
    final int index;

    final Set<Shape> shapes;
    private final Effort effort;
    private final STRtree segments = new STRtree();

    /** The loose ends, by the number of pages that have their line in the same place. */
    private final List<Map.Entry<End, Integer>> ends = new ArrayList<>();

    private Tile(Page page, int index, Effort effort) {
        this.page = page;
        this.index = index;
        this.effort = effort;
        shapes = page.lines().stream().map(Shape::of).collect(Collectors.toSet());
    }

    /** For pages that will not be joined. */
    static List<Tile> unindexed(List<Page> pages, Effort effort) {
        return IntStream.range(0, pages.size())
                .mapToObj(i -> new Tile(pages.get(i), i, effort))
                .toList();
    }

    static List<Tile> of(List<Page> pages, Effort effort) {
        List<Tile> tiles = unindexed(pages, effort);
        Map<Shape, Integer> repeats = new HashMap<>();
        for (Tile tile : tiles) {
            tile.indexSegments();
            tile.shapes.forEach(shape -> repeats.merge(shape, 1, Integer::sum));
        }
        tiles.forEach(tile -> tile.findEnds(repeats));
        return tiles;
    }

    private void indexSegments() {
        for (Line line : page.lines()) {
            for (int i = 1; i < line.points().size(); i++) {
                LineSegment segment =
                        new LineSegment(line.points().get(i - 1), line.points().get(i));
                segments.insert(new Envelope(segment.p0, segment.p1), new Piece(line.pen(), segment));
            }
        }
    }

    private void findEnds(Map<Shape, Integer> repeats) {
        for (Line line : page.lines()) {
            for (boolean last : new boolean[] {false, true}) {
                End end = End.of(line, last);
                // A short line counts as the last segment of a longer one that is drawn a segment at a time.
                if (!goesOn(end) && (line.bounds().maxExtent() > SHORTEST || goesOn(End.of(line, !last)))) {
                    ends.add(Map.entry(end, repeats.getOrDefault(Shape.of(line), 1)));
                }
            }
        }
    }

    /** Whether a line of the same pen leaves from an end in any direction but back. */
    private boolean goesOn(End end) {
        for (LineSegment segment : near(end.at(), 2e-5, end.line().pen())) {
            for (int i = 0; i < 2; i++) {
                if (segment.getCoordinate(i).distance(end.at()) < 2e-5
                        && segment.getLength() > 2e-5
                        && new Vector2D(segment.getCoordinate(1 - i), end.at())
                                        .normalize()
                                        .dot(new Vector2D(end.heading()))
                                < 0.98) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The loose ends that head for the next tile ({@code way} 1) or the last (-1), of lines on so many pages at most. */
    List<End> ends(Axis axis, int way, int mostRepeats) {
        double middle = axis.start(page) + axis.extent(page) / 2;
        effort.spend(ends.size());
        return ends.stream()
                .filter(entry -> entry.getValue() <= mostRepeats)
                .map(Map.Entry::getKey)
                .filter(end -> way * axis.along(end.heading()) > 0.005 && way * (axis.along(end.at()) - middle) > 0)
                .toList();
    }

    Stream<LineSegment> linesAt(Coordinate point, Pen pen) {
        return near(point, MISMATCH, pen).stream().filter(segment -> segment.distance(point) < MISMATCH);
    }

    List<LineSegment> within(Envelope window, Pen pen) {
        List<LineSegment> found = new ArrayList<>();
        effort.spend(5);
        segments.query(window, item -> {
            effort.spend(1);
            if (item instanceof Piece piece && piece.pen().equals(pen)) {
                found.add(piece.segment());
            }
        });
        return found;
    }

    private List<LineSegment> near(Coordinate point, double reach, Pen pen) {
        Envelope window = new Envelope(point);
        window.expandBy(reach);
        return within(window, pen);
    }

    /** Whether it has the photographs or the prose of a page of instructions. */
    static boolean isInstructions(Page page) {
        int prose = page.texts().stream()
                .mapToInt(text -> text.label().text().length())
                .filter(letters -> letters > 40)
                .sum();
        return page.picturedShare() > 0.15 || prose > 300;
    }
}
