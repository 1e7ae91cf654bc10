/**
 * Finds where cloth passes through itself or an obstacle, and gives the pulls that undo it.
 *
 * <p>It follows the intersection analysis in section 4.9 of Toby Ross, "Comparison of Collision Handling Methods for
 * Cloth using GP-GPU", MSc dissertation, University of Dublin, Trinity College, 2014, which builds on Baraff and others
 * (2003) and Wicke and others (2006): crossings are joined into paths, and the region that a path cuts off is drawn
 * back. Crossing vertices are excused from collisions, as section 4.9.1 proposes.
 *
 * <p>Ross fills regions by scan lines on a grid, fits a map between the two traces, and handles one pairing of paths.
 * Here regions are found on any triangle mesh, only the vertices at a crossing are pulled, and a path that cuts off
 * nothing is pushed the way that shortens it. Taking the small region for the wrong one is a guess, and nothing proves
 * that the pulls end every tangle.
 */
package org.toile.sim.untangle;
