package org.toile.patterns.propose.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Overlay;

/** A piece's outline measured out. A station is a distance round it from its start, m, and may lie on any lap. */
public final class Contour {
    private static final int MOST_KNOTS = 64;

    /** Places this close together are one, m. */
    private static final double SAME = 0.0025;

    /** Half the length of outline over which a rounded corner turns, m. */
    private static final double ROUNDING = 0.02;

    /** Outlines that are this near each other all the way round are one shape, m. */
    private static final double CONGRUENT = 0.001;

    private static final int SAMPLES = 48;

    /**
     * A place where a side may begin: a corner, a notch or the end of an edge.
     *
     * @param turn degrees, positive where the corner points outwards
     */
    public record Knot(double station, double turn, boolean notch) {}

    public final double length;
    public final List<Knot> knots;

    public final Trace trace;
    private final boolean rectangle;
    private @Nullable List<Double> axes;

    public Contour(Piece piece) {
        List<Point> points = new ArrayList<>(piece.outline().points());
        points.add(points.get(0));
        trace = new Trace(points);
        length = trace.length();
        List<Knot> found = new ArrayList<>();
        double station = 0;
        for (Edge edge : piece.edges()) {
            add(found, station, false);
            station += edge.length();
        }
        piece.notches().stream()
                .filter(notch -> trace.isWithin(2 * SAME, notch))
                .forEach(notch -> add(found, stationOf(notch), true));
        addRoundedCorners(found);
        knots = found.stream()
                .sorted(Comparator.comparingDouble(knot -> -Math.abs(knot.turn) - (knot.notch ? 10 : 0)))
                .limit(MOST_KNOTS)
                .sorted(Comparator.comparingDouble(Knot::station))
                .toList();
        rectangle = hasSquareCorners();
    }

    private void add(List<Knot> found, double station, boolean notch) {
        for (int i = 0; i < found.size(); i++) {
            Knot known = found.get(i);
            if (apart(known.station, station) < SAME) {
                found.set(i, new Knot(known.station, known.turn, known.notch || notch));
                return;
            }
        }
        found.add(new Knot(wrap(station), turn(station, 1.5 * SAME), notch));
    }

    private void addRoundedCorners(List<Knot> found) {
        IntStream.range(0, (int) (length / (2 * SAME)))
                .mapToObj(i -> new Knot(2 * SAME * i, turn(2 * SAME * i, ROUNDING), false))
                .filter(knot -> knot.turn > 18)
                .sorted(Comparator.comparingDouble(knot -> -knot.turn))
                .forEach(knot -> {
                    if (found.stream()
                            .noneMatch(other -> apart(other.station, knot.station)
                                    < (Math.abs(other.turn) > 12 ? 2 * ROUNDING : ROUNDING / 4))) {
                        found.add(knot);
                    }
                });
    }

    private double turn(double station, double reach) {
        return Pieces.turn(at(station - reach), at(station), at(station + reach));
    }

    public double wrap(double station) {
        return station - length * Math.floor(station / length);
    }

    public double apart(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, length));
    }

    public Point at(double station) {
        return trace.at(wrap(station) / length);
    }

    public double stationOf(Point point) {
        return trace.shareNearest(point) * length;
    }

    /** The points from one station to another, either way round. */
    public List<Point> between(double from, double to) {
        double start = wrap(Math.min(from, to)) / length, end = start + Math.abs(to - from) / length;
        List<Point> points =
                new ArrayList<>(trace.between(start, Math.min(1, end)).points());
        if (end > 1) {
            points.addAll(trace.between(0, end - 1).points());
        }
        if (to < from) {
            Collections.reverse(points);
        }
        return points;
    }

    /** The nearest knot's station on the same lap, if there is one within a distance. */
    public double snapped(double station, double within) {
        Knot nearest = Collections.min(knots, Comparator.comparingDouble(knot -> apart(knot.station, station)));
        double off = Math.IEEEremainder(nearest.station - station, length);
        return Math.abs(off) <= within ? station + off : station;
    }

    public List<Knot> corners() {
        return knots.stream().filter(knot -> Math.abs(knot.turn()) > 30).toList();
    }

    public boolean isRectangle() {
        return rectangle;
    }

    private boolean hasSquareCorners() {
        List<Knot> corners = corners();
        return corners.size() == 4
                && corners.stream().allMatch(corner -> Math.abs(corner.turn() - 90) < 3)
                && IntStream.range(0, 4).allMatch(i -> {
                    double from = corners.get(i).station(),
                            to = corners.get((i + 1) % 4).station();
                    return wrap(to - from) < 1.001 * at(from).distance(at(to));
                });
    }

    /** The stations, under half a lap, at which an axis of symmetry meets the outline. */
    public List<Double> axes() {
        List<Double> known = axes;
        if (known == null) {
            known = axes = findAxes();
        }
        return known;
    }

    private List<Double> findAxes() {
        List<Knot> corners = knots.stream().filter(knot -> knot.turn > 25).toList();
        List<Double> found = new ArrayList<>();
        for (Knot other : corners) {
            for (Knot first : corners.subList(0, Math.min(2, corners.size()))) {
                double axis = (first.station + other.station) / 2 % (length / 2);
                if (found.stream().noneMatch(known -> Math.abs(Math.IEEEremainder(known - axis, length / 2)) < 0.01)
                        && misfit(this, 2 * axis, -1) < 0.003 + 0.002 * length) {
                    found.add(axis);
                }
            }
        }
        return found;
    }

    /** How another outline's stations follow from this one's: {@code offset + way * station}. */
    public record Congruence(double offset, int way) {}

    /** The ways in which it lies on itself, the plain one first. */
    List<Congruence> symmetries() {
        Congruence plain = new Congruence(0, 1);
        return Stream.concat(
                        Stream.of(plain),
                        congruences(this).stream().filter(match -> match.way < 0 || apart(match.offset, 0) > SAME))
                .toList();
    }

    /** Those that are not mirrored come first. */
    List<Congruence> congruences(Contour other) {
        List<Congruence> found = new ArrayList<>();
        Knot sharpest = Collections.max(knots, Comparator.comparingDouble(Knot::turn));
        for (int way = 1; way >= -1 && Math.abs(length - other.length) < CONGRUENT; way -= 2) {
            for (Knot knot : other.knots) {
                double offset = knot.station - way * sharpest.station;
                if (Math.abs(knot.turn - sharpest.turn) < 10 && misfit(other, offset, way) < CONGRUENT) {
                    found.add(new Congruence(offset, way));
                }
            }
        }
        return found;
    }

    /** The rigid map that takes the other outline's points to this one's. */
    public Overlay onto(Contour other, Congruence match) {
        return Overlay.fitted(match.way < 0, other.samples(match.offset, match.way), samples(0, 1));
    }

    private double misfit(Contour other, double offset, int way) {
        List<Point> own = samples(0, 1), theirs = other.samples(offset, way);
        Overlay overlay = Overlay.fitted(way < 0, theirs, own);
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> overlay.apply(theirs.get(i)).distance(own.get(i)))
                .max()
                .orElseThrow();
    }

    private List<Point> samples(double offset, int way) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> at(offset + way * i * length / SAMPLES))
                .toList();
    }
}
