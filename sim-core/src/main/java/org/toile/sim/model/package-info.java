/**
 * The constant tables that every back end starts from: rest shapes, masses, hinges and patches.
 *
 * <p>They serve the general triangle meshes of sections 2 and 3.2 of Min Tang, Huamin Wang, Le Tang, Ruofeng Tong and
 * Dinesh Manocha, "CAMA: Contact-Aware Matrix Assembly with Unified Collision Handling for GPU-based Cloth Simulation",
 * Computer Graphics Forum 35(2), Eurographics 2016, whose matrix is assembled from elements and assumes no grid.
 *
 * <p>The tables themselves are not the paper's. Its measured elasticity gives way to a few constants for each fabric,
 * and vertices are renumbered into patches for a coarse level that it does not have. A hinge rests either flat or
 * folded shut, and the mesh cannot change during a simulation.
 */
package org.toile.sim.model;
