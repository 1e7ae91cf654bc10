package org.toile.sim.cpu;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Scalars;

/** The push of air on cloth: that on a flat plate, along the normal, by the square of the normal airspeed. */
final class Wind {
    /** Half the density of air times a plate's drag coefficient, kg/m³. */
    static final double PLATE = 0.7;

    private Wind() {}

    static void addForce(State state, int vertex, Vector3dc wind, double seconds, double[] force) {
        int a = 3 * vertex;
        Vector3d normal = state.model.topology.normalAt(state.start, vertex);
        double nx = normal.x, ny = normal.y, nz = normal.z;
        double scale = 1 / (Scalars.length(nx, ny, nz) + 1e-30);
        double[] v = state.velocity;
        double airspeed = scale * (nx * (wind.x() - v[a]) + ny * (wind.y() - v[a + 1]) + nz * (wind.z() - v[a + 2]));
        double damping = PLATE * state.model.area[vertex] * Math.abs(airspeed);
        // As backward Euler would have it, so that no step overshoots the air's own speed.
        double push = scale * airspeed * damping / (1 + damping * seconds / state.model.mass[vertex]);
        force[a] += push * nx;
        force[a + 1] += push * ny;
        force[a + 2] += push * nz;
    }
}
