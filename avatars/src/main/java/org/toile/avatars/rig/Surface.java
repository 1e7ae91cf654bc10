package org.toile.avatars.rig;

import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Scalars;

/** Small sums over the skin. */
final class Surface {
    private Surface() {}

    /** A unit normal for each vertex. */
    static double[] normals(double[] x, int[] triangles) {
        double[] normals = new double[x.length];
        for (int corner = 0; corner < triangles.length; corner += 3) {
            int a = 3 * triangles[corner], b = 3 * triangles[corner + 1], c = 3 * triangles[corner + 2];
            for (int axis = 0; axis < 3; axis++) {
                int u = (axis + 1) % 3, v = (axis + 2) % 3;
                double n =
                        (x[b + u] - x[a + u]) * (x[c + v] - x[a + v]) - (x[b + v] - x[a + v]) * (x[c + u] - x[a + u]);
                normals[a + axis] += n;
                normals[b + axis] += n;
                normals[c + axis] += n;
            }
        }
        for (int i = 0; i < normals.length; i += 3) {
            double scale = 1 / (Scalars.length(normals[i], normals[i + 1], normals[i + 2]) + 1e-30);
            normals[i] *= scale;
            normals[i + 1] *= scale;
            normals[i + 2] *= scale;
        }
        return normals;
    }

    /** Replaces the value at each of these vertices by the mean of its own and its neighbours'. */
    static void blur(double[] values, int[] vertices, Incidence neighbours) {
        double[] means = new double[vertices.length];
        for (int k = 0; k < vertices.length; k++) {
            int first = neighbours.start()[vertices[k]], end = neighbours.start()[vertices[k] + 1];
            double sum = values[vertices[k]];
            for (int i = first; i < end; i++) {
                sum += values[neighbours.places()[i]];
            }
            means[k] = sum / (1 + end - first);
        }
        for (int k = 0; k < vertices.length; k++) {
            values[vertices[k]] = means[k];
        }
    }

    /** Rises from 0 to 1 as its argument does, starting and ending level. */
    static double eased(double share) {
        double t = Scalars.clamp(share, 0, 1);
        return t * t * (3 - 2 * t);
    }
}
