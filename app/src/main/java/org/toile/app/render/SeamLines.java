package org.toile.app.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.toile.sim.geometry.Topology;

/** Seams and hems as smooth lines about a pixel wide. */
final class SeamLines {
    /** Lines are drawn this far in front of their cloth, m; less than lies between layers. */
    private static final double LIFT = 0.001;

    private SeamLines() {}

    /** How much of each pixel a visible line covers, 0 to 1. */
    static float[] coverage(Scene scene, Camera camera, DepthMap[] samples) {
        double[] ends = new double[6 * scene.seamCorners.length];
        int[] triangles = scene.mesh.triangles();
        for (int i = 0; i < scene.seamCorners.length; i++) {
            int corner = scene.seamCorners[i];
            System.arraycopy(scene.mesh.positions(), 3 * triangles[corner], ends, 6 * i, 3);
            System.arraycopy(scene.mesh.positions(), 3 * triangles[Topology.next(corner)], ends, 6 * i + 3, 3);
        }
        Vector3d lift = camera.direction(0, 0, 1).mul(LIFT);
        Matrix4d toPixels = camera.toPixels().translate(lift);
        float[] projected = DepthMap.project(ends, toPixels);
        float[] coverage = new float[camera.width() * camera.height()];
        for (int line = 0; line < projected.length; line += 8) {
            draw(projected, line, line + 4, samples, coverage);
        }
        return coverage;
    }

    private static void draw(float[] p, int a, int b, DepthMap[] samples, float[] coverage) {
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
                for (DepthMap sample : samples) {
                    if (cover > coverage[pixel] && depth <= sample.depth[pixel]) {
                        coverage[pixel] = cover;
                    }
                }
            }
        }
    }
}
