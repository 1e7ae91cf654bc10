package org.toile.patterns;

/** A point or direction in a flat piece, in metres, with y up, seen from the right side of the fabric. */
public record Point(double x, double y) {}
