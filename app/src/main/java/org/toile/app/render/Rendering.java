package org.toile.app.render;

import org.toile.app.look.Srgb;

/** Draws one picture: four samples a pixel decide what is seen, and a pixel within one surface is shaded once. */
final class Rendering {
    /** A rotated grid, so that upright edges also get four steps of coverage. */
    private static final float[] SAMPLE_X = {0.375f, 0.875f, 0.125f, 0.625f};

    private static final float[] SAMPLE_Y = {0.125f, 0.375f, 0.625f, 0.875f};
    private static final int SAMPLES = 4;
    private static final float SEAM_DARKNESS = 0.5f;

    private final Scene scene;
    private final Camera camera;
    private final DepthMap[] samples = new DepthMap[SAMPLES];
    private final Shader shader;
    private final Backdrop backdrop;
    private final float[] seams;
    private final float[] colour = new float[3];

    Rendering(Scene scene, Camera camera, Paint paint) {
        this.scene = scene;
        this.camera = camera;
        float[] projected = DepthMap.project(scene.mesh.positions(), camera.toPixels());
        for (int s = 0; s < SAMPLES; s++) {
            samples[s] = new DepthMap(camera.width(), camera.height());
            samples[s].draw(projected, scene.mesh.triangles(), SAMPLE_X[s], SAMPLE_Y[s]);
        }
        shader = new Shader(scene, camera, paint, projected);
        backdrop = new Backdrop(camera, scene.body);
        seams = SeamLines.coverage(scene, camera, samples, projected);
    }

    Picture draw() {
        int width = camera.width();
        int[] pixels = new int[width * camera.height()];
        for (int y = 0; y < camera.height(); y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = resolve(x, y, y * width + x);
            }
        }
        return new Picture(width, camera.height(), pixels);
    }

    private int resolve(int x, int y, int pixel) {
        float red = 0, green = 0, blue = 0;
        int shaded = DepthMap.NOTHING;
        for (int s = 0; s < SAMPLES; s++) {
            int triangle = samples[s].triangle[pixel];
            if (s == 0 || !sameSurface(triangle, shaded)) {
                shade(triangle, x, y, s, seams[pixel]);
                shaded = triangle;
            }
            red += colour[0];
            green += colour[1];
            blue += colour[2];
        }
        return 0xFF000000 | Srgb.encode(red / SAMPLES, green / SAMPLES, blue / SAMPLES);
    }

    private void shade(int triangle, int x, int y, int sample, float seam) {
        float factor;
        if (triangle == DepthMap.NOTHING) {
            System.arraycopy(Backdrop.TINT, 0, colour, 0, 3);
            factor = backdrop.brightness(x, y);
        } else {
            shader.shade(triangle, x + SAMPLE_X[sample], y + SAMPLE_Y[sample], colour);
            factor = triangle < scene.clothTriangles ? 1 - SEAM_DARKNESS * seam : 1;
        }
        for (int channel = 0; channel < 3; channel++) {
            colour[channel] *= factor;
        }
    }

    private boolean sameSurface(int first, int second) {
        if (first == second || first == DepthMap.NOTHING || second == DepthMap.NOTHING) {
            return first == second;
        }
        int[] corners = scene.mesh.triangles();
        for (int i = 3 * first; i < 3 * first + 3; i++) {
            int v = corners[i];
            if (v == corners[3 * second] || v == corners[3 * second + 1] || v == corners[3 * second + 2]) {
                return true;
            }
        }
        return false;
    }
}
