package org.toile.app.render;

import org.joml.Vector3d;

/** Studio light that travels with the camera: a warm key with a soft shadow, a cool fill, and the sky. */
final class Shader {
    private static final int SHADOW_RESOLUTION = 640;
    private static final float[] KEY = {0.74f, 0.71f, 0.66f};
    private static final float[] FILL = {0.15f, 0.165f, 0.19f};
    private static final float[] SKY = {0.40f, 0.405f, 0.42f};
    private static final float INSIDE = 0.55f;

    private final Scene scene;
    private final Paint paint;
    private final float[] projected;
    private final double pixelSize;
    private final Vector3d key;
    private final Vector3d fill;
    private final Vector3d eye;
    private final Vector3d halfway;
    private final Shadow shadow;
    private final float[] weights = new float[3];

    Shader(Scene scene, Camera camera, Paint paint, float[] projected) {
        this.scene = scene;
        this.paint = paint;
        this.projected = projected;
        pixelSize = camera.pixelSize();
        key = camera.direction(-0.62, 0.55, 0.72);
        fill = camera.direction(0.85, 0.05, 0.5);
        eye = camera.direction(0, 0, 1);
        halfway = new Vector3d(key).add(eye).normalize();
        shadow = new Shadow(scene.mesh, scene.bounds(), SHADOW_RESOLUTION);
        shadow.lightFrom(key);
    }

    /** Writes the linear colour of a triangle at a point of the picture. */
    void shade(int triangle, float x, float y, float[] colour) {
        int[] corners = scene.mesh.triangles();
        int a = 4 * corners[3 * triangle], b = 4 * corners[3 * triangle + 1], c = 4 * corners[3 * triangle + 2];
        float[] p = projected;
        float wa = (p[b] - x) * (p[c + 1] - y) - (p[b + 1] - y) * (p[c] - x);
        float wb = (p[c] - x) * (p[a + 1] - y) - (p[c + 1] - y) * (p[a] - x);
        float wc = (p[a] - x) * (p[b + 1] - y) - (p[a + 1] - y) * (p[b] - x);
        float area = wa + wb + wc, total = wa * p[a + 3] + wb * p[b + 3] + wc * p[c + 3];
        weights[0] = wa * p[a + 3] / total;
        weights[1] = wb * p[b + 3] / total;
        weights[2] = wc * p[c + 3] / total;
        boolean cloth = triangle < scene.clothTriangles;
        scene.paint(triangle, paint).at(triangle, weights, pixelSize * area / total, colour);
        // Pixel rows run downwards, so a counter-clockwise triangle has a negative area.
        light(triangle, area > 0, cloth, colour);
    }

    private void light(int triangle, boolean inside, boolean cloth, float[] colour) {
        double[] p = scene.mesh.positions(), n = scene.normals;
        double x = 0, y = 0, z = 0, nx = 0, ny = 0, nz = 0, open = 0;
        for (int corner = 0; corner < 3; corner++) {
            int v = scene.mesh.triangles()[3 * triangle + corner];
            float w = weights[corner];
            x += w * p[3 * v];
            y += w * p[3 * v + 1];
            z += w * p[3 * v + 2];
            nx += w * n[3 * v];
            ny += w * n[3 * v + 1];
            nz += w * n[3 * v + 2];
            open += w * scene.openness[2 * v + (inside ? 1 : 0)];
        }
        double scale = (inside ? -1 : 1) / Math.sqrt(nx * nx + ny * ny + nz * nz + 1e-12);
        nx *= scale;
        ny *= scale;
        nz *= scale;

        // Light wraps a little past the terminator, as from a large lamp.
        double facing = Math.max(0, (key.dot(nx, ny, nz) + 0.1) / 1.1);
        double lit = facing > 0 ? facing * (0.25 * open + 0.75 * shadow.reach(x, y, z, nx, ny, nz, 2)) : 0;
        double filled = Math.max(0, fill.dot(nx, ny, nz)) * open;
        double sky = (0.16 + 0.84 * open) * (0.88 + 0.22 * ny);
        double grazing = 1 - Math.abs(eye.dot(nx, ny, nz));
        double gloss = Math.max(0, halfway.dot(nx, ny, nz));
        for (int squaring = 0; squaring < 4; squaring++) {
            gloss *= gloss;
        }
        double sheen = gloss * lit * (cloth ? 0.02 : 0.05) + (cloth ? 0.07 * grazing * grazing * grazing * open : 0);
        float side = inside && scene.hasWrongSide(triangle) ? INSIDE : 1;
        for (int i = 0; i < 3; i++) {
            colour[i] = side * (float) (colour[i] * (KEY[i] * lit + FILL[i] * filled + SKY[i] * sky) + sheen);
        }
    }
}
