package org.toile.sim.geometry;

import java.util.Arrays;

/** Fills a grid with signed distances: measured beside the skin, and carried from there in rings of nodes. */
final class FieldSampler {
    /** Nodes within this many spacings of a triangle's box are measured against it. */
    private static final double BAND = 1.0;

    private final Topology topology;
    private final int[] triangles;
    private final double[] local;
    private final Grid grid;
    private final boolean[] inside;
    private final int[] steps;
    /** Squared, in spacings. */
    private final float[] distance;

    private final int[] nearest;
    private final boolean[] queued;
    private final ClosestPoints closest = new ClosestPoints();

    FieldSampler(TriangleMesh mesh, Grid grid, boolean[] inside) {
        this.triangles = mesh.triangles();
        this.topology = new Topology(triangles, mesh.vertexCount());
        this.local = grid.localise(mesh.positions());
        this.grid = grid;
        this.inside = inside;
        int layer = grid.stride(2);
        steps = new int[] {1, -1, grid.nx(), -grid.nx(), layer, -layer};
        distance = new float[grid.size()];
        nearest = new int[grid.size()];
        queued = new boolean[grid.size()];
        Arrays.fill(distance, Float.MAX_VALUE);
    }

    float[] sample() {
        IntList measured = new IntList();
        for (int corner = 0; corner < triangles.length; corner += 3) {
            measureAround(corner, measured);
        }
        // Surfaces buried in the body are no skin, so inner nodes start only from those next to the outside.
        IntList ring = new IntList();
        boolean[] reached = new boolean[grid.size()];
        for (int i = 0; i < measured.size(); i++) {
            int node = measured.get(i);
            if (inside[node] ? touchesOutside(node) : distance[node] <= BAND * BAND) {
                reached[node] = true;
                ring.add(node);
            } else if (inside[node]) {
                distance[node] = Float.MAX_VALUE;
            }
        }
        float[] values = new float[grid.size()];
        Arrays.fill(values, (float) DistanceField.RANGE);
        while (ring.size() > 0) {
            ring = spread(ring, reached, values);
        }
        return values;
    }

    private void measureAround(int corner, IntList measured) {
        int a = 3 * triangles[corner];
        int b = 3 * triangles[corner + 1];
        int c = 3 * triangles[corner + 2];
        double x0 = Scalars.min(local[a], local[b], local[c]);
        double x1 = Scalars.max(local[a], local[b], local[c]);
        double y0 = Scalars.min(local[a + 1], local[b + 1], local[c + 1]);
        double y1 = Scalars.max(local[a + 1], local[b + 1], local[c + 1]);
        double z0 = Scalars.min(local[a + 2], local[b + 2], local[c + 2]);
        double z1 = Scalars.max(local[a + 2], local[b + 2], local[c + 2]);
        for (int k = (int) (z0 - BAND) + 1; k <= z1 + BAND; k++) {
            double dz = k - Scalars.clamp(k, z0, z1);
            for (int j = (int) (y0 - BAND) + 1; j <= y1 + BAND; j++) {
                double dy = j - Scalars.clamp(j, y0, y1);
                for (int i = (int) (x0 - BAND) + 1; i <= x1 + BAND; i++) {
                    double dx = i - Scalars.clamp(i, x0, x1);
                    double toBox = dx * dx + dy * dy + dz * dz;
                    int node = grid.index(i, j, k);
                    if (toBox <= BAND * BAND && toBox < distance[node]) {
                        if (distance[node] == Float.MAX_VALUE) {
                            measured.add(node);
                        }
                        measure(node, i, j, k, corner);
                    }
                }
            }
        }
    }

    private void measure(int node, int i, int j, int k, int corner) {
        float found = (float)
                closest.vertexFace(i, j, k, local, triangles[corner], triangles[corner + 1], triangles[corner + 2]);
        if (found < distance[node]) {
            distance[node] = found;
            nearest[node] = corner;
        }
    }

    private boolean touchesOutside(int node) {
        for (int step : steps) {
            if (!inside[node + step]) {
                return true;
            }
        }
        return false;
    }

    /** Stores one ring's values and offers each node's nearest triangle to its neighbours, which form the next. */
    private IntList spread(IntList ring, boolean[] reached, float[] values) {
        IntList next = new IntList();
        for (int r = 0; r < ring.size(); r++) {
            int node = ring.get(r);
            double metres = Math.sqrt(distance[node]) * grid.spacing();
            values[node] = (float) (inside[node] ? -metres : Math.min(metres, DistanceField.RANGE));
            if (!inside[node] && metres > DistanceField.RANGE - grid.spacing()) {
                continue;
            }
            for (int step : steps) {
                int other = node + step;
                if (!reached[other]) {
                    if (!queued[other]) {
                        queued[other] = true;
                        next.add(other);
                    }
                    int rest = other / grid.nx();
                    measure(other, other % grid.nx(), rest % grid.ny(), rest / grid.ny(), nearest[node]);
                }
            }
        }
        for (int i = 0; i < next.size(); i++) {
            reached[next.get(i)] = true;
            walk(next.get(i));
        }
        return next;
    }

    /** Moves a node's nearest triangle over the skin for as long as that brings it closer. */
    private void walk(int node) {
        int i = node % grid.nx();
        int j = node / grid.nx() % grid.ny();
        int k = node / grid.stride(2);
        for (int from = -1; from != nearest[node]; ) {
            from = nearest[node];
            for (int side = from; side < from + 3 && nearest[node] == from; side++) {
                int edge = topology.edgeOfSide[side];
                int twin = topology.sidesOfEdge[2 * edge + (topology.sidesOfEdge[2 * edge] == side ? 1 : 0)];
                if (twin >= 0) {
                    measure(node, i, j, k, twin - twin % 3);
                }
            }
        }
    }
}
