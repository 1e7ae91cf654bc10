package org.toile.sim.springs;

/**
 * Asks for the skin near each vertex as a beat begins.
 *
 * @param aims for each vertex, the unit normal along which to look
 * @param from the body's vertices as the beat begins
 * @param to the same as it ends
 * @param moved whether either is new since the last query
 * @param reach how far to look, beyond each vertex's own travel, m
 */
public record SkinQuery(
        double[] x,
        double[] v,
        double[] aims,
        double[] from,
        double[] to,
        boolean moved,
        double seconds,
        double reach) {}
