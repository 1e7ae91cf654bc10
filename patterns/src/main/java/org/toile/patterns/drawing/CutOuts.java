package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Finds the openings among the lines that are drawn inside a piece with the pen of its outline. */
final class CutOuts {
    private static final double TOUCHING = 0.002;

    /** Anything smaller is a symbol, m². */
    private static final double SMALLEST = 4e-4;

    private CutOuts() {}

    /** The loops that are clear of the outline and are no darts. */
    static List<Ring> closed(List<Stroke> lines, Ring outline) {
        return lines.stream()
                .filter(line -> line.isClosed() && isOpening(line, outline))
                .map(Stroke::ring)
                .toList();
    }

    /**
     * What lines from the fold back to the fold enclose in the whole piece. Of two with the same ends, such as a front
     * and a back neckline on a piece that is folded at the shoulder, the deeper is on the half that is drawn.
     */
    static List<Ring> onFold(List<Stroke> lines, LineSegment fold, Ring whole) {
        List<Stroke> arches = new ArrayList<>(lines.stream()
                .filter(line -> !line.isClosed()
                        && fold.distance(line.start()) < TOUCHING
                        && fold.distance(line.end()) < TOUCHING
                        && line.ring().area() > SMALLEST / 2)
                .map(line ->
                        fold.projectionFactor(line.start()) < fold.projectionFactor(line.end()) ? line : reversed(line))
                .sorted(Comparator.comparingDouble(line -> -line.ring().area()))
                .toList());
        List<Ring> openings = new ArrayList<>();
        while (!arches.isEmpty()) {
            Stroke deepest = arches.get(0);
            List<Stroke> alike = arches.stream()
                    .filter(arch -> arch.start().distance(deepest.start()) < TOUCHING
                            && arch.end().distance(deepest.end()) < TOUCHING)
                    .toList();
            arches.removeAll(alike);
            List<Coordinate> back =
                    reversed(alike.get(alike.size() - 1)).map(fold::reflect).points();
            List<Coordinate> points = new ArrayList<>(deepest.points());
            points.addAll(back.subList(1, back.size() - 1));
            points.add(deepest.start());
            if (isOpening(Stroke.of(points), whole) && openings.stream().noneMatch(it -> it.contains(points.get(1)))) {
                openings.add(new Ring(points));
            }
        }
        return openings;
    }

    private static boolean isOpening(Stroke loop, Ring outline) {
        return loop.ring().area() > SMALLEST
                && FishEye.of(loop).isEmpty()
                && loop.points().stream().allMatch(point -> InnerMarks.isInside(point, outline));
    }

    private static Stroke reversed(Stroke line) {
        List<Coordinate> points = new ArrayList<>(line.points());
        Collections.reverse(points);
        return Stroke.of(points);
    }
}
