package org.toile.app.dress.body;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Limb;
import org.toile.sim.geometry.Scalars;

/** The line between two joints, with the flesh round it as a tapering capsule. */
public record Bone(Vector3dc from, Vector3dc to, double fromRadius, double toRadius) {
    public static List<Bone> of(Limb limb) {
        return IntStream.range(1, limb.joints().size())
                .mapToObj(i -> new Bone(
                        limb.joints().get(i - 1),
                        limb.joints().get(i),
                        limb.radii().get(i - 1),
                        limb.radii().get(i)))
                .toList();
    }

    /** The bone whose capsule a point is nearest to, or deepest in. */
    public static Bone nearest(List<Bone> bones, Vector3dc point) {
        Bone nearest = bones.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Bone bone : bones) {
            double gap = bone.gap(point);
            if (gap < least) {
                least = gap;
                nearest = bone;
            }
        }
        return nearest;
    }

    /** The point of the line that is nearest to another. */
    public Vector3d foot(Vector3dc point) {
        return from.lerp(to, share(point), new Vector3d());
    }

    public double radiusBy(Vector3dc point) {
        return fromRadius + share(point) * (toRadius - fromRadius);
    }

    /** From the capsule to a point; negative inside. */
    public double gap(Vector3dc point) {
        return foot(point).distance(point) - radiusBy(point);
    }

    private double share(Vector3dc point) {
        Vector3d span = to.sub(from, new Vector3d());
        return Scalars.clamp((span.dot(point) - span.dot(from)) / (span.lengthSquared() + 1e-12), 0, 1);
    }
}
