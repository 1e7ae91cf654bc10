package org.toile.app.dress.mesh;

import org.toile.sim.geometry.Scalars;

/** Linear interpolation in arrays. A place is an index with a fraction. */
public final class Tables {
    private Tables() {}

    /** The value at a place, or at the nearer end beyond the table. */
    public static double at(double[] values, double place) {
        double within = Scalars.clamp(place, 0, values.length - 1);
        int before = (int) within;
        int after = Math.min(before + 1, values.length - 1);
        return values[before] + (within - before) * (values[after] - values[before]);
    }

    /** Where rising values reach one, or the nearer end if they do not. */
    public static double placeOf(double[] rising, double value) {
        for (int i = 1; i < rising.length; i++) {
            if (rising[i] > value) {
                return Math.max(i - 1, i - (rising[i] - value) / (rising[i] - rising[i - 1]));
            }
        }
        return rising.length - 1;
    }
}
