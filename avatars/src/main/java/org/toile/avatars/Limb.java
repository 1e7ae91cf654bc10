package org.toile.avatars;

import java.util.List;
import org.joml.Vector3dc;

/**
 * A line through the middle of a body part.
 *
 * @param joints points inside the body, from the part's upper end; those of a missing limb are where they would be
 * @param radii at each joint, the radius of the largest ball there that fits in the body, m
 */
public record Limb(List<Vector3dc> joints, List<Double> radii) {
    /** Whether the body lacks this limb, as a dress form does. Its joints after the first then have no radius. */
    public boolean isMissing() {
        return radii.stream().skip(1).allMatch(radius -> radius == 0);
    }
}
