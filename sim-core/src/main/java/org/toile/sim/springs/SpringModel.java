package org.toile.sim.springs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toile.sim.Solver;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.Hinges;

/**
 * The springs of one cloth, and the longest substep at which they are stable.
 *
 * <p>No squared frequency is above the greatest 2 Σk / m of any vertex. The substep suits most vertices, and the
 * springs of the lightest and stiffest are softened until it suits them too.
 *
 * @param edges with the rest length, and the stiffness when stretched and when squeezed
 * @param bends with a stiffness, which may be negative, and no rest length
 * @param substep s
 */
public record SpringModel(double[] mass, Links edges, Links bends, Solver.Integration integration, double substep) {
    /** An edge's damping is its stiffness times this share of a substep. */
    public static final double DAMPING = 0.1;

    /** The most that (frequency times substep)² may be in Verlet's method: 4 / (1 + 2 DAMPING). */
    private static final double STABLE = 3.3;

    /** The share of that which is kept for bending. */
    private static final double FOR_BENDING = 0.1;

    /** The share of the vertices whose springs are left as they are. With half, a waistband goes soft and slips. */
    private static final double UNSOFTENED = 0.9;

    /** Live cloth takes no shorter substeps by Verlet's method, s. */
    private static final double LIVE_SUBSTEP = 1.0 / 1800;

    static SpringModel of(ClothModel model, EdgeSprings springs, Solver.Springs solver) {
        double[] rate = new double[model.vertexCount];
        for (int end = 0; end < springs.ends.length; end++) {
            rate[springs.ends[end]] += 2 * springs.taut[end / 2] / model.mass[springs.ends[end]];
        }
        double typical = Arrays.stream(rate).sorted().toArray()[(int) (UNSOFTENED * rate.length)];
        double substep = Math.max(Math.sqrt((1 - FOR_BENDING) * STABLE / typical), solver.live() ? LIVE_SUBSTEP : 0);
        double allowed = STABLE / (substep * substep);
        double[] values = new double[3 * springs.count];
        for (int edge = 0; edge < springs.count; edge++) {
            double fastest = Math.max(rate[springs.ends[2 * edge]], rate[springs.ends[2 * edge + 1]]);
            double stiffness = springs.taut[edge] * Math.min(1, (1 - FOR_BENDING) * allowed / fastest);
            values[3 * edge] = springs.length[edge];
            values[3 * edge + 1] = stiffness;
            values[3 * edge + 2] = Math.min(springs.slack[edge], stiffness);
        }
        // Runge-Kutta is stable up to 2.8 where Verlet is up to 2. Kang is at any step, but grows sluggish with it.
        double stride = switch (solver.integration()) {
            case VERLET -> 1;
            case RK4 -> 1.4;
            case KANG -> 2;
        };
        return new SpringModel(
                model.mass,
                Links.of(springs.ends, values, 3, model.vertexCount),
                bends(model, FOR_BENDING * allowed),
                solver.integration(),
                stride * substep);
    }

    /**
     * A hinge that stores k |Σ w x|² is a spring of stiffness -2 k w w' between each two of its vertices. Unlike one
     * spring from tip to tip, these resist the first degree of a bend, and do not stiffen the plane.
     */
    private static Links bends(ClothModel model, double allowed) {
        Hinges hinges = model.hinges;
        int[] vertices = hinges.vertices;
        double[] w = hinges.weights, rate = new double[model.vertexCount];
        for (int at = 0; at < vertices.length; at++) {
            int first = at & -4;
            double sum = Math.abs(w[first]) + Math.abs(w[first + 1]) + Math.abs(w[first + 2]) + Math.abs(w[first + 3]);
            rate[vertices[at]] += 2 * hinges.stiffness[at / 4] * Math.abs(w[at]) * sum / model.mass[vertices[at]];
        }
        Map<List<Integer>, Double> byEnds = new LinkedHashMap<>();
        for (int first = 0; first < vertices.length; first += 4) {
            double fastest = allowed;
            for (int at = first; at < first + 4; at++) {
                fastest = Math.max(fastest, rate[vertices[at]]);
            }
            double k = hinges.stiffness[first / 4] * allowed / fastest;
            for (int i = first; i < first + 4; i++) {
                for (int j = i + 1; j < first + 4; j++) {
                    byEnds.merge(
                            List.of(Math.min(vertices[i], vertices[j]), Math.max(vertices[i], vertices[j])),
                            -2 * k * w[i] * w[j],
                            Double::sum);
                }
            }
        }
        int[] ends = byEnds.keySet().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        return Links.of(
                ends, byEnds.values().stream().mapToDouble(Double::doubleValue).toArray(), 1, model.vertexCount);
    }

    /**
     * The mass with which each vertex answers a force, kg. It is its own, except in Kang's method: there it is
     * (m + s)² / (m + 2 s), with s = h² Σk.
     */
    double[] inertia(double h) {
        double[] inertia = mass.clone();
        for (int vertex = 0; integration == Solver.Integration.KANG && vertex < mass.length; vertex++) {
            double added = h * h * stiffnessAt(vertex), m = mass[vertex];
            inertia[vertex] = (m + added) * (m + added) / (m + 2 * added);
        }
        return inertia;
    }

    double stiffnessAt(int vertex) {
        double sum = 0;
        for (int link = edges.start()[vertex]; link < edges.start()[vertex + 1]; link++) {
            sum += edges.values()[3 * link + 1];
        }
        return sum;
    }
}
