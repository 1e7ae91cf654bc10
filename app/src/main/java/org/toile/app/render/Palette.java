package org.toile.app.render;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** The 256 colours of a GIF. They are chosen once, since colours that changed from frame to frame would flicker. */
final class Palette {
    private static final int SIZE = 256;
    private static final int SAMPLING = 5;

    /** Bayer's pattern, which hides the bands in a gradient and stays put while the picture moves. */
    private static final int[] DITHER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    /** As 0xRRGGBB. */
    final int[] colours;

    /** The nearest colour's index for six bits of each channel, or -1 until it is asked for. */
    private final short[] nearest = new short[1 << 18];

    /** Halves, again and again, the group of pixels that is served worst by its mean. */
    Palette(Picture sample) {
        Queue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(group -> -group.error));
        groups.add(Group.of(IntStream.range(0, sample.pixels().length / SAMPLING)
                .map(i -> sample.pixels()[SAMPLING * i])
                .toArray()));
        while (groups.size() < SIZE && groups.element().error > 0) {
            Group worst = groups.remove();
            groups.add(worst.half(true));
            groups.add(worst.half(false));
        }
        colours = groups.stream().mapToInt(Group::colour).sorted().toArray();
        Arrays.fill(nearest, (short) -1);
    }

    /** @param error the sum of squares along {@code widest}, the channel in which it is greatest */
    private record Group(int[] pixels, double[] mean, int widest, double error) {
        static Group of(int[] pixels) {
            double[] mean = new double[3], error = new double[3];
            int widest = 0;
            for (int c = 0; c < 3; c++) {
                for (int pixel : pixels) {
                    mean[c] += channel(pixel, c);
                }
                mean[c] /= pixels.length;
                for (int pixel : pixels) {
                    error[c] += (channel(pixel, c) - mean[c]) * (channel(pixel, c) - mean[c]);
                }
                widest = error[c] > error[widest] ? c : widest;
            }
            return new Group(pixels, mean, widest, error[widest]);
        }

        Group half(boolean upper) {
            return of(Arrays.stream(pixels)
                    .filter(pixel -> (channel(pixel, widest) > mean[widest]) == upper)
                    .toArray());
        }

        int colour() {
            return (int) (Math.round(mean[0]) << 16 | Math.round(mean[1]) << 8 | Math.round(mean[2]));
        }
    }

    byte[] indices(Picture picture) {
        byte[] indices = new byte[picture.pixels().length];
        for (int i = 0; i < indices.length; i++) {
            int nudge = DITHER[4 * (i / picture.width() % 4) + i % picture.width() % 4] / 4 - 1, cell = 0;
            for (int c = 0; c < 3; c++) {
                cell = cell << 6 | Math.max(0, Math.min(255, channel(picture.pixels()[i], c) + nudge)) >> 2;
            }
            if (nearest[cell] < 0) {
                nearest[cell] = search(cell);
            }
            indices[i] = (byte) nearest[cell];
        }
        return indices;
    }

    private short search(int cell) {
        short best = 0;
        int least = Integer.MAX_VALUE;
        for (short index = 0; index < colours.length; index++) {
            int distance = 0;
            for (int c = 0; c < 3; c++) {
                int gap = 4 * (cell >> (12 - 6 * c) & 63) + 1 - channel(colours[index], c);
                distance += gap * gap;
            }
            if (distance < least) {
                least = distance;
                best = index;
            }
        }
        return best;
    }

    private static int channel(int pixel, int channel) {
        return pixel >> (16 - 8 * channel) & 255;
    }
}
