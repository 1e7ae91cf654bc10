package org.toile.sim.cpu;

import org.toile.sim.geometry.ClosestPoints;

/** Close vertex-face and edge-edge pairs, each with the weights, normal and friction that it had as the step began. */
final class Contacts extends Stencils {
    /** For each contact: the normal, the friction limit, the starting gap, the thickness and the area. */
    private static final int DATA = 7;

    /** Like {@code vertices}, but naming the obstacle's too. */
    private int[] points = new int[0];

    private double[] data = new double[0];
    private boolean[] pressed = new boolean[0];
    double stick;
    double grip;

    void reserve(int contacts) {
        if (resize(contacts)) {
            points = new int[vertices.length];
            data = new double[vertices.length / 4 * DATA];
            pressed = new boolean[vertices.length / 4];
        }
    }

    /** Stores the pair at {@code pair[at]}, which {@code closest} has just measured. */
    void set(int term, State state, int[] pair, int at, ClosestPoints closest, double gap) {
        double area = Double.MAX_VALUE;
        double friction = 0;
        for (int k = 0; k < 4; k++) {
            int vertex = pair[at + k];
            boolean cloth = vertex < state.clothCount;
            points[4 * term + k] = vertex;
            vertices[4 * term + k] = cloth && closest.weights[k] != 0 ? vertex : -1;
            weights[4 * term + k] = closest.weights[k];
            if (cloth) {
                area = Math.min(area, state.model.area[vertex] / 2);
                friction = Math.max(friction, state.model.friction[vertex]);
            }
        }
        double thickness = state.thickness(pair, at);
        int c = DATA * term;
        data[c] = closest.x / gap;
        data[c + 1] = closest.y / gap;
        data[c + 2] = closest.z / gap;
        data[c + 3] = friction * area * Math.min(grip, ContactLaw.pressure(1 - gap / thickness));
        data[c + 4] = gap;
        data[c + 5] = thickness;
        data[c + 6] = area;
    }

    @Override
    double evaluate(double[] x, int from, int to, Detail detail) {
        double energy = 0;
        for (int term = from; term < to; term++) {
            int c = DATA * term;
            double rx = combine(x, points, term, 0), ry = combine(x, points, term, 1), rz = combine(x, points, term, 2);
            double nx = data[c], ny = data[c + 1], nz = data[c + 2];
            double thickness = data[c + 5], area = data[c + 6];
            double depth = 1 - (rx * nx + ry * ny + rz * nz) / thickness;
            energy += area * thickness * ContactLaw.work(depth);
            if (detail != Detail.ENERGY) {
                clearDerivatives(term);
                double stiffness = area * ContactLaw.stiffness(depth, detail) / thickness;
                add(derivatives, STRIDE * term, -area * ContactLaw.pressure(depth), 0, stiffness, nx, ny, nz);
            }
            if (data[c + 3] > 0) {
                // The pair began apart along the normal alone, so what lies across the normal now is slip.
                energy += ContactLaw.friction(data, c, rx, ry, rz, stick, detail, derivatives, STRIDE * term);
            }
        }
        return energy;
    }

    /** Adds what the obstacle's triangles do where the last step ended. */
    void addTo(Reactions reactions, State state) {
        double[] x = state.start;
        for (int term = 0; term < count; term++) {
            if (!state.touchesObstacle(points, 4 * term)) {
                continue;
            }
            int c = DATA * term;
            double push = data[c + 6] * ContactLaw.pressure(depth(x, term));
            double rx = combine(x, points, term, 0), ry = combine(x, points, term, 1), rz = combine(x, points, term, 2);
            double[] own = new double[STRIDE];
            add(own, 0, -push, 0, 0, data[c], data[c + 1], data[c + 2]);
            ContactLaw.friction(data, c, rx, ry, rz, stick, Detail.SOLVER, own, 0);
            for (int at = 4 * term; at < 4 * term + 4; at++) {
                if (vertices[at] >= 0) {
                    reactions.add(vertices[at], weights[at], own, push);
                }
            }
        }
    }

    void forEach(Collisions.ContactVisitor visitor) {
        double[] normal = new double[3];
        for (int term = 0; term < count; term++) {
            System.arraycopy(data, DATA * term, normal, 0, 3);
            visitor.visit(points, weights, 4 * term, normal, (1 - ContactLaw.FIRM) * data[DATA * term + 5]);
        }
    }

    /** Draws {@code trial} back where it goes deeper than one iteration from {@code x} may. */
    void restrain(double[] x, double[] trial, double[] mass, Workers workers) {
        workers.sum(count, 512, (from, to, worker) -> {
            for (int term = from; term < to; term++) {
                pressed[term] = depth(trial, term) > ContactLaw.FIRM;
            }
            return 0;
        });
        for (int term = 0; term < count; term++) {
            if (!pressed[term]) {
                continue;
            }
            double excess = (depth(trial, term) - ContactLaw.deepest(depth(x, term))) * data[DATA * term + 5];
            if (excess > 0) {
                Response.separate(trial, mass, vertices, weights, 4 * term, data, DATA * term, excess);
            }
        }
    }

    private double depth(double[] x, int term) {
        int c = DATA * term;
        double gap = combine(x, points, term, 0) * data[c]
                + combine(x, points, term, 1) * data[c + 1]
                + combine(x, points, term, 2) * data[c + 2];
        return 1 - gap / data[c + 5];
    }
}
