package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The straight edge of a half piece that lies on the fold: the points {@code first} to {@code last} of its ring. */
public record Fold(Ring half, int first, int last) {
    private static final double ON_LINE = 0.001;

    /** A fold mark may be drawn this far inside or outside its edge, m. */
    private static final double REACH = 0.04;

    /** The edge that a fold mark points at, or null if there is none, as when the mark crosses a whole piece. */
    public static @Nullable Fold find(Ring ring, LineSegment mark) {
        if (mark.getLength() == 0) {
            return null;
        }
        double[] offsets = ring.points().stream()
                .mapToDouble(mark::distancePerpendicularOriented)
                .toArray();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double offset : offsets) {
            low = Math.min(low, offset);
            high = Math.max(high, offset);
        }
        double edge = Math.abs(low) < Math.abs(high) ? low : high;
        if (Math.abs(edge) > Math.min(REACH, 0.3 * (high - low))) {
            return null;
        }
        Fold longest = null;
        for (int i = 0; i < ring.size(); i++) {
            if (near(offsets, i, edge) && !near(offsets, i - 1, edge)) {
                int last = i;
                while (near(offsets, last + 1, edge)) {
                    last++;
                }
                Fold fold = new Fold(ring, i, last);
                if (fold.line().getLength()
                        > (longest == null ? 5 * ON_LINE : longest.line().getLength())) {
                    longest = fold;
                }
            }
        }
        return longest;
    }

    private static boolean near(double[] offsets, int index, double edge) {
        return Math.abs(offsets[Math.floorMod(index, offsets.length)] - edge) <= ON_LINE;
    }

    public LineSegment line() {
        return new LineSegment(half.point(first), half.point(last));
    }

    /** The half and its mirror image as one outline. */
    public Ring unfold() {
        List<Coordinate> whole = new ArrayList<>();
        for (int i = last; i <= first + half.size(); i++) {
            whole.add(half.point(i));
        }
        for (int i = first + half.size() - 1; i > last; i--) {
            whole.add(line().reflect(half.point(i)));
        }
        return new Ring(whole);
    }
}
