package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Where cloth passes through something. It is measured on the result alone, and takes nothing on trust from the solver.
 *
 * @param cloth one mark for each edge and each cloth triangle that it pierces
 * @param body the same for cloth edges through the body, and body edges through the cloth
 * @param buried one mark for each connected part of the cloth that lies wholly inside the body
 */
public record Intersections(List<Mark> cloth, List<Mark> body, List<Mark> buried) {
    /** A place on a piece, which is an index into the mesh's pieces. */
    public record Mark(int piece, Vector3dc at) {}

    public static Intersections of(DrapedMesh cloth, TriangleMesh body) {
        TriangleMesh surface = cloth.surface();
        int[] pieceOfVertex = Meshes.pieceOfVertex(cloth);
        List<Mark> self = onEdges(Crossings.within(surface), surface, pieceOfVertex);
        List<Mark> skin = onEdges(Crossings.between(surface, body), surface, pieceOfVertex);
        int[] reverse = Crossings.between(body, surface);

        DisjointSets parts = new DisjointSets(surface.vertexCount());
        int[] corners = surface.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            parts.join(corners[corner], corners[corner - corner % 3]);
        }
        for (int i = 0; i < reverse.length; i += 3) {
            skin.add(new Mark(cloth.pieceOfTriangle()[reverse[i + 2]], Meshes.corner(surface, 3 * reverse[i + 2])));
        }
        // Without crossings, one vertex of each connected part tells which side all of it is on.
        List<Mark> buried = new ArrayList<>();
        boolean[] probed = new boolean[surface.vertexCount()];
        for (int vertex : skin.isEmpty() ? corners : new int[0]) {
            if (!probed[parts.find(vertex)]) {
                probed[parts.find(vertex)] = true;
                Vector3d point = Meshes.vertex(surface, vertex);
                if (Math.abs(windingNumber(body, point)) > 0.5) {
                    buried.add(new Mark(pieceOfVertex[vertex], point));
                }
            }
        }
        return new Intersections(self, skin, buried);
    }

    public boolean none() {
        return cloth.isEmpty() && body.isEmpty() && buried.isEmpty();
    }

    private static List<Mark> onEdges(int[] triples, TriangleMesh surface, int[] pieceOfVertex) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < triples.length; i += 3) {
            Vector3d middle = Meshes.vertex(surface, triples[i]).lerp(Meshes.vertex(surface, triples[i + 1]), 0.5);
            marks.add(new Mark(pieceOfVertex[triples[i]], middle));
        }
        return marks;
    }

    /** The solid angle that the mesh fills, in whole spheres: 1 inside and 0 outside, even with small holes. */
    private static double windingNumber(TriangleMesh mesh, Vector3dc point) {
        double halfAngles = 0;
        for (int corner = 0; corner < mesh.triangles().length; corner += 3) {
            Vector3d a = Meshes.corner(mesh, corner).sub(point);
            Vector3d b = Meshes.corner(mesh, corner + 1).sub(point);
            Vector3d c = Meshes.corner(mesh, corner + 2).sub(point);
            double la = a.length(), lb = b.length(), lc = c.length();
            double below = la * lb * lc + a.dot(b) * lc + b.dot(c) * la + c.dot(a) * lb;
            halfAngles += Math.atan2(a.dot(b.cross(c)), below);
        }
        return halfAngles / (2 * Math.PI);
    }
}
