package org.toile.sim.springs;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;

/**
 * The body drawn from the front and from the back. A pixel holds the depth of the nearest skin in its high half, and
 * in its low half the triangle, by which it has its normal; 0 is the background.
 */
public final class DepthMaps {
    /** Depths are whole micrometres towards the viewer, and this many are added to keep them positive. */
    public static final double UNITS = 1e6, BIAS = 1 << 30;

    /** Skin that is turned further from the viewer than this cosine has too few pixels to be trusted. */
    public static final double FACING = 0.6;

    /** Neighbouring pixels that differ in depth by more than so many widths see different parts. */
    public static final double CLIFF = 3;

    private static final int BANDS = 4;

    enum Answer {
        /** No skin is within reach. */
        CLEAR,
        SIGHTED,
        /** The point is behind the skin in both maps, or by an outline. */
        HIDDEN
    }

    private final int[] triangles;
    private final double[] normals;
    private MapFrame frame = new MapFrame(0, 0, 0, 1, 0, 0);

    /** The front's and the back's in turn. */
    private long[] pixels = new long[0];

    /** The same for the nearest pixel of each tile. */
    private long[] tiles = new long[0];

    DepthMaps(int[] triangles) {
        this.triangles = triangles;
        normals = new double[triangles.length];
    }

    void draw(double[] body, Loop loop) {
        frame = MapFrame.around(body);
        tiles = new long[2 * frame.tilesAcross() * frame.tilesUp()];
        int size = tiles.length * MapFrame.TILE * MapFrame.TILE;
        pixels = pixels.length < size ? new long[size + size / 4] : pixels;
        loop.over(BANDS, 1, (from, to) -> {
            int low = frame.tilesUp() * from / BANDS * MapFrame.TILE,
                    high = frame.tilesUp() * to / BANDS * MapFrame.TILE;
            Arrays.fill(pixels, 2 * low * frame.width(), 2 * high * frame.width(), 0);
            for (int triangle = 0; triangle < triangles.length / 3; triangle++) {
                draw(triangle, body, low, high);
            }
            for (int triangle = triangles.length / 3 * from / BANDS;
                    triangle < triangles.length / 3 * to / BANDS;
                    triangle++) {
                Vector3d normal = Vertices.areaNormal(body, triangles, triangle);
                // Whichever way the triangle is wound, this is the normal of the side that the front sees.
                double scale = Math.copySign(1 / (normal.length() + 1e-30), normal.z);
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * triangle + axis] = scale * normal.get(axis);
                }
            }
        });
    }

    private void draw(int triangle, double[] body, int fromRow, int toRow) {
        int a = 3 * triangles[3 * triangle], b = 3 * triangles[3 * triangle + 1], c = 3 * triangles[3 * triangle + 2];
        double scale = 1 / frame.pixel();
        double ay = (body[a + 1] - frame.y()) * scale,
                uy = (body[b + 1] - body[a + 1]) * scale,
                vy = (body[c + 1] - body[a + 1]) * scale;
        int firstRow = Math.max(fromRow, (int) Math.ceil(ay + Scalars.min(0, uy, vy))),
                lastRow = Math.min(toRow - 1, (int) (ay + Scalars.max(0, uy, vy)));
        if (firstRow > lastRow) {
            return;
        }
        double ax = (body[a] - frame.x()) * scale, ux = (body[b] - body[a]) * scale, vx = (body[c] - body[a]) * scale;
        int first = Math.max(0, (int) Math.ceil(ax + Scalars.min(0, ux, vx))),
                last = Math.min(frame.width() - 1, (int) (ax + Scalars.max(0, ux, vx)));
        double perArea = 1 / (ux * vy - uy * vx);
        for (int j = firstRow; j <= lastRow; j++) {
            for (int i = first; i <= last; i++) {
                double s = ((i - ax) * vy - (j - ay) * vx) * perArea, t = ((j - ay) * ux - (i - ax) * uy) * perArea;
                if (s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9) {
                    double z =
                            body[a + 2] - frame.z() + s * (body[b + 2] - body[a + 2]) + t * (body[c + 2] - body[a + 2]);
                    int pixel = 2 * (i + j * frame.width()),
                            tile = 2 * (i / MapFrame.TILE + j / MapFrame.TILE * frame.tilesAcross());
                    for (int side = 0; side < 2; side++) {
                        long depth = (long) (BIAS + UNITS * (side == 0 ? z : -z)), key = (depth << 32) | triangle;
                        pixels[pixel + side] = Math.max(pixels[pixel + side], key);
                        tiles[tile + side] = Math.max(tiles[tile + side], key);
                    }
                }
            }
        }
    }

    private static double depth(long key) {
        return ((key >> 32) - BIAS) / UNITS;
    }

    Answer look(double[] x, int vertex, double reach, Sighting found) {
        double u = (x[3 * vertex] - frame.x()) / frame.pixel(),
                v = (x[3 * vertex + 1] - frame.y()) / frame.pixel(),
                z = x[3 * vertex + 2] - frame.z();
        if (isClear(u, v, z, reach)) {
            return Answer.CLEAR;
        }
        boolean within = u >= 0 && v >= 0 && u < frame.width() - 1 && v < frame.height() - 1;
        return within && (sees(0, u, v, z, found) || sees(1, u, v, -z, found)) ? Answer.SIGHTED : Answer.HIDDEN;
    }

    private boolean isClear(double u, double v, double z, double reach) {
        double around = reach / frame.pixel() + 1;
        int first = (int) Math.max(0, (u - around) / MapFrame.TILE),
                last = (int) Math.min(frame.tilesAcross() - 1, (u + around) / MapFrame.TILE);
        int lastRow = (int) Math.min(frame.tilesUp() - 1, (v + around) / MapFrame.TILE);
        for (int j = (int) Math.max(0, (v - around) / MapFrame.TILE); j <= lastRow; j++) {
            for (int i = first; i <= last; i++) {
                int tile = 2 * (i + j * frame.tilesAcross());
                if (depth(tiles[tile]) > z - reach && depth(tiles[tile + 1]) > -z - reach) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Blends the four pixels round a point that is so near the viewer of one map. */
    private boolean sees(int side, double u, double v, double nearness, Sighting found) {
        int first = 2 * ((int) u + frame.width() * (int) v) + side;
        double depth = 0, s = u % 1, t = v % 1;
        found.normal.zero();
        for (int k = 0; k < 4; k++) {
            long key = pixels[first + 2 * (k % 2 + k / 2 * frame.width())];
            if (key == 0 || Math.abs(depth(key) - depth(pixels[first])) > CLIFF * frame.pixel()) {
                return false;
            }
            double weight = (k % 2 == 0 ? 1 - s : s) * (k / 2 == 0 ? 1 - t : t);
            int n = 3 * (int) key;
            depth += weight * depth(key);
            found.normal.add(weight * normals[n], weight * normals[n + 1], weight * normals[n + 2]);
        }
        found.normal.normalize();
        double facing = found.normal.z;
        if (!(nearness > depth && facing > FACING)) {
            return false;
        }
        found.normal.mul(1 - 2 * side);
        found.distance = (nearness - depth) * facing;
        found.triangle = (int) pixels[first];
        return true;
    }
}
