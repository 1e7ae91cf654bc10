package org.toile.patterns.pdf;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.toile.patterns.ReadOptions;

/** How reading grows with the number of tiles. It runs only when it is named: see docs/pdf.md. */
class TilesBenchmark extends PdfCase {
    @Test
    void tenTimesTheTiles() throws IOException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        for (int rows : new int[] {20, 2, 20, 200}) {
            Pdf pdf = new Pdf();
            StringBuilder drawing = new StringBuilder();
            double[] areas = new double[3 * rows / 2];
            for (int i = 0; i < areas.length; i++) {
                double[] blob = blob(i % 3 * 540 + 270, i / 3 * 520 + 260, i);
                areas[i] = Pdf.area(blob);
                drawing.append(Pdf.loop(blob));
            }
            Path file = pdf.tiles(pdf.form("All", drawing.toString()), 9, rows, 6, Pdf::frame)
                    .save(folder);
            double least = Double.POSITIVE_INFINITY;
            for (int run = 0; run < 3; run++) {
                long start = clock.getCurrentThreadCpuTime();
                assertAreas(read(file, ReadOptions.DEFAULT), areas);
                least = Math.min(least, (clock.getCurrentThreadCpuTime() - start) / 1e9);
            }
            System.out.printf(Locale.ROOT, "%5d tiles %7.3f s%n", 9 * rows, least);
        }
    }

    /** A wavy outline of 500 points, unlike any other. */
    private static double[] blob(double x, double y, int seed) {
        double[] xy = new double[1000];
        for (int i = 0; i < 500; i++) {
            double angle = Math.PI * i / 250;
            double radius = 215 + 25 * Math.sin(3 * angle + seed);
            xy[2 * i] = x + radius * Math.cos(angle);
            xy[2 * i + 1] = y + radius * Math.sin(angle);
        }
        return xy;
    }
}
