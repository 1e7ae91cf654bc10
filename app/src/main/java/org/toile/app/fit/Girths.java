package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Measures the body under a ring of cloth. */
final class Girths {
    private Girths() {}

    /** The length of a taut tape round as much of the body as the ring holds, in the ring's plane, m. */
    static double under(Ring ring, TriangleMesh body) {
        Quaterniond toPlane = new Quaterniond().rotationTo(ring.normal(), new Vector3d(0, 0, 1));
        Geometry cloth = hull(ring.steps().stream()
                .map(step -> flattened(step.from(), toPlane))
                .toList());
        double level = ring.normal().dot(ring.steps().get(0).from());
        double[] p = body.positions(), heights = new double[body.vertexCount()];
        for (int v = 0; v < heights.length; v++) {
            heights[v] = ring.normal().dot(p[3 * v], p[3 * v + 1], p[3 * v + 2]) - level;
        }
        List<Coordinate> skin = new ArrayList<>();
        int[] corners = body.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            int a = corners[corner], b = corners[Topology.next(corner)];
            if (heights[a] < 0 && heights[b] >= 0) {
                double share = heights[a] / (heights[a] - heights[b]);
                skin.add(flattened(Meshes.vertex(body, a).lerp(Meshes.vertex(body, b), share), toPlane));
            }
        }
        skin.removeIf(point -> !SimplePointInAreaLocator.isContained(point, cloth));
        return hull(skin).getLength();
    }

    private static Coordinate flattened(Vector3d point, Quaterniond toPlane) {
        Vector3d turned = toPlane.transform(point, new Vector3d());
        return new Coordinate(turned.x, turned.y);
    }

    private static Geometry hull(List<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
    }
}
