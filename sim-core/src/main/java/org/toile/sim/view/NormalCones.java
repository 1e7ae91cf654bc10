package org.toile.sim.view;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.MotionTree;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Tubes;

/**
 * Clears the subtrees whose cloth cannot touch itself during a step: those whose normals all stay within a right angle
 * of one axis, and whose contour, seen along that axis, is one loop that never crosses itself. Such cloth covers each
 * point of the picture once at most. See Volino and Magnenat-Thalmann (1994) and Provot (1997).
 */
final class NormalCones {
    /** Smaller subtrees cost more to test than to search, and larger ones have too long a contour. */
    private static final int FEWEST_TRIANGLES = 4;

    private static final int MOST_TRIANGLES = 512;

    private final MotionTree tree;
    private final Tubes tubes;

    /** The triangles in the order of the leaves, and for each node where its own begin and end there. */
    private final int[] leaves;

    private final int[] firstLeaf;
    private final int[] endLeaf;

    /** For each node, the vertices of its contour; none if that is not a single loop. */
    private final int[][] contours;

    /** For each triangle, its cone's unit axis and the sine of its half angle; 1 or more if it may turn over. */
    private final double[] cones;

    NormalCones(MotionTree tree, int[] links, Openings openings, Tubes tubes) {
        this.tree = tree;
        this.tubes = tubes;
        leaves =
                Arrays.stream(links).filter(link -> link < 0).map(link -> ~link).toArray();
        cones = new double[4 * leaves.length];
        firstLeaf = new int[links.length];
        endLeaf = new int[links.length];
        contours = new int[links.length][];
        int[] place = new int[leaves.length], next = new int[tubes.radius().length];
        for (int leaf = 0; leaf < leaves.length; leaf++) {
            place[leaves[leaf]] = leaf;
        }
        Arrays.fill(next, -1);
        for (int node = links.length - 1, leaf = leaves.length; node >= 0; node--) {
            endLeaf[node] = links[node] < 0 ? leaf-- : endLeaf[links[node]];
            firstLeaf[node] = leaf;
            int size = endLeaf[node] - leaf;
            contours[node] = size < FEWEST_TRIANGLES || size > MOST_TRIANGLES
                    ? new int[0]
                    : loop(outerSides(node, openings.across, place), next);
        }
    }

    private IntList outerSides(int node, int[] across, int[] place) {
        IntList sides = new IntList();
        for (int leaf = firstLeaf[node]; leaf < endLeaf[node]; leaf++) {
            for (int side = 3 * leaves[leaf]; side < 3 * leaves[leaf] + 3; side++) {
                if (across[side] < 0 || place[across[side]] < firstLeaf[node] || place[across[side]] >= endLeaf[node]) {
                    sides.add(side);
                }
            }
        }
        return sides;
    }

    /** {@code next} is scratch for each vertex, and is all -1 before and after. */
    private int[] loop(IntList sides, int[] next) {
        int[] corners = tree.triangles, loop = new int[sides.size()];
        for (int i = 0; i < loop.length; i++) {
            next[corners[sides.get(i)]] = corners[Topology.next(sides.get(i))];
        }
        int length = 0;
        for (int vertex = loop.length == 0 ? -1 : corners[sides.get(0)]; vertex >= 0 && next[vertex] >= 0; ) {
            loop[length] = vertex;
            vertex = next[vertex];
            next[loop[length++]] = -1;
        }
        for (int i = 0; i < loop.length; i++) {
            next[corners[sides.get(i)]] = -1;
        }
        return length == loop.length ? loop : new int[0];
    }

    /** Follows a refit of the tree. */
    void update(Loop loop) {
        loop.over(leaves.length, 1024, (from, to) -> {
            Fitter fitter = new Fitter();
            for (int triangle = from; triangle < to; triangle++) {
                if ((tree.stale[triangle] & MotionTree.MOVED) != 0) {
                    fitter.fit(triangle);
                }
            }
        });
        tree.clear(
                () -> {
                    ContourTest contour = new ContourTest(tubes);
                    Vector3d axis = new Vector3d();
                    return node -> contours[node].length > 0
                            && hasAxis(node, axis)
                            && contour.staysSimple(contours[node], axis);
                },
                loop);
    }

    private boolean hasAxis(int node, Vector3d axis) {
        axis.zero();
        for (int leaf = firstLeaf[node]; leaf < endLeaf[node]; leaf++) {
            axis.add(cones[4 * leaves[leaf]], cones[4 * leaves[leaf] + 1], cones[4 * leaves[leaf] + 2]);
        }
        axis.div(axis.length() + 1e-30);
        for (int leaf = firstLeaf[node]; leaf < endLeaf[node]; leaf++) {
            int at = 4 * leaves[leaf];
            if (!(axis.dot(cones[at], cones[at + 1], cones[at + 2]) > cones[at + 3])) {
                return false;
            }
        }
        return true;
    }

    /** A triangle's normal is a quadratic in time, so it stays among its three Bézier points, but for the tubes' radii. */
    private final class Fitter {
        private final Vector3d u = new Vector3d(), v = new Vector3d(), laterU = new Vector3d(), laterV = new Vector3d();
        private final Vector3d first = new Vector3d(),
                middle = new Vector3d(),
                last = new Vector3d(),
                axis = new Vector3d();

        void fit(int triangle) {
            int a = tree.triangles[3 * triangle],
                    b = tree.triangles[3 * triangle + 1],
                    c = tree.triangles[3 * triangle + 2];
            side(tubes.from(), a, b, u).cross(side(tubes.from(), a, c, v), first);
            side(tubes.to(), a, b, laterU).cross(side(tubes.to(), a, c, laterV), last);
            u.cross(laterV, middle).add(laterU.cross(v, axis)).mul(0.5);
            first.add(last, axis);
            axis.div(axis.length() + 1e-30);
            double radius = tubes.widest(a, b, c);
            double perimeter = Math.max(perimeter(u, v), perimeter(laterU, laterV));
            double blur = radius * (perimeter + 3 * radius);
            cones[4 * triangle] = axis.x;
            cones[4 * triangle + 1] = axis.y;
            cones[4 * triangle + 2] = axis.z;
            cones[4 * triangle + 3] = Scalars.max(sine(first, blur), sine(middle, blur), sine(last, blur));
        }

        /** The sum of two angles' sines is no less than the sine of their sum, and is 1 or more if that is obtuse. */
        private double sine(Vector3d normal, double blur) {
            double along = normal.dot(axis), squared = normal.lengthSquared();
            return along <= 0
                    ? 1
                    : (Math.sqrt(Math.max(0, squared - along * along)) + blur) / Math.sqrt(squared) + 1e-6;
        }
    }

    private static double perimeter(Vector3d u, Vector3d v) {
        return u.length() + v.length() + u.distance(v);
    }

    private static Vector3d side(double[] x, int from, int to, Vector3d into) {
        return into.set(x[3 * to] - x[3 * from], x[3 * to + 1] - x[3 * from + 1], x[3 * to + 2] - x[3 * from + 2]);
    }
}
