package org.toile.sim.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy of axis-aligned boxes with one triangle in each leaf. Nodes are in preorder, so a left child follows
 * its parent. Searches report only pairs with a marked triangle, and skip whole subtrees without one.
 */
public final class BoxTree {
    /** Receives pairs of triangles whose boxes overlap. */
    public interface PairVisitor {
        void visit(int first, int second);
    }

    private final int[] triangles;
    /** The right child, or the complement of the triangle for a leaf. */
    private final int[] link;

    private final double[] box;
    private final boolean[] marked;

    public BoxTree(int[] triangles, double[] positions) {
        this.triangles = triangles;
        int count = triangles.length / 3;
        link = new int[Math.max(0, 2 * count - 1)];
        box = new double[6 * link.length];
        marked = new boolean[link.length];
        float[] centres = new float[3 * count];
        for (int corner = 0; corner < triangles.length; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[corner / 3 * 3 + axis] += (float) positions[3 * triangles[corner] + axis];
            }
        }
        int[] order = new int[count];
        Arrays.setAll(order, i -> i);
        if (count > 0) {
            build(0, order, 0, count, centres);
        }
        refit(positions, null, null);
    }

    private BoxTree(BoxTree shared) {
        triangles = shared.triangles;
        link = shared.link;
        box = shared.box;
        marked = new boolean[link.length];
    }

    private void build(int node, int[] order, int from, int to, float[] centres) {
        if (to - from == 1) {
            link[node] = ~order[from];
            return;
        }
        int widest = 0;
        float width = -1;
        int stride = 1 + (to - from) / 64;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.MAX_VALUE;
            float high = -Float.MAX_VALUE;
            for (int i = from; i < to; i += stride) {
                float value = centres[3 * order[i] + axis];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            if (high - low > width) {
                width = high - low;
                widest = axis;
            }
        }
        int middle = (from + to) >>> 1;
        select(order, from, to - 1, middle, centres, widest);
        link[node] = node + 2 * (middle - from);
        build(node + 1, order, from, middle, centres);
        build(link[node], order, middle, to, centres);
    }

    /** Quickselect: leaves the item of the given rank in place, with none greater before it. */
    private static void select(int[] order, int first, int last, int rank, float[] centres, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            float pivot = centres[3 * order[rank] + axis];
            int i = low;
            int j = high;
            while (i <= j) {
                while (centres[3 * order[i] + axis] < pivot) {
                    i++;
                }
                while (centres[3 * order[j] + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /**
     * Fits the boxes round balls at the vertices.
     *
     * @param radii null for points
     * @param changed the vertices that differ from the last fit, whose triangles become the marked ones; null for all
     */
    public void refit(double[] centres, double @Nullable [] radii, boolean @Nullable [] changed) {
        for (int node = link.length - 1; node >= 0; node--) {
            int right = link[node];
            if (right >= 0) {
                marked[node] = marked[node + 1] || marked[right];
                if (marked[node]) {
                    enclose(6 * node, 6 * node + 6, 6 * right);
                }
                continue;
            }
            int a = triangles[3 * ~right];
            int b = triangles[3 * ~right + 1];
            int c = triangles[3 * ~right + 2];
            marked[node] = changed == null || changed[a] || changed[b] || changed[c];
            if (marked[node]) {
                double radius = radii == null ? 0 : Scalars.max(radii[a], radii[b], radii[c]);
                fitLeaf(6 * node, centres, 3 * a, 3 * b, 3 * c, radius);
            }
        }
    }

    private void fitLeaf(int at, double[] x, int a, int b, int c, double radius) {
        for (int axis = 0; axis < 3; axis++) {
            box[at + axis] = Scalars.min(x[a + axis], x[b + axis], x[c + axis]) - radius;
            box[at + 3 + axis] = Scalars.max(x[a + axis], x[b + axis], x[c + axis]) + radius;
        }
    }

    private void enclose(int at, int left, int right) {
        for (int axis = 0; axis < 3; axis++) {
            box[at + axis] = Math.min(box[left + axis], box[right + axis]);
            box[at + 3 + axis] = Math.max(box[left + 3 + axis], box[right + 3 + axis]);
        }
    }

    /** A view of the same boxes with no triangle marked, as befits a mesh that stands still. */
    public BoxTree unmarked() {
        return new BoxTree(this);
    }

    /** Node pairs, two ints each, whose searches together make up the whole search against {@code other}. */
    public int[] subtasks(BoxTree other, int depth) {
        IntList pairs = new IntList();
        if (link.length > 0 && other.link.length > 0) {
            divide(0, other, 0, depth, pairs);
        }
        return pairs.toArray();
    }

    private void divide(int a, BoxTree other, int b, int depth, IntList pairs) {
        if (depth == 0 || link[a] < 0) {
            pairs.add(a);
            pairs.add(b);
        } else if (other == this && a == b) {
            divide(a + 1, this, a + 1, depth - 1, pairs);
            divide(link[a], this, link[a], depth - 1, pairs);
            divide(a + 1, this, link[a], depth - 1, pairs);
        } else {
            divide(a + 1, other, b, depth - 1, pairs);
            divide(link[a], other, b, depth - 1, pairs);
        }
    }

    /** Visits the pairs between this tree and {@code other}, or each unordered pair once if they are the same. */
    public void search(BoxTree other, PairVisitor visitor) {
        if (link.length > 0 && other.link.length > 0) {
            search(0, other, 0, 0, visitor);
        }
    }

    /** Visits the pairs under two nodes whose boxes come within {@code reach} of each other. */
    public void search(int a, BoxTree other, int b, double reach, PairVisitor visitor) {
        if (other != this || a != b) {
            if (meets(a, other, b, reach)) {
                descend(a, other, b, reach, visitor);
            }
        } else if (link[a] >= 0 && marked[a]) {
            search(a + 1, this, a + 1, reach, visitor);
            search(link[a], this, link[a], reach, visitor);
            search(a + 1, this, link[a], reach, visitor);
        }
    }

    private void descend(int a, BoxTree other, int b, double reach, PairVisitor visitor) {
        int rightA = link[a];
        int rightB = other.link[b];
        if (rightA < 0 && rightB < 0) {
            visitor.visit(~rightA, ~rightB);
        } else if (rightB < 0 || (rightA >= 0 && girth(a) > other.girth(b))) {
            if (meets(a + 1, other, b, reach)) {
                descend(a + 1, other, b, reach, visitor);
            }
            if (meets(rightA, other, b, reach)) {
                descend(rightA, other, b, reach, visitor);
            }
        } else {
            if (meets(a, other, b + 1, reach)) {
                descend(a, other, b + 1, reach, visitor);
            }
            if (meets(a, other, rightB, reach)) {
                descend(a, other, rightB, reach, visitor);
            }
        }
    }

    private double girth(int node) {
        int at = 6 * node;
        return box[at + 3] - box[at] + box[at + 4] - box[at + 1] + box[at + 5] - box[at + 2];
    }

    // One unpredictable branch instead of six.
    @SuppressWarnings("ShortCircuitBoolean")
    private boolean meets(int a, BoxTree other, int b, double reach) {
        double[] p = box;
        double[] q = other.box;
        int i = 6 * a;
        int j = 6 * b;
        return (marked[a] | other.marked[b])
                & (p[i] - q[j + 3] <= reach)
                & (q[j] - p[i + 3] <= reach)
                & (p[i + 1] - q[j + 4] <= reach)
                & (q[j + 1] - p[i + 4] <= reach)
                & (p[i + 2] - q[j + 5] <= reach)
                & (q[j + 2] - p[i + 5] <= reach);
    }
}
