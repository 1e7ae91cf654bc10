package org.toile.avatars;

import java.util.List;
import org.joml.Vector3dc;

/**
 * A line through the middle of a body part.
 *
 * @param joints points inside the body, from the part's upper end
 * @param radii at each joint, the radius of the largest ball there that fits in the body, m
 */
public record Limb(List<Vector3dc> joints, List<Double> radii) {}
