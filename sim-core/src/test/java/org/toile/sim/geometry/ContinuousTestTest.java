package org.toile.sim.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousTestTest {
    private static final int[] PAIR = {0, 1, 2, 3};

    @ParameterizedTest
    @CsvSource({"vertex-face, 1960, 210", "edge-edge, 1599, 119"})
    void missesNoKnownCollisionAndInventsFew(String kind, int queries, int colliding) throws IOException {
        Path corpus = Path.of(System.getProperty("toile.shared"), "corpus", "ccd");
        assertFalse(!Files.isDirectory(corpus) && "true".equals(System.getenv("CI")), "missing: " + corpus);
        assumeTrue(Files.isDirectory(corpus), "the collision queries are missing: " + corpus);
        int[][] counts = new int[2][2];
        try (Stream<Path> files = Files.walk(corpus)) {
            for (Path file : files.filter(f -> f.getParent().endsWith(kind)).toList()) {
                List<String> lines = Files.readAllLines(file);
                for (int first = 0; first < lines.size(); first += 8) {
                    double[] start = points(lines.subList(first, first + 4));
                    double[] end = points(lines.subList(first + 4, first + 8));
                    double time = new ContinuousTest().firstHit(start, end, kind.equals("edge-edge"), PAIR, 0, 1e-12);
                    counts[lines.get(first).strip().endsWith("1") ? 1 : 0][time == ContinuousTest.MISS ? 0 : 1]++;
                }
            }
        }
        System.out.println(kind + ": " + counts[0][1] + " false hits in " + (queries - colliding));
        assertEquals(colliding, counts[1][1], "collisions found");
        assertEquals(queries - colliding, counts[0][0] + counts[0][1]);
        assertTrue(counts[0][1] < 0.10 * (queries - colliding), counts[0][1] + " false hits");
    }

    private static double[] points(List<String> lines) {
        double[] points = new double[12];
        for (int i = 0; i < 12; i++) {
            String[] fields = lines.get(i / 3).split(",", -1);
            points[i] = Double.parseDouble(fields[2 * (i % 3)]) / Double.parseDouble(fields[2 * (i % 3) + 1]);
        }
        return points;
    }

    @Test
    void findsWhenAVertexReachesAFaceAndFromWhichSide() {
        double[] start = {0.2, 0.2, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0};
        double[] end = start.clone();
        end[2] = -3;
        ContinuousTest test = new ContinuousTest();
        assertEquals(0.25, test.firstHit(start, end, false, PAIR, 0, 1e-9), 1e-8);
        assertEquals(1, test.normal[2], 1e-9);
    }

    @Test
    void letsAVertexSlideJustAboveAFace() {
        double[] start = {-5, 0.2, 1e-6, 0, 0, 0, 1, 0, 0, 0, 1, 0};
        double[] end = start.clone();
        end[0] = 5;
        assertEquals(ContinuousTest.MISS, new ContinuousTest().firstHit(start, end, false, PAIR, 0, 1e-7));
    }
}
