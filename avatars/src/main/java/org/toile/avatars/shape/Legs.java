package org.toile.avatars.shape;

import java.util.List;
import org.joml.Vector3d;
import org.toile.avatars.AvatarException;

/** Finds a leg's joints in horizontal slices. */
final class Legs {
    /** The knee's share of the way from the sole to the crotch. */
    private static final double KNEE = 0.61;

    /** A foot is lifted by no more than this share of the height. */
    private static final double HIGHEST_FOOT = 0.1;

    private Legs() {}

    /** Hip, thigh, knee and ankle; side is +1 for the left leg and -1 for the right. */
    static Bones find(Slicer slicer, Trunk trunk, int side) {
        double hipY = trunk.crotch + 0.055 * trunk.height;
        Section pelvis = trunk.at(hipY);
        Vector3d hip = new Vector3d(pelvis.u + side * 0.24 * pelvis.width(), hipY, pelvis.v);
        double inseam = trunk.crotch - trunk.floor;
        double thighY = trunk.crotch - 0.003 * inseam;
        if (trunk.form != null) {
            return new Bones(
                    List.of(
                            hip,
                            new Vector3d(hip.x, thighY, hip.z),
                            new Vector3d(hip.x, trunk.floor + KNEE * inseam, hip.z),
                            new Vector3d(hip.x, trunk.floor + 0.12 * inseam, hip.z)),
                    1);
        }
        double sole = sole(slicer, trunk, side);
        double length = trunk.crotch - sole;
        double kneeY = sole + KNEE * length;
        double ankleY =
                trunk.best(sole + 0.09 * length, sole + 0.16 * length, y -> -section(slicer, trunk.midX, side, y).area);
        Vector3d thigh = slicer.middle(thighY, section(slicer, trunk.midX, side, thighY));
        Vector3d knee = slicer.middle(kneeY, section(slicer, trunk.midX, side, kneeY));
        Vector3d ankle = slicer.middle(ankleY, section(slicer, trunk.midX, side, ankleY));
        checkUnbroken(slicer, trunk, side, thighY, ankleY);
        return Bones.whole(List.of(hip, thigh, knee, ankle));
    }

    /** The lowest level of a foot, which may be lifted in a stride. */
    private static double sole(Slicer slicer, Trunk trunk, int side) {
        double step = 0.02 * trunk.height;
        for (double y = trunk.floor; y < trunk.floor + HIGHEST_FOOT * trunk.height; y += step) {
            if (slicer.cut(y + step).stream()
                    .anyMatch(section -> side * (section.u - trunk.midX) > -0.1 * section.width())) {
                return y;
            }
        }
        throw Refusals.limb(side, "leg is missing, raised, or crossed over the other");
    }

    /** Where legs cross, the outline on one side leaps from one leg to the other. */
    private static void checkUnbroken(Slicer slicer, Trunk trunk, int side, double top, double bottom) {
        double step = 0.02 * trunk.height;
        Section above = section(slicer, trunk.midX, side, top);
        for (double y = top - step; y > bottom; y -= step) {
            Section below = section(slicer, trunk.midX, side, y);
            if (below.minV > above.maxV || below.maxV < above.minV) {
                throw crossed(side);
            }
            above = below;
        }
    }

    private static AvatarException crossed(int side) {
        return Refusals.limb(side, "leg is sharply bent, or crossed over the other");
    }

    /** The largest outline on that side; where the legs are fused, that side's half of the pair. */
    static Section section(Slicer slicer, double midX, int side, double y) {
        List<Section> cut = slicer.cut(y);
        for (Section section : cut) {
            if (Math.abs(section.u - midX) < 0.1 * section.width()) {
                return side > 0 ? section.between(midX, section.maxU) : section.between(section.minU, midX);
            }
            if (side * (section.u - midX) > 0) {
                return section;
            }
        }
        throw crossed(side);
    }
}
