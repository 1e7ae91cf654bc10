package org.toile.app.dress.model;

import org.toile.avatars.Side;

/**
 * One side of a garment that an arm goes through.
 *
 * @param strap the vertex that lies on top of the shoulder
 * @param underarm the vertex where the sleeve, or the armhole, meets the side
 * @param reach along the cloth from the strap to the end of the sleeve, m
 * @param sleeve from the underarm on; of no length on a sleeveless garment
 */
public record Shoulder(Side side, int strap, int underarm, double reach, Tube sleeve) {}
