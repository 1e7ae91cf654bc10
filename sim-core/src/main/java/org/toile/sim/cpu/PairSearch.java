package org.toile.sim.cpu;

import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.FeaturePairs;
import org.toile.sim.geometry.MotionTree;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Tubes;

/** Keeps the candidates of one cluster of the cloth, with the cloth or with the obstacle. */
final class PairSearch extends FeaturePairs {
    /** A mesh to search, whose triangles index the state's position arrays. */
    record Side(MotionTree tree, byte[] owned) {}

    final PairList found = new PairList();

    private final MotionTree first;
    private final MotionTree second;
    private final int cluster;
    private final double thickness;
    private final Tubes tubes;
    private final double[] offset;
    private final ClosestPoints closest = new ClosestPoints();
    private int firstOwner;
    private int secondOwner;

    PairSearch(Side first, int cluster, Side second, double thickness, Tubes tubes, double[] offset) {
        super(first.tree.triangles, first.owned, second.tree.triangles, second.owned);
        this.first = first.tree;
        this.second = second.tree;
        this.cluster = cluster;
        this.thickness = thickness;
        this.tubes = tubes;
        this.offset = offset;
    }

    void update() {
        if (first == second) {
            found.removeStale(first.stale, first.stale, MotionTree.MOVED | MotionTree.DEMOTED);
            first.searchSelf(cluster, thickness, this);
        } else {
            found.removeStale(first.stale, second.stale, MotionTree.MOVED);
            first.search(cluster, second, thickness, this);
        }
    }

    @Override
    public void visit(int s, int t) {
        int[] p = first.triangles, q = second.triangles;
        // The body under a garment mostly stays clear of a triangle's plane; the cloth round it does not.
        if (first == second
                || !tubes.apartAlongNormal(
                        p[3 * s], p[3 * s + 1], p[3 * s + 2], q[3 * t], q[3 * t + 1], q[3 * t + 2], thickness)) {
            firstOwner = s;
            secondOwner = t;
            super.visit(s, t);
        }
    }

    @Override
    protected void pair(boolean edges, int a, int b, int c, int d) {
        double reach = thickness + freedom(tubes.radius(), edges, a, b, c, d);
        if (edges ? edgesApart(3 * a, 3 * b, 3 * c, 3 * d, reach) : vertexApart(a, b, c, d, reach)) {
            return;
        }
        double distance = closest.measure(tubes.from(), edges, a, b, c, d);
        // A direction that parts the two at both ends of the step does so throughout.
        if (distance <= reach
                || Tubes.lead(tubes.to(), closest.x, closest.y, closest.z, a, a, edges ? b : a, edges ? c : b, c, d)
                        <= reach * distance) {
            found.add(edges, a, b, c, d, firstOwner, secondOwner, distance - freedom(offset, edges, a, b, c, d));
        }
    }

    /** Tries the direction between the middles, which parts most features that lie side by side. */
    private boolean edgesApart(int a, int b, int c, int d, double reach) {
        double[] p = tubes.from();
        double x = p[a] + p[b] - p[c] - p[d];
        double y = p[a + 1] + p[b + 1] - p[c + 1] - p[d + 1];
        double z = p[a + 2] + p[b + 2] - p[c + 2] - p[d + 2];
        double needed = 2 * reach * Scalars.length(x, y, z);
        return twiceLead(p, x, y, z, a, b, c, d) > needed && twiceLead(tubes.to(), x, y, z, a, b, c, d) > needed;
    }

    private static double twiceLead(double[] p, double x, double y, double z, int a, int b, int c, int d) {
        double ha = p[a] * x + p[a + 1] * y + p[a + 2] * z, hb = p[b] * x + p[b + 1] * y + p[b + 2] * z;
        double hc = p[c] * x + p[c + 1] * y + p[c + 2] * z, hd = p[d] * x + p[d + 1] * y + p[d + 2] * z;
        return ha + hb - hc - hd - Math.abs(ha - hb) - Math.abs(hc - hd);
    }

    private boolean vertexApart(int a, int b, int c, int d, double reach) {
        double[] p = tubes.from();
        double x = 3 * p[3 * a] - p[3 * b] - p[3 * c] - p[3 * d];
        double y = 3 * p[3 * a + 1] - p[3 * b + 1] - p[3 * c + 1] - p[3 * d + 1];
        double z = 3 * p[3 * a + 2] - p[3 * b + 2] - p[3 * c + 2] - p[3 * d + 2];
        double needed = reach * Scalars.length(x, y, z);
        return Tubes.lead(p, x, y, z, a, a, a, b, c, d) > needed
                && Tubes.lead(tubes.to(), x, y, z, a, a, a, b, c, d) > needed;
    }

    /** How much a pair's distance can change when each vertex moves by no more than its own amount. */
    private static double freedom(double[] amount, boolean edges, int a, int b, int c, int d) {
        return edges
                ? Math.max(amount[a], amount[b]) + Math.max(amount[c], amount[d])
                : amount[a] + Scalars.max(amount[b], amount[c], amount[d]);
    }
}
