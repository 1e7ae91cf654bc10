package org.toile.patterns.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Tells the marks for buttons from those for dart tips and pocket corners: buttons come in even rows. */
public final class Rows {
    /** From one button to the next, m. */
    private static final double CLOSEST = 0.015, FARTHEST = 0.16;

    private static final int MOST = 200;

    private Rows() {}

    /** The spots that are one of three in a line, evenly spaced. */
    public static List<Coordinate> among(List<Coordinate> spots) {
        if (spots.size() > MOST) {
            return List.of();
        }
        Set<Coordinate> found = new HashSet<>();
        for (Coordinate first : spots) {
            for (Coordinate second : spots) {
                LineSegment step = new LineSegment(first, second);
                if (step.getLength() >= CLOSEST && step.getLength() <= FARTHEST) {
                    spots.stream()
                            .filter(third -> step.distancePerpendicular(third) < 0.003
                                    && Math.abs(step.projectionFactor(third) - 2) < 0.2)
                            .forEach(third -> found.addAll(List.of(first, second, third)));
                }
            }
        }
        return spots.stream().filter(found::contains).distinct().toList();
    }
}
