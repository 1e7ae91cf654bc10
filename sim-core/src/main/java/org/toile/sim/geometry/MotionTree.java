package org.toile.sim.geometry;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.toile.sim.geometry.BoxTree.PairVisitor;

/**
 * A hierarchy of boxes round triangles whose vertices stay in {@link Tubes}. A node has one box as the step begins and
 * one as it ends, and two nodes never meet if one axis parts them the same way at both times.
 *
 * <p>Searches report only pairs with a stale triangle, and leave out pairs of one piece whose marks share a bit. The
 * tree is cut into clusters, which are subtrees that can be refitted and searched side by side.
 */
public final class MotionTree {
    /** Why a triangle is stale: the last refit gave one of its vertices a new tube. */
    public static final int MOVED = 1;
    /** Why a triangle is stale: its mark has lost a bit, or its subtree is no longer clear, since the last refit. */
    public static final int DEMOTED = 2;

    /** Boxes are in whole units of about a micrometre, so that a test needs no branch. */
    private static final double UNITS = 1 << 20;

    private static final int LIMIT = 1 << 29;
    /** Low x, y and z at the beginning and at the end, then the high ones. */
    private static final int BOX = 12;

    private static final int HIGH = 6;
    private static final int LEAST_CLUSTER = 256;
    private static final int MOST_CLUSTERS = 256;
    private static final int MIXED = -1;

    public final int[] triangles;
    /** For each triangle, why it is stale, or 0. */
    public final byte[] stale;

    private final Tubes tubes;
    private final int[] link;
    private final int[] box;
    private final byte[] staleBelow;
    private final long[] mark;
    private final int[] piece;

    /** The nodes whose triangles cannot touch each other. Below one, the flags are out of date. */
    private final boolean[] cleared;
    /** The first node of each cluster and the one after its last. */
    private final IntList clusters = new IntList();
    /** The nodes above the clusters, children first. */
    private final IntList crown = new IntList();

    /**
     * Fits the tree to the tubes, with nothing stale and nothing marked.
     *
     * @param link from {@link TreeShape#links}
     * @param pieces a number for each triangle
     */
    public MotionTree(int[] triangles, int[] link, int[] pieces, Tubes tubes) {
        this.triangles = triangles;
        this.link = link;
        this.tubes = tubes;
        stale = new byte[pieces.length];
        box = new int[BOX * link.length];
        staleBelow = new byte[link.length];
        mark = new long[link.length];
        piece = new int[link.length];
        cleared = new boolean[link.length];
        for (int node = link.length - 1; node >= 0; node--) {
            int right = link[node];
            piece[node] = right < 0 ? pieces[~right] : piece[node + 1] == piece[right] ? piece[right] : MIXED;
            fit(node);
        }
        if (link.length > 0) {
            divide(0, link.length, 2 * Math.max(LEAST_CLUSTER, pieces.length / MOST_CLUSTERS));
        }
    }

    private void divide(int node, int end, int mostNodes) {
        if (end - node <= mostNodes) {
            clusters.add(node);
            clusters.add(end);
        } else {
            divide(node + 1, link[node], mostNodes);
            divide(link[node], end, mostNodes);
            crown.add(node);
        }
    }

    public int clusterCount() {
        return clusters.size() / 2;
    }

    /** Follows the vertices that have new tubes. Their triangles become the only stale ones. */
    public void refit(boolean[] renewed, Loop loop) {
        loop.over(clusterCount(), 1, (from, to) -> {
            for (int cluster = from; cluster < to; cluster++) {
                for (int node = clusters.get(2 * cluster + 1) - 1; node >= clusters.get(2 * cluster); node--) {
                    refit(node, renewed);
                }
            }
        });
        for (int i = 0; i < crown.size(); i++) {
            refit(crown.get(i), renewed);
        }
    }

    private void refit(int node, boolean[] renewed) {
        int right = link[node];
        if (right < 0) {
            int at = 3 * ~right;
            boolean moved = renewed[triangles[at]] || renewed[triangles[at + 1]] || renewed[triangles[at + 2]];
            staleBelow[node] = stale[~right] = (byte) (moved ? MOVED : 0);
        } else {
            staleBelow[node] = (byte) (staleBelow[node + 1] | staleBelow[right]);
        }
        if (staleBelow[node] != 0) {
            fit(node);
        }
    }

    private void fit(int node) {
        int at = BOX * node;
        int right = link[node];
        if (right >= 0) {
            for (int i = 0; i < HIGH; i++) {
                box[at + i] = Math.min(box[at + BOX + i], box[BOX * right + i]);
                box[at + HIGH + i] = Math.max(box[at + BOX + HIGH + i], box[BOX * right + HIGH + i]);
            }
            return;
        }
        int a = triangles[3 * ~right], b = triangles[3 * ~right + 1], c = triangles[3 * ~right + 2];
        // One unit for each rounding.
        int room = units(tubes.widest(a, b, c)) + 2;
        fitLeaf(at, tubes.from(), 3 * a, 3 * b, 3 * c, room);
        fitLeaf(at + 3, tubes.to(), 3 * a, 3 * b, 3 * c, room);
    }

    private void fitLeaf(int at, double[] x, int a, int b, int c, int room) {
        for (int axis = 0; axis < 3; axis++) {
            int p = units(x[a + axis]), q = units(x[b + axis]), r = units(x[c + axis]);
            box[at + axis] = Math.min(p, Math.min(q, r)) - room;
            box[at + HIGH + axis] = Math.max(p, Math.max(q, r)) + room;
        }
    }

    /** Whatever is more than 512 m out is drawn in, which brings boxes together and never parts them. */
    private static int units(double metres) {
        return Math.max(-LIMIT, Math.min(LIMIT, (int) (metres * UNITS)));
    }

    /** Gives each triangle a mark, and each node the bits that all its triangles share. It follows a refit. */
    public void mark(IntToLongFunction markOfTriangle, Loop loop) {
        loop.over(clusterCount(), 1, (from, to) -> {
            for (int cluster = from; cluster < to; cluster++) {
                for (int node = clusters.get(2 * cluster + 1) - 1; node >= clusters.get(2 * cluster); node--) {
                    mark(node, markOfTriangle);
                }
            }
        });
        for (int i = 0; i < crown.size(); i++) {
            mark(crown.get(i), markOfTriangle);
        }
    }

    private void mark(int node, IntToLongFunction markOfTriangle) {
        int right = link[node];
        if (right >= 0) {
            mark[node] = piece[node] == MIXED ? 0 : mark[node + 1] & mark[right];
            staleBelow[node] = (byte) (staleBelow[node + 1] | staleBelow[right]);
            return;
        }
        long bits = markOfTriangle.applyAsLong(~right);
        if ((mark[node] & ~bits) != 0) {
            staleBelow[node] = stale[~right] = (byte) (stale[~right] | DEMOTED);
        }
        mark[node] = bits;
    }

    /**
     * Spares the self search the largest subtrees of each cluster that pass a test. It follows a refit, and any marking.
     *
     * @param tests gives a test of nodes for the use of one thread
     */
    public void clear(Supplier<IntPredicate> tests, Loop loop) {
        loop.over(clusterCount(), 1, (from, to) -> {
            IntPredicate test = tests.get();
            for (int cluster = from; cluster < to; cluster++) {
                clear(clusters.get(2 * cluster), clusters.get(2 * cluster + 1), false, test);
            }
        });
    }

    private void clear(int node, int end, boolean wasCovered, IntPredicate test) {
        if (link[node] < 0 || (!wasCovered && (staleBelow[node] & MOVED) == 0)) {
            return;
        }
        boolean wasCleared = !wasCovered && cleared[node];
        cleared[node] = test.test(node);
        if (cleared[node]) {
            return;
        }
        for (int below = node; wasCleared && below < end; below++) {
            staleBelow[below] |= DEMOTED;
            if (link[below] < 0) {
                stale[~link[below]] |= DEMOTED;
            }
        }
        clear(node + 1, link[node], wasCovered || wasCleared, test);
        clear(link[node], end, wasCovered || wasCleared, test);
    }

    /**
     * Visits the pairs within a cluster, and between it and the later ones, that may come within {@code reach} and have
     * a triangle that is stale for any reason.
     */
    public void searchSelf(int cluster, double reach, PairVisitor visitor) {
        Search search = new Search(this, reach, MOVED | DEMOTED, visitor);
        int root = clusters.get(2 * cluster);
        search.within(root);
        for (int node = 0; node != root; node = root < link[node] ? node + 1 : link[node]) {
            if (root < link[node]) {
                search.between(root, link[node]);
            }
        }
    }

    /** Visits the pairs of a cluster with another tree, which has no marks, in which a triangle has moved. */
    public void search(int cluster, MotionTree other, double reach, PairVisitor visitor) {
        if (other.link.length > 0) {
            new Search(other, reach, MOVED, visitor).between(clusters.get(2 * cluster), 0);
        }
    }

    private final class Search {
        private final MotionTree other;
        private final int reach;
        private final int reasons;
        private final PairVisitor visitor;

        Search(MotionTree other, double reach, int reasons, PairVisitor visitor) {
            this.other = other;
            this.reach = units(reach) + 1;
            this.reasons = reasons;
            this.visitor = visitor;
        }

        void within(int node) {
            if (link[node] >= 0 && mark[node] == 0 && !cleared[node] && staleBelow[node] != 0) {
                within(node + 1);
                within(link[node]);
                between(node + 1, link[node]);
            }
        }

        void between(int a, int b) {
            if (meet(a, b)) {
                descend(a, b);
            }
        }

        private void descend(int a, int b) {
            int rightA = link[a], rightB = other.link[b];
            if (rightA < 0 && rightB < 0) {
                visitor.visit(~rightA, ~rightB);
            } else if (rightB < 0 || (rightA >= 0 && girth(a) > other.girth(b))) {
                between(a + 1, b);
                between(rightA, b);
            } else {
                between(a, b + 1);
                between(a, rightB);
            }
        }

        private boolean meet(int a, int b) {
            if (((staleBelow[a] | other.staleBelow[b]) & reasons) == 0
                    || ((mark[a] & other.mark[b]) != 0 && piece[a] == other.piece[b])) {
                return false;
            }
            int[] p = box, q = other.box;
            int i = BOX * a, j = BOX * b;
            return (overlap(p, i, q, j) | overlap(p, i + 1, q, j + 1) | overlap(p, i + 2, q, j + 2)) >= 0;
        }

        /** Negative if one box is beyond the other along an axis at both times. */
        private int overlap(int[] p, int i, int[] q, int j) {
            return ((q[j + HIGH] + reach - p[i]) & (q[j + HIGH + 3] + reach - p[i + 3]))
                    | ((p[i + HIGH] + reach - q[j]) & (p[i + HIGH + 3] + reach - q[j + 3]));
        }
    }

    private long girth(int node) {
        int at = BOX * node;
        return (long) box[at + HIGH] - box[at] + box[at + HIGH + 1] - box[at + 1] + box[at + HIGH + 2] - box[at + 2];
    }

    /**
     * Visits the triangles of one piece that may at some time come within {@code reach} of a segment.
     *
     * @param segment x, y and z of one end, then of the other
     */
    public void cast(double[] segment, double reach, int ofPiece, boolean onlyMoved, IntConsumer visitor) {
        double[] ray = new double[6];
        boolean drawnIn = false;
        for (int axis = 0; axis < 3; axis++) {
            int from = units(segment[axis]), to = units(segment[3 + axis]);
            drawnIn |= Math.max(Math.abs(from), Math.abs(to)) == LIMIT;
            ray[axis] = from;
            // Half a unit keeps the slope finite.
            ray[3 + axis] = 1 / (to - from + 0.5);
        }
        cast(0, ray, drawnIn ? 2.0 * LIMIT : units(reach) + 3, ofPiece, onlyMoved, visitor);
    }

    private void cast(int node, double[] ray, double reach, int ofPiece, boolean onlyMoved, IntConsumer visitor) {
        if ((piece[node] != ofPiece && piece[node] != MIXED) || (onlyMoved && staleBelow[node] == 0)) {
            return;
        }
        double enter = 0, leave = 1;
        for (int axis = 0, at = BOX * node; axis < 3; axis++, at++) {
            double low = (Math.min(box[at], box[at + 3]) - reach - ray[axis]) * ray[3 + axis];
            double high = (Math.max(box[at + HIGH], box[at + HIGH + 3]) + reach - ray[axis]) * ray[3 + axis];
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        if (enter > leave) {
            return;
        }
        if (link[node] < 0) {
            visitor.accept(~link[node]);
        } else {
            cast(node + 1, ray, reach, ofPiece, onlyMoved, visitor);
            cast(link[node], ray, reach, ofPiece, onlyMoved, visitor);
        }
    }
}
