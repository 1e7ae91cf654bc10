// The terms that concern one vertex each: inertia, drag, weight, loads, and contact with the field and the floor.
#include "surroundings.cuh"
#include "wind.cuh"

// What stays the same throughout a step.
struct VertexTerms {
    Array<Vec3> force;
    Array<Grip> onField, onFloor;
};

// A taut edge is a chord of the body's curve, so its ends have to stand off by as much as it sags.
__device__ inline void adjustLift(const State& state, const Surroundings& around, int vertex, bool taut) {
    Vec3 own = state.start[vertex], normal;
    double least = 1e300;
    for (int i = 2 * state.cornersOfVertex.start[vertex]; i < 2 * state.cornersOfVertex.start[vertex + 1]; i++) {
        int corner = state.cornersOfVertex.places[i / 2];
        Vec3 other = state.start[state.triangles[i % 2 == 0 ? nextCorner(corner) : previousCorner(corner)]];
        least = min(least, around.field.sample(0.5 * (own + other), normal));
    }
    double& lift = around.lift[vertex];
    if (taut && least < CHORD_CLEARANCE && around.field.sample(own, normal) > 0) {
        lift = min(MOST_LIFT, lift + min(CHORD_CLEARANCE, CHORD_CLEARANCE - least + 1e-4) / 2);
    } else if (least > CHORD_CLEARANCE + LIFT_SLACK) {
        lift = max(0.0, lift - (least - CHORD_CLEARANCE - LIFT_SLACK) / 4);
    }
}

KERNEL vertexTermsBegin(State state, Settings settings, Surroundings around, Array<Vec3> loads, VertexTerms terms) {
    int vertex = threadNumber();
    if (vertex >= state.clothCount) {
        return;
    }
    Vec3 force = loads[vertex] - state.mass[vertex] * settings.gravity * unit(1);
    terms.force[vertex] = squared(settings.wind) > 0 ? force + windForce(state, settings, vertex) : force;

    Vec3 x = state.start[vertex], normal;
    if (double depth = around.depth(vertex, x); depth > TAUT || (depth > 0 && around.lift[vertex] > 0)) {
        adjustLift(state, around, vertex, depth > TAUT);
    }
    double clearance = around.clearance[vertex] = around.distance(vertex, x, normal);
    double steepness = length(normal);
    double scale = state.friction[vertex] * state.area[vertex];
    // Cloth that is still inside the body slides out freely.
    double pressure = clearance > 0 ? min(settings.grip, law::pressure(skinDepth(clearance))) : 0;
    terms.onField[vertex] = {steepness > 0 ? normal / steepness : normal, scale * min(1.0, steepness) * pressure};
    terms.onFloor[vertex] = {unit(1), scale * law::pressure(around.floorDepth(x))};
}

__device__ inline double repel(double area, double depth, Vec3 normal, double creaseCurvature, Derivatives& out) {
    if (depth <= 0) {
        return 0;
    }
    double push = area * law::pressure(depth);
    // In a crease the gradient shrinks and turns about within a cell, which is stiffness too.
    double crease = push * creaseCurvature * max(0.0, 1 - squared(normal));
    out.add(-push, crease, area * law::stiffness(depth) / SKIN, normal);
    return area * SKIN * law::work(depth);
}

KERNEL vertexTermsEvaluate(Evaluation at, State state, Settings settings, Surroundings around, VertexTerms terms,
                           Array<Derivatives> derivatives) {
    int vertex = threadNumber();
    double energy = 0;
    if (vertex < state.clothCount) {
        // Backward Euler: m |d - h v|² / 2h² + m drag |d|² / 2h - f·d, less a constant.
        Vec3 x = at.x[vertex], d = x - state.start[vertex];
        double h = settings.seconds, momentum = state.mass[vertex] / h;
        double k = momentum * (1 / h + settings.drag);
        Vec3 force = terms.force[vertex] + momentum * state.velocity[vertex];
        energy = k / 2 * squared(d) - dot(force, d);
        Derivatives out = {k * d - force, identity(k)};
        if (around.mayTouch(vertex, d)) {
            Vec3 normal;
            double depth = skinDepth(around.distance(vertex, x, normal));
            energy += repel(state.area[vertex], depth, normal, 3 / around.field.spacing, out);
        }
        energy += repel(state.area[vertex], around.floorDepth(x), unit(1), 0, out);
        energy += terms.onField[vertex].rub(d, settings.creepSeconds, out);
        energy += terms.onFloor[vertex].rub(d, settings.creepSeconds, out);
        if (at.withDerivatives) {
            derivatives[vertex] = out;
        }
    }
    at.report(energy);
}

// Sets what the field and the floor do where the last step ended, with the friction of its motion.
KERNEL vertexTermsReactions(State state, double seconds, Surroundings around, VertexTerms terms, Reactions reactions) {
    int vertex = threadNumber();
    if (vertex >= state.clothCount) {
        return;
    }
    Vec3 x = state.start[vertex], normal;
    double area = state.area[vertex];
    double push = area * law::pressure(skinDepth(around.distance(vertex, x, normal)));
    Derivatives out = {};
    out.add(-push, 0, 0, normal);
    out.add(-area * law::pressure(around.floorDepth(x)), 0, 0, unit(1));
    terms.onField[vertex].rub(state.moved[vertex], seconds, out);
    terms.onFloor[vertex].rub(state.moved[vertex], seconds, out);
    reactions.force[vertex] = -1.0 * out.gradient;
    reactions.pressing[vertex] = push;
}
