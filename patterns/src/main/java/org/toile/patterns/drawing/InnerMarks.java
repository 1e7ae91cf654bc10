package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.Features;
import org.toile.patterns.Point;

/** What a reader has found inside one piece so far, to become its {@link Markings}. */
public final class InnerMarks {
    /** More than this are hatching or lettering. */
    private static final int MOST = 500;

    /** A mark this near another, or this near the outline, is on it, m. */
    private static final double NEAR = 0.002;

    public final List<Coordinate> buttons = new ArrayList<>();
    public final List<Coordinate> buttonholes = new ArrayList<>();
    public final List<Stroke> lines = new ArrayList<>();
    public final Set<String> words = new LinkedHashSet<>();

    void move(UnaryOperator<Coordinate> move) {
        buttons.replaceAll(move);
        buttonholes.replaceAll(move);
        lines.replaceAll(line -> line.map(move));
    }

    /** Adds the other half's marks. A button on the fold is there once, and a line that repeats the outline not at all. */
    void mirror(Fold edge) {
        LineSegment fold = edge.line();
        for (List<Coordinate> spots : List.of(buttons, buttonholes)) {
            spots.addAll(spots.stream()
                    .filter(spot -> fold.distancePerpendicular(spot) > NEAR)
                    .map(fold::reflect)
                    .toList());
        }
        lines.removeIf(line -> samples(line).noneMatch(point -> isInside(point, edge.half())));
        lines.addAll(lines.stream().map(line -> line.map(fold::reflect)).toList());
    }

    /** Without what lies off the piece, or only repeats its outline. */
    Markings within(Ring outline) {
        List<Stroke> inner = new ArrayList<>(lines.stream()
                .limit(MOST)
                .filter(line -> samples(line).anyMatch(point -> isInside(point, outline)))
                .toList());
        List<Features.Line> darts = new ArrayList<>();
        for (Stroke loop : Stroke.chain(inner, NEAR / 2)) {
            FishEye.of(loop)
                    .filter(dart -> loop.points().stream().allMatch(point -> isInside(point, outline))
                            && darts.stream().noneMatch(dart::overlaps))
                    .ifPresent(dart -> {
                        darts.add(dart.line("dart-" + (darts.size() + 1)));
                        Ring legs = loop.ring();
                        inner.removeIf(line -> samples(line).allMatch(point -> legs.distance(point) < NEAR));
                    });
        }
        return new Markings(
                on(outline, buttons),
                on(outline, buttonholes),
                inner.stream().map(InnerMarks::points).toList(),
                List.copyOf(darts),
                String.join("; ", words));
    }

    /** A few places along a line, clear of its ends. */
    static Stream<Coordinate> samples(Stroke line) {
        Ring ring = line.ring();
        double length = line.length();
        return IntStream.range(0, 8).mapToObj(i -> ring.at(length * (i + 0.5) / 8));
    }

    static boolean isInside(Coordinate point, Ring outline) {
        return outline.contains(point) && outline.distance(point) > NEAR;
    }

    private static List<Point> on(Ring outline, List<Coordinate> spots) {
        return spots.stream()
                .limit(MOST)
                .filter(spot -> outline.contains(spot) || outline.distance(spot) < NEAR)
                .map(Cutter::point)
                .toList();
    }

    private static List<Point> points(Stroke line) {
        List<Point> points =
                new ArrayList<>(line.points().stream().map(Cutter::point).toList());
        if (line.isClosed()) {
            points.set(points.size() - 1, points.get(0));
        }
        return List.copyOf(points);
    }
}
