package org.toile.app.render;

import java.util.ArrayList;
import java.util.List;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Print;
import org.toile.app.look.Srgb;
import org.toile.app.surface.FlatLayout;

/** A tiled print, read from a copy as coarse as the pixels so that fine stripes do not shimmer. */
final class PrintPaint implements Paint {
    private record Level(int[] pixels, int columns, int rows) {
        Level halved() {
            int newColumns = Math.max(1, columns / 2), newRows = Math.max(1, rows / 2);
            int[] smaller = new int[newColumns * newRows];
            float[] colour = new float[3];
            for (int i = 0; i < smaller.length; i++) {
                int row = i / newColumns;
                sample((i % newColumns + 0.5) / newColumns, (row + 0.5) / newRows, colour);
                smaller[i] = Srgb.encode(colour[0], colour[1], colour[2]);
            }
            return new Level(smaller, newColumns, newRows);
        }

        /** Bilinear, at u repeats to the right and v repeats down. */
        void sample(double u, double v, float[] colour) {
            double x = u * columns - 0.5, y = v * rows - 0.5;
            int left = (int) Math.floor(x), top = (int) Math.floor(y);
            colour[0] = colour[1] = colour[2] = 0;
            for (int row = top; row <= top + 1; row++) {
                for (int column = left; column <= left + 1; column++) {
                    float weight = (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
                    int pixel = pixels[Math.floorMod(row, rows) * columns + Math.floorMod(column, columns)];
                    for (int channel = 0; channel < 3; channel++) {
                        colour[channel] += weight * Srgb.linear(pixel, channel);
                    }
                }
            }
        }
    }

    private final List<Level> levels = new ArrayList<>();
    private final double[] layout;
    private final int[] corners;
    private final double width;
    private final double height;

    PrintPaint(DrapedMesh cloth, Print print) {
        layout = FlatLayout.of(cloth).points();
        corners = cloth.flatTriangles();
        width = print.width();
        height = print.height();
        Level level = new Level(print.pixels(), print.columns(), print.rows());
        levels.add(level);
        while (level.pixels().length > 1) {
            level = level.halved();
            levels.add(level);
        }
    }

    @Override
    public void at(int triangle, float[] weights, double pixelSize, float[] colour) {
        double x = 0, y = 0;
        for (int corner = 0; corner < 3; corner++) {
            x += weights[corner] * layout[2 * corners[3 * triangle + corner]];
            y += weights[corner] * layout[2 * corners[3 * triangle + corner] + 1];
        }
        int level = Math.getExponent(1.5 * pixelSize * levels.get(0).columns() / width);
        levels.get(Math.max(0, Math.min(levels.size() - 1, level))).sample(x / width, -y / height, colour);
    }
}
