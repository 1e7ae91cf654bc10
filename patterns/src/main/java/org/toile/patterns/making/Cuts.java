package org.toile.patterns.making;

import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Trace;

/** The cut edges of darts and slits inside a piece. */
public final class Cuts {
    private static final int STEPS = 32;

    private Cuts() {}

    /** The left and the right edge, both from the line's start to its end. A slit's lie on each other. */
    public static List<Edge> legs(Line line) {
        return line.kind() == Line.Kind.DART
                ? List.of(bowed(line, 1), bowed(line, -1))
                : List.of(line.curve(), line.curve());
    }

    /** A parabola beside the line, half the dart's width from it at the middle. */
    private static Edge bowed(Line line, int side) {
        Trace middle = line.curve().trace();
        return new Edge.Polyline(IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> {
                    double share = (double) step / STEPS;
                    double out = side * 2 * line.width() * share * (1 - share);
                    return middle.at(share).plus(middle.direction(share).left().times(out));
                })
                .toList());
    }
}
