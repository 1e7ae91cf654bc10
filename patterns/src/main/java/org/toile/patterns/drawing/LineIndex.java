package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.toile.patterns.PatternException;

/** Some lines, for asking how far away they are. */
final class LineIndex {
    private static final int MAX_ENDS = 500;

    private final List<Stroke> lines;
    private final IndexedFacetDistance index;

    LineIndex(List<Stroke> lines) {
        this.lines = lines;
        index = new IndexedFacetDistance(Ring.GEOMETRY.createMultiLineString(
                lines.stream().map(LineIndex::geometry).toArray(LineString[]::new)));
    }

    static LineString geometry(Stroke line) {
        return Ring.GEOMETRY.createLineString(line.points().toArray(Coordinate[]::new));
    }

    /** Chaining costs the square of the number of lines that end in one place. */
    static List<Stroke> chain(List<Stroke> lines) {
        Map<List<Long>, Integer> ends = new HashMap<>();
        for (Stroke line : lines) {
            for (Coordinate end : List.of(line.start(), line.end())) {
                if (ends.merge(List.of(Math.round(end.x * 1000), Math.round(end.y * 1000)), 1, Integer::sum)
                        > MAX_ENDS) {
                    throw new PatternException("more than " + MAX_ENDS + " lines of one size end in one place");
                }
            }
        }
        return Stroke.chain(lines, Stroke.TOUCHING);
    }

    static double length(List<Stroke> lines) {
        return lines.stream().mapToDouble(Stroke::length).sum();
    }

    double distance(Coordinate point) {
        return lines.isEmpty() ? Double.POSITIVE_INFINITY : index.distance(Ring.GEOMETRY.createPoint(point));
    }

    /** The share of other lines that runs within reach of these, judged at so many places. */
    double shareNear(List<Stroke> others, double reach, int places) {
        return samples(others, places).stream()
                        .filter(point -> distance(point) < reach)
                        .count()
                / (double) places;
    }

    /** Evenly spaced along all the lines together. */
    static List<Coordinate> samples(List<Stroke> lines, int count) {
        double spacing = length(lines) / count;
        List<Coordinate> samples = new ArrayList<>();
        double ahead = spacing / 2;
        for (Stroke line : lines) {
            for (int i = 1; i < line.points().size(); i++) {
                Coordinate from = line.points().get(i - 1);
                Coordinate to = line.points().get(i);
                double length = from.distance(to);
                for (; ahead < length && samples.size() < count; ahead += spacing) {
                    samples.add(new Coordinate(
                            from.x + (to.x - from.x) * ahead / length, from.y + (to.y - from.y) * ahead / length));
                }
                ahead -= length;
            }
        }
        return samples;
    }
}
