package org.toile.app.dress.model;

import java.util.Arrays;

/**
 * The cloth that goes round one part of the body: a sleeve, a leg, or the trunk with its skirt.
 *
 * @param depth of each welded vertex, along the cloth from the tube's upper end, m; infinite far from the tube
 * @param length the depth of its lower end
 */
public record Tube(double[] depth, double length) {
    private static final double ROUNDING = 1e-9;

    public boolean holds(int vertex) {
        return depth[vertex] >= -ROUNDING && depth[vertex] <= length + ROUNDING;
    }

    /** The tube that runs a given length up from an opening. */
    static Tube upFrom(double[] fromOpening, double length) {
        return new Tube(
                Arrays.stream(fromOpening).map(distance -> length - distance).toArray(), length);
    }
}
