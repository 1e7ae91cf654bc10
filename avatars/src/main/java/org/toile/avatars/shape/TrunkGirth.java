package org.toile.avatars.shape;

import java.util.List;
import org.toile.avatars.Landmarks;
import org.toile.sim.geometry.TriangleMesh;

/** Girths of an upright body without its arms. */
public final class TrunkGirth {
    private final Slicer slicer;
    private final Landmarks marks;
    private final Trunk trunk;

    public TrunkGirth(TriangleMesh mesh, Landmarks marks) {
        this.marks = marks;
        slicer = Slicer.horizontal(mesh);
        trunk = new Trunk(slicer, marks.floor() == slicer.lowest);
    }

    public double at(double y) {
        List<Section> cut = slicer.cut(y);
        if (cut.isEmpty()) {
            return 0;
        }
        if (y <= marks.crotch()) {
            return bothLegs(cut).girth();
        }
        Section section = trunk.at(y);
        // Where the arms are one with the trunk, the tape passes through them in line with the sides of the chest.
        return (y > marks.armpit() ? section.between(trunk.chest.minU, trunk.chest.maxU) : section).girth();
    }

    /** The largest outline on each side of the midline, which leaves out hands that hang beside the thighs. */
    private Section bothLegs(List<Section> cut) {
        Section first = cut.get(0);
        for (Section other : cut) {
            if ((other.u - trunk.midX) * (first.u - trunk.midX) < 0 && other.area > 0.2 * first.area) {
                return first.joinedWith(other);
            }
        }
        return first;
    }
}
