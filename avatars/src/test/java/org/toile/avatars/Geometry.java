package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.TriangleMesh;

/** Slow, plain measurements that share no method with the code under test. */
final class Geometry {
    static final Vector3dc UP = new Vector3d(0, 1, 0);

    private Geometry() {}

    static Vector3d corner(TriangleMesh mesh, int triangle, int corner) {
        return Meshes.vertex(mesh, mesh.triangles()[3 * triangle + corner % 3]);
    }

    /** 1 inside an outward-wound surface and 0 outside, from the triangles' solid angles. */
    static double winding(TriangleMesh mesh, Vector3dc point) {
        double angle = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vector3d a = corner(mesh, t, 0).sub(point).normalize();
            Vector3d b = corner(mesh, t, 1).sub(point).normalize();
            Vector3d c = corner(mesh, t, 2).sub(point).normalize();
            angle += 2 * Math.atan2(new Vector3d(b).cross(c).dot(a), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return angle / (4 * Math.PI);
    }

    /** Where the mesh's edges pass through a plane. */
    static List<Vector3d> cut(TriangleMesh mesh, Vector3dc origin, Vector3dc normal) {
        List<Vector3d> points = new ArrayList<>();
        for (int side = 0; side < mesh.triangles().length; side++) {
            Vector3d a = corner(mesh, side / 3, side);
            Vector3d b = corner(mesh, side / 3, side + 1);
            double from = a.dot(normal) - origin.dot(normal);
            double to = b.dot(normal) - origin.dot(normal);
            if (from < 0 && to >= 0) {
                points.add(a.lerp(b, from / (from - to)));
            }
        }
        return points;
    }

    /** The perimeter of the convex hull of the chosen points of a cut, by the monotone chain. */
    static double girth(TriangleMesh mesh, Vector3dc origin, Vector3dc normal, Predicate<Vector3d> chosen) {
        List<Vector3d> points = cut(mesh, origin, normal).stream()
                .filter(chosen)
                .sorted(Comparator.comparingDouble(point -> point.z))
                .toList();
        double length = 0;
        for (int turn : new int[] {1, -1}) {
            List<Vector3d> chain = new ArrayList<>();
            for (Vector3d point : points) {
                for (int n = chain.size(); n >= 2; n--) {
                    Vector3d along = new Vector3d(chain.get(n - 1)).sub(chain.get(n - 2));
                    if (turn
                                    * along.cross(new Vector3d(point).sub(chain.get(n - 2)))
                                            .dot(normal)
                            > 0) {
                        break;
                    }
                    chain.remove(n - 1);
                }
                chain.add(point);
            }
            for (int i = 1; i < chain.size(); i++) {
                length += chain.get(i).distance(chain.get(i - 1));
            }
        }
        return length;
    }

    static void assertClosedLikeASphere(TriangleMesh mesh) {
        Set<Long> sides = new HashSet<>();
        int[] t = mesh.triangles();
        long n = mesh.vertexCount();
        for (int i = 0; i < t.length; i++) {
            assertTrue(sides.add(t[i] * n + t[i - i % 3 + (i + 1) % 3]), "an edge runs the same way twice");
        }
        assertTrue(sides.stream().allMatch(side -> sides.contains(side % n * n + side / n)), "an edge is open");
        assertEquals(2, mesh.vertexCount() - sides.size() / 2 + mesh.triangleCount(), "Euler characteristic");
    }

    /** Every joint is inside, with a ball that fits; limbs are on their own side and run downward or outward. */
    static void assertSoundSkeleton(Avatar avatar) {
        Skeleton bones = avatar.skeleton();
        for (Limb limb : List.of(bones.spine(), bones.leftArm(), bones.rightArm(), bones.leftLeg(), bones.rightLeg())) {
            int side = limb.equals(bones.leftArm()) || limb.equals(bones.leftLeg()) ? 1 : -1;
            for (int i = 0; i < limb.joints().size(); i++) {
                Vector3dc joint = limb.joints().get(i);
                String which = avatar.name() + ", joint " + i + " at " + joint;
                assertTrue(winding(avatar.mesh(), joint) > 0.9, which + " is outside");
                double nearest = Double.POSITIVE_INFINITY;
                for (int v = 0; v < avatar.mesh().vertexCount(); v++) {
                    nearest = Math.min(nearest, Meshes.vertex(avatar.mesh(), v).distance(joint));
                }
                assertTrue(
                        limb.radii().get(i) > 0 && limb.radii().get(i) <= nearest + 1e-9, which + " has a bad radius");
                if (!limb.equals(bones.spine())) {
                    assertTrue(
                            side * (joint.x() - bones.spine().joints().get(4).x()) > 0,
                            which + " is on the wrong side");
                }
                if (i > 0) {
                    Vector3dc before = limb.joints().get(i - 1);
                    boolean arm = limb.equals(bones.leftArm()) || limb.equals(bones.rightArm());
                    assertTrue(
                            arm ? side * (joint.x() - before.x()) > 0 : joint.y() < before.y(),
                            which + " is out of order");
                }
            }
        }
    }
}
