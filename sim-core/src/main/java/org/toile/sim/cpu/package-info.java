/**
 * The time step on CPU threads, one class a stage.
 *
 * <p>It follows Min Tang, Huamin Wang, Le Tang, Ruofeng Tong and Dinesh Manocha, "CAMA: Contact-Aware Matrix Assembly
 * with Unified Collision Handling for GPU-based Cloth Simulation", Computer Graphics Forum 35(2), Eurographics 2016:
 * backward Euler (section 3.1), a block matrix whose indices are counted, filled, merged and prefix-summed (3.2),
 * conjugate gradients (3.3), retests only round the vertices that a response moved (4.1), and inelastic projection
 * (4.2). Impact zones are the last resort, as in section 4.8 of Toby Ross, "Comparison of Collision Handling Methods
 * for Cloth using GP-GPU", MSc dissertation, University of Dublin, Trinity College, 2014.
 *
 * <p>The paper linearises once and solves to a threshold with a Jacobi preconditioner. Here Newton iterations with a
 * line search use Gauss-Seidel tiles and a coarse level of rigid patches, and stop early, so motion is more damped than
 * real cloth's. Kept lists of candidate pairs replace the paper's traversal front. A zone only translates, where Ross's
 * also turns, so it loses its spin.
 */
package org.toile.sim.cpu;
