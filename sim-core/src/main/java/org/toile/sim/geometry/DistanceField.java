package org.toile.sim.geometry;

/**
 * Signed distance from the outer skin of a body, negative inside, sampled on a grid. It is exact at the nodes next to
 * the skin and first-order further away. Overlapping shells count as their union, and small holes do no harm.
 */
public final class DistanceField {
    /** Distances outside the body are cut off here, m. */
    public static final double RANGE = 0.024;

    private static final double BODY_SPACING = 0.008;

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

    public double signedDistance(double x, double y, double z) {
        return sample(x, y, z, new double[3]);
    }

    /** Returns the distance, and writes its gradient, which is zero where the distance is cut off. */
    public double sample(double x, double y, double z, double[] gradient) {
        double scale = 1 / grid.spacing();
        double u = (x - grid.x()) * scale;
        double v = (y - grid.y()) * scale;
        double w = (z - grid.z()) * scale;
        if (!(u >= 0 && v >= 0 && w >= 0 && u < grid.nx() - 1 && v < grid.ny() - 1 && w < grid.nz() - 1)) {
            gradient[0] = gradient[1] = gradient[2] = 0;
            return RANGE;
        }
        int at = grid.index((int) u, (int) v, (int) w);
        u -= (int) u;
        v -= (int) v;
        w -= (int) w;
        int row = grid.nx();
        int layer = row * grid.ny();
        double d00 = values[at + 1] - values[at];
        double d10 = values[at + row + 1] - values[at + row];
        double d01 = values[at + layer + 1] - values[at + layer];
        double d11 = values[at + layer + row + 1] - values[at + layer + row];
        double c00 = values[at] + u * d00;
        double c10 = values[at + row] + u * d10;
        double c01 = values[at + layer] + u * d01;
        double c11 = values[at + layer + row] + u * d11;
        double near = c00 + v * (c10 - c00);
        double far = c01 + v * (c11 - c01);
        gradient[0] = scale * ((1 - w) * (d00 + v * (d10 - d00)) + w * (d01 + v * (d11 - d01)));
        gradient[1] = scale * ((1 - w) * (c10 - c00) + w * (c11 - c01));
        gradient[2] = scale * (far - near);
        return near + w * (far - near);
    }
}
