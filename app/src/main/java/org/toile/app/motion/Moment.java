package org.toile.app.motion;

import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.rig.Posed;

/**
 * One frame of an animation. All have the same triangles.
 *
 * @param index counted from 0
 * @param pressure of the body on each vertex of the cloth's surface, Pa
 * @param crossings edges that pass through the cloth or the body
 */
public record Moment(int index, double seconds, DrapedMesh cloth, double[] pressure, Posed body, int crossings) {}
