package org.toile.sim;

/**
 * An inner edge of the cloth that is at rest when folded.
 *
 * @param angle radians from flat, under a half turn; positive brings the counter-clockwise faces together
 * @param firmness 1 for a crease that gives as a millimetre's width of the cloth bends
 */
public record Crease(int from, int to, double angle, double firmness) {}
