package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Measures the body with a taut tape. */
final class Girths {
    /** An outline that reaches further than this many radii from a limb's middle takes in the trunk or the other leg. */
    private static final double WIDEST_LIMB = 2;

    /** Between cuts along a bone, m. */
    private static final double STEP = 0.01;

    private Girths() {}

    /** Round the middle of the neck, m. */
    static OptionalDouble ofNeck(Avatar avatar) {
        Limb spine = avatar.skeleton().spine();
        Slicer slicer = new Slicer(avatar.mesh(), new Vector3d(0, 1, 0));
        return round(slicer, Joint.NECK.on(spine), Joint.NECK.radiusOn(spine));
    }

    /** Round a limb of about that radius, at the first point of a line where it is clear of the rest, m. */
    static OptionalDouble ofLimb(TriangleMesh body, Vector3dc from, Vector3dc to, Vector3dc normal, double radius) {
        Slicer slicer = new Slicer(body, normal);
        OptionalDouble girth = OptionalDouble.empty();
        for (double share = 0; girth.isEmpty() && share < 1; share += STEP / from.distance(to)) {
            girth = round(slicer, from.lerp(to, share, new Vector3d()), radius);
        }
        return girth;
    }

    private static OptionalDouble round(Slicer slicer, Vector3dc centre, double radius) {
        Quaterniond toPlane = new Quaterniond().rotationTo(slicer.normal, new Vector3d(0, 0, 1));
        Coordinate middle = flattened(new Vector3d(centre), toPlane);
        double level = slicer.normal.dot(centre);
        return slicer.lines(level).stream()
                .map(line -> line.stream()
                        .map(cut -> flattened(slicer.point(cut.rising(), level), toPlane))
                        .toList())
                .filter(outline -> outline.stream().allMatch(point -> point.distance(middle) < WIDEST_LIMB * radius))
                .map(Girths::hull)
                .filter(tape -> SimplePointInAreaLocator.isContained(middle, tape))
                .mapToDouble(Geometry::getLength)
                .max();
    }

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
