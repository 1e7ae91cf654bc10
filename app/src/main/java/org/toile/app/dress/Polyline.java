package org.toile.app.dress;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Scalars;

/** A line through the joints of a limb. */
record Polyline(List<Vector3dc> points) {
    /** The distance along the line to a joint. */
    double lengthTo(int joint) {
        double length = 0;
        for (int i = 0; i < joint; i++) {
            length += points.get(i).distance(points.get(i + 1));
        }
        return length;
    }

    /** The point at a distance along the line, which goes straight on beyond its ends. */
    Vector3d at(double distance) {
        int i = 0;
        while (i < points.size() - 2 && lengthTo(i + 1) < distance) {
            i++;
        }
        double share = (distance - lengthTo(i)) / Math.max(1e-9, points.get(i).distance(points.get(i + 1)));
        return points.get(i).lerp(points.get(i + 1), share, new Vector3d());
    }

    /** For a line that runs downward: the point at height y, straight above or below its ends if need be. */
    Vector3d atHeight(double y) {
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
