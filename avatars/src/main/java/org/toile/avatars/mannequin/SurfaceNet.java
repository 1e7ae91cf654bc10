package org.toile.avatars.mannequin;

import java.util.Arrays;
import org.toile.avatars.mesh.IndexTable;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Meshes a solid with one vertex in each grid cell that its surface crosses and one quad across each crossed grid
 * edge. It spreads along the surface from one cell, so the solid is sampled only there.
 */
final class SurfaceNet {
    /** A grid point packs into a long as three of these bit fields, counted from the middle of their range. */
    private static final int BITS = 12;

    private static final int MIDDLE = 1 << (BITS - 1);
    private static final long[] STEP = {1, 1L << BITS, 1L << (2 * BITS)};
    /** As bit masks over a cell's corners, those at the low end of each axis. */
    private static final int[] LOW_FACE = {0x55, 0x33, 0x0F};

    private final Solid solid;
    private final double cell;
    private final IndexTable sampleAt = new IndexTable(1 << 15);
    private double[] samples = new double[1 << 15];
    private int sampleCount;

    private SurfaceNet(Solid solid, double cell) {
        this.solid = solid;
        this.cell = cell;
    }

    /** The surface that a ray down the y axis from the given height meets first. It is closed and manifold. */
    static TriangleMesh of(Solid solid, double cell, double above) {
        SurfaceNet net = new SurfaceNet(solid, cell);
        while (true) {
            long seed = MIDDLE * (STEP[0] + STEP[1] + STEP[2]) + (long) Math.ceil(above / cell) * STEP[1];
            while (net.sample(seed) >= 0) {
                seed -= STEP[1];
            }
            Sweep sweep = net.new Sweep(seed);
            if (!sweep.thickened) {
                return sweep.quads();
            }
        }
    }

    private double coordinate(long point, int axis) {
        // The half step keeps samples off the soles, where the solid is exactly zero.
        return cell * (((point >> (BITS * axis)) & (2 * MIDDLE - 1)) - MIDDLE + (axis == 1 ? 0.5 : 0));
    }

    private double sample(long point) {
        int index = sampleAt.get(point);
        if (index == IndexTable.ABSENT) {
            if (sampleCount == samples.length) {
                samples = Arrays.copyOf(samples, 2 * sampleCount);
            }
            index = sampleCount++;
            sampleAt.put(point, index);
            samples[index] = solid.distance(coordinate(point, 0), coordinate(point, 1), coordinate(point, 2));
        }
        return samples[index];
    }

    private static long corner(long cell, int corner) {
        return cell + (corner & 1) * STEP[0] + ((corner >> 1) & 1) * STEP[1] + (corner >> 2) * STEP[2];
    }

    /** Whether the corners in the mask hang together along the cell's edges. */
    private static boolean connected(int mask) {
        int reached = Integer.lowestOneBit(mask);
        for (int round = 0; round < 4; round++) {
            for (int axis = 0; axis < 3; axis++) {
                int shift = 1 << axis;
                reached |= mask & (((reached & LOW_FACE[axis]) << shift) | ((reached & ~LOW_FACE[axis]) >> shift));
            }
        }
        return reached == mask;
    }

    /** One pass over the surface. Where two sheets share a cell it thickens the solid, and another pass is needed. */
    private final class Sweep {
        private final IndexTable vertexIn = new IndexTable(1 << 14);
        private final MeshBuilder mesh = new MeshBuilder();
        private final double[] values = new double[8];
        private long[] cells = new long[1 << 14];
        private int count;
        private boolean thickened;

        Sweep(long seed) {
            enqueue(seed);
            for (int i = 0; i < count; i++) {
                visit(cells[i]);
            }
        }

        private void enqueue(long at) {
            if (vertexIn.get(at) == IndexTable.ABSENT) {
                if (count == cells.length) {
                    cells = Arrays.copyOf(cells, 2 * count);
                }
                vertexIn.put(at, count);
                cells[count++] = at;
            }
        }

        private void visit(long at) {
            int inside = 0;
            int nearestOutside = -1;
            for (int corner = 0; corner < 8; corner++) {
                values[corner] = sample(corner(at, corner));
                if (values[corner] < 0) {
                    inside |= 1 << corner;
                } else if (nearestOutside < 0 || values[corner] < values[nearestOutside]) {
                    nearestOutside = corner;
                }
            }
            if (!connected(inside) || !connected(inside ^ 0xFF)) {
                samples[sampleAt.get(corner(at, nearestOutside))] = -1e-3 * cell;
                thickened = true;
            }
            for (int axis = 0; axis < 3; axis++) {
                int low = LOW_FACE[axis];
                int high = low ^ 0xFF;
                if ((inside & low) != 0 && (inside & low) != low) {
                    enqueue(at - STEP[axis]);
                }
                if ((inside & high) != 0 && (inside & high) != high) {
                    enqueue(at + STEP[axis]);
                }
            }
            addVertex(at);
        }

        /** At the mean of the points where the surface crosses the cell's edges. */
        private void addVertex(long at) {
            double[] sum = new double[3];
            int crossings = 0;
            for (int axis = 0; axis < 3; axis++) {
                for (int from = 0; from < 8; from++) {
                    int to = from | (1 << axis);
                    if ((values[from] < 0) != (values[to] < 0)) {
                        sum[0] += from & 1;
                        sum[1] += (from >> 1) & 1;
                        sum[2] += from >> 2;
                        sum[axis] += values[from] / (values[from] - values[to]);
                        crossings++;
                    }
                }
            }
            mesh.vertex(
                    coordinate(at, 0) + cell * sum[0] / crossings,
                    coordinate(at, 1) + cell * sum[1] / crossings,
                    coordinate(at, 2) + cell * sum[2] / crossings);
        }

        TriangleMesh quads() {
            for (int vertex = 0; vertex < count; vertex++) {
                for (int axis = 0; axis < 3; axis++) {
                    addQuad(vertex, axis);
                }
            }
            return mesh.build();
        }

        private void addQuad(int vertex, int axis) {
            long at = cells[vertex];
            boolean inside = sample(at) < 0;
            if (inside != (sample(at + STEP[axis]) < 0)) {
                long first = STEP[(axis + (inside ? 1 : 2)) % 3];
                long second = STEP[(axis + (inside ? 2 : 1)) % 3];
                int opposite = vertexIn.get(at - first - second);
                mesh.triangle(vertex, vertexIn.get(at - first), opposite);
                mesh.triangle(vertex, opposite, vertexIn.get(at - second));
            }
        }
    }
}
