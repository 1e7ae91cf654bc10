package org.toile.sim.geometry;

/** Evenly spaced nodes from the corner (x, y, z), stored with x running fastest. */
public record Grid(double x, double y, double z, double spacing, int nx, int ny, int nz) {
    private static final double MOST_NODES = 2e7;

    static Grid around(double[] positions, double finestSpacing, double margin) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] size = new double[3];
        for (int i = 0; i < positions.length; i++) {
            low[i % 3] = Math.min(low[i % 3], positions[i]);
        }
        for (int i = 0; i < positions.length; i++) {
            size[i % 3] = Math.max(size[i % 3], positions[i] - low[i % 3] + 2 * margin);
        }
        double spacing = Math.max(finestSpacing, Math.cbrt(size[0] * size[1] * size[2] / MOST_NODES));
        // The odd offsets keep grid lines off the round coordinates where meshes have their edges.
        return new Grid(
                low[0] - margin - 0.0137 * spacing,
                low[1] - margin - 0.0291 * spacing,
                low[2] - margin - 0.0419 * spacing,
                spacing,
                (int) (size[0] / spacing) + 3,
                (int) (size[1] / spacing) + 3,
                (int) (size[2] / spacing) + 3);
    }

    int index(int i, int j, int k) {
        return i + nx * (j + ny * k);
    }

    int size() {
        return nx * ny * nz;
    }

    int count(int axis) {
        return axis == 0 ? nx : axis == 1 ? ny : nz;
    }

    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? nx : nx * ny;
    }

    /** The positions in units of the spacing, from the grid's corner. */
    double[] localise(double[] positions) {
        double[] local = new double[positions.length];
        for (int i = 0; i < local.length; i += 3) {
            local[i] = (positions[i] - x) / spacing;
            local[i + 1] = (positions[i + 1] - y) / spacing;
            local[i + 2] = (positions[i + 2] - z) / spacing;
        }
        return local;
    }
}
