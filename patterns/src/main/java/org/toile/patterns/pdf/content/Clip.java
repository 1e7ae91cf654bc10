package org.toile.patterns.pdf.content;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Where ink shows: inside a rectangle, and inside each of the masks of other shapes. */
record Clip(Envelope bounds, List<Mask> masks) {
    /** A line this far outside still shows, by its width, m. */
    static final double SLACK = 1e-4;

    record Mask(Path2D shape, List<LineSegment> sides) {}

    static Clip of(Envelope bounds) {
        return new Clip(bounds, List.of());
    }

    Clip within(List<List<Coordinate>> loops, boolean evenOdd) {
        Envelope box = new Envelope();
        Path2D shape = new Path2D.Double(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        List<LineSegment> sides = new ArrayList<>();
        for (List<Coordinate> loop : loops) {
            shape.moveTo(loop.get(0).x, loop.get(0).y);
            for (int i = 0; i < loop.size(); i++) {
                Coordinate next = loop.get((i + 1) % loop.size());
                box.expandToInclude(next);
                shape.lineTo(next.x, next.y);
                sides.add(new LineSegment(loop.get(i), next));
            }
        }
        List<Mask> all = new ArrayList<>(masks);
        if (loops.size() != 1 || !sides.stream().allMatch(side -> isOnSide(side, box))) {
            all.add(new Mask(shape, sides));
        }
        if (all.size() > Budget.MAX_DEPTH) {
            throw Budget.past(Budget.MAX_DEPTH + " shaped clipping paths at once");
        }
        return new Clip(bounds.intersection(box), all);
    }

    private static boolean isOnSide(LineSegment side, Envelope box) {
        return side.maxX() < box.getMinX() + SLACK
                || side.minX() > box.getMaxX() - SLACK
                || side.maxY() < box.getMinY() + SLACK
                || side.minY() > box.getMaxY() - SLACK;
    }

    /** The parts of a line that show. */
    List<List<Coordinate>> cut(Line line, Budget budget) {
        if (bounds.isNull()) {
            return List.of();
        }
        budget.clipping(4L * line.points().size());
        List<List<Coordinate>> parts =
                bounds.contains(line.bounds()) ? List.of(line.points()) : Cropping.toBox(line.points(), bounds, SLACK);
        for (Mask mask : masks) {
            parts = parts.stream()
                    .flatMap(part -> cut(part, mask, budget).stream())
                    .toList();
        }
        return parts;
    }

    private static List<List<Coordinate>> cut(List<Coordinate> points, Mask mask, Budget budget) {
        Cropping kept = new Cropping();
        for (int i = 1; i < points.size(); i++) {
            LineSegment segment = new LineSegment(points.get(i - 1), points.get(i));
            TreeSet<Double> shares = new TreeSet<>(List.of(1.0));
            for (LineSegment side : mask.sides()) {
                Coordinate crossing = Envelope.intersects(side.p0, side.p1, segment.p0, segment.p1)
                        ? segment.intersection(side)
                        : null;
                if (crossing != null) {
                    shares.add(segment.segmentFraction(crossing));
                }
            }
            budget.clipping((1L + shares.size()) * (mask.sides().size() + 20));
            double from = 0;
            for (double to : shares) {
                Coordinate middle = segment.pointAlong((from + to) / 2);
                if (mask.shape().intersects(middle.x - SLACK, middle.y - SLACK, 2 * SLACK, 2 * SLACK)) {
                    kept.add(segment.p0, segment.p1, from, to);
                }
                from = to;
            }
        }
        return kept.parts();
    }
}
