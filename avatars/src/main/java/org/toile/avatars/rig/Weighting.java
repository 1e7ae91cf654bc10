package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.toile.avatars.Avatar;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Works out the skin of a body that brings none. Each joint's hold fades over a band of skin either side of its border,
 * measured along the surface, so that a hand has no hold on the hip beside it.
 */
final class Weighting {
    /** Borders follow the mesh's edges, and their steps are blurred over about this length, m. */
    private static final double BLUR = 0.035;

    private static final int MOST_BLURRING_PASSES = 40;

    private record Reached(int vertex, double distance) {}

    private final double[] x;
    private final Incidence neighbours;
    private final Segment[] owners;
    private final int passes;

    private Weighting(Avatar avatar, List<Shaft> shafts, Topology topology) {
        x = avatar.mesh().positions();
        neighbours = topology.neighbours();
        double[] normals = Surface.normals(x, topology.triangles);
        Parts parts = new Parts(avatar, shafts);
        owners = IntStream.range(0, x.length / 3)
                .mapToObj(vertex -> parts.at(Vertices.get(x, vertex), Vertices.get(normals, vertex)))
                .toArray(Segment[]::new);
        double edge = IntStream.range(0, topology.edgeCount())
                .mapToDouble(e -> Scalars.distance(x, topology.from(e), x, topology.to(e)))
                .average()
                .orElse(BLUR);
        passes = (int) Math.min(MOST_BLURRING_PASSES, Math.ceil(BLUR * BLUR / (edge * edge)));
    }

    static Skin of(Avatar avatar, List<Shaft> shafts, Topology topology) {
        Weighting weighting = new Weighting(avatar, shafts, topology);
        double[][] shares = Segment.ALL.stream()
                .map(segment -> weighting.hold(
                        segment, band(segment) * shafts.get(segment.index()).fromRadius()))
                .toArray(double[][]::new);
        // Each segment takes its hold out of what its parent has left, the right leg as much as the left.
        for (Segment parent : Segment.ALL) {
            List<double[]> children = Segment.ALL.stream()
                    .filter(child -> child.parent().equals(Optional.of(parent)))
                    .map(child -> shares[child.index()])
                    .toList();
            double[] own = shares[parent.index()];
            for (int vertex = 0; vertex < own.length; vertex++) {
                double claimed = 0;
                for (double[] child : children) {
                    claimed += child[vertex];
                }
                for (double[] child : children) {
                    child[vertex] *= own[vertex] / Math.max(1, claimed);
                }
                own[vertex] *= Math.max(0, 1 - claimed);
            }
        }
        return Skin.of(shafts.stream().map(Shaft::from).toList(), shares);
    }

    /** Half the band's width, in radii of the limb. In a narrower one, the inside of a right angle would fold over. */
    private static double band(Segment segment) {
        return switch (segment) {
            case LEFT_THIGH, RIGHT_THIGH -> 1.4;
            case LEFT_UPPER_ARM, RIGHT_UPPER_ARM -> 1.5;
            case LEFT_SHIN, RIGHT_SHIN, LEFT_FOREARM, RIGHT_FOREARM -> 1.5;
            default -> 1;
        };
    }

    /** For each vertex, how far it follows a segment or anything that hangs from it. */
    private double[] hold(Segment segment, double band) {
        boolean[] inside = new boolean[owners.length];
        for (int vertex = 0; vertex < inside.length; vertex++) {
            inside[vertex] = owners[vertex].follows(segment);
        }
        double[] distance = fromBorder(inside, band);
        double[] hold = new double[inside.length];
        Arrays.setAll(hold, v -> Surface.eased(0.5 + (inside[v] ? 0.5 : -0.5) * distance[v] / band));
        int[] fading =
                IntStream.range(0, hold.length).filter(v -> distance[v] < band).toArray();
        for (int pass = 0; pass < passes; pass++) {
            Surface.blur(hold, fading, neighbours);
        }
        return hold;
    }

    private double[] fromBorder(boolean[] inside, double limit) {
        double[] distance = new double[inside.length];
        Arrays.fill(distance, limit);
        Queue<Reached> front = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        for (int vertex = 0; vertex < inside.length; vertex++) {
            for (int i = neighbours.start()[vertex]; i < neighbours.start()[vertex + 1]; i++) {
                int other = neighbours.places()[i];
                if (inside[other] != inside[vertex]) {
                    front.add(new Reached(vertex, Scalars.distance(x, vertex, x, other) / 2));
                }
            }
        }
        while (!front.isEmpty()) {
            Reached next = front.remove();
            if (next.distance < distance[next.vertex]) {
                distance[next.vertex] = next.distance;
                for (int i = neighbours.start()[next.vertex]; i < neighbours.start()[next.vertex + 1]; i++) {
                    int other = neighbours.places()[i];
                    double further = next.distance + Scalars.distance(x, next.vertex, x, other);
                    if (further < distance[other]) {
                        front.add(new Reached(other, further));
                    }
                }
            }
        }
        return distance;
    }
}
