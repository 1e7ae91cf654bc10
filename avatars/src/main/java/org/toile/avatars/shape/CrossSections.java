package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.toile.sim.geometry.TriangleMesh;

/** Cuts through a body across one direction. Limbs that touch come out apart; a shoe or hair joins what it is on. */
public final class CrossSections {
    /** One closed outline, as points on the skin in no order. */
    public record Outline(Vector3dc centre, List<Vector3dc> points) {}

    private final Slicer slicer;

    public CrossSections(TriangleMesh body, Vector3dc unitNormal) {
        slicer = new Slicer(body, unitNormal);
    }

    /** The outlines in the plane at this distance from the origin along the normal, largest first. */
    public List<Outline> at(double level) {
        List<Outline> outlines = new ArrayList<>();
        for (Section section : slicer.cut(level)) {
            List<Vector3dc> points = new ArrayList<>();
            section.forEachPoint((u, v) -> points.add(slicer.point(level, u, v)));
            outlines.add(new Outline(slicer.point(level, section.u, section.v), points));
        }
        return outlines;
    }
}
