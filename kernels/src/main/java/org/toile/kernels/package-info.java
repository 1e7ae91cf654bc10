/**
 * Chooses between the CPU and CUDA, tests a GPU before it is trusted, and carries on on the CPU if it fails.
 *
 * <p>The CUDA step follows Min Tang, Huamin Wang, Le Tang, Ruofeng Tong and Dinesh Manocha, "CAMA: Contact-Aware Matrix
 * Assembly with Unified Collision Handling for GPU-based Cloth Simulation", Computer Graphics Forum 35(2), Eurographics
 * 2016: state that stays on the device (section 2), parallel assembly of the block matrix (3.2, algorithm 1), conjugate
 * gradients (3.3) and one framework for proximity and continuous detection (4.1). Its culling follows chapter 5 of
 * Yu-Chun Cheng, "View-based Continuous Self-Collision Detection with Graphics Hardware Acceleration", master's thesis,
 * National Chiao Tung University, 2011.
 *
 * <p>The paper adds matrix values with atomics. Here no floating-point sum does, so results do not depend on
 * scheduling. Inverted tiles and a coarse level replace its Jacobi preconditioner, and rounds of projection and then
 * impact zones its one linear system of impacts (4.2). The kernels have run only through a stand-in driver, so their
 * speed is unknown.
 */
package org.toile.kernels;
