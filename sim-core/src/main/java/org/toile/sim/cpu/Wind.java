package org.toile.sim.cpu;

import org.joml.Vector3dc;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;

/** The push of air on cloth: that on a flat plate, along the normal, by the square of the normal airspeed. */
final class Wind {
    /** Half the density of air times a plate's drag coefficient, kg/m³. */
    static final double PLATE = 0.7;

    private Wind() {}

    static void addForce(State state, int vertex, Vector3dc wind, double seconds, double[] force) {
        Topology topology = state.model.topology;
        double[] x = state.start;
        int a = 3 * vertex;
        double nx = 0, ny = 0, nz = 0;
        int[] first = topology.cornersOfVertex.start();
        for (int i = first[vertex]; i < first[vertex + 1]; i++) {
            int corner = topology.cornersOfVertex.places()[i];
            int b = 3 * topology.triangles[Topology.next(corner)];
            int c = 3 * topology.triangles[Topology.previous(corner)];
            double ux = x[b] - x[a], uy = x[b + 1] - x[a + 1], uz = x[b + 2] - x[a + 2];
            double vx = x[c] - x[a], vy = x[c + 1] - x[a + 1], vz = x[c + 2] - x[a + 2];
            nx += uy * vz - uz * vy;
            ny += uz * vx - ux * vz;
            nz += ux * vy - uy * vx;
        }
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
