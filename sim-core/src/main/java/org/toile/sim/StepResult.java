package org.toile.sim;

/**
 * What one step did.
 *
 * @param residual the forces out of balance before the last solve, netted over each patch, as a share of the weight
 * @param contacts close pairs in the matrix
 * @param solverIterations of conjugate gradients, over all Newton iterations
 * @param impacts pairs that continuous detection caught
 * @param zoneVertices vertices that ended in rigid impact zones
 */
public record StepResult(double residual, int contacts, int solverIterations, int impacts, int zoneVertices) {
    /** This part of a step together with the next. */
    public StepResult then(StepResult next) {
        return new StepResult(
                next.residual,
                next.contacts,
                solverIterations + next.solverIterations,
                impacts + next.impacts,
                Math.max(zoneVertices, next.zoneVertices));
    }
}
