package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.TriangleMesh;

/**
 * A body in a posture.
 *
 * @param mesh the standing avatar's vertices in their order, then those of a seat if there is one
 */
public record Posed(Rig rig, Frames frames, TriangleMesh mesh) {
    private static final List<Segment> ON_SPINE =
            List.of(Segment.HEAD, Segment.HEAD, Segment.CHEST, Segment.CHEST, Segment.SPINE, Segment.PELVIS);

    /** As an avatar to draw, write and collide with. Its levels have moved with the trunk, and its girths are as before. */
    public Avatar avatar() {
        Avatar standing = rig.avatar();
        Landmarks marks = standing.landmarks();
        Landmarks moved = new Landmarks(
                marks.floor(),
                level(Segment.PELVIS, marks.crotch()),
                level(Segment.PELVIS, marks.hips()),
                level(Segment.SPINE, marks.waist()),
                level(Segment.CHEST, marks.bust()),
                level(Segment.CHEST, marks.armpit()),
                level(Segment.CHEST, marks.neckBase()),
                level(Segment.HEAD, marks.crown()),
                marks.bustGirth(),
                marks.waistGirth(),
                marks.hipGirth());
        return new Avatar(standing.name(), mesh, skeleton(new Matrix4d()), moved, standing.toFileAxes());
    }

    /** The body, without its seat, as if the room had moved with a segment. So that segment's levels still hold. */
    public Avatar seenFrom(Segment segment) {
        Avatar standing = rig.avatar();
        double[] own = Arrays.copyOf(mesh.positions(), standing.mesh().positions().length);
        return new Avatar(
                standing.name(),
                new TriangleMesh(frames.seenFrom(segment, own), standing.mesh().triangles()),
                skeleton(frames.motion(segment).invertAffine(new Matrix4d())),
                standing.landmarks(),
                standing.toFileAxes());
    }

    /** Where a point near the standing body has gone, with the bone nearest to it. */
    public Vector3d carry(Vector3dc standing) {
        return frames.carry(rig.nearest(standing), standing);
    }

    /** The point near the standing body that {@link #carry} takes nearest to this one. */
    public Vector3d carryBack(Vector3dc point) {
        return Segment.ALL.stream()
                .map(segment ->
                        frames.motion(segment).invertAffine(new Matrix4d()).transformPosition(point, new Vector3d()))
                .min(Comparator.comparingDouble(back -> 100 * carry(back).distance(point)
                        + rig.shaft(rig.nearest(back)).gap(back)))
                .orElseThrow();
    }

    private double level(Segment segment, double y) {
        Vector3dc pivot = rig.skin().pivot(segment);
        return frames.carry(segment, new Vector3d(pivot.x(), y, pivot.z())).y;
    }

    private Skeleton skeleton(Matrix4dc view) {
        Skeleton standing = rig.avatar().skeleton();
        return new Skeleton(
                limb(standing.spine(), ON_SPINE, view),
                limb(standing.leftArm(), picked(Segment.arm(Side.LEFT), 0, 1, 2, 2), view),
                limb(standing.rightArm(), picked(Segment.arm(Side.RIGHT), 0, 1, 2, 2), view),
                limb(standing.leftLeg(), picked(Segment.leg(Side.LEFT), 0, 0, 1, 2), view),
                limb(standing.rightLeg(), picked(Segment.leg(Side.RIGHT), 0, 0, 1, 2), view));
    }

    private static List<Segment> picked(List<Segment> limb, int... places) {
        return Arrays.stream(places).mapToObj(limb::get).toList();
    }

    private Limb limb(Limb standing, List<Segment> carriers, Matrix4dc view) {
        return new Limb(
                IntStream.range(0, carriers.size())
                        .<Vector3dc>mapToObj(i -> view.transformPosition(
                                frames.carry(carriers.get(i), standing.joints().get(i))))
                        .toList(),
                standing.radii());
    }
}
