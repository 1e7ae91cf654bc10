package org.toile.sim.untangle;

import org.joml.Vector3d;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Where an edge passes through a face.
 *
 * @param along from 0 at the edge's start to 1 at its end
 * @param corners the face's vertices
 * @param shares the point's barycentric coordinates in the face
 * @param normal the face's, of unit length
 * @param shortening the way to move the edge that most shortens the intersection curve; at most of unit length
 */
record Piercing(int from, int to, double along, int[] corners, double[] shares, Vector3d normal, Vector3d shortening) {

    static Piercing of(IndexedMesh edgeMesh, int edge, IndexedMesh faceMesh, int face) {
        Topology topology = edgeMesh.topology();
        int[] triangles = faceMesh.topology().triangles;
        int[] corners = {triangles[3 * face], triangles[3 * face + 1], triangles[3 * face + 2]};
        Vector3d start = Vertices.get(edgeMesh.positions(), topology.from(edge));
        Vector3d span = Vertices.get(edgeMesh.positions(), topology.to(edge)).sub(start);
        Vector3d normal = Vertices.unit(Vertices.areaNormal(faceMesh.positions(), triangles, face));
        double rise = span.dot(normal);
        double along = Scalars.clamp(
                Vertices.get(faceMesh.positions(), corners[0]).sub(start).dot(normal) / rise, 0, 1);
        Vector3d point = new Vector3d(start).fma(along, span);
        ClosestPoints closest = new ClosestPoints();
        closest.vertexFace(point.x, point.y, point.z, faceMesh.positions(), corners[0], corners[1], corners[2]);
        double[] shares = {-closest.weights[1], -closest.weights[2], -closest.weights[3]};

        // Volino and Magnenat-Thalmann 2006: moving the edge slides the curve's end along R, its direction in each of
        // the edge's triangles, and so shortens it at the rate R - (E·R / E·N) N.
        Vector3d shortening = new Vector3d();
        for (int k = 0; k < 2 && topology.sidesOfEdge[2 * edge + k] >= 0; k++) {
            int side = topology.sidesOfEdge[2 * edge + k];
            Vector3d tip = Vertices.get(edgeMesh.positions(), topology.triangles[Topology.previous(side)])
                    .sub(point);
            Vector3d direction = Vertices.unit(tip.fma(-tip.dot(normal) / rise, span));
            shortening.add(direction).fma(-span.dot(direction) / rise, normal);
        }
        shortening.div(Math.sqrt(1 + shortening.lengthSquared()));
        return new Piercing(topology.from(edge), topology.to(edge), along, corners, shares, normal, shortening);
    }

    /** The end of the edge nearer the face. */
    int nearEnd() {
        return along < 0.5 ? from : to;
    }
}
