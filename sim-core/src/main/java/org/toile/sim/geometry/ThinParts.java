package org.toile.sim.geometry;

import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Pads a field round the parts of a body that are thinner than its grid, such as a collar or a lock of hair. They have
 * no node inside them, and would let taut cloth through.
 */
final class ThinParts {
    /** In spacings: a part is thin if the field is about nothing this far under its surface, and is padded by as much. */
    private static final double PADDING = 0.75;

    private static final double ABOUT_NOTHING = -0.1;

    private ThinParts() {}

    static void pad(DistanceField field, TriangleMesh body) {
        int[] thin = IntStream.range(0, body.triangleCount())
                .filter(triangle -> isThin(field, body, triangle))
                .toArray();
        for (int triangle : thin) {
            padRound(field, body, triangle);
        }
    }

    private static boolean isThin(DistanceField field, TriangleMesh body, int triangle) {
        Vector3d under = Vertices.unit(Vertices.areaNormal(body.positions(), body.triangles(), triangle))
                .mul(-PADDING * field.spacing());
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            under.fma(1.0 / 3, Vertices.get(body.positions(), body.triangles()[corner]));
        }
        return field.signedDistance(under.x, under.y, under.z) > ABOUT_NOTHING * field.spacing();
    }

    private static void padRound(DistanceField field, TriangleMesh body, int triangle) {
        Grid grid = field.grid();
        double[] x = body.positions();
        int a = body.triangles()[3 * triangle],
                b = body.triangles()[3 * triangle + 1],
                c = body.triangles()[3 * triangle + 2];
        double[] origin = {grid.x(), grid.y(), grid.z()};
        int[] first = new int[3];
        int[] last = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double low = Scalars.min(x[3 * a + axis], x[3 * b + axis], x[3 * c + axis]) - origin[axis];
            double high = Scalars.max(x[3 * a + axis], x[3 * b + axis], x[3 * c + axis]) - origin[axis];
            first[axis] = Math.max(0, (int) (low / grid.spacing()) - 1);
            last[axis] = Math.min(grid.count(axis) - 1, (int) (high / grid.spacing()) + 2);
        }
        ClosestPoints closest = new ClosestPoints();
        float[] values = field.values();
        for (int k = first[2]; k <= last[2]; k++) {
            for (int j = first[1]; j <= last[1]; j++) {
                for (int i = first[0]; i <= last[0]; i++) {
                    double squared = closest.vertexFace(
                            grid.x() + i * grid.spacing(),
                            grid.y() + j * grid.spacing(),
                            grid.z() + k * grid.spacing(),
                            x,
                            a,
                            b,
                            c);
                    int node = grid.index(i, j, k);
                    values[node] = (float) Math.min(values[node], Math.sqrt(squared) - PADDING * grid.spacing());
                }
            }
        }
    }
}
