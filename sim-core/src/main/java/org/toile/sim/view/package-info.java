/**
 * Culls the search for self-collisions: two triangles that one view sees from the same side throughout a step need no
 * test.
 *
 * <p>It follows Yu-Chun Cheng, "View-based Continuous Self-Collision Detection with Graphics Hardware Acceleration",
 * master's thesis, National Chiao Tung University, 2011: view points and view lines (sections 3.2 to 3.6), the cubic
 * view test (4.2), ghost triangles over the openings (4.1.4) and the violated set (4.3).
 *
 * <p>The thesis needs its view to stay inside the cloth, and keeps a partial tree for each view set. Here there are
 * many views, bones and points at infinity, which may lie anywhere, and one tree carries a bit for each. Only the first
 * contact is sure to be kept, and nothing is culled between two pieces. It gains little on crumpled cloth or on layers
 * in contact.
 */
package org.toile.sim.view;
