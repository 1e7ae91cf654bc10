package org.toile.app.dress.puton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.mesh.Differences;
import org.toile.app.dress.mesh.Surface;
import org.toile.app.dress.mesh.Tables;
import org.toile.app.dress.model.Tube;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Gives each vertex of a tube its angle round it. The angle grows evenly along every ring of equal depth, however the
 * cloth is gathered, flared or slit, so a tube that is laid round a limb by these angles goes round it exactly once.
 */
final class Unrolling {
    /** Between the rings that are measured, m. */
    private static final double SPACING = 0.02;

    private static final double TURN = 2 * Math.PI;

    /** Those of the tube's vertices that have an angle. */
    final int[] vertices;

    private final Surface shell;
    private final Tube tube;
    private final int[] triangles;
    private final double[] girths;

    /** How much the angle should grow along each side. */
    private final double[] turns;

    private final double[] angles;

    /** Where a ring is open, it is taken to go round at least {@code leastGirth}. */
    Unrolling(Surface shell, Tube tube, double leastGirth) {
        this.shell = shell;
        this.tube = tube;
        triangles = IntStream.range(0, shell.triangleCount())
                .filter(triangle -> corners(triangle).anyMatch(tube::holds)
                        && corners(triangle).allMatch(vertex -> Double.isFinite(tube.depth()[vertex])))
                .toArray();
        girths = girths(leastGirth);
        turns = new double[3 * shell.triangleCount()];
        Arrays.stream(triangles).forEach(this::findTurns);
        angles = new double[shell.vertexCount()];
        boolean[] reached = walkLargestPart();
        even(reached);
        vertices = IntStream.range(0, reached.length)
                .filter(vertex -> reached[vertex] && tube.holds(vertex))
                .toArray();
    }

    private IntStream corners(int triangle) {
        return IntStream.range(3 * triangle, 3 * triangle + 3).map(shell::vertexAt);
    }

    /** Of the cloth at a depth, m. */
    double girth(double depth) {
        return Tables.at(girths, depth / SPACING - 0.5);
    }

    /** The share of the way round, from the front. */
    double share(int vertex) {
        return angles[vertex] / TURN;
    }

    /** Turns the tube so that its cloth faces as nearly as it can the way that it was placed. */
    void face(double[] normals, Vector3dc front, Vector3dc across) {
        double cosines = 0;
        double sines = 0;
        for (int vertex : vertices) {
            Vector3d normal = Vertices.get(normals, vertex);
            cosines += normal.dot(front) * Math.cos(angles[vertex]) + normal.dot(across) * Math.sin(angles[vertex]);
            sines += normal.dot(across) * Math.cos(angles[vertex]) - normal.dot(front) * Math.sin(angles[vertex]);
        }
        double shift = Math.atan2(sines, cosines);
        Arrays.setAll(angles, vertex -> angles[vertex] + shift);
    }

    private double[] girths(double leastGirth) {
        double[] lengths = new double[Math.max(1, (int) (tube.length() / SPACING))];
        boolean[] open = new boolean[lengths.length];
        for (int triangle : triangles) {
            DoubleSummaryStatistics depths =
                    corners(triangle).mapToDouble(v -> tube.depth()[v]).summaryStatistics();
            for (int ring = Math.max(0, (int) Math.ceil(depths.getMin() / SPACING - 0.5));
                    ring < lengths.length && (ring + 0.5) * SPACING < depths.getMax();
                    ring++) {
                cut(triangle, ring, lengths, open);
            }
        }
        for (int ring = 0; ring < lengths.length; ring++) {
            if (open[ring] || lengths[ring] == 0) {
                lengths[ring] = Math.max(lengths[ring], ring > 0 ? lengths[ring - 1] : leastGirth);
            }
        }
        return lengths;
    }

    private void cut(int triangle, int ring, double[] lengths, boolean[] open) {
        double level = (ring + 0.5) * SPACING;
        Vector2d[] flat = flat(triangle);
        List<Vector2d> ends = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            double from = depthAt(3 * triangle + k);
            double to = depthAt(3 * triangle + (k + 1) % 3);
            if ((from <= level) != (to <= level)) {
                ends.add(flat[k].lerp(flat[(k + 1) % 3], (level - from) / (to - from), new Vector2d()));
                open[ring] |= shell.topology().isBoundary(shell.topology().edgeOfSide[3 * triangle + k]);
            }
        }
        lengths[ring] += ends.size() == 2 ? ends.get(0).distance(ends.get(1)) : 0;
    }

    private Vector2d[] flat(int triangle) {
        return new Vector2d[] {new Vector2d(), new Vector2d(shell.sideLength(3 * triangle), 0), shell.apex(3 * triangle)};
    }

    private double depthAt(int corner) {
        return tube.depth()[shell.vertexAt(corner)];
    }

    private void findTurns(int triangle) {
        Vector2d[] flat = flat(triangle);
        double first = depthAt(3 * triangle);
        double second = depthAt(3 * triangle + 1);
        double third = depthAt(3 * triangle + 2);
        double downX = (second - first) / flat[1].x;
        double downY = (third - first - downX * flat[2].x) / flat[2].y;
        // Seen from the right side with depth growing downward, the angle grows to the right.
        Vector2d round = new Vector2d(-downY, downX)
                .mul(TURN / girth((first + second + third) / 3) / Math.max(0.5, Math.hypot(downX, downY)));
        for (int k = 0; k < 3; k++) {
            turns[3 * triangle + k] = round.dot(flat[(k + 1) % 3]) - round.dot(flat[k]);
        }
    }

    /** Adds the turns up along a tree that goes round each ring before it goes deeper. */
    private boolean[] walkLargestPart() {
        boolean[] inTube = new boolean[shell.triangleCount()];
        DisjointSets parts = new DisjointSets(angles.length);
        for (int triangle : triangles) {
            inTube[triangle] = true;
            corners(triangle).forEach(vertex -> parts.join(vertex, shell.vertexAt(3 * triangle)));
        }
        int[] sizes = new int[angles.length];
        int start = -1;
        for (int triangle : triangles) {
            int part = parts.find(shell.vertexAt(3 * triangle));
            sizes[part]++;
            start = start < 0 || sizes[part] > sizes[start] ? part : start;
        }
        boolean[] reached = new boolean[angles.length];
        PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.comparingDouble(v -> tube.depth()[v]));
        if (start >= 0) {
            reached[start] = true;
            queue.add(start);
        }
        while (!queue.isEmpty()) {
            int vertex = queue.remove();
            for (int corner : shell.cornersOf(vertex)) {
                for (int side : new int[] {corner, Topology.previous(corner)}) {
                    int other = shell.vertexAt(side == corner ? Topology.next(corner) : side);
                    if (inTube[corner / 3] && !reached[other]) {
                        reached[other] = true;
                        angles[other] = angles[vertex] + (side == corner ? turns[side] : -turns[side]);
                        queue.add(other);
                    }
                }
            }
        }
        return reached;
    }

    /** Spreads the tree's errors out. Where its branches meet round the tube, they differ by a whole turn. */
    private void even(boolean[] reached) {
        int[] sides = Arrays.stream(triangles)
                .filter(triangle -> reached[shell.vertexAt(3 * triangle)])
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .toArray();
        int[] ends = Arrays.stream(sides)
                .flatMap(side -> IntStream.of(shell.vertexAt(side), shell.vertexAt(Topology.next(side))))
                .toArray();
        double[] wanted = new double[sides.length];
        for (int i = 0; i < sides.length; i++) {
            double turn = turns[sides[i]];
            wanted[i] = turn + TURN * Math.rint((angles[ends[2 * i + 1]] - angles[ends[2 * i]] - turn) / TURN);
        }
        Differences.fit(ends, wanted, angles, vertex -> false);
    }
}
