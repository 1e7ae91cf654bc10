package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.toile.patterns.Point;

/** Finds room on a stencil for its label and its grain line, clear of its marks where that can be. */
final class LabelRoom {
    /** From one line of text to the next, as a share of the letters' size. */
    private static final double LEADING = 1.35;

    /** Kept between what is placed here and any line, mm. */
    private static final double CLEAR = 2;

    private static final double SHORTEST_GRAIN = 30, LONGEST_GRAIN = 240;
    private static final Point LEVEL = new Point(1, 0), UPWARD = new Point(0, 1);

    /** The least scale of a whole label, and of the lines that it must keep. */
    private static final double LEGIBLE = 0.55, SMALLEST = 0.4;

    /** Places are tried on a grid of this many steps each way. */
    private static final int STEPS = 24;

    /** @param size of the letters, mm */
    record Line(String text, double size) {}

    /**
     * @param at the start of its baseline
     * @param along the unit direction in which it reads
     */
    record Text(String text, double size, Point at, Point along) {}

    private final Stencil stencil;
    private final ToDoubleFunction<String> width;
    private final Predicate<Envelope> unbroken;
    private final Geometry room;
    private final Point centre;
    private final List<Geometry> taken;

    /**
     * @param width of a text in letters of size 1
     * @param unbroken whether a box is clear of the joins between sheets
     */
    LabelRoom(Stencil stencil, ToDoubleFunction<String> width, Predicate<Envelope> unbroken) {
        this.stencil = stencil;
        this.width = width;
        this.unbroken = unbroken;
        Geometry whole = GeometryFixer.fix(stencil.sew()), inner = whole.buffer(-CLEAR, 2);
        room = inner.isEmpty() ? whole : inner;
        centre = Geometries.point(room.getCentroid().getCoordinate());
        taken = new ArrayList<>(Geometries.lines(Geometries.all(stencil.marks().values())));
    }

    /** Keeps what is placed later off a shape. */
    void reserve(Geometry shape) {
        taken.add(shape);
    }

    /**
     * As large and as near the middle as it fits. Rather than be too small to read it crosses a mark, or loses lines.
     *
     * @param needed how many of the first lines it must keep
     */
    List<Text> label(List<Line> lines, int needed) {
        PreparedGeometry marks = PreparedGeometryFactory.prepare(Geometries.FACTORY.createMultiLineString(
                Geometries.lines(Geometries.all(taken)).toArray(LineString[]::new)));
        List<Line> few = lines.subList(0, needed);
        return fit(lines, LEGIBLE, block -> !marks.intersects(block))
                .or(() -> fit(few, SMALLEST, block -> !marks.intersects(block)))
                .or(() -> fit(few, SMALLEST, block -> true))
                .orElseGet(() -> {
                    Envelope bounds = room.getEnvelopeInternal();
                    Point along = bounds.getWidth() < bounds.getHeight() ? UPWARD : LEVEL;
                    return set(
                            few,
                            SMALLEST,
                            Geometries.point(room.getInteriorPoint().getCoordinate()),
                            along);
                });
    }

    private Optional<List<Text>> fit(List<Line> lines, double leastScale, Predicate<Geometry> isClear) {
        PreparedGeometry inside = PreparedGeometryFactory.prepare(room);
        List<Point> places = places();
        Point size = size(lines);
        for (double scale = 1; scale > leastScale - 1e-9; scale -= 0.15) {
            for (Point along : List.of(LEVEL, UPWARD)) {
                for (Point place : places) {
                    Envelope box = box(place, along, size.times(scale));
                    Geometry block = Geometries.FACTORY.toGeometry(box);
                    if (unbroken.test(box) && inside.covers(block) && isClear.test(block)) {
                        return Optional.of(set(lines, scale, place, along));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Its two ends. Across a narrow band it may run over the marks and into the allowance, so as to be of use. */
    List<Point> grainLine() {
        List<Point> clear = grainLineIn(room.buffer(-2 * CLEAR, 2), taken);
        if (clear.get(0).distance(clear.get(1)) >= SHORTEST_GRAIN) {
            return clear;
        }
        return grainLineIn(
                GeometryFixer.fix(stencil.cut()).buffer(-CLEAR, 2),
                taken.stream().filter(Polygon.class::isInstance).toList());
    }

    /** A long line is easier to lay straight, so length counts for more than being in the middle. */
    private List<Point> grainLineIn(Geometry area, List<Geometry> obstacles) {
        Geometry free = area.difference(Geometries.all(obstacles).buffer(CLEAR, 1));
        Envelope bounds = room.getEnvelopeInternal();
        Point along = stencil.grain(),
                reach = along.times(stencil.cut().getEnvelopeInternal().getDiameter());
        double across = Math.abs(along.y()) * bounds.getWidth() + Math.abs(along.x()) * bounds.getHeight();
        List<Point> best = List.of(centre.minus(along.times(CLEAR)), centre.plus(along.times(CLEAR)));
        double most = Double.NEGATIVE_INFINITY;
        for (int step = -STEPS / 2; step <= STEPS / 2; step++) {
            Point through = centre.plus(along.left().times(step * across / STEPS));
            for (LineString chord : Geometries.lines(
                    free.intersection(Geometries.line(List.of(through.minus(reach), through.plus(reach)))))) {
                double length = Math.min(LONGEST_GRAIN, 0.8 * chord.getLength());
                Point middle = Geometries.point(chord.getCentroid().getCoordinate());
                double worth = length * (1 - 0.5 * middle.distance(centre) / bounds.getDiameter());
                // Along a join it would be trimmed off.
                worth /= unbroken.test(box(middle, along, new Point(0, 4 * CLEAR))) ? 1 : 4;
                if (worth > most) {
                    most = worth;
                    best = List.of(middle.minus(along.times(length / 2)), middle.plus(along.times(length / 2)));
                }
            }
        }
        return best;
    }

    private List<Point> places() {
        Envelope bounds = room.getEnvelopeInternal();
        List<Point> places = new ArrayList<>();
        for (int row = 1; row < STEPS; row++) {
            for (int column = 1; column < STEPS; column++) {
                places.add(new Point(
                        bounds.getMinX() + bounds.getWidth() * column / STEPS,
                        bounds.getMinY() + bounds.getHeight() * row / STEPS));
            }
        }
        places.sort(Comparator.comparingDouble(centre::distance));
        return places;
    }

    /** The width and the height of some lines. */
    private Point size(List<Line> lines) {
        return new Point(
                lines.stream()
                        .mapToDouble(line -> line.size * width.applyAsDouble(line.text))
                        .max()
                        .orElse(0),
                LEADING * lines.stream().mapToDouble(Line::size).sum());
    }

    private static Envelope box(Point middle, Point along, Point size) {
        Point half = along.times(size.x() / 2 + 1).plus(along.left().times(size.y() / 2));
        return new Envelope(Geometries.coordinate(middle.minus(half)), Geometries.coordinate(middle.plus(half)));
    }

    private List<Text> set(List<Line> lines, double scale, Point middle, Point along) {
        Point extent = size(lines).times(scale);
        taken.add(Geometries.FACTORY.toGeometry(box(middle, along, extent)));
        List<Text> texts = new ArrayList<>();
        double top = extent.y() / 2;
        for (Line line : lines) {
            double size = scale * line.size;
            Point start = middle.plus(along.left().times(top - size))
                    .minus(along.times(size * width.applyAsDouble(line.text) / 2));
            texts.add(new Text(line.text, size, start, along));
            top -= LEADING * size;
        }
        return texts;
    }
}
