package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Notches that are drawn as a V, a U or a box, in one line or several: each is one notch, between its two feet. */
public final class NotchShapes {
    /** A foot is this near the outline, m. */
    private static final double ON_LINE = 5e-4;

    private NotchShapes() {}

    /** The notches that lines stand for which are known to be notches, of any shape. */
    public static List<Coordinate> of(List<Stroke> lines, Tracing piece) {
        List<Coordinate> notches = new ArrayList<>();
        for (Stroke shape : Stroke.chain(lines, Stroke.TOUCHING)) {
            List<Coordinate> mouths = mouths(shape, piece);
            if (mouths.isEmpty()) {
                notches.add(
                        shape.isClosed()
                                ? shape.ring().bounds().centre()
                                : shape.chord().midPoint());
            }
            notches.addAll(mouths);
        }
        return notches;
    }

    /** The middle of each stretch where a line leaves the outline and comes back to it. A W has two. */
    static List<Coordinate> mouths(Stroke shape, Tracing piece) {
        List<Coordinate> mouths = mouths(shape, piece.cut);
        return mouths.isEmpty() && piece.sew != null ? mouths(shape, piece.sew) : mouths;
    }

    private static List<Coordinate> mouths(Stroke shape, Ring outline) {
        List<Coordinate> points = new ArrayList<>(shape.points());
        if (shape.isClosed()) {
            points.addAll(shape.points()); // a loop may start anywhere
        }
        List<Coordinate> mouths = new ArrayList<>();
        Coordinate foot = null;
        double depth = 0;
        for (Coordinate point : points) {
            double distance = outline.distance(point);
            depth = Math.max(depth, distance);
            if (distance < ON_LINE) {
                if (foot != null && depth > 3 * ON_LINE) {
                    mouths.add(LineSegment.midPoint(foot, point));
                }
                foot = point;
                depth = 0;
            }
        }
        return mouths;
    }

    static boolean isOnOutline(Coordinate point, Tracing piece) {
        return piece.cut.distance(point) < ON_LINE || (piece.sew != null && piece.sew.distance(point) < ON_LINE);
    }
}
