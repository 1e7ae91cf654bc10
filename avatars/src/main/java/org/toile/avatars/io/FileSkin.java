package org.toile.avatars.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.Meshes;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** The joints and weights that a glTF file gives its mesh, summed onto Toile's segments. */
public final class FileSkin {
    /** A joint that is further than this from the flesh that it moves is not that flesh's joint, in body heights. */
    private static final double REACH = 0.12;

    /** The least length of a bone, m. */
    private static final double SHORTEST_BONE = 0.005;

    /**
     * The bones that hold a run of the file's vertices.
     *
     * @param nodes the number of the node that each of {@code bones} stands for
     * @param bones four for each vertex, from {@code firstVertex} on
     */
    record Hold(int firstVertex, int[] nodes, double[] bones, double[] weights) {}

    private final TriangleMesh raw;
    private final List<Hold> holds;
    private final Humanoid body;

    private FileSkin(TriangleMesh raw, List<Hold> holds, Humanoid body) {
        this.raw = raw;
        this.holds = holds;
        this.body = body;
    }

    /** Empty unless the file has a skin whose bones can be told for a human's. */
    static Optional<FileSkin> of(GltfFile file, TriangleMesh raw, List<Hold> holds) {
        if (file.root.path("skins").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new FileSkin(raw, holds, new Humanoid(new Armature(file, GltfExcerpt.of(file, null)))));
        } catch (AvatarException notHuman) {
            return Optional.empty();
        }
    }

    /**
     * The skin of the repaired mesh, or nothing if it does not suit that body.
     *
     * @param repaired still in the file's units and axes
     * @param toAvatar from those to the avatar's
     */
    public Optional<Skin> on(TriangleMesh repaired, Matrix4dc toAvatar) {
        double[][] shares = shares(repaired);
        if (!fillGaps(shares, new Topology(repaired.triangles(), repaired.vertexCount()).neighbours())) {
            return Optional.empty();
        }
        List<Vector3dc> pivots = Segment.ALL.stream()
                .<Vector3dc>map(segment -> toAvatar.transformPosition(body.position(segment)))
                .toList();
        TriangleMesh standing = Meshes.transformed(repaired, toAvatar);
        return Segment.ALL.stream().allMatch(segment -> suits(segment, pivots, shares[segment.index()], standing))
                ? Optional.of(Skin.of(pivots, shares))
                : Optional.empty();
    }

    /** Repair moves no vertex, so each is known again by its place. */
    private double[][] shares(TriangleMesh repaired) {
        Map<Vector3d, List<Integer>> atPlace = new HashMap<>();
        for (int vertex = 0; vertex < repaired.vertexCount(); vertex++) {
            atPlace.computeIfAbsent(Meshes.vertex(repaired, vertex), place -> new ArrayList<>(1))
                    .add(vertex);
        }
        Map<Integer, Segment> owners = new HashMap<>();
        double[][] shares = new double[Segment.ALL.size()][repaired.vertexCount()];
        for (Hold hold : holds) {
            for (int i = 0; i < hold.bones.length; i++) {
                if (hold.weights[i] > 0) {
                    Segment owner = owners.computeIfAbsent(
                            hold.nodes[(int) hold.bones[i]], node -> body.owner(body.armature.nodes.get(node)));
                    for (int vertex : atPlace.getOrDefault(Meshes.vertex(raw, hold.firstVertex + i / 4), List.of())) {
                        shares[owner.index()][vertex] += hold.weights[i];
                    }
                }
            }
        }
        return shares;
    }

    /** A vertex with no weight, as in the cap of a hole, takes a neighbour's. Returns whether all have some now. */
    private static boolean fillGaps(double[][] shares, Incidence neighbours) {
        BitSet held = new BitSet();
        Queue<Integer> front = new ArrayDeque<>();
        for (double[] share : shares) {
            IntStream.range(0, share.length).filter(v -> share[v] > 0).forEach(held::set);
        }
        held.stream().forEach(front::add);
        while (!front.isEmpty()) {
            int vertex = front.remove();
            for (int i = neighbours.start()[vertex]; i < neighbours.start()[vertex + 1]; i++) {
                int other = neighbours.places()[i];
                if (!held.get(other)) {
                    held.set(other);
                    front.add(other);
                    for (double[] share : shares) {
                        share[other] = share[vertex];
                    }
                }
            }
        }
        return held.cardinality() == shares[0].length;
    }

    /** Whether a segment has a bone, is on its own side, and moves some flesh near its joint. */
    private static boolean suits(Segment segment, List<Vector3dc> pivots, double[] share, TriangleMesh standing) {
        Vector3dc pivot = pivots.get(segment.index());
        double height = pivots.get(Segment.HEAD.index()).y()
                - pivots.get(Segment.LEFT_FOOT.index()).y();
        boolean hasBone = segment.parent()
                .map(parent -> pivots.get(parent.index()).distance(pivot) > SHORTEST_BONE)
                .orElse(true);
        boolean onItsSide = (segment != Segment.LEFT_THIGH
                || pivot.x() > pivots.get(Segment.RIGHT_THIGH.index()).x());
        return hasBone
                && onItsSide
                && IntStream.range(0, share.length)
                        .anyMatch(
                                v -> share[v] > 0 && Meshes.vertex(standing, v).distance(pivot) < REACH * height);
    }
}
