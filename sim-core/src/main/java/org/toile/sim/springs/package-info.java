/**
 * Masses and springs, with no linear solve.
 *
 * <p>Velocity Verlet, the correction of velocities against over-stretch, the depth and normal maps and the two rays are
 * from Tzvetomir Vassilev, "Comparison of Several Paradigms for Accelerating Physical Simulation on a PC", 2020.
 * Runge-Kutta and the tree by the surface-area heuristic are from Hélène Hassan, "Cloth simulation on GPU", Ensimag,
 * 2024. Kang's integrator, normal cones, and repulsion followed by continuous impulses and impact zones are as Toby Ross
 * gives them in "Comparison of Collision Handling Methods for Cloth using GP-GPU", Trinity College Dublin, 2014.
 *
 * <p>The papers have rectangular grids and stiffnesses set by hand. Here the mesh is any, and the fabric gives the
 * stiffnesses. A look at the body gives a plane that serves for many substeps, and friction is Coulomb's.
 */
package org.toile.sim.springs;
