package org.toile.app.dress.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Bone;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.sim.Backend;
import org.toile.sim.Tie;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Vertices;

/**
 * Puts cloth in its order: each garment over those before it, and a lapel over the piece that it is folded back on.
 * Crossings alone cannot tell that order, and cloth can be in the wrong one with no crossing at all.
 */
final class Layering implements Hand {
    /** How far out from a vertex to look for cloth that belongs under it, m. */
    private static final double SIGHT = 0.2;

    private static final double STRIDE = 0.02;
    private static final double GAP = 0.006;
    private static final double STIFFNESS = 3;

    private final int[] triangles;
    private final List<Bone> bones = new ArrayList<>();
    /** Twice the garment's place, plus one on a lapel. */
    private final int[] layerOfTriangle;
    /** The same, or -1 on a seam between layers. */
    private final int[] layerOfVertex;

    Layering(Outfit outfit, RestShapes shapes, Wearer wearer) {
        this.triangles = outfit.triangles;
        wearer.bones().forEach(bone -> bones.add(new Bone(bone.from(), bone.to(), 0, 0)));
        int[] layerOfPiece =
                outfit.labels.stream().mapToInt(piece -> 2 * piece.garment()).toArray();
        Arrays.setAll(layerOfPiece, piece -> layerOfPiece[piece] + (shapes.foldedBack[piece] ? 1 : 0));
        layerOfTriangle = new int[triangles.length / 3];
        Arrays.setAll(layerOfTriangle, t -> layerOfPiece[outfit.pieceOfTriangle(t)]);
        layerOfVertex = new int[outfit.weldedCount];
        for (int corner = 0; corner < triangles.length; corner++) {
            layerOfVertex[triangles[corner]] = layerOfTriangle[corner / 3];
        }
        for (int corner = 0; corner < triangles.length; corner++) {
            if (layerOfVertex[triangles[corner]] != layerOfTriangle[corner / 3]) {
                layerOfVertex[triangles[corner]] = -1;
            }
        }
    }

    boolean hasLayers() {
        return Arrays.stream(layerOfTriangle).anyMatch(layer -> layer != layerOfTriangle[0]);
    }

    /** Adds ties that draw misplaced vertices through, and marks them as tangled so that they may pass. */
    @Override
    public void hold(Grip grip) {
        BoxTree cloth = new BoxTree(triangles, grip.positions());
        order(grip.positions(), cloth, 1, grip.ties(), grip.tangled());
        order(grip.positions(), cloth, -1, grip.ties(), grip.tangled());
    }

    /** Looks outward for lower layers if {@code way} is 1, and inward for higher garments if it is -1. */
    private void order(double[] x, BoxTree cloth, int way, List<Tie> ties, byte[] marks) {
        int count = layerOfVertex.length;
        double[] rays = Arrays.copyOf(x, 6 * count);
        int[] segments = new int[3 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3d point = Vertices.get(x, vertex);
            Vector3d bone = Bone.nearest(bones, point).foot(point);
            Vertices.add(
                    rays,
                    count + vertex,
                    1,
                    way > 0 ? Vertices.unit(bone.sub(point)).mul(-SIGHT).add(point) : bone);
            segments[3 * vertex] = vertex;
            segments[3 * vertex + 1] = segments[3 * vertex + 2] = count + vertex;
        }
        int[] first = new int[count];
        double[] reach = new double[count];
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        new BoxTree(segments, rays).search(cloth, (vertex, t) -> {
            int own = layerOfVertex[vertex];
            boolean misplaced = own >= 0 && layerOfTriangle[t] % 2 == 0 && way * (own - layerOfTriangle[t]) > 0;
            int a = triangles[3 * t];
            if (misplaced
                    && Crossings.pierces(
                            rays,
                            3 * vertex,
                            3 * (count + vertex),
                            x,
                            3 * a,
                            3 * triangles[3 * t + 1],
                            3 * triangles[3 * t + 2])) {
                Vector3d normal = Vertices.areaNormal(x, triangles, t);
                Vector3d start = Vertices.get(x, vertex);
                double share = Vertices.get(x, a).sub(start).dot(normal)
                        / Vertices.get(rays, count + vertex).sub(start).dot(normal);
                if (share < reach[vertex]) {
                    reach[vertex] = share;
                    first[vertex] = t;
                }
            }
        });
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3d ray = Vertices.get(rays, count + vertex).sub(Vertices.get(x, vertex));
            // Meeting the far side of a fold, or another limb's cloth, is no sign of disorder.
            if (reach[vertex] <= 1
                    && way * Vertices.areaNormal(x, triangles, first[vertex]).dot(ray) > 0) {
                drawThrough(x, vertex, ray.mul(reach[vertex]), first[vertex], ties, marks);
            }
        }
    }

    private void drawThrough(double[] x, int vertex, Vector3dc toFace, int face, List<Tie> ties, byte[] marks) {
        int[] stencil = {vertex, triangles[3 * face], triangles[3 * face + 1], triangles[3 * face + 2]};
        Vector3d hit = Vertices.get(x, vertex).add(toFace);
        ClosestPoints closest = new ClosestPoints();
        closest.vertexFace(hit.x, hit.y, hit.z, x, stencil[1], stencil[2], stencil[3]);
        Vector3d direction = Vertices.unit(new Vector3d(toFace));
        Vector3d target = new Vector3d(direction).mul(Math.min(GAP, STRIDE - toFace.length()));
        ties.add(new Tie(stencil, closest.weights, target, direction, STIFFNESS));
        for (int marked : stencil) {
            marks[marked] |= Backend.IN_CLOTH;
        }
    }
}
