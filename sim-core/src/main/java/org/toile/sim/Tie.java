package org.toile.sim;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A spring on a weighted sum of up to four vertices: a seam thread, a pin or a support.
 *
 * @param target where the sum is drawn to
 * @param direction if given, a unit vector along which the tie only pushes, until the sum is level with the target
 * @param stiffness N/m
 * @param slack how far from the target the sum may be before a tie with no direction pulls, m
 */
public record Tie(
        int[] vertices,
        double[] weights,
        Vector3dc target,
        @Nullable Vector3dc direction,
        double stiffness,
        double slack) {

    public Tie(int[] vertices, double[] weights, Vector3dc target, @Nullable Vector3dc direction, double stiffness) {
        this(vertices, weights, target, direction, stiffness, 0);
    }

    /** Draws two vertices together once they are further apart than its length, as elastic does. */
    public static Tie cord(int a, int b, double length, double stiffness) {
        return new Tie(new int[] {a, b}, new double[] {1, -1}, new Vector3d(), null, stiffness, length);
    }

    public static Tie pin(int vertex, Vector3dc target, double stiffness) {
        return new Tie(new int[] {vertex}, new double[] {1}, target, null, stiffness);
    }

    /** Keeps a vertex on the side of a plane that its normal points to. */
    public static Tie plane(int vertex, Vector3dc point, Vector3dc normal, double stiffness) {
        return new Tie(new int[] {vertex}, new double[] {1}, point, normal, stiffness);
    }

    /** Draws the vector from {@code b} to {@code a} towards {@code gap}. */
    public static Tie thread(int a, int b, Vector3dc gap, double stiffness) {
        return new Tie(new int[] {a, b}, new double[] {1, -1}, new Vector3d(gap), null, stiffness);
    }
}
