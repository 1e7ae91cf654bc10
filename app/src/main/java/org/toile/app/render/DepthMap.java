package org.toile.app.render;

import java.util.Arrays;
import org.joml.Matrix4dc;

/** The nearest triangle at one sample in each pixel. Both the picture and the shadows are drawn with it. */
final class DepthMap {
    static final int NOTHING = -1;

    final int width;
    final int height;
    final float[] depth;
    final int[] triangle;

    DepthMap(int width, int height) {
        this.width = width;
        this.height = height;
        depth = new float[width * height];
        triangle = new int[width * height];
    }

    /** Pixel x, pixel y, depth and 1 / w of each point; NaN for a point behind the camera. */
    static float[] project(double[] points, Matrix4dc toPixels) {
        float[] projected = new float[points.length / 3 * 4];
        double[] m = toPixels.get(new double[16]);
        for (int p = 0, out = 0; p < points.length; p += 3, out += 4) {
            double x = points[p], y = points[p + 1], z = points[p + 2];
            double w = m[3] * x + m[7] * y + m[11] * z + m[15];
            double inverse = w > 1e-3 ? 1 / w : Double.NaN;
            projected[out] = (float) ((m[0] * x + m[4] * y + m[8] * z + m[12]) * inverse);
            projected[out + 1] = (float) ((m[1] * x + m[5] * y + m[9] * z + m[13]) * inverse);
            projected[out + 2] = (float) ((m[2] * x + m[6] * y + m[10] * z + m[14]) * inverse);
            projected[out + 3] = (float) inverse;
        }
        return projected;
    }

    /** Draws afresh, sampling pixel (x, y) at (x + offsetX, y + offsetY). */
    void draw(float[] projected, int[] triangles, float offsetX, float offsetY) {
        Arrays.fill(depth, Float.POSITIVE_INFINITY);
        Arrays.fill(triangle, NOTHING);
        for (int t = 0; t < triangles.length / 3; t++) {
            int a = 4 * triangles[3 * t], b = 4 * triangles[3 * t + 1], c = 4 * triangles[3 * t + 2];
            fill(projected, t, a, b, c, offsetX, offsetY);
        }
    }

    private void fill(float[] p, int t, int a, int b, int c, float offsetX, float offsetY) {
        float ax = p[a] - offsetX, bx = p[b] - offsetX, cx = p[c] - offsetX;
        float ay = p[a + 1] - offsetY, by = p[b + 1] - offsetY, cy = p[c + 1] - offsetY;
        int left = Math.max(0, (int) Math.ceil(Math.min(ax, Math.min(bx, cx))));
        int right = Math.min(width - 1, (int) Math.floor(Math.max(ax, Math.max(bx, cx))));
        int top = Math.max(0, (int) Math.ceil(Math.min(ay, Math.min(by, cy))));
        int bottom = Math.min(height - 1, (int) Math.floor(Math.max(ay, Math.max(by, cy))));
        float area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
        if (left > right || top > bottom || !(Math.abs(area) > 1e-9f)) {
            return;
        }
        float inverse = 1 / area;
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                // Two triangles compute their common edge from the same products, so no sample slips between them.
                float wa = ((bx - x) * (cy - y) - (by - y) * (cx - x)) * inverse;
                float wb = ((cx - x) * (ay - y) - (cy - y) * (ax - x)) * inverse;
                float wc = ((ax - x) * (by - y) - (ay - y) * (bx - x)) * inverse;
                if (wa >= 0 && wb >= 0 && wc >= 0) {
                    float z = p[a + 2] + wb * (p[b + 2] - p[a + 2]) + wc * (p[c + 2] - p[a + 2]);
                    int pixel = y * width + x;
                    if (z < depth[pixel]) {
                        depth[pixel] = z;
                        triangle[pixel] = t;
                    }
                }
            }
        }
    }
}
