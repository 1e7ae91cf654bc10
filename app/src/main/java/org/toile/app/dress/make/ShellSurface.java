package org.toile.app.dress.make;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.surface.FlatPieces.Place;
import org.toile.app.surface.Normals;
import org.toile.patterns.Point;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** The shell as it has fallen, rounded off between its coarse vertices. */
final class ShellSurface {
    /** How far the surface bulges towards the tangent planes of the corners, as in Phong tessellation. */
    private static final double ROUNDING = 0.6;

    /** A point of the surface and its unit normal. */
    record Foot(Vector3d point, Vector3d normal) {}

    private final Outfit outfit;
    private final double[] x;
    private final double[] normals;

    ShellSurface(Outfit outfit, double[] x) {
        this.outfit = outfit;
        this.x = x;
        normals = Normals.of(new TriangleMesh(x, outfit.triangles));
    }

    Foot at(int garment, int panel, Point point) {
        return at(outfit.places.locate(outfit.piece(garment, panel), point));
    }

    private Foot at(Place place) {
        Vector3d flat = place.blend(x, outfit.triangles), point = new Vector3d(flat);
        Place inside = place.inside();
        for (int k = 0; k < 3; k++) {
            int vertex = outfit.triangles[3 * place.triangle() + k];
            Vector3d normal = Vertices.get(normals, vertex);
            point.fma(
                    ROUNDING
                            * inside.weights()[k]
                            * Vertices.get(x, vertex).sub(flat).dot(normal),
                    normal);
        }
        return new Foot(point, Vertices.unit(inside.blend(normals, outfit.triangles)));
    }

    /** The nearest point of one garment's shell, among those that do not face against a direction. */
    Foot nearest(int garment, Vector3dc point, Vector3dc facing) {
        ClosestPoints closest = new ClosestPoints();
        int[] corners = outfit.triangles;
        double least = Double.POSITIVE_INFINITY;
        Place best = new Place(0, new double[] {1, 0, 0}, 0);
        for (int at = 0; at < corners.length; at += 3) {
            int a = 3 * corners[at];
            if (point.distance(x[a], x[a + 1], x[a + 2]) < least + 3 * outfit.edge
                    && facing.dot(normals[a], normals[a + 1], normals[a + 2]) > -0.3
                    && outfit.labels.get(outfit.pieceOfTriangle(at / 3)).garment() == garment) {
                double distance = Math.sqrt(closest.vertexFace(
                        point.x(), point.y(), point.z(), x, corners[at], corners[at + 1], corners[at + 2]));
                if (distance < least) {
                    least = distance;
                    double[] w = closest.weights;
                    best = new Place(at / 3, new double[] {-w[1], -w[2], -w[3]}, 0);
                }
            }
        }
        return at(best);
    }
}
