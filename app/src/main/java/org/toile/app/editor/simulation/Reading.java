package org.toile.app.editor.simulation;

import java.util.Arrays;

/**
 * One quantity over the cloth.
 *
 * @param values at each surface vertex
 * @param most what 99% of them stay under; in a motion, in every frame, so that one legend serves for all
 */
public record Reading(double[] values, double most) {
    static Reading of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Reading(values, sorted[(int) (sorted.length * 99L / 100)]);
    }
}
