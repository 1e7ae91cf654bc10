/**
 * Triangle geometry with no physics: closest points, continuous tests, box trees, crossings and distance fields.
 *
 * <p>Detection is laid out as in Toby Ross, "Comparison of Collision Handling Methods for Cloth using GP-GPU", MSc
 * dissertation, University of Dublin, Trinity College, 2014: a tree that is built once and refitted (section 4.5), then
 * vertex-face and edge-edge tests, each met once through representative triangles (4.6 and 4.7).
 *
 * <p>Ross solves a cubic for the time of contact. The continuous test here advances while a plane separates the
 * features, so it can give a false hit but not a miss. The distance field is not from that work; it is first-order away
 * from the skin and blind to detail finer than its grid. A tree that is never rebuilt grows loose as the cloth moves
 * far from its first shape.
 */
package org.toile.sim.geometry;
