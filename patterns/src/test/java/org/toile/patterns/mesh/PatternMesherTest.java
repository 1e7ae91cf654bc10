package org.toile.patterns.mesh;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.TestData.outline;
import static org.toile.patterns.TestData.rectangle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

class PatternMesherTest {
    private static Pattern pattern(List<Piece> pieces, Seam... seams) {
        return Pattern.of("test", pieces, List.of(seams));
    }

    private static List<SewnMesh> mesh(Pattern pattern) {
        List<SewnMesh> levels = SewnMesh.sound(pattern, 0.01);
        levels.get(2).assertFaithfulTo(pattern);
        return levels;
    }

    @Test
    void theCoarsestLevelLiesBetween24And48Millimetres() {
        Pattern square = pattern(List.of(rectangle("a", 30, 30)));
        assertEquals(List.of(0.048, 0.024, 0.012), edges(square, 0.012));
        assertEquals(List.of(0.025), edges(square, 0.025));
        assertEquals(List.of(0.1), edges(square, 0.1));
    }

    private static List<Double> edges(Pattern pattern, double edge) {
        return PatternMesher.levels(pattern, edge).stream()
                .map(PatternMesh::edge)
                .toList();
    }

    @Test
    void aGatherIsEvenOnBothSides() {
        Pattern pattern =
                pattern(List.of(rectangle("band", 20, 5), rectangle("frill", 80, 20)), Seam.joining(0, 0, 1, 2));
        for (SewnMesh level : mesh(pattern)) {
            PatternMesh.SewnPath path = level.mesh().seams().get(0);
            for (int i = 1; i < path.a().length; i++) {
                assertEquals(
                        4 * level.point(path.a()[i]).x(),
                        level.point(path.b()[i]).x(),
                        1e-9);
                assertTrue(level.point(path.a()[i]).distance(level.point(path.a()[i - 1]))
                        >= 0.29 * level.mesh().edge());
            }
        }
    }

    @Test
    void aNarrowTubeIsRoundAllAlong() {
        Pattern tube = pattern(
                List.of(rectangle("front", 6, 50), rectangle("back", 6, 50)),
                Seam.joining(0, 1, 1, 3),
                Seam.joining(0, 3, 1, 1));
        SewnMesh coarse = mesh(tube).get(0);
        assertEquals(List.of(8, 8), coarse.openings());
        int[] triangles = coarse.mesh().triangles();
        // Six edges round the tube is three across each half, so no vertex may touch both seams.
        int[] touched = new int[coarse.mesh().vertexCount()];
        for (int corner = 0; corner < triangles.length; corner++) {
            double x = coarse.point(triangles[corner]).x();
            for (int other = corner - corner % 3; other < corner - corner % 3 + 3; other++) {
                touched[triangles[other]] |= x < 1e-9 ? 1 : x > 0.06 - 1e-9 ? 2 : 0;
            }
        }
        assertTrue(IntStream.of(touched).noneMatch(seams -> seams == 3));
    }

    @Test
    void cornersSewnOnBothSidesStayApart() {
        Piece tip = Piece.of("a", outline(0, 0, 20, 0, 10, 25));
        Pattern pocket = pattern(List.of(tip, tip.withName("b")), Seam.joining(0, 1, 1, 2), Seam.joining(0, 2, 1, 1));
        assertEquals(1, mesh(pocket).get(0).eulerNumber());
        assertEquals(
                1, mesh(pattern(List.of(tip), Seam.joining(0, 1, 0, 2))).get(0).eulerNumber());
    }

    @Test
    void aTinyEdgeLeavesNoSliver() {
        Piece nicked = Piece.of("a", outline(0, 0, 20, 0, 20, 20, 19.982, 20, 0, 20));
        Pattern pattern = pattern(List.of(nicked, nicked.withName("b")), Seam.joining(0, 2, 1, 2));
        for (SewnMesh level : mesh(pattern)) {
            assertTrue(level.smallestAngles()[0] > 25);
        }
    }

    @Test
    void aSlitOfNoWidthStaysOpen() {
        Piece slit = Piece.of("a", outline(0, 0, 10, 0, 10, 15, 10, 0, 20, 0, 20, 20, 0, 20));
        assertEquals(1, mesh(pattern(List.of(slit))).get(0).openings().size());
    }

    @Test
    void newVerticesLandOnTheCurveOfAHole() {
        Point east = new Point(0.2, 0.15);
        Point west = new Point(0.1, 0.15);
        Outline hole = new Outline(List.of(new Edge.Arc(east, west, Math.PI), new Edge.Arc(west, east, Math.PI)));
        SewnMesh fine = mesh(pattern(List.of(rectangle("a", 30, 30).withHoles(List.of(hole)))))
                .get(2);
        long onRim = IntStream.range(0, fine.mesh().vertexCount())
                .filter(v -> Math.abs(fine.point(v).distance(new Point(0.15, 0.15)) - 0.05) < 1e-5)
                .count();
        assertEquals((long) fine.openings().get(0), onRim);
    }

    @Test
    void anOutlineOfManyShortLinesIsTakenAsACurve() {
        List<Point> points = IntStream.range(0, 900)
                .mapToObj(i -> new Point(0.15, 0).turned(i * Math.PI / 450))
                .toList();
        SewnMesh coarse = mesh(pattern(List.of(Piece.of("disc", Outline.polygon(points)))))
                .get(0);
        assertEquals(0.04, coarse.meanEdge(), 0.004);
    }

    @Test
    void refusesAMeshThatIsTooLarge() {
        Pattern sail = pattern(List.of(rectangle("sail", 300, 300)));
        assertRefused(() -> PatternMesher.levels(sail, 0.002), "limit of 2,000,000", "4 mm or more");
        assertRefused(() -> PatternMesher.levels(sail, Double.NaN), "1 to 200 mm");
    }

    @Test
    void randomPiecesSewnAtRandomGiveASurface() {
        int cases = Integer.getInteger("toile.cases", 150);
        int meshed = 0;
        for (int seed = 0; seed < cases; seed++) {
            Random random = new Random(seed * 7919L);
            Pattern pattern = randomPattern(random);
            if (!canBeCut(pattern)) {
                continue;
            }
            assertDoesNotThrow(() -> SewnMesh.sound(pattern, 0.013 + 0.03 * random.nextDouble()), "seed " + seed);
            meshed++;
        }
        assertTrue(meshed > cases / 3);
    }

    /** Stricter than the check alone, which lets the slightest crossings through for the mesher to try. */
    private static boolean canBeCut(Pattern pattern) {
        try {
            PatternCheck.check(pattern);
        } catch (PatternException refused) {
            return false;
        }
        return pattern.pieces().stream().allMatch(piece -> {
            CoordinateList ring = new CoordinateList();
            piece.outline().points().forEach(point -> ring.add(new Coordinate(point.x(), point.y())));
            ring.closeRing();
            return new GeometryFactory()
                    .createLinearRing(ring.toCoordinateArray())
                    .isSimple();
        });
    }

    private static Pattern randomPattern(Random random) {
        List<Piece> pieces = new ArrayList<>();
        List<Seam.Part> parts = new ArrayList<>();
        for (int p = 0; p < 2; p++) {
            pieces.add(Piece.of("piece " + p, randomOutline(random)).withGrain(new Point(random.nextGaussian(), 1)));
            for (int edge = 0; edge < pieces.get(p).edges().size(); edge++) {
                double cut = random.nextBoolean() ? 1 : 0.1 + 0.9 * random.nextDouble();
                parts.add(new Seam.Part(p, edge, 0, cut));
                if (cut < 1) {
                    parts.add(new Seam.Part(p, edge, cut, 1));
                }
            }
        }
        Collections.shuffle(parts, random);
        parts.replaceAll(part -> random.nextBoolean() ? part : part.reversed());
        List<Seam> seams = new ArrayList<>();
        for (int next = 0; next + 5 < parts.size(); next += 5) {
            int middle = next + 1 + random.nextInt(2);
            seams.add(new Seam(
                    parts.subList(next, middle), parts.subList(middle, middle + 1 + random.nextInt(3)), false));
        }
        return Pattern.of("random", pieces, seams);
    }

    /** A star with straight and curved edges, some of them very short. */
    private static Outline randomOutline(Random random) {
        int count = 4 + random.nextInt(6);
        double size = 0.03 + 0.2 * random.nextDouble();
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / count;
            Point corner = new Point(size * (0.3 + random.nextDouble()), 0).turned(angle);
            corners.add(corner);
            if (random.nextInt(6) == 0) {
                corners.add(corner.plus(corner.unit().left().times(0.005 * random.nextDouble())));
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (Edge line : Outline.polygon(corners).edges()) {
            edges.add(
                    random.nextBoolean() ? line : new Edge.Arc(line.start(), line.end(), 0.6 * random.nextGaussian()));
        }
        return new Outline(edges);
    }
}
