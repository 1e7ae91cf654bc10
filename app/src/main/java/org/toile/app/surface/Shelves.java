package org.toile.app.surface;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Rectangles packed in rows, tallest first, into a roughly square sheet.
 *
 * @param x the low x of each rectangle
 * @param y the low y of each rectangle
 */
public record Shelves(double[] x, double[] y, double width, double height) {
    private static final double[] WIDTHS_TRIED = {1, 1.1, 1.2, 1.3, 1.45, 1.6};

    /** Leaves {@code gap} between rectangles and round the sheet. */
    public static Shelves pack(double[] widths, double[] heights, double gap) {
        int[] order = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double area = 0;
        for (int i : order) {
            area += (widths[i] + gap) * (heights[i] + gap);
        }
        Shelves best = fill(order, widths, heights, gap, Double.POSITIVE_INFINITY);
        for (double factor : WIDTHS_TRIED) {
            Shelves tried = fill(order, widths, heights, gap, factor * Math.sqrt(area));
            best = tried.side() < best.side() ? tried : best;
        }
        return best;
    }

    /** The side of the smallest square that holds the sheet. */
    public double side() {
        return Math.max(width, height);
    }

    private static Shelves fill(int[] order, double[] widths, double[] heights, double gap, double limit) {
        double[] x = new double[order.length], y = new double[order.length];
        double left = gap, bottom = gap, top = gap, width = gap;
        for (int i : order) {
            if (left > gap && left + widths[i] > limit) {
                left = gap;
                bottom = top;
            }
            x[i] = left;
            y[i] = bottom;
            left += widths[i] + gap;
            top = Math.max(top, bottom + heights[i] + gap);
            width = Math.max(width, left);
        }
        return new Shelves(x, y, width, top);
    }
}
