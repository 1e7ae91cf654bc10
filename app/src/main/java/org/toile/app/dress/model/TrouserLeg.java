package org.toile.app.dress.model;

import org.toile.avatars.Side;

/**
 * One leg of trousers.
 *
 * @param crotch the vertex where the inseams meet
 * @param tube from the crotch down
 */
public record TrouserLeg(Side side, int crotch, Tube tube) {}
