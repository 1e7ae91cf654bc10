package org.toile.patterns.propose;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.propose.Contour.Corner;
import org.toile.patterns.propose.Contour.Dart;

/**
 * The measures of an outline from one corner to another, with its darts closed.
 *
 * @param heading of its chord, degrees from +x
 * @param bulge its mean distance from the chord as a share of the chord; positive outwards
 * @param wander its greatest distance from the chord, m
 * @param peak where it is farthest from the chord, as a share of its length
 * @param outward how much it costs to ignore the outward corners on the way: 1 for each 70 degree corner
 * @param inward the same for inward corners
 * @param startTurn degrees that the outline turns where the stretch starts
 */
record Stretch(
        double length,
        double heading,
        double bulge,
        double wander,
        double peak,
        double outward,
        double inward,
        int darts,
        double startTurn) {
    private static final int SAMPLES = 24;

    static Stretch of(Contour contour, int from, int to) {
        Ring ring = contour.ring;
        Corner start = contour.corners.get(from);
        Corner end = contour.corners.get(to);
        double span = ring.wrap(end.station() - start.station());
        List<Dart> darts = contour.dartsBetween(start.station(), end.station());
        LineSegment chord = new LineSegment(start.at(), end.at());
        double sum = 0;
        double wander = 0;
        double peak = 0.5;
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double station = start.station() + span * (i + 0.5) / SAMPLES;
            if (darts.stream().noneMatch(dart -> contour.covers(dart, station))) {
                Coordinate at = ring.at(station);
                double out = -chord.distancePerpendicularOriented(at);
                sum += out;
                peak = Math.abs(out) > wander ? (i + 0.5) / SAMPLES : peak;
                wander = Math.max(wander, Math.abs(out));
                count++;
            }
        }
        double outward = 0;
        double inward = 0;
        for (int i = (from + 1) % contour.corners.size(); i != to; i = (i + 1) % contour.corners.size()) {
            double turn = contour.corners.get(i).turn();
            double cost = Math.pow(Math.max(0, contour.prominence(contour.corners.get(i)) - 25) / 45, 2);
            outward += turn > 0 ? cost : 0;
            inward += turn < 0 ? cost : 0;
        }
        return new Stretch(
                span
                        - darts.stream()
                                .mapToDouble(dart -> ring.wrap(dart.end() - dart.start()))
                                .sum(),
                Math.toDegrees(chord.angle()),
                sum / Math.max(1, count) / Math.max(1e-6, chord.getLength()),
                wander,
                peak,
                outward,
                inward,
                darts.size(),
                start.turn());
    }
}
