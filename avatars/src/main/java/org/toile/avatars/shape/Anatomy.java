package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.TriangleMesh;

/** What a body's shape tells of it. */
public record Anatomy(Skeleton skeleton, Landmarks landmarks) {
    /** The mesh must be closed, in metres, Y up and facing +Z. Levels that are not known are found from it. */
    public static Anatomy of(TriangleMesh mesh, @Nullable Levels known) {
        Slicer slicer = Slicer.horizontal(mesh);
        Trunk trunk = new Trunk(slicer, known != null);
        double neck = trunk.neck();
        double neckBase = known != null ? known.neckBase() : trunk.neckBase(neck);
        Bones leftArm = Arms.find(mesh, slicer, trunk, neckBase, 1);
        Bones rightArm = Arms.find(mesh, slicer, trunk, neckBase, -1);
        Landmarks marks = trunk.landmarks(known != null ? known : trunk.levels(neckBase));
        // Joints lie inside the body, so without a head the spine ends in the neck.
        double top = trunk.form != null ? neck : Math.max(neck, slicer.level(0.995));
        double head = Math.min(top, marks.crown() - 0.42 * (marks.crown() - neck));
        double midNeck = Math.min(top, Math.max(neck, marks.neckBase() + 0.01 * marks.height()));
        List<Vector3d> spine = new ArrayList<>();
        for (double y : new double[] {head, midNeck, marks.neckBase(), marks.bust(), marks.waist(), marks.hips()}) {
            spine.add(trunk.middle(y));
        }
        Skeleton skeleton = new Skeleton(
                limb(mesh, Bones.whole(spine)),
                limb(mesh, leftArm),
                limb(mesh, rightArm),
                limb(mesh, Legs.find(slicer, trunk, 1)),
                limb(mesh, Legs.find(slicer, trunk, -1)));
        return new Anatomy(skeleton, marks);
    }

    private static Limb limb(TriangleMesh mesh, Bones bones) {
        List<Double> radii = new ArrayList<>();
        for (Vector3d joint : bones.joints()) {
            radii.add(radii.size() < bones.present() ? distanceToSurface(mesh, joint) : 0);
        }
        return new Limb(List.<Vector3dc>copyOf(bones.joints()), List.copyOf(radii));
    }

    private static double distanceToSurface(TriangleMesh mesh, Vector3d from) {
        double[] p = mesh.positions();
        int[] triangles = mesh.triangles();
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < p.length; i += 48) {
            nearest = Math.min(nearest, from.distance(p[i], p[i + 1], p[i + 2]));
        }
        ClosestPoints closest = new ClosestPoints();
        for (int i = 0; i < triangles.length; i += 3) {
            if (!beyond(p, triangles, i, 1, from.y, nearest) && !beyond(p, triangles, i, 0, from.x, nearest)) {
                double distance = Math.sqrt(closest.vertexFace(
                        from.x, from.y, from.z, p, triangles[i], triangles[i + 1], triangles[i + 2]));
                nearest = distance < nearest ? distance : nearest;
            }
        }
        return nearest;
    }

    private static boolean beyond(double[] p, int[] triangles, int first, int axis, double centre, double reach) {
        double a = p[3 * triangles[first] + axis] - centre;
        double b = p[3 * triangles[first + 1] + axis] - centre;
        double c = p[3 * triangles[first + 2] + axis] - centre;
        return (a > reach && b > reach && c > reach) || (a < -reach && b < -reach && c < -reach);
    }
}
