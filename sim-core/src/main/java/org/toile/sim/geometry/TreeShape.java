package org.toile.sim.geometry;

import java.util.Arrays;

/**
 * Sorts triangles into a binary tree with one in each leaf. Nodes are in preorder: a left child follows its parent, and
 * every subtree is a run of nodes.
 */
public final class TreeShape {
    private final int[] groups;
    private final int[] order;
    private final int[] link;
    private final float[] centres;

    private TreeShape(int[] triangles, double[] positions, int[] groups) {
        this.groups = groups;
        order = Incidence.of(groups, 1 + Arrays.stream(groups).max().orElse(0)).places();
        link = new int[Math.max(0, 2 * groups.length - 1)];
        centres = new float[triangles.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[corner / 3 * 3 + axis] += (float) positions[3 * triangles[corner] + axis];
            }
        }
    }

    /**
     * For each node, its right child, or the complement of its triangle if it is a leaf.
     *
     * @param groups a number for each triangle; each group gets a subtree of its own
     */
    public static int[] links(int[] triangles, double[] positions, int[] groups) {
        TreeShape shape = new TreeShape(triangles, positions, groups);
        if (groups.length > 0) {
            shape.build(0, 0, groups.length);
        }
        return shape.link;
    }

    private void build(int node, int from, int to) {
        if (to - from == 1) {
            link[node] = ~order[from];
            return;
        }
        int middle = (from + to) >>> 1;
        if (groups[order[from]] == groups[order[to - 1]]) {
            select(from, to - 1, middle, widestAxis(from, to));
        } else {
            middle = nearestBorder(middle);
        }
        link[node] = node + 2 * (middle - from);
        build(node + 1, from, middle);
        build(link[node], middle, to);
    }

    private int nearestBorder(int middle) {
        for (int offset = 0; ; offset = offset > 0 ? -offset : 1 - offset) {
            int at = middle + offset;
            if (groups[order[at - 1]] != groups[order[at]]) {
                return at;
            }
        }
    }

    private int widestAxis(int from, int to) {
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
        return widest;
    }

    /** Quickselect: leaves the item of the given rank in place, with none greater before it. */
    private void select(int first, int last, int rank, int axis) {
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
}
