package org.toile.patterns.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Lines, points, darts and slits inside a piece of 30 by 40 cm. */
class TraceryTest {
    private static Pattern panel(List<Line> lines, List<Point> points) {
        Outline outline =
                Outline.polygon(List.of(new Point(0, 0), new Point(0.3, 0), new Point(0.3, 0.4), new Point(0, 0.4)));
        Piece piece = Piece.of("panel", outline)
                .withFeatures(Features.NONE.withLines(lines).withPoints(points));
        return Pattern.of("sampler", List.of(piece), List.of());
    }

    private static Edge straight(double x, double y, double toX, double toY) {
        return new Edge.Line(new Point(x, y), new Point(toX, toY));
    }

    /** Of the mesh edges whose ends are both on a curve, and which run along it. */
    private static double lengthAlong(SewnMesh sewn, Trace curve, double within) {
        int[] triangles = sewn.mesh().triangles();
        Map<Set<Integer>, Double> edges = new HashMap<>();
        for (int corner = 0; corner < triangles.length; corner++) {
            int a = triangles[corner], b = triangles[Sheet.nextCorner(corner)];
            Point from = sewn.point(a), to = sewn.point(b);
            if (curve.isWithin(within, from)
                    && curve.isWithin(within, to)
                    && curve.distance(from.towards(to, 0.5)) < 0.06 * from.distance(to) + within) {
                edges.put(Set.of(a, b), from.distance(to));
            }
        }
        return edges.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    @Test
    void everyLevelFollowsLinesThatCrossAndEndOnEachOtherAndHasEachPoint() {
        List<Line> lines = List.of(
                Line.guide("across", straight(0, 0.13, 0.3, 0.21)),
                Line.guide("up", straight(0.11, 0.03, 0.11, 0.4)),
                Line.guide("branch", straight(0.11, 0.3, 0.25, 0.33)),
                Line.guide("curve", new Edge.Arc(new Point(0.16, 0.06), new Point(0.27, 0.06), -2.5)),
                Line.guide(
                        "bent",
                        new Edge.Polyline(
                                List.of(new Point(0.02, 0.36), new Point(0.03, 0.25), new Point(0.08, 0.26)))));
        List<Point> points = List.of(new Point(0.2, 0.26), new Point(0.11, 0.081), new Point(0.3, 0.333));
        List<SewnMesh> levels = SewnMesh.sound(panel(lines, points), 0.005);
        assertEquals(4, levels.size());
        for (SewnMesh level : levels) {
            for (Line line : lines) {
                Trace trace = line.curve().trace();
                assertEquals(trace.length(), lengthAlong(level, trace, 1e-6), 0.01 * trace.length(), line.name());
            }
            for (Point point : points) {
                assertTrue(IntStream.range(0, level.mesh().vertexCount())
                        .anyMatch(vertex -> level.point(vertex).distance(point) < 1e-9));
            }
            assertEquals(1, level.eulerNumber());
        }
    }

    @Test
    void anyStraightLinesAreMeshedAndFollowed() {
        Random random = new Random(5);
        for (int i = 0; i < Integer.getInteger("toile.cases", 60); i++) {
            List<Line> lines = IntStream.range(0, 4)
                    .mapToObj(n -> Line.guide("line " + n, new Edge.Line(anywhere(random), anywhere(random))))
                    .filter(line -> line.curve().length() > 0.02)
                    .toList();
            for (SewnMesh level : SewnMesh.sound(panel(lines, List.of()), 0.015)) {
                for (Line line : lines) {
                    Trace trace = line.curve().trace();
                    assertTrue(lengthAlong(level, trace, 0.004) > 0.95 * trace.length() - 0.004, lines.toString());
                }
            }
        }
    }

    /** A third of them are on the outline. */
    private static Point anywhere(Random random) {
        return new Point(
                Math.max(0, Math.min(0.3, random.nextDouble(-0.03, 0.33))),
                Math.max(0, Math.min(0.4, random.nextDouble(-0.04, 0.44))));
    }

    @Test
    void aFishEyeIsCutOutAndSewnShut() {
        Line dart = new Line("dart", straight(0.15, 0.1, 0.15, 0.3), Line.Kind.DART, 0.03);
        List<SewnMesh> levels = SewnMesh.sound(panel(List.of(dart), List.of()), 0.01);
        SewnMesh finest = levels.get(levels.size() - 1);
        assertEquals(1, finest.openings().size());
        assertEquals(1, finest.eulerNumber());
        PatternMesh.SewnPath legs = finest.mesh().seams().get(0);
        double widest = IntStream.range(0, legs.a().length)
                .mapToDouble(i -> finest.point(legs.a()[i]).distance(finest.point(legs.b()[i])))
                .max()
                .orElseThrow();
        assertEquals(0.03, widest, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2", "0, 1"})
    void aSlitHasTwoFreeEdges(double start, int openings) {
        Line slit = new Line("slit", straight(0.15, start, 0.15, 0.2), Line.Kind.SLIT, 0);
        for (SewnMesh level : SewnMesh.sound(panel(List.of(slit), List.of()), 0.01)) {
            assertEquals(openings, level.openings().size());
            assertEquals(2 * (0.2 - start), lengthAlong(level, slit.curve().trace(), 1e-6), 1e-6);
        }
    }
}
