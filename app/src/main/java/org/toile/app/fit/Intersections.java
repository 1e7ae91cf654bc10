package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Skins;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;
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
        IndexedMesh surface = new IndexedMesh(cloth.surface()), skin = Skins.of(body);
        List<Mark> throughBody = onEdges(cloth, surface.topology(), Crossings.find(surface, skin));
        IntList reverse = Crossings.find(skin, surface);
        for (int i = 1; i < reverse.size(); i += 2) {
            throughBody.add(atCorner(cloth, 3 * reverse.get(i)));
        }
        return new Intersections(
                onEdges(cloth, surface.topology(), Crossings.find(surface, surface)),
                throughBody,
                throughBody.isEmpty() ? buried(cloth, body) : List.of());
    }

    public boolean none() {
        return cloth.isEmpty() && body.isEmpty() && buried.isEmpty();
    }

    /** Corner 3t + k is corner k of triangle t. */
    static Mark atCorner(DrapedMesh cloth, int corner) {
        return new Mark(cloth.pieceOfTriangle()[corner / 3], Meshes.corner(cloth.surface(), corner));
    }

    private static List<Mark> onEdges(DrapedMesh cloth, Topology topology, IntList edgesAndFaces) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < edgesAndFaces.size(); i += 2) {
            int side = topology.sidesOfEdge[2 * edgesAndFaces.get(i)];
            Vector3d end = Meshes.corner(cloth.surface(), Topology.next(side));
            marks.add(new Mark(
                    cloth.pieceOfTriangle()[side / 3],
                    Meshes.corner(cloth.surface(), side).lerp(end, 0.5)));
        }
        return marks;
    }

    /** Without crossings, one vertex of each connected part tells which side all of it is on. */
    private static List<Mark> buried(DrapedMesh cloth, TriangleMesh body) {
        int[] corners = cloth.surface().triangles();
        DisjointSets parts = new DisjointSets(cloth.surface().vertexCount());
        for (int corner = 0; corner < corners.length; corner++) {
            parts.join(corners[corner], corners[corner - corner % 3]);
        }
        List<Mark> buried = new ArrayList<>();
        boolean[] probed = new boolean[cloth.surface().vertexCount()];
        for (int corner = 0; corner < corners.length; corner += 3) {
            int part = parts.find(corners[corner]);
            if (!probed[part] && Math.abs(windingNumber(body, Meshes.corner(cloth.surface(), corner))) > 0.5) {
                buried.add(atCorner(cloth, corner));
            }
            probed[part] = true;
        }
        return buried;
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
