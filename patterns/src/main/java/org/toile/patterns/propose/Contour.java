package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Corners;
import org.toile.patterns.drawing.Ring;

/** A piece's outline with its darts, and the corners at which its sides may begin. Places on it are stations. */
final class Contour {
    private static final int MAX_CORNERS = 32;

    /** Turns this close together are one corner, m. */
    private static final double CLOSE = 0.004;

    /** Half the length of outline over which a rounded corner turns, m. */
    private static final double ROUNDING = 0.02;

    private static final double WIDEST_DART = 0.16;

    /**
     * A place where the outline turns.
     *
     * @param turn degrees, positive where the corner points outwards
     */
    record Corner(double station, Coordinate at, double turn) {}

    /** Two legs that are sewn to each other, which closes the mouth from {@code start} to {@code end}. */
    record Dart(double start, double tip, double end) {}

    final Ring ring;
    final List<Dart> darts = new ArrayList<>();
    final List<Corner> corners;

    Contour(Piece piece) {
        ring = new Ring(
                piece.outline().points().stream().map(Pieces::coordinate).toList());
        List<Corner> sharp = sharpCorners();
        for (int i = 0; i < sharp.size(); i++) {
            findDart(sharp, i);
        }
        List<Corner> all = new ArrayList<>(sharp);
        addRoundedCorners(all);
        corners = all.stream()
                .filter(corner -> darts.stream().noneMatch(dart -> covers(dart, corner.station())))
                .sorted(Comparator.comparingDouble(corner -> -Math.abs(corner.turn())))
                .limit(MAX_CORNERS)
                .sorted(Comparator.comparingDouble(Corner::station))
                .toList();
    }

    boolean covers(Dart dart, double station) {
        return ring.wrap(station - dart.start() + 1e-6) <= ring.wrap(dart.end() - dart.start()) + 2e-6;
    }

    /** The darts met on the way forwards from one station to another, in that order. */
    List<Dart> dartsBetween(double from, double to) {
        return darts.stream()
                .filter(dart -> ring.wrap(dart.tip() - from) < ring.wrap(to - from))
                .sorted(Comparator.comparingDouble(dart -> ring.wrap(dart.tip() - from)))
                .toList();
    }

    /** How far the outline is, at most, from its own mirror image in a line, m. */
    double asymmetry(LineSegment axis) {
        double[] gaps = ring.map(axis::reflect).gapsTo(ring, 40);
        return gaps[gaps.length - 1];
    }

    private List<Corner> sharpCorners() {
        List<Corner> sharp = new ArrayList<>();
        for (int index : Corners.of(ring)) {
            Corner corner = corner(ring.station(index), CLOSE);
            if (Math.abs(corner.turn()) > 8 && sharp.stream().allMatch(other -> apart(other, corner) > CLOSE)) {
                sharp.add(corner);
            }
        }
        return sharp;
    }

    private void addRoundedCorners(List<Corner> found) {
        List<Corner> rounded = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Corner corner = corner(ring.station(i), ROUNDING);
            if (corner.turn() > 30) {
                rounded.add(corner);
            }
        }
        rounded.sort(Comparator.comparingDouble(corner -> -corner.turn()));
        for (Corner corner : rounded) {
            if (found.stream().allMatch(other -> apart(other, corner) > 2 * ROUNDING)) {
                found.add(corner);
            }
        }
    }

    /** Degrees that a corner still turns when seen from a distance, at which a small step is none. */
    double prominence(Corner corner) {
        return Math.min(
                Math.abs(corner.turn()),
                Math.abs(corner(corner.station(), ROUNDING).turn()));
    }

    private Corner corner(double station, double reach) {
        Coordinate at = ring.at(station);
        double turn = Angle.angle(at, ring.at(station + reach)) - Angle.angle(ring.at(station - reach), at);
        return new Corner(station, at, Math.toDegrees(Angle.normalize(turn)));
    }

    private double apart(Corner one, Corner other) {
        double ahead = ring.wrap(other.station() - one.station());
        return Math.min(ahead, ring.length() - ahead);
    }

    /** A dart is a sharp inward corner between two legs of one length. */
    private void findDart(List<Corner> sharp, int index) {
        Corner tip = sharp.get(index);
        if (Math.abs(tip.turn()) < 179 && tip.turn() > -80) {
            return;
        }
        Corner start = mouth(sharp, index, -1);
        Corner end = mouth(sharp, index, 1);
        double one = ring.wrap(tip.station() - start.station());
        double other = ring.wrap(end.station() - tip.station());
        LineSegment mouth = new LineSegment(start.at(), end.at());
        boolean narrow = mouth.getLength() < Math.min(WIDEST_DART, 1.05 * Math.min(one, other));
        if (narrow && one > 0.015 && Math.abs(one - other) < 0.003 + 0.12 * one && one + other < 0.6 * ring.length()) {
            // A wide V on the axis of a symmetrical piece is a neckline.
            Dart dart = new Dart(start.station(), tip.station(), end.station());
            if ((mouth.getLength() < 0.06 || asymmetry(new LineSegment(tip.at(), mouth.midPoint())) > 0.01)
                    && darts.stream().noneMatch(known -> covers(known, dart.tip()))) {
                darts.add(dart);
            }
        }
    }

    private static Corner mouth(List<Corner> sharp, int tip, int step) {
        for (int i = 1; i < sharp.size(); i++) {
            Corner corner = sharp.get(Math.floorMod(tip + i * step, sharp.size()));
            if (corner.turn() > 25) {
                return corner;
            }
        }
        return sharp.get(tip);
    }
}
