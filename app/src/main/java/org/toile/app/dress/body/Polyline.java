package org.toile.app.dress.body;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Scalars;

/** A line through the joints of a limb that runs downward. */
public record Polyline(List<Vector3dc> points) {
    /** The point at height y, straight above or below the line's ends if need be. */
    public Vector3d atHeight(double y) {
        int i = 0;
        while (i < points.size() - 2 && points.get(i + 1).y() > y) {
            i++;
        }
        double share = (points.get(i).y() - y)
                / Math.max(1e-9, points.get(i).y() - points.get(i + 1).y());
        return points.get(i)
                .lerp(points.get(i + 1), Scalars.clamp(share, 0, 1), new Vector3d())
                .setComponent(1, y);
    }
}
