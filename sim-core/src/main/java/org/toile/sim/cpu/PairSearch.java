package org.toile.sim.cpu;

import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;

/** Keeps the candidates under one pair of tree nodes, turning triangle pairs into the feature pairs that they own. */
final class PairSearch implements BoxTree.PairVisitor {
    /** A mesh to search; {@code triangles} index the state's position arrays. */
    record Side(BoxTree tree, Topology topology, int[] triangles) {}

    final PairList found = new PairList();

    private final Side first;
    private final Side second;
    private final int firstNode;
    private final int secondNode;
    private final double thickness;
    private final double[] centre;
    private final double[] radius;
    private final boolean[] renewed;
    private final ClosestPoints closest = new ClosestPoints();

    PairSearch(
            Side first,
            int firstNode,
            Side second,
            int secondNode,
            double thickness,
            double[] centre,
            double[] radius,
            boolean[] renewed) {
        this.first = first;
        this.firstNode = firstNode;
        this.second = second;
        this.secondNode = secondNode;
        this.thickness = thickness;
        this.centre = centre;
        this.radius = radius;
        this.renewed = renewed;
    }

    void update() {
        found.removeTouching(renewed);
        first.tree.search(firstNode, second.tree, secondNode, thickness, this);
    }

    @Override
    public void visit(int s, int t) {
        int[] p = first.triangles;
        int[] q = second.triangles;
        int ownedS = first.topology.owned[s];
        int ownedT = second.topology.owned[t];
        if (p != q && clearOfPlane(p[3 * s], p[3 * s + 1], p[3 * s + 2], q[3 * t], q[3 * t + 1], q[3 * t + 2])) {
            return;
        }
        for (int bits = ownedS & 7; bits != 0; bits &= bits - 1) {
            vertexFace(p[3 * s + Integer.numberOfTrailingZeros(bits)], q[3 * t], q[3 * t + 1], q[3 * t + 2]);
        }
        for (int bits = ownedT & 7; bits != 0; bits &= bits - 1) {
            vertexFace(q[3 * t + Integer.numberOfTrailingZeros(bits)], p[3 * s], p[3 * s + 1], p[3 * s + 2]);
        }
        for (int bits = ownedS >> 3; bits != 0; bits &= bits - 1) {
            int i = Integer.numberOfTrailingZeros(bits);
            int a = p[3 * s + i], b = p[3 * s + (i == 2 ? 0 : i + 1)];
            for (int others = ownedT >> 3; others != 0; others &= others - 1) {
                int j = Integer.numberOfTrailingZeros(others);
                edgeEdge(a, b, q[3 * t + j], q[3 * t + (j == 2 ? 0 : j + 1)]);
            }
        }
    }

    /** Whether triangle def stays to one side of triangle abc's plane, as the body under a garment mostly does. */
    private boolean clearOfPlane(int a, int b, int c, int d, int e, int f) {
        double[] x = centre;
        double ux = x[3 * b] - x[3 * a], uy = x[3 * b + 1] - x[3 * a + 1], uz = x[3 * b + 2] - x[3 * a + 2];
        double vx = x[3 * c] - x[3 * a], vy = x[3 * c + 1] - x[3 * a + 1], vz = x[3 * c + 2] - x[3 * a + 2];
        double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        double level = height(a, nx, ny, nz);
        double hd = height(d, nx, ny, nz), he = height(e, nx, ny, nz), hf = height(f, nx, ny, nz);
        double reach =
                thickness + Scalars.max(radius[a], radius[b], radius[c]) + Scalars.max(radius[d], radius[e], radius[f]);
        return Math.max(Scalars.min(hd, he, hf) - level, level - Scalars.max(hd, he, hf))
                > reach * Scalars.length(nx, ny, nz);
    }

    private double height(int vertex, double nx, double ny, double nz) {
        return centre[3 * vertex] * nx + centre[3 * vertex + 1] * ny + centre[3 * vertex + 2] * nz;
    }

    private void vertexFace(int a, int b, int c, int d) {
        if (a != b && a != c && a != d && (renewed[a] || renewed[b] || renewed[c] || renewed[d])) {
            keepIfNear(false, a, b, c, d, radius[a] + Scalars.max(radius[b], radius[c], radius[d]));
        }
    }

    private void edgeEdge(int a, int b, int c, int d) {
        if (a != c && a != d && b != c && b != d && (renewed[a] || renewed[b] || renewed[c] || renewed[d])) {
            keepIfNear(true, a, b, c, d, Math.max(radius[a], radius[b]) + Math.max(radius[c], radius[d]));
        }
    }

    private void keepIfNear(boolean edges, int a, int b, int c, int d, double freedom) {
        double distance = closest.measure(centre, edges, a, b, c, d);
        if (distance < thickness + freedom) {
            found.add(edges, a, b, c, d, distance - freedom);
        }
    }
}
