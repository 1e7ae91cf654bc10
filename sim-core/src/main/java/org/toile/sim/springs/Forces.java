package org.toile.sim.springs;

/** Sums the force on one vertex: that of its springs and their damping, drag, and what acts from outside. */
final class Forces {
    private Forces() {}

    /** Writes the vertex's three numbers of {@code out}, N. */
    static void on(int vertex, SpringModel model, Beat beat, double[] x, double[] v, double[] out) {
        int a = 3 * vertex;
        double pz = x[a + 2], px = x[a], py = x[a + 1], vz = v[a + 2], vx = v[a], vy = v[a + 1];
        double drag = beat.drag() * beat.inertia()[vertex], damping = beat.damping(), firmness = beat.firmness();
        double[] outside = beat.forces();
        double fz = outside[a + 2] - drag * vz, fx = outside[a] - drag * vx, fy = outside[a + 1] - drag * vy;
        int[] other = model.edges().other();
        double[] values = model.edges().values();
        for (int link = model.edges().start()[vertex], end = model.edges().start()[vertex + 1]; link < end; link++) {
            int b = 3 * other[link];
            double dz = x[b + 2] - pz, dx = x[b] - px, dy = x[b + 1] - py;
            double length = Math.sqrt(dx * dx + dy * dy + dz * dz + 1e-24), perLength = 1 / length;
            double parting = (dz * (v[b + 2] - vz) + dx * (v[b] - vx) + dy * (v[b + 1] - vy)) * perLength;
            // One formula serves both signs of the stretch, since a branch on it would be a coin toss.
            double stretch = length - values[3 * link], gained = (stretch + Math.abs(stretch)) / 2;
            double pull = (values[3 * link + 2] * firmness * (stretch - gained)
                            + values[3 * link + 1] * (gained + damping * parting))
                    * perLength;
            fx += pull * dx;
            fy += pull * dy;
            fz += pull * dz;
        }
        other = model.bends().other();
        values = model.bends().values();
        for (int link = model.bends().start()[vertex], end = model.bends().start()[vertex + 1]; link < end; link++) {
            int b = 3 * other[link];
            double k = values[link];
            fz += k * (x[b + 2] - pz);
            fx += k * (x[b] - px);
            fy += k * (x[b + 1] - py);
        }
        out[a + 2] = fz;
        out[a] = fx;
        out[a + 1] = fy;
    }
}
