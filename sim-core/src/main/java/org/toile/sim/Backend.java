package org.toile.sim;

import java.util.List;
import java.util.Map;

/**
 * Owns the state of a simulation and advances it by whole steps. A step that starts free of intersections ends free of
 * them. Arrays are indexed by the cloth's own vertices, and are copied in and out.
 */
public interface Backend extends AutoCloseable {
    /** For {@link #setTangled}: the vertex is at a crossing of cloth with cloth. */
    byte IN_CLOTH = 1;
    /** For {@link #setTangled}: the vertex is at a crossing of cloth with the obstacle. */
    byte IN_OBSTACLE = 2;

    /** Starts simulations on one kind of processor. */
    interface Factory {
        Backend start(Cloth cloth, Obstacle obstacle);
    }

    String name();

    StepResult step(StepSettings settings);

    double[] positions();

    double[] velocities();

    /** Moves the cloth at once, with no test for collisions. */
    void setState(double[] positions, double[] velocities);

    /** Sets the outside force on each vertex, N. */
    void setLoads(double[] forces);

    void setTies(List<Tie> ties);

    /**
     * Lifts the guarantee where cloth already crosses, so that it can be drawn back through. Two features ignore each
     * other if both have a vertex marked {@link #IN_CLOTH}; one marked {@link #IN_OBSTACLE} ignores the obstacle's
     * triangles.
     */
    void setTangled(byte[] marks);

    /**
     * Says where the obstacle's vertices will be at the end of the next step. It must have no field. Cloth for which
     * it leaves no room ends the step crossing it, in an impact zone.
     */
    void moveObstacle(double[] positions);

    /** The pressure of the obstacle's field and triangles on each vertex, Pa. The floor's is left out. */
    double[] pressure();

    /**
     * The force of the obstacle on each vertex as the last step ended, N: normal force plus friction, from its field,
     * its triangles and the floor. At rest these, the ties and the loads bear the cloth's weight.
     */
    double[] contactForces();

    /** Wall time so far in each stage of the step, in seconds. */
    Map<String, Double> seconds();

    @Override
    void close();
}
