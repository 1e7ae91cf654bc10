package org.toile.app.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.toile.sim.geometry.Topology;

/** Seams, hems and creases as smooth lines about a pixel wide. */
final class SeamLines {
    /** Lines are drawn this far in front of their cloth, m; less than lies between layers. */
    private static final double LIFT = 0.001;

    /** The same where plies lie closer than that, m. */
    private static final double PLY_LIFT = 0.0002;

    private final Scene scene;
    private final DepthMap[] samples;

    /** The scene's vertices, as {@link DepthMap#project} gives them. */
    private final float[] vertices;

    private final float[] coverage;

    private SeamLines(Scene scene, DepthMap[] samples, float[] vertices) {
        this.scene = scene;
        this.samples = samples;
        this.vertices = vertices;
        coverage = new float[samples[0].width * samples[0].height];
    }

    /** How much of each pixel a visible line covers, 0 to 1. */
    static float[] coverage(Scene scene, Camera camera, DepthMap[] samples, float[] vertices) {
        double[] ends = new double[6 * scene.seamCorners.length];
        int[] triangles = scene.mesh.triangles();
        for (int i = 0; i < scene.seamCorners.length; i++) {
            int corner = scene.seamCorners[i];
            System.arraycopy(scene.mesh.positions(), 3 * triangles[corner], ends, 6 * i, 3);
            System.arraycopy(scene.mesh.positions(), 3 * triangles[Topology.next(corner)], ends, 6 * i + 3, 3);
        }
        Vector3d lift = camera.direction(0, 0, 1).mul(scene.plied ? PLY_LIFT : LIFT);
        Matrix4d toPixels = camera.toPixels().translate(lift);
        float[] projected = DepthMap.project(ends, toPixels);
        SeamLines lines = new SeamLines(scene, samples, vertices);
        for (int line = 0; line < projected.length; line += 8) {
            lines.draw(projected, line, line + 4);
        }
        return lines.coverage;
    }

    private void draw(float[] p, int a, int b) {
        int width = samples[0].width, height = samples[0].height;
        float dx = p[b] - p[a], dy = p[b + 1] - p[a + 1], squaredLength = dx * dx + dy * dy + 1e-9f;
        int left = (int) Math.max(0, Math.min(p[a], p[b]) - 1);
        int right = (int) Math.min(width - 1f, Math.max(p[a], p[b]) + 1);
        int top = (int) Math.max(0, Math.min(p[a + 1], p[b + 1]) - 1);
        int bottom = (int) Math.min(height - 1f, Math.max(p[a + 1], p[b + 1]) + 1);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                float fromX = x + 0.5f - p[a], fromY = y + 0.5f - p[a + 1];
                float along = Math.max(0, Math.min(1, (fromX * dx + fromY * dy) / squaredLength));
                float offX = fromX - along * dx, offY = fromY - along * dy;
                float cover = 1 - (float) Math.sqrt(offX * offX + offY * offY);
                float depth = p[a + 2] + along * (p[b + 2] - p[a + 2]);
                int pixel = y * width + x;
                if (cover > coverage[pixel] && isSeen(pixel, p[a] + along * dx, p[a + 1] + along * dy, depth)) {
                    coverage[pixel] = cover;
                }
            }
        }
    }

    /** Whether a point of a line is in front of the cloth at one of a nearby pixel's samples. */
    private boolean isSeen(int pixel, float x, float y, float depth) {
        for (DepthMap sample : samples) {
            if (scene.plied ? isOver(sample.triangle[pixel], x, y, depth) : depth <= sample.depth[pixel]) {
                return true;
            }
        }
        return false;
    }

    /** Sloping cloth recedes by more than a ply across one pixel, so its depth is taken at the line itself. */
    private boolean isOver(int triangle, float x, float y, float depth) {
        if (triangle == DepthMap.NOTHING || triangle >= scene.clothTriangles) {
            return false;
        }
        int[] corners = scene.mesh.triangles();
        float[] v = vertices;
        int a = 4 * corners[3 * triangle], b = 4 * corners[3 * triangle + 1], c = 4 * corners[3 * triangle + 2];
        double bx = v[b] - v[a], by = v[b + 1] - v[a + 1], cx = v[c] - v[a], cy = v[c + 1] - v[a + 1];
        double px = x - v[a], py = y - v[a + 1], area = bx * cy - by * cx;
        double towardsB = (px * cy - py * cx) / area, towardsC = (bx * py - by * px) / area;
        return depth <= v[a + 2] + towardsB * (v[b + 2] - v[a + 2]) + towardsC * (v[c + 2] - v[a + 2]);
    }
}
