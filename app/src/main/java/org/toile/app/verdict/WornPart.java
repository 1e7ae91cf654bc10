package org.toile.app.verdict;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** One connected part of a garment as it lies, beside what its pattern meant. Corner 3t + k is of triangle t. */
final class WornPart {
    final DrapedMesh cloth;
    final Avatar body;
    final Pattern pattern;
    final int layer;
    final Topology topology;
    final int[] triangles;

    /** The body's height over that of the adult for whom lengths in this package are given. */
    final double scale;

    private final List<Pattern> patterns;
    private final List<Intent> intents;
    private final double intendedMiddle;

    private WornPart(List<Pattern> patterns, DrapedMesh cloth, Avatar body, Topology topology, int[] triangles) {
        this.patterns = patterns;
        this.cloth = cloth;
        this.body = body;
        this.topology = topology;
        this.triangles = triangles;
        layer = piece(3 * triangles[0]).garment();
        pattern = patterns.get(layer);
        intents = pattern.pieces().stream().map(Intent::of).toList();
        scale = body.landmarks().height() / 1.72;
        double[] xs = Arrays.stream(triangles)
                .filter(triangle -> !intent(3 * triangle).piece().label().equals("arm"))
                .mapToDouble(triangle -> intended(3 * triangle).x)
                .sorted()
                .toArray();
        intendedMiddle = xs.length == 0 ? 0 : xs[xs.length / 2];
    }

    static List<WornPart> all(List<Pattern> patterns, DrapedMesh cloth, Avatar body) {
        int[] corners = cloth.surface().triangles();
        Topology topology = new Topology(corners, cloth.surface().vertexCount());
        DisjointSets parts = new DisjointSets(topology.vertexCount());
        Map<Integer, IntList> triangles = new LinkedHashMap<>();
        for (int corner = 0; corner < corners.length; corner++) {
            parts.join(corners[corner], corners[Topology.next(corner)]);
        }
        for (int corner = 0; corner < corners.length; corner += 3) {
            triangles
                    .computeIfAbsent(parts.find(corners[corner]), root -> new IntList())
                    .add(corner / 3);
        }
        return triangles.values().stream()
                .map(own -> new WornPart(patterns, cloth, body, topology, own.toArray()))
                .toList();
    }

    IntStream corners() {
        return Arrays.stream(triangles).flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3));
    }

    int vertex(int corner) {
        return topology.triangles[corner];
    }

    Vector3d at(int corner) {
        return Vertices.get(cloth.surface().positions(), vertex(corner));
    }

    /** Towards the right side, and as long as the triangle's area. */
    Vector3d areaNormal(int triangle) {
        return Vertices.areaNormal(cloth.surface().positions(), topology.triangles, triangle)
                .div(2);
    }

    Point flat(int corner) {
        int vertex = cloth.flatTriangles()[corner];
        return new Point(cloth.flat()[2 * vertex], cloth.flat()[2 * vertex + 1]);
    }

    DrapedPiece piece(int corner) {
        return cloth.pieces().get(cloth.pieceOfTriangle()[corner / 3]);
    }

    Intent intent(int corner) {
        return intents.get(piece(corner).index());
    }

    /** Those of the pieces that have any of these corners. */
    List<Intent> intentsAt(IntStream corners) {
        return corners.map(corner -> piece(corner).index())
                .distinct()
                .mapToObj(intents::get)
                .toList();
    }

    Vector3d intended(int corner) {
        return intent(corner).at(flat(corner));
    }

    /** How far to one side of the garment's middle a corner is meant to be, m. */
    double intendedOut(int corner, Side side) {
        return side.sign * (intended(corner).x - intendedMiddle);
    }

    /** How far to one side of the body's middle a point is, m. */
    double out(Vector3dc point, Side side) {
        return side.sign * (point.x() - Joint.BUST.on(body.skeleton().spine()).x());
    }

    /** The point of the skeleton that is nearest to another. */
    Vector3d nearestBone(Vector3dc point) {
        Skeleton bones = body.skeleton();
        Vector3d nearest = new Vector3d(Double.MAX_VALUE);
        Vector3d found = new Vector3d();
        for (Limb limb : List.of(bones.spine(), bones.leftArm(), bones.rightArm(), bones.leftLeg(), bones.rightLeg())) {
            for (int i = 1; i < limb.joints().size(); i++) {
                Vector3dc a = limb.joints().get(i - 1);
                Vector3dc b = limb.joints().get(i);
                Intersectiond.findClosestPointOnLineSegment(
                        a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), point.x(), point.y(), point.z(), found);
                if (found.distanceSquared(point) < nearest.distanceSquared(point)) {
                    nearest.set(found);
                }
            }
        }
        return nearest;
    }

    /** In quotes, the name of the piece that has most of these corners. */
    String nameOf(IntStream corners) {
        Map<String, Long> counts = corners.mapToObj(corner -> piece(corner).name())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        return '"'
                + Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey()
                + '"';
    }

    String garmentName() {
        return garmentName(patterns, layer);
    }

    static String garmentName(List<Pattern> patterns, int layer) {
        Pattern pattern = patterns.get(layer);
        boolean repeated = patterns.stream()
                        .filter(other -> other.name().equals(pattern.name()))
                        .count()
                > 1;
        return repeated ? pattern.name() + " (layer " + (layer + 1) + ")" : pattern.name();
    }
}
