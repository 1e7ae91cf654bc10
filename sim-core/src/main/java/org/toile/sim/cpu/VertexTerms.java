package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector3dc;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;

/** The terms that concern one vertex each: inertia, drag, weight, loads, and contact with the field and the floor. */
final class VertexTerms {
    /** The depth from which a vertex is pressed hard enough for its edges to cut into the body. */
    static final double TAUT = 0.4;
    /** The middle of a taut edge is kept this far out, m. */
    static final double CHORD_CLEARANCE = 0.0012;

    /** A lift is let down again only once the edges are this much further out, so that it settles, m. */
    static final double LIFT_SLACK = 0.0004;

    static final double MOST_LIFT = 0.006;

    final double[] loads;
    /** Outside forces in this step, N. */
    private final double[] force;
    /** For each vertex, the normal and friction limit on the field, then on the floor. */
    private final double[] grip;
    /** A lower bound on each vertex's distance from the field's surface as the step begins. */
    private final double[] clearance;

    /** How much further than usual each vertex keeps from the field's surface, m.  */
    private final double[] lift;

    private final State state;
    private final double creaseCurvature;
    private final FieldProbe probe;
    private final BlockMatrix matrix;
    private final double[] gradient;
    private StepSettings settings = StepSettings.of(1);
    private double stick = ContactLaw.CREEP;

    VertexTerms(State state, BlockMatrix matrix, double[] gradient) {
        this.state = state;
        this.matrix = matrix;
        this.gradient = gradient;
        DistanceField field = state.obstacle.field();
        creaseCurvature = field == null ? 0 : 3 / field.spacing();
        probe = new FieldProbe(field, state.clothCount);
        loads = new double[3 * state.clothCount];
        force = new double[3 * state.clothCount];
        grip = new double[8 * state.clothCount];
        lift = new double[state.clothCount];
        clearance = new double[state.clothCount];
    }

    void begin(StepSettings given, Workers workers) {
        settings = given;
        stick = ContactLaw.CREEP * given.creepSeconds();
        workers.sum(state.clothCount, 512, (from, to, worker) -> {
            double[] normal = new double[3];
            for (int vertex = from; vertex < to; vertex++) {
                begin(vertex, normal);
            }
            return 0;
        });
    }

    private void begin(int vertex, double[] normal) {
        System.arraycopy(loads, 3 * vertex, force, 3 * vertex, 3);
        force[3 * vertex + 1] -= state.model.mass[vertex] * settings.gravity();
        Vector3dc wind = settings.wind();
        if (wind.lengthSquared() > 0) {
            Wind.addForce(state, vertex, wind, settings.seconds(), force);
        }
        double scale = state.model.friction[vertex] * state.model.area[vertex];
        double depth = depth(distance(state.start, vertex, normal));
        if (depth > TAUT || (depth > 0 && lift[vertex] > 0)) {
            adjustLift(vertex, depth > TAUT, normal);
        }
        clearance[vertex] = distance(state.start, vertex, normal);
        double length = Scalars.length(normal[0], normal[1], normal[2]);
        for (int axis = 0; axis < 3; axis++) {
            grip[8 * vertex + axis] = length > 0 ? normal[axis] / length : 0;
        }
        // Cloth that is still inside the body slides out freely.
        grip[8 * vertex + 3] = clearance[vertex] > 0
                ? scale * Math.min(1, length) * Math.min(settings.grip(), ContactLaw.pressure(depth(clearance[vertex])))
                : 0;
        grip[8 * vertex + 5] = 1;
        grip[8 * vertex + 7] = scale * ContactLaw.pressure(floorDepth(state.start, vertex));
    }

    /** A taut edge is a chord of the body's curve, so its ends have to stand off by as much as it sags. */
    private void adjustLift(int vertex, boolean taut, double[] scratch) {
        DistanceField field = Objects.requireNonNull(state.obstacle.field());
        Topology topology = state.model.topology;
        double[] x = state.start;
        int a = 3 * vertex;
        double own = probe.sample(x, vertex, scratch);
        int[] first = topology.cornersOfVertex.start();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 2 * first[vertex]; i < 2 * first[vertex + 1]; i++) {
            int corner = topology.cornersOfVertex.places()[i / 2];
            int b = 3 * topology.triangles[i % 2 == 0 ? Topology.next(corner) : Topology.previous(corner)];
            least = Math.min(
                    least,
                    field.sample((x[a] + x[b]) / 2, (x[a + 1] + x[b + 1]) / 2, (x[a + 2] + x[b + 2]) / 2, scratch));
        }
        if (taut && own > 0 && least < CHORD_CLEARANCE) {
            lift[vertex] =
                    Math.min(MOST_LIFT, lift[vertex] + Math.min(CHORD_CLEARANCE, CHORD_CLEARANCE - least + 1e-4) / 2);
        } else if (least > CHORD_CLEARANCE + LIFT_SLACK) {
            lift[vertex] = Math.max(0, lift[vertex] - (least - CHORD_CLEARANCE - LIFT_SLACK) / 4);
        }
    }

    private double distance(double[] x, int vertex, double[] normal) {
        return probe.sample(x, vertex, normal) - lift[vertex];
    }

    private static double depth(double distance) {
        return 1 - distance * (1 / State.SKIN);
    }

    private double floorDepth(double[] x, int vertex) {
        return depth(x[3 * vertex + 1] - state.obstacle.floor());
    }

    /** Adds what the field and the floor do where the last step ended, with the friction of its motion. */
    void addTo(Reactions reactions) {
        double[] normal = new double[3], own = new double[Stencils.STRIDE], d = state.moved;

        for (int vertex = 0, i = 0; vertex < state.clothCount; vertex++, i += 3) {
            double area = state.model.area[vertex];
            double push = area * ContactLaw.pressure(depth(distance(state.start, vertex, normal)));
            Arrays.fill(own, 0);
            Stencils.add(own, 0, -push, 0, 0, normal[0], normal[1], normal[2]);
            Stencils.add(own, 0, -area * ContactLaw.pressure(floorDepth(state.start, vertex)), 0, 0, 0, 1, 0);
            for (int c = 8 * vertex; c < 8 * vertex + 8; c += 4) {
                ContactLaw.friction(grip, c, d[i], d[i + 1], d[i + 2], stick, Detail.SOLVER, own, 0);
            }
            reactions.add(vertex, 1, own, push);
        }
    }

    /** Returns the energy of some vertices, and if asked starts their gradient and their diagonal blocks. */
    double evaluate(double[] x, int from, int to, Detail detail) {
        double[] normal = new double[3], derivatives = new double[Stencils.STRIDE];
        double energy = 0;
        for (int vertex = from; vertex < to; vertex++) {
            energy += vertex(x, vertex, detail, normal, derivatives);
            if (detail != Detail.ENERGY) {
                store(vertex, derivatives);
            }
        }
        return energy;
    }

    private void store(int vertex, double[] derivatives) {
        for (int k = 0; k < 3; k++) {
            gradient[3 * vertex + k] = derivatives[k];
        }
        for (int k = 0; k < 6; k++) {
            matrix.diagonal[6 * vertex + k] = derivatives[3 + k];
        }
    }

    private double vertex(double[] x, int vertex, Detail detail, double[] normal, double[] derivatives) {
        int i = 3 * vertex;
        double h = settings.seconds();
        double dx = x[i] - state.start[i], dy = x[i + 1] - state.start[i + 1], dz = x[i + 2] - state.start[i + 2];
        // Backward Euler: m |d - h v|² / 2h² + m drag |d|² / 2h - f·d, less a constant.
        double momentum = state.model.mass[vertex] / h;
        double k = momentum * (1 / h + settings.drag());
        double fx = force[i] + momentum * state.velocity[i];
        double fy = force[i + 1] + momentum * state.velocity[i + 1];
        double fz = force[i + 2] + momentum * state.velocity[i + 2];
        double squared = dx * dx + dy * dy + dz * dz;
        double energy = k / 2 * squared - fx * dx - fy * dy - fz * dz;
        if (detail != Detail.ENERGY) {
            derivatives[8] = derivatives[6] = derivatives[3] = k;
            derivatives[4] = derivatives[5] = derivatives[7] = 0;
            derivatives[0] = k * dx - fx;
            derivatives[1] = k * dy - fy;
            derivatives[2] = k * dz - fz;
        }
        if (mayTouch(vertex, squared)) {
            double depth = depth(distance(x, vertex, normal));
            energy += repel(vertex, depth, normal[0], normal[1], normal[2], detail, derivatives);
        }
        energy += repel(vertex, floorDepth(x, vertex), 0, 1, 0, detail, derivatives);
        for (int c = 8 * vertex; c < 8 * vertex + 8; c += 4) {
            if (grip[c + 3] > 0) {
                energy += ContactLaw.friction(grip, c, dx, dy, dz, stick, detail, derivatives, 0);
            }
        }
        return energy;
    }

    /** An interpolated field can be steeper than a true distance, but not twice as steep. */
    private boolean mayTouch(int vertex, double squaredMotion) {
        double room = clearance[vertex] - State.SKIN;
        return room <= 0 || room * room < 4 * squaredMotion;
    }

    private double repel(
            int vertex, double depth, double nx, double ny, double nz, Detail detail, double[] derivatives) {
        if (depth <= 0) {
            return 0;
        }
        double area = state.model.area[vertex];
        if (detail != Detail.ENERGY) {
            double stiffness = area * ContactLaw.stiffness(depth, detail) / State.SKIN;
            double push = area * ContactLaw.pressure(depth);
            // In a crease the gradient shrinks and turns about within a cell, which is stiffness too.
            double crease =
                    detail == Detail.EXACT ? 0 : push * creaseCurvature * Math.max(0, 1 - nx * nx - ny * ny - nz * nz);
            Stencils.add(derivatives, 0, -push, crease, stiffness, nx, ny, nz);
        }
        return area * State.SKIN * ContactLaw.work(depth);
    }

    /** Draws {@code trial} back where it goes deeper into the field or the floor than one iteration from x may. */
    void restrain(double[] x, double[] trial, int from, int to) {
        double[] normal = new double[3];
        for (int vertex = from; vertex < to; vertex++) {
            double motion = Scalars.distance(trial, vertex, state.start, vertex);
            if (mayTouch(vertex, motion * motion) && depth(distance(trial, vertex, normal)) > ContactLaw.FIRM) {
                double allowed = ContactLaw.deepest(depth(distance(x, vertex, normal)));
                double excess = State.SKIN * (depth(distance(trial, vertex, normal)) - allowed);
                for (int axis = 0; excess > 0 && axis < 3; axis++) {
                    trial[3 * vertex + axis] += excess * normal[axis];
                }
            }
            double sunk = floorDepth(trial, vertex);
            if (sunk > ContactLaw.FIRM) {
                trial[3 * vertex + 1] += State.SKIN * Math.max(0, sunk - ContactLaw.deepest(floorDepth(x, vertex)));
            }
        }
    }
}
