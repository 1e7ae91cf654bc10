package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Dents the skin where it faces other skin too closely for cloth to lie between. Each answer starts from the last,
 * so the body has to come to a posture in small moves.
 */
final class Flesh {
    /** Skin is watched from this much further off than it has to keep, m. */
    private static final double FORESIGHT = 0.006;

    /** Two normals face each other below this cosine. A wider wedge lets cloth out by itself. */
    private static final double FACING = -0.3;

    /** Skin that is close as the body stands has only to keep this share of that distance. */
    private static final double AS_STANDING = 0.9;

    /** No dent is deeper than this share of the limb's radius. */
    private static final double DEEPEST = 0.6;

    /** A dent fills by no more than this in one move, m. */
    private static final double RECOVERY = 0.002;

    private static final int ROUNDS = 3;

    /** One segment's triangles. */
    private record Part(Segment segment, int[] corners, byte[] owned, BoxTree tree) {}

    private final double gap;
    private final double[] standing;
    private final Topology topology;
    private final Incidence neighbours;
    private final List<Part> parts = new ArrayList<>();
    private final ClosestPoints closest = new ClosestPoints();
    private final double[] radius;
    private final double[] dent;

    /** For each vertex, the nearest vertex that faces it, and how far off that is. */
    private final int[] opposite;

    private final double[] apart;
    private double[] normals = new double[0];
    private double[] x = new double[0];

    Flesh(Rig rig, double gap) {
        this.gap = gap;
        standing = rig.avatar().mesh().positions();
        topology = rig.topology;
        neighbours = topology.neighbours();
        dent = new double[standing.length / 3];
        apart = new double[dent.length];
        opposite = new int[dent.length];
        radius = new double[dent.length];
        Arrays.setAll(radius, v -> rig.shaft(rig.skin().owner(v)).radiusBy(Vertices.get(standing, v)));
        for (Segment segment : Segment.ALL) {
            int[] own = IntStream.range(0, topology.owned.length)
                    .filter(triangle -> rig.skin().owner(topology.triangles[3 * triangle]) == segment)
                    .toArray();
            int[] corners = new int[3 * own.length];
            byte[] owned = new byte[own.length];
            for (int i = 0; i < own.length; i++) {
                System.arraycopy(topology.triangles, 3 * own[i], corners, 3 * i, 3);
                owned[i] = topology.owned[own[i]];
            }
            if (own.length > 0) {
                parts.add(new Part(segment, corners, owned, new BoxTree(corners, standing)));
            }
        }
    }

    /** The skinned positions with their dents. */
    double[] yielded(double[] skinned, Posture posture) {
        normals = Surface.normals(skinned, topology.triangles);
        x = skinned.clone();
        int[] dented = IntStream.range(0, dent.length).filter(v -> dent[v] > 0).toArray();
        for (int vertex : dented) {
            dent[vertex] = Math.max(0, dent[vertex] - RECOVERY);
        }
        place(skinned, dented);
        findCrowding(posture);
        int[] crowded = IntStream.range(0, dent.length)
                .filter(v -> Double.isFinite(apart[v]) && lack(v) > -FORESIGHT)
                .toArray();
        int[] soft = widened(widened(
                IntStream.concat(Arrays.stream(dented), Arrays.stream(crowded)).toArray()));
        for (int round = 0; round < ROUNDS; round++) {
            for (int vertex : crowded) {
                double share = radius[vertex] / (radius[vertex] + radius[opposite[vertex]]);
                dent[vertex] = Math.min(DEEPEST * radius[vertex], dent[vertex] + share * Math.max(0, lack(vertex)));
            }
            Surface.blur(dent, soft, neighbours);
            place(skinned, soft);
        }
        return x;
    }

    private void place(double[] skinned, int[] vertices) {
        for (int vertex : vertices) {
            for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
                x[i] = skinned[i] - dent[vertex] * normals[i];
            }
        }
    }

    private int[] widened(int[] vertices) {
        BitSet wider = new BitSet(dent.length);
        for (int vertex : vertices) {
            wider.set(vertex);
            for (int i = neighbours.start()[vertex]; i < neighbours.start()[vertex + 1]; i++) {
                wider.set(neighbours.places()[i]);
            }
        }
        return wider.stream().toArray();
    }

    private void findCrowding(Posture posture) {
        Arrays.fill(apart, Double.POSITIVE_INFINITY);
        parts.forEach(part -> part.tree.refit(x));
        for (int i = 0; i < parts.size(); i++) {
            for (Part second : parts.subList(i + 1, parts.size())) {
                Part first = parts.get(i);
                if (mayMeet(first.segment, second.segment, posture)) {
                    first.tree.search(0, second.tree, 0, gap + FORESIGHT, (a, b) -> {
                        if (cosine(first.corners[3 * a], second.corners[3 * b]) < 0) {
                            watch(first, a, second, b);
                            watch(second, b, first, a);
                        }
                    });
                }
            }
        }
    }

    /** The two sides of a hinge face each other only once it is well bent. */
    private static boolean mayMeet(Segment first, Segment second, Posture posture) {
        boolean hinge = second.parent().equals(Optional.of(first)) && (first.side == null) == (second.side == null);
        return !hinge || Math.abs(posture.atJoint(second).w) < Math.cos(Math.PI / 6);
    }

    private void watch(Part own, int triangle, Part other, int face) {
        for (int k = 0; k < 3; k++) {
            int vertex = own.corners[3 * triangle + k];
            for (int corner = 3 * face; (own.owned[triangle] & (1 << k)) != 0 && corner < 3 * face + 3; corner++) {
                int facing = other.corners[corner];
                double distance = Scalars.distance(x, vertex, x, facing);
                if (distance < apart[vertex] && cosine(vertex, facing) < FACING) {
                    apart[vertex] = distance;
                    opposite[vertex] = facing;
                }
            }
        }
    }

    /** How much further a vertex should be from the triangles round the vertex opposite, m. */
    private double lack(int vertex) {
        double most = Double.NEGATIVE_INFINITY;
        Incidence round = topology.cornersOfVertex;
        for (int i = round.start()[opposite[vertex]]; i < round.start()[opposite[vertex] + 1]; i++) {
            int corner = round.places()[i];
            int b = topology.triangles[Topology.next(corner)], c = topology.triangles[Topology.previous(corner)];
            most = Math.max(most, lack(vertex, opposite[vertex], b, c));
        }
        return most;
    }

    private double lack(int vertex, int a, int b, int c) {
        double distance = closest.measure(x, false, vertex, a, b, c);
        double height = closest.x * normals[3 * a] + closest.y * normals[3 * a + 1] + closest.z * normals[3 * a + 2];
        if (height < 0 && (!closest.interior || distance > gap)) {
            // Behind a triangle but beside it, or back to back across a thin limb.
            return Double.NEGATIVE_INFINITY;
        }
        double signed = height < 0 ? -distance : distance;
        if (signed > gap + FORESIGHT) {
            return Double.NEGATIVE_INFINITY;
        }
        double before = closest.measure(standing, false, vertex, a, b, c);
        return height < 0 && before < 2 * gap ? Double.NEGATIVE_INFINITY : Math.min(gap, AS_STANDING * before) - signed;
    }

    private double cosine(int a, int b) {
        return normals[3 * a] * normals[3 * b]
                + normals[3 * a + 1] * normals[3 * b + 1]
                + normals[3 * a + 2] * normals[3 * b + 2];
    }
}
