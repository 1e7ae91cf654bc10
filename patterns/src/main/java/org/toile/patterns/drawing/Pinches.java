package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Leaves cloth where an outline pinches a piece in two. Blocks run their darts right to the bust point, where the tips
 * touch; a dressmaker stops each one short of it.
 */
final class Pinches {
    /** A neck of cloth narrower than this cannot be meshed well, m. */
    private static final double NARROWEST = 0.002;

    /** How far a tip is drawn back, m. */
    private static final double BACK = 0.01;

    /** Outline that is nearer than this to a tip, measured along it, belongs to the tip's own legs, m. */
    private static final double OWN = 3 * BACK;

    private static final double INWARD = Math.toRadians(-35);

    /** An outline with more inward corners than this is pinked or traced, and has no darts to tell. */
    private static final int MOST = 200;

    private Pinches() {}

    /** The same ring if nothing pinches it. It runs counter-clockwise. */
    static Ring opened(Ring ring) {
        List<Integer> corners = IntStream.range(0, ring.size())
                .filter(i -> Corners.turn(ring, i) < INWARD)
                .boxed()
                .toList();
        List<Integer> tips = corners.size() > MOST
                ? List.of()
                : corners.stream().filter(i -> pinches(ring, i)).toList();
        if (tips.isEmpty()) {
            return ring;
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            double station = ring.station(i);
            if (tips.contains(i)) {
                points.add(LineSegment.midPoint(ring.at(station - BACK), ring.at(station + BACK)));
            } else if (tips.stream().allMatch(tip -> apart(ring, station, ring.station(tip)) > 2 * BACK)) {
                points.add(ring.point(i));
            }
        }
        Ring opened = points.size() < 3 ? ring : new Ring(points);
        return opened.polygon().isValid() ? opened : ring;
    }

    private static boolean pinches(Ring ring, int index) {
        Coordinate tip = ring.point(index);
        double station = ring.station(index);
        Coordinate behind = LineSegment.midPoint(ring.at(station - BACK), ring.at(station + BACK));
        for (int i = 0; i < ring.size(); i++) {
            Coordinate near = ring.segment(i).closestPoint(tip);
            if (near.distance(tip) < NARROWEST
                    && near.distance(behind) > NARROWEST
                    && apart(ring, station, ring.station(i) + near.distance(ring.point(i))) > OWN) {
                return true;
            }
        }
        return false;
    }

    private static double apart(Ring ring, double one, double other) {
        return Math.min(ring.wrap(one - other), ring.wrap(other - one));
    }
}
