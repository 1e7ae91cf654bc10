package org.toile.app.drape;

import org.joml.Vector3dc;
import org.toile.patterns.Point;

/** Holds a point of a flat piece at a place in space. It means the same at every mesh size. */
public record Pin(int garment, int piece, Point point, Vector3dc target) {}
