package org.toile.app.dress.puton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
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
        triangles = largestPart();
        vertices = sides().map(shell::vertexAt).distinct().filter(tube::holds).toArray();
        girths = girths(leastGirth);
        turns = new double[3 * shell.triangleCount()];
        Arrays.stream(triangles).forEach(this::findTurns);
        cutOpen();
        int[] ends = sides().flatMap(side -> IntStream.of(side, Topology.next(side)))
                .map(shell::vertexAt)
                .toArray();
        angles = new double[shell.vertexCount()];
        Differences.fit(ends, sides().mapToDouble(side -> turns[side]).toArray(), angles, vertex -> false);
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
                open[ring] |= shell.twin(3 * triangle + k) < 0;
            }
        }
        lengths[ring] += ends.size() == 2 ? ends.get(0).distance(ends.get(1)) : 0;
    }

    private Vector2d[] flat(int triangle) {
        return new Vector2d[] {new Vector2d(), new Vector2d(shell.sideLength(3 * triangle), 0), shell.apex(3 * triangle)
        };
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

    /** Cuts the tube open from its upper end to its lower: along the sides that the cut crosses, the angle falls back. */
    private void cutOpen() {
        boolean[] inTube = new boolean[shell.triangleCount()];
        Arrays.stream(triangles).forEach(triangle -> inTube[triangle] = true);
        IntPredicate isEnd = side -> shell.twin(side) < 0 || !inTube[shell.twin(side) / 3];
        List<Integer> ends = sides().filter(isEnd).boxed().toList();
        Comparator<Integer> byDepth = Comparator.comparingDouble(side -> depthAt(side) + depthAt(Topology.next(side)));
        DisjointSets loops = new DisjointSets(shell.vertexCount());
        ends.forEach(side -> loops.join(shell.vertexAt(side), shell.vertexAt(Topology.next(side))));
        int first = ends.stream().min(byDepth).orElse(-1);
        int last = ends.stream()
                .filter(side -> loops.find(shell.vertexAt(side)) != loops.find(shell.vertexAt(first)))
                .max(byDepth)
                .orElse(-1);
        // With a single loop of edge it is open already.
        if (last < 0) {
            return;
        }
        int[] entry = new int[inTube.length];
        Arrays.fill(entry, -1);
        entry[first / 3] = first;
        Deque<Integer> queue = new ArrayDeque<>(List.of(first / 3));
        while (entry[last / 3] < 0 && !queue.isEmpty()) {
            int triangle = queue.remove();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (!isEnd.test(side) && entry[shell.twin(side) / 3] < 0) {
                    entry[shell.twin(side) / 3] = shell.twin(side);
                    queue.add(shell.twin(side) / 3);
                }
            }
        }
        for (int exit = last; exit >= 0 && entry[exit / 3] >= 0; ) {
            int in = entry[exit / 3];
            turns[exit] -= TURN;
            turns[in] += TURN;
            exit = in == first ? -1 : shell.twin(in);
        }
    }

    private IntStream sides() {
        return Arrays.stream(triangles).flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3));
    }

    /** Of the triangles that touch the tube, those of the largest part that hangs together by its edges. */
    private int[] largestPart() {
        int[] touching = IntStream.range(0, shell.triangleCount())
                .filter(triangle -> corners(triangle).anyMatch(tube::holds)
                        && corners(triangle).allMatch(vertex -> Double.isFinite(tube.depth()[vertex])))
                .toArray();
        DisjointSets parts = new DisjointSets(shell.triangleCount());
        for (int triangle : touching) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (shell.twin(side) >= 0 && Arrays.binarySearch(touching, shell.twin(side) / 3) >= 0) {
                    parts.join(triangle, shell.twin(side) / 3);
                }
            }
        }
        int[] sizes = new int[shell.triangleCount()];
        int largest = 0;
        for (int triangle : touching) {
            largest = ++sizes[parts.find(triangle)] > sizes[largest] ? parts.find(triangle) : largest;
        }
        int chosen = largest;
        return Arrays.stream(touching)
                .filter(triangle -> parts.find(triangle) == chosen)
                .toArray();
    }
}
