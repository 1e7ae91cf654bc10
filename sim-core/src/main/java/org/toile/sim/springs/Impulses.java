package org.toile.sim.springs;

import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;

/** Corrects the mean velocities of a substep. One serves one thread. */
public final class Impulses {
    /** Cloth keeps this far from the skin and the floor, m. */
    public static final double CLEARANCE = 0.003;

    /** What is too close is parted over this time, so that it does not bounce, s. */
    public static final double PARTING = 0.03;

    /** A pair that is closer than its distance by more than this share is parted in two substeps, or plies under load would touch. */
    public static final double CUSHION = 0.25;

    private static final int STOP = Restraints.Kind.STOP.code, CONTACT = Restraints.Kind.CONTACT.code;

    private final Beat beat;

    /** The last impulse, or change of velocity. */
    private double ix, iy, iz;

    Impulses(Beat beat) {
        this.beat = beat;
    }

    /** Takes the restraints in turn, and adds each one's impulse to its three numbers of {@code totals}, N s. */
    void restrain(Restraints all, double time, double[] x, double[] u, double[] totals) {
        int[] vertices = all.vertices;
        double[] data = all.values, inertia = beat.inertia();
        for (int i = 0; i < all.count; i++) {
            if (find(vertices, 4 * i, data, Restraints.SIZE * i, time, x, u)) {
                for (int k = 0; k < 4 && vertices[4 * i + k] >= 0; k++) {
                    add(u, vertices[4 * i + k], data[Restraints.SIZE * i + k] / inertia[vertices[4 * i + k]]);
                }
                add(totals, i, 1);
            }
        }
    }

    private void add(double[] vectors, int index, double share) {
        vectors[3 * index + 2] += share * iz;
        vectors[3 * index] += share * ix;
        vectors[3 * index + 1] += share * iy;
    }

    private boolean find(int[] vertices, int first, double[] data, int at, double time, double[] x, double[] u) {
        int moving = at + Restraints.TARGET_VELOCITY, target = at + Restraints.TARGET;
        double wx = -data[moving], wy = -data[moving + 1], wz = -data[moving + 2];
        double rx = time * wx - data[target], ry = time * wy - data[target + 1], rz = time * wz - data[target + 2];
        for (int k = 0; k < 4 && vertices[first + k] >= 0; k++) {
            int a = 3 * vertices[first + k];
            double weight = data[at + k];
            rz += weight * x[a + 2];
            rx += weight * x[a];
            ry += weight * x[a + 1];
            wz += weight * u[a + 2];
            wx += weight * u[a];
            wy += weight * u[a + 1];
        }
        int n = at + Restraints.NORMAL, kind = (int) data[at + Restraints.KIND];
        double h = beat.h(), distance = data[at + Restraints.DISTANCE], mobility = data[at + Restraints.MOBILITY];
        if (kind == CONTACT) {
            double gap = rx * data[n] + ry * data[n + 1] + rz * data[n + 2] - distance;
            gap += Math.min(0, gap + CUSHION * distance) * PARTING / (2 * h);
            return touch(
                            gap,
                            data[n],
                            data[n + 1],
                            data[n + 2],
                            wx,
                            wy,
                            wz,
                            mobility,
                            data[at + Restraints.FRICTION],
                            data[at + Restraints.AREA])
                    > 0;
        }
        // The spring's force where the substep will end, which is stable however stiff it is.
        rx += h * wx;
        ry += h * wy;
        rz += h * wz;
        double k = data[at + Restraints.STIFFNESS];
        if (kind == STOP) {
            double lack = -(rx * data[n] + ry * data[n + 1] + rz * data[n + 2]);
            return lack > 0 && set(lack * k * h / (1 + k * h * h * mobility), data[n], data[n + 1], data[n + 2]);
        }
        double squared = rx * rx + ry * ry + rz * rz;
        return squared > distance * distance
                && set((distance / Math.sqrt(squared) - 1) * k * h / (1 + k * h * h * mobility), rx, ry, rz);
    }

    private boolean set(double scale, double x, double y, double z) {
        ix = scale * x;
        iy = scale * y;
        iz = scale * z;
        return true;
    }

    /** Finds the inelastic impulse, with Coulomb's friction, on a relative velocity; returns its normal part or 0. */
    private double touch(
            double gap,
            double nx,
            double ny,
            double nz,
            double wx,
            double wy,
            double wz,
            double mobility,
            double friction,
            double area) {
        double rising = wx * nx + wy * ny + wz * nz, h = beat.h();
        if (gap > 0 && gap + h * rising >= 0) {
            return 0;
        }
        double push = (-gap / (gap > 0 ? h : PARTING) - rising) / mobility;
        if (push <= 0) {
            return 0;
        }
        double sx = wx - rising * nx, sy = wy - rising * ny, sz = wz - rising * nz;
        double most = friction * Math.min(push, beat.grip() * area * h);
        double brake = Math.min(1 / mobility, most / (Scalars.length(sx, sy, sz) + 1e-30));
        set(1, push * nx - brake * sx, push * ny - brake * sy, push * nz - brake * sz);
        return push;
    }

    /** Holds some vertices off their planes of the skin, and off the floor. */
    void bear(int from, int to, ClothModel cloth, double[] planes, double time, double[] x, double[] u, Borne borne) {
        for (int vertex = from; vertex < to; vertex++) {
            bear(vertex, cloth, planes, time, x, u, borne);
        }
    }

    private void bear(int vertex, ClothModel cloth, double[] planes, double time, double[] x, double[] u, Borne borne) {
        int a = 3 * vertex, p = Planes.SIZE * vertex, moving = p + Planes.VELOCITY;

        if (Planes.has(planes, vertex)) {
            double nx = planes[p], ny = planes[p + 1], nz = planes[p + 2];
            double distance = Planes.distance(planes, vertex, x)
                    - time * (nx * planes[moving] + ny * planes[moving + 1] + nz * planes[moving + 2]);
            // Cloth that is still inside the body slides out freely.
            double friction = distance > 0 ? cloth.friction[vertex] : 0, mobility = 1 / beat.inertia()[vertex];
            double push = touch(
                    distance - CLEARANCE,
                    nx,
                    ny,
                    nz,
                    u[a] - planes[moving],
                    u[a + 1] - planes[moving + 1],
                    u[a + 2] - planes[moving + 2],
                    mobility,
                    friction,
                    cloth.area[vertex]);
            if (push > 0) {
                add(u, vertex, mobility);
                add(borne.impulse(), vertex, 1);
                borne.pressing()[vertex] += push;
            }
        }
        double height = x[a + 1] - beat.floor() - CLEARANCE;
        if (height + beat.h() * Math.min(0, u[a + 1]) < 0) {
            double mobility = 1 / beat.inertia()[vertex];
            if (touch(height, 0, 1, 0, u[a], u[a + 1], u[a + 2], mobility, cloth.friction[vertex], cloth.area[vertex])
                    > 0) {
                add(u, vertex, mobility);
                add(borne.impulse(), vertex, 1);
            }
        }
    }

    void limitSpeed(int from, int to, double[] u) {
        for (int vertex = from, a = 3 * from; vertex < to; vertex++, a += 3) {
            double squared = u[a] * u[a] + u[a + 1] * u[a + 1] + u[a + 2] * u[a + 2];
            if (squared > beat.mostSpeed() * beat.mostSpeed()) {
                set(beat.mostSpeed() / Math.sqrt(squared) - 1, u[a], u[a + 1], u[a + 2]);
                add(u, vertex, 1);
            }
        }
    }
}
