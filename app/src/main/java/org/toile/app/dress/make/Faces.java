package org.toile.app.dress.make;

import org.joml.Vector3d;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** The way that creased cloth faces. */
final class Faces {
    /** A corner whose normal has a lower cosine with its triangle's is on a crease. */
    private static final double SMOOTH = 0.7;

    /** A point with this much of its weight on creases is on them itself. */
    private static final double ON_CREASE = 0.9;

    private Faces() {}

    /** Smooth, but for a point beside a crease, which goes by its own triangle. On the crease it is between the two. */
    static Vector3d normal(Topology topology, double[] x, Place place) {
        Vector3d face = Vertices.unit(Vertices.areaNormal(x, topology.triangles, place.triangle()));
        Vector3d smooth = new Vector3d(), creased = new Vector3d();
        double onCrease = 0;
        for (int k = 0; k < 3; k++) {
            Vector3d own = normal(topology, x, topology.triangles[3 * place.triangle() + k]);
            boolean isSmooth = own.dot(face) > SMOOTH;
            (isSmooth ? smooth : creased).fma(place.weights()[k], own);
            onCrease += isSmooth ? 0 : place.weights()[k];
        }
        return Vertices.unit(onCrease > ON_CREASE ? creased : smooth.fma(onCrease, face));
    }

    /** Each triangle counts by its angle, so that the two sides of a crease balance. */
    static Vector3d normal(Topology topology, double[] x, int vertex) {
        Incidence corners = topology.cornersOfVertex;
        Vector3d sum = new Vector3d(), at = Vertices.get(x, vertex);
        for (int i = corners.start()[vertex]; i < corners.start()[vertex + 1]; i++) {
            int corner = corners.places()[i];
            Vector3d a =
                    Vertices.get(x, topology.triangles[Topology.next(corner)]).sub(at);
            Vector3d b = Vertices.get(x, topology.triangles[Topology.previous(corner)])
                    .sub(at);
            double cosine = a.dot(b), angle = Math.atan2(a.cross(b).length(), cosine);
            sum.fma(angle, Vertices.unit(a));
        }
        return Vertices.unit(sum);
    }
}
