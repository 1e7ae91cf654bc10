package org.toile.sim.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.toile.sim.Crease;
import org.toile.sim.geometry.IntList;

/** The hinges that have a rest angle. Each stores stiffness (angle - rest)², whatever the size of its triangles. */
public final class Creases {
    /** A crease of firmness 1 turns as far under a moment as this width of cloth bends, m. */
    private static final double WIDTH = 0.001;

    public final int count;

    /** Four for each, numbered as in {@link Hinges}. */
    public final int[] vertices;

    /** For each: its rest angle, and its energy per squared angle in J. */
    public final double[] data;

    /** Takes the creases over from the plain hinges, which are left with no stiffness there. */
    Creases(List<Crease> given, int[] solverVertex, Hinges hinges) {
        Map<Long, Crease> byEdge = new HashMap<>();
        given.forEach(crease -> byEdge.put(key(solverVertex[crease.from()], solverVertex[crease.to()]), crease));
        IntList corners = new IntList();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int hinge = 0; hinge < hinges.count && !given.isEmpty(); hinge++) {
            Crease crease = byEdge.get(key(hinges.vertices[4 * hinge], hinges.vertices[4 * hinge + 1]));
            // The triangles of a pressed fold are wound against each other, and give an angle no sign.
            if (crease != null && hinges.weights[4 * hinge + 3] > 0) {
                Arrays.stream(hinges.vertices, 4 * hinge, 4 * hinge + 4).forEach(corners::add);
                values.add(crease.angle())
                        .add(crease.firmness() * hinges.stiffness[hinge] * hinges.span[hinge] / WIDTH);
                hinges.stiffness[hinge] = 0;
            }
        }
        vertices = corners.toArray();
        data = values.build().toArray();
        count = vertices.length / 4;
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }
}
