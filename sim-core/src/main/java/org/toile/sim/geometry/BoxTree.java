package org.toile.sim.geometry;

/** A hierarchy of axis-aligned boxes round triangles at one instant. {@link MotionTree} is its like for a step. */
public final class BoxTree {
    /** Receives pairs of triangles whose boxes overlap. */
    public interface PairVisitor {
        void visit(int first, int second);
    }

    private final int[] triangles;
    private final int[] link;
    private final double[] box;

    public BoxTree(int[] triangles, double[] positions) {
        this(triangles, positions, TreeShape.links(triangles, positions, new int[triangles.length / 3]));
    }

    /** In a shape of the caller's, laid out as by {@link TreeShape#links}. */
    public BoxTree(int[] triangles, double[] positions, int[] link) {
        this.triangles = triangles;
        this.link = link;
        box = new double[6 * link.length];
        refit(positions);
    }

    /** As {@link TreeShape#links} gives them; read-only. */
    public int[] links() {
        return link;
    }

    public void refit(double[] positions) {
        for (int node = link.length - 1; node >= 0; node--) {
            int right = link[node];
            if (right >= 0) {
                enclose(6 * node, 6 * node + 6, 6 * right);
            } else {
                int corner = 3 * ~right;
                fitLeaf(
                        6 * node,
                        positions,
                        3 * triangles[corner],
                        3 * triangles[corner + 1],
                        3 * triangles[corner + 2]);
            }
        }
    }

    private void fitLeaf(int at, double[] x, int a, int b, int c) {
        for (int axis = 0; axis < 3; axis++) {
            box[at + axis] = Scalars.min(x[a + axis], x[b + axis], x[c + axis]);
            box[at + 3 + axis] = Scalars.max(x[a + axis], x[b + axis], x[c + axis]);
        }
    }

    private void enclose(int at, int left, int right) {
        for (int axis = 0; axis < 3; axis++) {
            box[at + axis] = Math.min(box[left + axis], box[right + axis]);
            box[at + 3 + axis] = Math.max(box[left + 3 + axis], box[right + 3 + axis]);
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
        } else if (link[a] >= 0) {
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
        return (p[i] - q[j + 3] <= reach)
                & (q[j] - p[i + 3] <= reach)
                & (p[i + 1] - q[j + 4] <= reach)
                & (q[j + 1] - p[i + 4] <= reach)
                & (p[i + 2] - q[j + 5] <= reach)
                & (q[j + 2] - p[i + 5] <= reach);
    }

    /** A line through a tree, which may get shorter as it meets triangles. */
    public abstract static class Ray {
        /** The origin, then the reciprocal of the direction. */
        protected final double[] line = new double[6];

        /** The part of the line that still matters, in lengths of the direction. */
        protected double near;

        protected double far;

        protected abstract void meet(int triangle);
    }

    /** Has a ray meet the triangles whose boxes it passes through. */
    public void cast(Ray ray) {
        if (link.length > 0) {
            cast(0, ray);
        }
    }

    private void cast(int root, Ray ray) {
        for (int node = root; isPierced(node, ray); node = link[node]) {
            if (link[node] < 0) {
                ray.meet(~link[node]);
                return;
            }
            cast(node + 1, ray);
        }
    }

    private boolean isPierced(int node, Ray ray) {
        double enter = ray.near, leave = ray.far;
        for (int axis = 0, at = 6 * node; axis < 3; axis++, at++) {
            double low = (box[at] - ray.line[axis]) * ray.line[3 + axis];
            double high = (box[at + 3] - ray.line[axis]) * ray.line[3 + axis];
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        // A ray through a corner of the box must not miss by rounding.
        return enter <= leave + 1e-9;
    }
}
