package org.toile.sim.geometry;

/** A mesh with the tables that searches need. Whoever changes the positions refits the tree. */
public record IndexedMesh(double[] positions, Topology topology, BoxTree tree) {
    public IndexedMesh(TriangleMesh mesh) {
        this(
                mesh.positions(),
                new Topology(mesh.triangles(), mesh.vertexCount()),
                new BoxTree(mesh.triangles(), mesh.positions()));
    }
}
