package org.toile.sim.springs;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Incidence;

/**
 * What corrects velocities by impulses during one beat: ties, over-stretched springs, and close pairs. Each acts on a
 * weighted sum of up to four vertices, less a target that may move, so one between cloth and cloth keeps momentum.
 */
public final class Restraints {
    /** How an impulse follows from the sum. The codes are those of springs_impulses.cu. */
    enum Kind {
        /** A spring that draws the sum to within its distance of the target. */
        CORD(0),
        /** A spring that pushes along the normal alone. */
        STOP(1),
        /** Keeps the sum its distance along the normal, with friction. */
        CONTACT(2);

        final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    /** Where each number of a restraint is. */
    static final int WEIGHTS = 0,
            TARGET = 4,
            TARGET_VELOCITY = 7,
            NORMAL = 10,
            DISTANCE = 13,
            STIFFNESS = 14,
            FRICTION = 15,
            AREA = 16,
            MOBILITY = 17,
            KIND = 18;

    public static final int SIZE = 19;

    /** Four for each; the unused come last, and are -1. */
    int[] vertices = new int[64];

    double[] values = new double[16 * SIZE];

    int count;

    private double[] inertia = new double[0];
    private int used;

    void clear(double[] inertiaOfVertex) {
        inertia = inertiaOfVertex;
        count = 0;
    }

    /** Begins one with no vertices, and returns where its values begin. */
    int add(Kind kind, double distance, double stiffness) {
        if (4 * count == vertices.length) {
            vertices = Arrays.copyOf(vertices, 8 * count);
            values = Arrays.copyOf(values, 2 * SIZE * count);
        }
        Arrays.fill(vertices, 4 * count, 4 * count + 4, -1);
        int at = SIZE * count++;
        Arrays.fill(values, at, at + SIZE, 0);
        values[at + KIND] = kind.code;
        values[at + DISTANCE] = distance;
        values[at + STIFFNESS] = stiffness;
        values[at + AREA] = Double.MAX_VALUE;
        used = 0;
        return at;
    }

    /** Gives the last one another vertex. */
    void weigh(int vertex, double weight) {
        if (weight != 0) {
            int last = count - 1;
            values[SIZE * last + WEIGHTS + used] = weight;
            values[SIZE * last + MOBILITY] += weight * weight / inertia[vertex];
            vertices[4 * last + used++] = vertex;
        }
    }

    void add(Tie tie, int[] solverVertex) {
        Vector3dc direction = tie.slack() > 0 ? null : tie.direction();
        int at = add(direction == null ? Kind.CORD : Kind.STOP, tie.slack(), tie.stiffness());
        for (int k = 0; k < tie.vertices().length; k++) {
            weigh(solverVertex[tie.vertices()[k]], tie.weights()[k]);
        }
        aim(at, tie.target(), Objects.requireNonNullElseGet(direction, Vector3d::new));
    }

    void aim(int at, Vector3dc target, Vector3dc normal) {
        for (int axis = 0; axis < 3; axis++) {
            values[at + TARGET + axis] = target.get(axis);
            values[at + NORMAL + axis] = normal.get(axis);
        }
    }

    public int[] vertices() {
        return Arrays.copyOf(vertices, 4 * count);
    }

    public double[] values() {
        return Arrays.copyOf(values, SIZE * count);
    }

    /**
     * Sorts them into rounds, for a processor that takes a whole round at once. Two with a vertex in common keep their
     * order, so the result is that of taking them one by one.
     */
    public Incidence rounds() {
        int[] free = new int[inertia.length], round = new int[count];
        int rounds = 0;
        for (int i = 0; i < count; i++) {
            for (int at = 4 * i; at < 4 * i + 4 && vertices[at] >= 0; at++) {
                round[i] = Math.max(round[i], free[vertices[at]]);
            }
            for (int at = 4 * i; at < 4 * i + 4 && vertices[at] >= 0; at++) {
                free[vertices[at]] = round[i] + 1;
            }
            rounds = Math.max(rounds, round[i] + 1);
        }
        return Incidence.of(round, rounds);
    }
}
