package org.toile.avatars.shape;

import java.util.List;
import org.joml.Vector3d;

/** Finds a leg's joints in horizontal slices. */
final class Legs {
    private Legs() {}

    /** Hip, thigh, knee and ankle; side is +1 for the left leg and -1 for the right. */
    static List<Vector3d> joints(Slicer slicer, Trunk trunk, int side) {
        double inseam = trunk.crotch - slicer.lowest;
        double thighY = trunk.crotch - 0.003 * inseam;
        double kneeY = slicer.lowest + 0.61 * inseam;
        double ankleY = trunk.best(
                slicer.lowest + 0.09 * inseam,
                slicer.lowest + 0.16 * inseam,
                y -> -section(slicer, trunk.midX, side, y).area);
        Vector3d thigh = slicer.middle(thighY, section(slicer, trunk.midX, side, thighY));
        double hipY = trunk.crotch + 0.055 * slicer.span();
        Section pelvis = trunk.at(hipY);
        return List.of(
                new Vector3d(pelvis.u + side * 0.24 * pelvis.width(), hipY, pelvis.v),
                thigh,
                slicer.middle(kneeY, section(slicer, trunk.midX, side, kneeY)),
                slicer.middle(ankleY, section(slicer, trunk.midX, side, ankleY)));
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
        throw Anatomy.notABody("could not follow its " + (side > 0 ? "left" : "right") + " leg");
    }
}
