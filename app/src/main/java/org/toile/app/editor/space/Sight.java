package org.toile.app.editor.space;

import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.render.Camera;
import org.toile.sim.geometry.TriangleMesh;

/** Goes between space and the pixels of one camera. It serves both renderers. */
final class Sight {
    /** @param weights of the triangle's corners */
    record Hit(int triangle, Vector3dc weights, Vector3dc at) {
        /** Blends one component of values that are given for each vertex, {@code stride} at a time. */
        double blend(double[] values, int[] triangles, int stride, int component) {
            double sum = 0;
            for (int corner = 0; corner < 3; corner++) {
                sum += weights.get(corner) * values[stride * triangles[3 * triangle + corner] + component];
            }
            return sum;
        }
    }

    private final Matrix4d toPixels;
    private final Matrix4d fromPixels;
    private final Vector3d eye;

    Sight(Camera camera) {
        toPixels = camera.toPixels();
        fromPixels = toPixels.invert(new Matrix4d());
        eye = camera.view().origin(new Vector3d());
    }

    /** x and y in pixels, and a z that grows with distance. */
    Vector3d pixel(Vector3dc point) {
        return toPixels.transformProject(point, new Vector3d());
    }

    /** The point under a pixel that is as deep in the picture as {@code level}. */
    Vector3d under(double x, double y, Vector3dc level) {
        return fromPixels.transformProject(new Vector3d(x, y, pixel(level).z));
    }

    double distance(Vector3dc point) {
        return eye.distance(point);
    }

    /** The first triangle that the ray through a pixel meets, from either side (Möller and Trumbore). */
    Optional<Hit> pick(TriangleMesh mesh, double x, double y) {
        Vector3d ray =
                fromPixels.transformProject(new Vector3d(x, y, 0)).sub(eye).normalize();
        Vector3d a = new Vector3d();
        Vector3d ab = new Vector3d();
        Vector3d ac = new Vector3d();
        Vector3d p = new Vector3d();
        Hit nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            corner(mesh, 3 * t, a);
            corner(mesh, 3 * t + 1, ab).sub(a);
            corner(mesh, 3 * t + 2, ac).sub(a);
            double determinant = ab.dot(ray.cross(ac, p));
            Vector3d fromCorner = eye.sub(a, a);
            double u = fromCorner.dot(p) / determinant;
            double v = ray.dot(fromCorner.cross(ab, p)) / determinant;
            double along = ac.dot(p) / determinant;
            if (u >= 0 && v >= 0 && u + v <= 1 && along > 0 && along < least) {
                least = along;
                nearest = new Hit(t, new Vector3d(1 - u - v, u, v), new Vector3d(eye).fma(along, ray));
            }
        }
        return Optional.ofNullable(nearest);
    }

    static Vector3d corner(TriangleMesh mesh, int corner, Vector3d into) {
        int at = 3 * mesh.triangles()[corner];
        return into.set(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
    }

    /** The cosine between a direction at a point and the way from there to the eye. */
    double faces(Vector3dc point, Vector3dc direction) {
        return eye.sub(point, new Vector3d()).angleCos(direction);
    }
}
