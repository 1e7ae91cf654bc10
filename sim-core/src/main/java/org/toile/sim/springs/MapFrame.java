package org.toile.sim.springs;

import org.joml.Vector3d;

/**
 * Where the pixels of the body's maps are. Pixel (i, j) looks along Z at (x + i pixel, y + j pixel).
 *
 * @param z the depth from which the maps count, m
 * @param pixel m
 */
public record MapFrame(double x, double y, double z, double pixel, int tilesAcross, int tilesUp) {
    /** The pixels along the side of a tile. */
    public static final int TILE = 8;

    private static final double FINEST = 0.004;
    private static final int MOST_PIXELS = 512;

    public static MapFrame around(double[] positions) {
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY),
                high = new Vector3d(Double.NEGATIVE_INFINITY),
                point = new Vector3d();
        for (int i = 0; i < positions.length; i += 3) {
            low.min(point.set(positions[i], positions[i + 1], positions[i + 2]));
            high.max(point);
        }
        double pixel = Math.max(FINEST, Math.max(high.x - low.x, high.y - low.y) / MOST_PIXELS), tile = TILE * pixel;
        return new MapFrame(
                low.x,
                low.y,
                (low.z + high.z) / 2,
                pixel,
                1 + (int) ((high.x - low.x) / tile),
                1 + (int) ((high.y - low.y) / tile));
    }

    public int width() {
        return TILE * tilesAcross;
    }

    public int height() {
        return TILE * tilesUp;
    }
}
