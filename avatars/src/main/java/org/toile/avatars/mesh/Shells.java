package org.toile.avatars.mesh;

import java.util.Arrays;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.TriangleMesh;

/** The connected pieces of a mesh, and which triangles are wound against their piece. */
final class Shells {
    private static final int MAX_SHELLS = 20_000;
    /** Bounds the ray-triangle tests spent on finding hidden shells; those not reached are kept. */
    private static final long SEARCH_BUDGET = 100_000_000;

    private static final int PROBES_PER_SHELL = 24;

    private final TriangleMesh mesh;
    private final boolean[] flipped;
    /** Triangles, shell by shell; shell s is {@code order[starts[s]]} up to {@code order[starts[s + 1]]}. */
    private final int[] order;

    private final int[] starts = new int[MAX_SHELLS + 1];
    private int count;

    Shells(TriangleMesh mesh, int[] twins) {
        this.mesh = mesh;
        flipped = new boolean[mesh.triangleCount()];
        order = new int[mesh.triangleCount()];
        boolean[] seen = new boolean[order.length];
        for (int seed = 0; seed < order.length; seed++) {
            if (!seen[seed]) {
                if (count == MAX_SHELLS) {
                    throw new AvatarException("the mesh is not a body: it falls into over " + MAX_SHELLS + " pieces");
                }
                starts[count + 1] = flood(seed, starts[count], twins, seen);
                count++;
            }
        }
    }

    private int flood(int seed, int start, int[] twins, boolean[] seen) {
        int[] triangles = mesh.triangles();
        int end = start;
        order[end++] = seed;
        seen[seed] = true;
        for (int i = start; i < end; i++) {
            int triangle = order[i];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = twins[side];
                if (twin != HalfEdges.OPEN && !seen[twin / 3]) {
                    seen[twin / 3] = true;
                    flipped[twin / 3] = flipped[triangle] ^ (triangles[twin] == triangles[side]);
                    order[end++] = twin / 3;
                }
            }
        }
        return end;
    }

    /** The mesh with each shell wound one way throughout. */
    TriangleMesh consistent() {
        return select(new boolean[order.length]);
    }

    /** The closed shells wound outward, less those that lie inside the largest, such as teeth. */
    TriangleMesh outer() {
        int largest = 0;
        double largestVolume = 0;
        for (int shell = 0; shell < count; shell++) {
            double volume = volume(shell);
            for (int i = starts[shell]; volume < 0 && i < starts[shell + 1]; i++) {
                flipped[order[i]] ^= true;
            }
            if (Math.abs(volume) > largestVolume) {
                largestVolume = Math.abs(volume);
                largest = shell;
            }
        }
        boolean[] dropped = new boolean[order.length];
        long searchable = SEARCH_BUDGET / PROBES_PER_SHELL / order.length + 2;
        for (int shell = 0; shell < Math.min(count, searchable); shell++) {
            if (shell != largest && isHidden(shell, largest)) {
                for (int i = starts[shell]; i < starts[shell + 1]; i++) {
                    dropped[order[i]] = true;
                }
            }
        }
        return select(dropped);
    }

    private TriangleMesh select(boolean[] dropped) {
        int[] triangles = mesh.triangles();
        int[] kept = new int[triangles.length];
        int size = 0;
        for (int t = 0; t < order.length; t++) {
            if (!dropped[t]) {
                kept[size++] = triangles[3 * t];
                kept[size++] = triangles[3 * t + (flipped[t] ? 2 : 1)];
                kept[size++] = triangles[3 * t + (flipped[t] ? 1 : 2)];
            }
        }
        return Meshes.compacted(mesh.positions(), Arrays.copyOf(kept, size));
    }

    /** The integral of z over the surface's shadow on the xy plane. */
    private double volume(int shell) {
        double[] p = mesh.positions();
        int[] triangles = mesh.triangles();
        double sum = 0;
        for (int i = starts[shell]; i < starts[shell + 1]; i++) {
            int t = order[i];
            int a = 3 * triangles[3 * t];
            int b = 3 * triangles[3 * t + 1];
            int c = 3 * triangles[3 * t + 2];
            double prism = turn(p, b, c, p[a], p[a + 1]) * (p[a + 2] + p[b + 2] + p[c + 2] - 3 * p[2]) / 6;
            sum += flipped[t] ? -prism : prism;
        }
        return sum;
    }

    private boolean isHidden(int shell, int host) {
        int size = starts[shell + 1] - starts[shell];
        for (int probe = 0; probe < PROBES_PER_SHELL; probe++) {
            int triangle = order[starts[shell] + probe * (size - 1) / (PROBES_PER_SHELL - 1)];
            if (!encloses(host, triangle)) {
                return false;
            }
        }
        return true;
    }

    /** Counts crossings of a ray along +z from a point of the triangle, off centre to miss lines of symmetry. */
    private boolean encloses(int shell, int triangle) {
        double[] p = mesh.positions();
        int[] triangles = mesh.triangles();
        double[] from = new double[3];
        double[] weights = {0.3137, 0.4219, 0.2644};
        for (int k = 0; k < 9; k++) {
            from[k % 3] += weights[k / 3] * p[3 * triangles[3 * triangle + k / 3] + k % 3];
        }
        boolean inside = false;
        for (int i = starts[shell]; i < starts[shell + 1]; i++) {
            int a = 3 * triangles[3 * order[i]];
            int b = 3 * triangles[3 * order[i] + 1];
            int c = 3 * triangles[3 * order[i] + 2];
            double u = turn(p, b, c, from[0], from[1]);
            double v = turn(p, c, a, from[0], from[1]);
            double w = turn(p, a, b, from[0], from[1]);
            if (u * v > 0 && u * w > 0 && (u * p[a + 2] + v * p[b + 2] + w * p[c + 2]) / (u + v + w) > from[2]) {
                inside = !inside;
            }
        }
        return inside;
    }

    private static double turn(double[] p, int a, int b, double x, double y) {
        return (p[a] - x) * (p[b + 1] - y) - (p[a + 1] - y) * (p[b] - x);
    }
}
