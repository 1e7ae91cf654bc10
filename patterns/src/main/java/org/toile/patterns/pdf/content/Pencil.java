package org.toile.patterns.pdf.content;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The path under construction, in metres. Curves stay curves until it is known that they show. */
final class Pencil {
    /** How far a flattened curve may stray, m. */
    private static final double FLATNESS = 2e-5;

    private static final int MOST_CHORDS = 200;

    /** Each step is an end point, with two control points before it if it is a curve. */
    private record Run(List<Coordinate[]> steps, Envelope bounds) {}

    private final List<Run> runs = new ArrayList<>();
    private final Budget budget;
    private Coordinate start = new Coordinate();
    private Coordinate tip = start;
    private boolean lifted = true;
    private int held;

    Pencil(Budget budget) {
        this.budget = budget;
    }

    /** Whether the operator was one that builds a path. */
    boolean follow(String operator, Operands with, AffineTransform place) throws IOException {
        switch (operator) {
            case "m" -> move(point(with, 0, place));
            case "l" -> step(point(with, 0, place));
            case "c" -> step(point(with, 0, place), point(with, 2, place), point(with, 4, place));
            case "v" -> step(tip, point(with, 0, place), point(with, 2, place));
            case "y" -> step(point(with, 0, place), point(with, 2, place), point(with, 2, place));
            case "h" -> close();
            case "re" -> rectangle(with.number(0), with.number(1), with.number(2), with.number(3), place);
            default -> {
                return false;
            }
        }
        return true;
    }

    void rectangle(double x, double y, double width, double height, AffineTransform place) throws IOException {
        move(point(x, y, place));
        step(point(x + width, y, place));
        step(point(x + width, y + height, place));
        step(point(x, y + height, place));
        close();
    }

    void close() {
        if (!lifted && !tip.equals2D(start)) {
            step(start);
        }
        move(start);
    }

    /** The runs that reach into a window and are at least {@code smallest} across. */
    List<List<Coordinate>> flattened(Envelope window, double smallest) {
        List<List<Coordinate>> lines = new ArrayList<>();
        for (Run run : runs) {
            if (run.bounds().maxExtent() > smallest
                    && !window.isNull()
                    && run.bounds().distance(window) <= Clip.SLACK) {
                List<Coordinate> points = new ArrayList<>();
                run.steps().forEach(step -> flatten(step, points));
                budget.clipping(10L * points.size());
                lines.add(points);
            }
        }
        return lines;
    }

    void clear() {
        runs.clear();
        lifted = true;
        held = 0;
    }

    private void move(Coordinate to) {
        start = to;
        tip = to;
        lifted = true;
    }

    private void step(Coordinate... points) {
        if (lifted) {
            runs.add(new Run(new ArrayList<>(List.<Coordinate[]>of(new Coordinate[] {tip})), new Envelope(tip)));
            lifted = false;
        }
        Run run = runs.get(runs.size() - 1);
        run.steps().add(points);
        for (Coordinate point : points) {
            run.bounds().expandToInclude(point);
        }
        held += points.length == 1 ? 1 : chords(tip, points);
        Budget.onePath(held);
        tip = points[points.length - 1];
    }

    private static void flatten(Coordinate[] step, List<Coordinate> points) {
        if (step.length == 3) {
            Coordinate from = points.get(points.size() - 1);
            int chords = chords(from, step);
            for (int i = 1; i < chords; i++) {
                double t = (double) i / chords;
                double s = 1 - t;
                points.add(new Coordinate(
                        s * s * (s * from.x + 3 * t * step[0].x) + t * t * (3 * s * step[1].x + t * step[2].x),
                        s * s * (s * from.y + 3 * t * step[0].y) + t * t * (3 * s * step[1].y + t * step[2].y)));
            }
        }
        if (points.isEmpty() || !points.get(points.size() - 1).equals2D(step[step.length - 1])) {
            points.add(step[step.length - 1]);
        }
    }

    /** Wang's bound, from the second differences of the control points. */
    private static int chords(Coordinate from, Coordinate[] curve) {
        double bend = Math.max(bend(from, curve[0], curve[1]), bend(curve[0], curve[1], curve[2]));
        return (int) Math.max(1, Math.min(MOST_CHORDS, Math.ceil(Math.sqrt(0.75 * bend / FLATNESS))));
    }

    private static double bend(Coordinate a, Coordinate b, Coordinate c) {
        return Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y);
    }

    private static Coordinate point(Operands with, int first, AffineTransform place) throws IOException {
        return point(with.number(first), with.number(first + 1), place);
    }

    static Coordinate point(double x, double y, AffineTransform place) throws IOException {
        double[] at = {x, y};
        place.transform(at, 0, at, 0, 1);
        if (!Double.isFinite(at[0] * at[0] + at[1] * at[1])) {
            throw new IOException("a point lies at infinity");
        }
        return new Coordinate(at[0], at[1]);
    }
}
