/**
 * The contract of a cloth simulation: a back end, and the records that go into and come out of its steps.
 *
 * <p>A step is the pipeline of section 2 of Min Tang, Huamin Wang, Le Tang, Ruofeng Tong and Dinesh Manocha, "CAMA:
 * Contact-Aware Matrix Assembly with Unified Collision Handling for GPU-based Cloth Simulation", Computer Graphics
 * Forum 35(2), Eurographics 2016: proximity, one implicit system with the contacts in it, continuous detection,
 * response.
 *
 * <p>Unlike the paper's, the cloth is an orthotropic sheet with no Poisson effect instead of a measured piecewise
 * linear one, there is no adhesion, and a still body bears the cloth through a distance field. The guarantee against
 * intersections holds only for a step that starts without any.
 */
package org.toile.sim;
