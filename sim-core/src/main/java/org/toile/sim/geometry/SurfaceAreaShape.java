package org.toile.sim.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Sorts triangles into a tree for rays, laid out as by {@link TreeShape}. A ray meets a box about as often as its area
 * is large, so each split is the one with the least sum of area times triangles, among a few along each axis.
 */
public final class SurfaceAreaShape {
    private static final int BINS = 12;

    private final List<Box> order = new ArrayList<>();
    private final int[] link;

    private static final class Box {
        final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        int triangle;
        int count;

        void enclose(Vector3dc point) {
            low.min(point);
            high.max(point);
        }

        void add(Box other) {
            low.min(other.low);
            high.max(other.high);
            count += other.count;
        }

        double middle(int axis) {
            return (low.get(axis) + high.get(axis)) / 2;
        }

        double cost() {
            double x = high.x - low.x, y = high.y - low.y, z = high.z - low.z;
            return count == 0 ? Double.POSITIVE_INFINITY : count * (x * y + y * z + z * x);
        }
    }

    /** Triangles in the bins before {@code first} go left. */
    private record Split(int axis, int first, double cost) {}

    private SurfaceAreaShape(int[] triangles, double[] positions) {
        for (int triangle = 0; triangle < triangles.length / 3; triangle++) {
            Box box = new Box();
            box.triangle = triangle;
            box.count = 1;
            for (int k = 0; k < 3; k++) {
                box.enclose(Vertices.get(positions, triangles[3 * triangle + k]));
            }
            order.add(box);
        }
        link = new int[Math.max(0, 2 * order.size() - 1)];
    }

    public static int[] links(int[] triangles, double[] positions) {
        SurfaceAreaShape shape = new SurfaceAreaShape(triangles, positions);
        if (triangles.length > 0) {
            shape.build(0, 0, shape.order.size());
        }
        return shape.link;
    }

    private void build(int node, int from, int to) {
        if (to - from == 1) {
            link[node] = ~order.get(from).triangle;
            return;
        }
        int middle = from + (to - from == 2 ? 1 : partition(order.subList(from, to)));
        link[node] = node + 2 * (middle - from);
        build(node + 1, from, middle);
        build(link[node], middle, to);
    }

    /** Returns how many go left: half, if they all lie in one place. */
    private static int partition(List<Box> boxes) {
        Box whole = new Box();
        boxes.forEach(whole::add);
        Split best = new Split(0, 0, Double.POSITIVE_INFINITY);
        for (int axis = 0; axis < 3; axis++) {
            Split split = bestAlong(axis, boxes, whole);
            best = split.cost < best.cost ? split : best;
        }
        int left = 0;
        for (int i = 0; i < boxes.size(); i++) {
            if (bin(boxes.get(i), best.axis, whole) < best.first) {
                Collections.swap(boxes, i, left++);
            }
        }
        return left == 0 ? boxes.size() / 2 : left;
    }

    private static Split bestAlong(int axis, List<Box> boxes, Box whole) {
        Box[] bins = new Box[BINS];
        Arrays.setAll(bins, bin -> new Box());
        boxes.forEach(box -> bins[bin(box, axis, whole)].add(box));
        double[] costFrom = new double[BINS];
        Box right = new Box(), left = new Box();
        for (int bin = BINS - 1; bin > 0; bin--) {
            right.add(bins[bin]);
            costFrom[bin] = right.cost();
        }
        Split best = new Split(axis, 0, Double.POSITIVE_INFINITY);
        for (int first = 1; first < BINS; first++) {
            left.add(bins[first - 1]);
            double cost = left.cost() + costFrom[first];
            best = cost < best.cost ? new Split(axis, first, cost) : best;
        }
        return best;
    }

    private static int bin(Box box, int axis, Box whole) {
        double low = whole.low.get(axis);
        return Math.min(BINS - 1, (int) (BINS * (box.middle(axis) - low) / (whole.high.get(axis) - low)));
    }
}
