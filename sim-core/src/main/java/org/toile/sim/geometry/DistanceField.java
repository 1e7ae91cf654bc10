package org.toile.sim.geometry;

/**
 * Signed distance from the outer skin of a body, negative inside, sampled on a grid. It is exact at the nodes next to
 * the skin and first-order further away. Overlapping shells count as their union, and small holes do no harm.
 */
public final class DistanceField {
    /** Distances outside the body are cut off here, m. */
    public static final double RANGE = 0.024;

    private static final double BODY_SPACING = 0.008;

    /** Feet are widest below this height, m. */
    private static final double FOOT = 0.04;

    private final Grid grid;
    private final float[] values;

    private DistanceField(Grid grid, float[] values) {
        this.grid = grid;
        this.values = values;
    }

    /** The field of a body of human size. */
    public static DistanceField of(TriangleMesh mesh) {
        Grid grid = Grid.around(mesh.positions(), BODY_SPACING, RANGE + BODY_SPACING);
        return new DistanceField(grid, new FieldSampler(mesh, grid, SolidVoxels.inside(mesh, grid)).sample());
    }

    /**
     * The field of a body on the floor. Its feet go straight down from their widest, so that a hem cannot be wedged
     * under them, and its thin parts are padded.
     */
    public static DistanceField standing(TriangleMesh mesh, double floor) {
        DistanceField field = of(mesh);
        ThinParts.pad(field, mesh);
        Grid grid = field.grid;
        int top = Math.min(grid.ny() - 1, (int) ((floor + FOOT - grid.y()) / grid.spacing()));
        for (int k = 0; k < grid.nz(); k++) {
            for (int j = top - 1; j >= 0; j--) {
                for (int i = 0; i < grid.nx(); i++) {
                    int node = grid.index(i, j, k);
                    field.values[node] = Math.min(field.values[node], field.values[node + grid.nx()]);
                }
            }
        }
        return field;
    }

    public double signedDistance(double x, double y, double z) {
        return sample(x, y, z, new double[3]);
    }

    /**
     * Returns the distance, and writes its gradient, which is zero where the distance is cut off. A quadratic B-spline
     * keeps the gradient continuous: Newton's method would chatter on the kinks of a linear blend.
     */
    public double sample(double x, double y, double z, double[] gradient) {
        double scale = 1 / grid.spacing();
        double u = (x - grid.x()) * scale - 0.5;
        double v = (y - grid.y()) * scale - 0.5;
        double w = (z - grid.z()) * scale - 0.5;
        boolean within = u >= 0 && v >= 0 && w >= 0 && u < grid.nx() - 2 && v < grid.ny() - 2 && w < grid.nz() - 2;
        if (!within || values[grid.index((int) u + 1, (int) v + 1, (int) w + 1)] == (float) RANGE) {
            gradient[0] = gradient[1] = gradient[2] = 0;
            return RANGE;
        }
        int first = grid.index((int) u, (int) v, (int) w);
        u -= (int) u;
        v -= (int) v;
        w -= (int) w;
        int row = grid.nx();
        double sum = 0, du = 0, dv = 0, dw = 0;
        for (int k = 0; k < 3; k++) {
            int a = first + k * row * grid.ny(), b = a + row, c = b + row;
            double p = blend(u, values[a], values[a + 1], values[a + 2]);
            double q = blend(u, values[b], values[b + 1], values[b + 2]);
            double r = blend(u, values[c], values[c + 1], values[c + 2]);
            double weight = k == 0 ? (1 - w) * (1 - w) / 2 : k == 1 ? 0.5 + w * (1 - w) : w * w / 2;
            double layer = blend(v, p, q, r);
            sum += weight * layer;
            du += weight
                    * blend(
                            v,
                            slope(u, values[a], values[a + 1], values[a + 2]),
                            slope(u, values[b], values[b + 1], values[b + 2]),
                            slope(u, values[c], values[c + 1], values[c + 2]));
            dv += weight * slope(v, p, q, r);
            dw += (k == 0 ? w - 1 : k == 1 ? 1 - 2 * w : w) * layer;
        }
        gradient[0] = scale * du;
        gradient[1] = scale * dv;
        gradient[2] = scale * dw;
        return sum;
    }

    private static double blend(double t, double a, double b, double c) {
        return (a + b) * 0.5 + t * (b - a + t * 0.5 * (a - 2 * b + c));
    }

    private static double slope(double t, double a, double b, double c) {
        return b - a + t * (a - 2 * b + c);
    }

    public Grid grid() {
        return grid;
    }

    /** The distance at each node, shared and not copied. */
    public float[] values() {
        return values;
    }

    /** The distance between nodes, m. */
    public double spacing() {
        return grid.spacing();
    }
}
