package org.toile.sim.model;

import java.util.Arrays;
import org.toile.sim.Material;
import org.toile.sim.geometry.Topology;

/**
 * The edges that resist bending.
 *
 * <pre>
 *       2         The weights make D = sum of w x the sum of the unit vectors from the edge to each tip,
 *      / \        so |D| = 2 sin(angle / 2).
 *     0---1       A hinge stores B e / (h2 + h3) angle², which is B curvature² / 2 per unit area
 *      \ /        on a cylinder.
 *       3
 * </pre>
 *
 * <p>On a pressed fold D is their difference instead, which is zero when the two triangles lie on each other.
 */
public final class Hinges {
    /** Triangles flatter than this height to base would be absurdly stiff, and are eased. */
    private static final double SLIVER = 0.2;

    /** A stitched and pressed fold is this much stiffer than the cloth. */
    private static final double PRESSED = 10;

    public final int count;
    public final int[] vertices;
    public final double[] weights;
    /** Energy per squared angle, J. */
    public final double[] stiffness;
    /** Angle over curvature, m. */
    public final double[] span;

    Hinges(Topology topology, double[] rest, Material[] materials) {
        int[] triangles = topology.triangles;
        int[] found = new int[4 * topology.edgeCount()];
        weights = new double[found.length];
        stiffness = new double[topology.edgeCount()];
        span = new double[stiffness.length];
        int hinge = 0;
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int side = topology.sidesOfEdge[2 * edge];
            int twin = topology.sidesOfEdge[2 * edge + 1];
            if (twin < 0) {
                continue;
            }
            found[4 * hinge] = triangles[side];
            found[4 * hinge + 1] = triangles[Topology.next(side)];
            found[4 * hinge + 2] = triangles[Topology.previous(side)];
            found[4 * hinge + 3] = triangles[Topology.previous(twin)];
            boolean pressed = triangles[side] == triangles[twin];
            double first = addTip(rest, side, 4 * hinge, 2, 0, 1);
            double second = addTip(rest, twin, 4 * hinge, 3, pressed ? 0 : 1, pressed ? -1 : 1);
            double length = ClothModel.restLength(rest, side);
            double rigidity = (rigidity(rest, side, materials) + rigidity(rest, twin, materials)) / 2;
            double ease = Math.min(1, Math.min(first, second) / (SLIVER * length));
            span[hinge] = (first + second) / 2;
            stiffness[hinge++] = rigidity * length / (first + second) * ease * ease * (pressed ? PRESSED : 1);
        }
        count = hinge;
        vertices = Arrays.copyOf(found, 4 * count);
    }

    /** Adds the weights for one triangle, whose side starts at the hinge's vertex {@code start}; returns its height. */
    private double addTip(double[] rest, int side, int at, int slot, int start, int sign) {
        int end = Topology.next(side);
        int tip = Topology.previous(side);
        double eu = rest[2 * end] - rest[2 * side], ev = rest[2 * end + 1] - rest[2 * side + 1];
        double tu = rest[2 * tip] - rest[2 * side], tv = rest[2 * tip + 1] - rest[2 * side + 1];
        double squared = eu * eu + ev * ev;
        double foot = (eu * tu + ev * tv) / squared;
        double height = Math.abs(eu * tv - ev * tu) / Math.sqrt(squared);
        weights[at + slot] = sign / height;
        weights[at + start] -= sign * (1 - foot) / height;
        weights[at + 1 - start] -= sign * foot / height;
        return height;
    }

    /** An edge along the weft bends the warp threads. */
    private static double rigidity(double[] rest, int side, Material[] materials) {
        double acrossWarp =
                (rest[2 * Topology.next(side) + 1] - rest[2 * side + 1]) / ClothModel.restLength(rest, side);
        Material material = materials[side / 3];
        return material.weftBending() + (material.warpBending() - material.weftBending()) * acrossWarp * acrossWarp;
    }
}
