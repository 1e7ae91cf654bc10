package org.toile.app.dress.settle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Bone;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.mesh.Surface;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Wardrobe;
import org.toile.sim.Backend;
import org.toile.sim.Tie;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Vertices;

/**
 * Draws each lapel out over the piece that it is folded back on. Crossings alone cannot tell that order, and a lapel can
 * be in the wrong one with no crossing at all.
 */
final class Lapels implements Hand {
    /** How far out from a lapel to look for cloth that belongs under it, m. */
    private static final double SIGHT = 0.2;

    private static final double STRIDE = 0.02;
    private static final double GAP = 0.006;
    private static final double STIFFNESS = 3;

    private final Wardrobe wardrobe;
    private final List<Bone> bones;

    /** Those that are on a lapel alone, and each vertex's layer. */
    private final int[] vertices;

    private final int[] layers;

    Lapels(Wardrobe wardrobe, Wearer wearer) {
        this.wardrobe = wardrobe;
        bones = wearer.bones().stream()
                .map(bone -> new Bone(bone.from(), bone.to(), 0, 0))
                .toList();
        layers = new int[wardrobe.shell().vertexCount()];
        vertices = IntStream.range(0, layers.length)
                .filter(v -> wardrobe.shell().cornersOf(v).length == 0)
                .toArray();
        for (GarmentModel garment : wardrobe.garments()) {
            Arrays.stream(garment.vertices()).forEach(vertex -> layers[vertex] = garment.layer());
        }
    }

    /** Adds ties that draw misplaced vertices through, and marks them as tangled so that they may pass. */
    @Override
    public void hold(Grip grip) {
        for (int vertex : vertices) {
            Vector3d point = grip.at(vertex);
            Vector3d out = Vertices.unit(point.sub(Bone.nearest(bones, point).foot(point), new Vector3d()));
            int first = -1;
            double nearest = SIGHT;
            for (int face = 0; face < wardrobe.shell().triangleCount(); face++) {
                double distance = distanceTo(face, vertex, out, grip.positions());
                if (distance > 0 && distance < nearest) {
                    nearest = distance;
                    first = face;
                }
            }
            // Meeting the far side of a fold, or another limb's cloth, is no sign of disorder.
            int[] triangles = wardrobe.shell().topology().triangles;
            if (first >= 0
                    && Vertices.areaNormal(grip.positions(), triangles, first).dot(out) > 0) {
                drawThrough(grip, vertex, out, nearest, first);
            }
        }
    }

    /** Negative if the ray misses the face, or that is of another garment. */
    private double distanceTo(int face, int vertex, Vector3dc way, double[] x) {
        int a = 3 * wardrobe.shell().vertexAt(3 * face);
        int b = 3 * wardrobe.shell().vertexAt(3 * face + 1);
        int c = 3 * wardrobe.shell().vertexAt(3 * face + 2);
        int p = 3 * vertex;
        return layers[a / 3] != layers[vertex]
                ? -1
                : Intersectiond.intersectRayTriangle(
                        x[p], x[p + 1], x[p + 2], way.x(), way.y(), way.z(), x[a], x[a + 1], x[a + 2], x[b], x[b + 1],
                        x[b + 2], x[c], x[c + 1], x[c + 2], 1e-12);
    }

    private void drawThrough(Grip grip, int vertex, Vector3dc way, double distance, int face) {
        Surface shell = wardrobe.shell();
        int[] stencil = {vertex, shell.vertexAt(3 * face), shell.vertexAt(3 * face + 1), shell.vertexAt(3 * face + 2)};
        Vector3d hit = grip.at(vertex).fma(distance, way);
        ClosestPoints closest = new ClosestPoints();
        closest.vertexFace(hit.x, hit.y, hit.z, grip.positions(), stencil[1], stencil[2], stencil[3]);
        Vector3d target = new Vector3d(way).mul(Math.min(GAP, STRIDE - distance));
        grip.ties().add(new Tie(stencil, closest.weights, target, way, STIFFNESS));
        for (int marked : stencil) {
            grip.tangled()[marked] |= Backend.IN_CLOTH;
        }
    }
}
