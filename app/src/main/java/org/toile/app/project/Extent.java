package org.toile.app.project;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.toile.patterns.Point;

/** The upright box round some flat points; round none, it is the origin. */
public record Extent(Point low, Point high) {
    public static Extent of(List<Point> points) {
        if (points.isEmpty()) {
            return new Extent(new Point(0, 0), new Point(0, 0));
        }
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Extent(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
    }

    public double width() {
        return high.x() - low.x();
    }

    public double height() {
        return high.y() - low.y();
    }

    public Point centre() {
        return low.towards(high, 0.5);
    }

    public boolean contains(Point point) {
        return point.x() >= low.x() && point.x() <= high.x() && point.y() >= low.y() && point.y() <= high.y();
    }

    public boolean meets(Extent other) {
        return low.x() < other.high.x()
                && other.low.x() < high.x()
                && low.y() < other.high.y()
                && other.low.y() < high.y();
    }

    /** Counter-clockwise. */
    public List<Point> corners() {
        return List.of(low, new Point(high.x(), low.y()), high, new Point(low.x(), high.y()));
    }
}
