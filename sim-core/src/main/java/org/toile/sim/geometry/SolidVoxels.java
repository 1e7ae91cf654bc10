package org.toile.sim.geometry;

/**
 * Decides which grid nodes are inside a body. Six rays from each node count signed crossings of the surface and vote,
 * so a ray that leaves through a hole is outvoted.
 */
final class SolidVoxels {
    private static final int MAJORITY = 4;

    private SolidVoxels() {}

    static boolean[] inside(TriangleMesh mesh, Grid grid) {
        double[] local = grid.localise(mesh.positions());
        byte[] votes = new byte[grid.size()];
        boolean[] inside = new boolean[grid.size()];
        for (int axis = 0; axis < 3; axis++) {
            int u = axis == 0 ? 1 : 0;
            int v = axis == 2 ? 1 : 2;
            IntList lines = new IntList();
            IntList crossings = new IntList();
            for (int corner = 0; corner < mesh.triangles().length; corner += 3) {
                scan(local, mesh.triangles(), corner, axis, u, v, grid.count(u), lines, crossings);
            }
            Incidence byLine = Incidence.of(lines.toArray(), grid.count(u) * grid.count(v));
            int[] change = new int[grid.count(axis) + 1];
            for (int line = 0; line < grid.count(u) * grid.count(v); line++) {
                if (byLine.start()[line] < byLine.start()[line + 1]) {
                    int first = line % grid.count(u) * grid.stride(u) + line / grid.count(u) * grid.stride(v);
                    vote(byLine, line, crossings, change, first, grid.stride(axis), votes, inside);
                }
            }
        }
        return inside;
    }

    /** Lists the grid lines through one triangle, each with the first node beyond it, signed by the way it faces. */
    private static void scan(
            double[] p, int[] triangles, int corner, int axis, int u, int v, int width, IntList lines, IntList found) {
        int a = 3 * triangles[corner];
        int b = 3 * triangles[corner + 1];
        int c = 3 * triangles[corner + 2];
        double bu = p[b + u] - p[a + u], bv = p[b + v] - p[a + v];
        double cu = p[c + u] - p[a + u], cv = p[c + v] - p[a + v];
        double area = bu * cv - bv * cu;
        int lastI = (int) Scalars.max(p[a + u], p[b + u], p[c + u]);
        int lastJ = (int) Scalars.max(p[a + v], p[b + v], p[c + v]);
        for (int j = (int) Scalars.min(p[a + v], p[b + v], p[c + v]) + 1; j <= lastJ; j++) {
            for (int i = (int) Scalars.min(p[a + u], p[b + u], p[c + u]) + 1; i <= lastI; i++) {
                double s = ((i - p[a + u]) * cv - (j - p[a + v]) * cu) / area;
                double t = ((j - p[a + v]) * bu - (i - p[a + u]) * bv) / area;
                if (s >= 0 && t >= 0 && s + t <= 1) {
                    int beyond = 1 + (int) ((1 - s - t) * p[a + axis] + s * p[b + axis] + t * p[c + axis]);
                    lines.add(i + width * j);
                    found.add(area > 0 ? beyond : -beyond);
                }
            }
        }
    }

    private static void vote(
            Incidence byLine,
            int line,
            IntList crossings,
            int[] change,
            int first,
            int stride,
            byte[] votes,
            boolean[] inside) {
        int total = 0;
        for (int i = byLine.start()[line]; i < byLine.start()[line + 1]; i++) {
            int crossing = crossings.get(byLine.places()[i]);
            change[Math.abs(crossing)] += Integer.signum(crossing);
            total += Integer.signum(crossing);
        }
        int winding = 0;
        for (int k = 0; k < change.length - 1; k++) {
            winding += change[k];
            change[k] = 0;
            if (winding != 0 || total != 0) {
                int node = first + k * stride;
                votes[node] += (byte) ((winding != 0 ? 1 : 0) + (winding != total ? 1 : 0));
                inside[node] = votes[node] >= MAJORITY;
            }
        }
    }
}
