package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/**
 * How one flat piece is laid on another: turned over or not, then turned, then shifted.
 *
 * @param turn radians, counter-clockwise
 */
public record Overlay(boolean mirrored, double turn, Point shift) {
    /** Stitching is sampled at this many places. */
    private static final int SAMPLES = 24;

    /** The one that best fits a ply's stitching to its host; with none, they share their coordinates. */
    public static Overlay of(Pattern pattern, PlyOrder order, int ply, int host) {
        List<Point> own = new ArrayList<>(), theirs = new ArrayList<>();
        for (Stitching stitching : Seams.stitched(pattern, order)) {
            Course sewn = new Course(pattern, stitching.sewn()), onto = new Course(pattern, stitching.onto());
            for (int i = 0; i < SAMPLES; i++) {
                Spot a = sewn.at((i + 0.5) / SAMPLES), b = onto.at((i + 0.5) / SAMPLES);
                if (a.piece() == ply && b.piece() == host) {
                    own.add(a.point());
                    theirs.add(b.point());
                } else if (a.piece() == host && b.piece() == ply) {
                    own.add(b.point());
                    theirs.add(a.point());
                }
            }
        }
        boolean mirrored = order.facing(ply) != order.facing(host);
        return own.isEmpty() ? new Overlay(mirrored, 0, new Point(0, 0)) : fitted(mirrored, own, theirs);
    }

    /** By least squares. */
    public static Overlay fitted(boolean mirrored, List<Point> given, List<Point> goals) {
        List<Point> points =
                given.stream().map(point -> mirrored ? point.mirrored() : point).toList();
        Point centre = mean(points), goal = mean(goals);
        double cosines = 0, sines = 0;
        for (int i = 0; i < points.size(); i++) {
            cosines += points.get(i).minus(centre).dot(goals.get(i).minus(goal));
            sines += points.get(i).minus(centre).cross(goals.get(i).minus(goal));
        }
        double turn = StrictMath.atan2(sines, cosines);
        return new Overlay(mirrored, turn, goal.minus(centre.turned(turn)));
    }

    public static Point mean(List<Point> points) {
        return points.stream().reduce(Point::plus).orElseThrow().times(1.0 / points.size());
    }

    public Point apply(Point point) {
        return (mirrored ? point.mirrored() : point).turned(turn).plus(shift);
    }

    public Point back(Point point) {
        Point turned = point.minus(shift).turned(-turn);
        return mirrored ? turned.mirrored() : turned;
    }
}
