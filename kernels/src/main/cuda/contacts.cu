// Close pairs, each with the weights, normal and friction that it had as the step began.
#include "closest_points.cuh"
#include "contact_law.cuh"
#include "projection.cuh"

struct Contact {
    Grip grip;
    double thickness, area;

    __device__ double depth(Vec3 between) const {
        return 1 - dot(between, grip.normal) / thickness;
    }
};

KERNEL contactsSet(State state, Array<Pair> pairs, double mostGrip, Stencils stencils, Array<Contact> contacts) {
    int term = threadNumber();
    if (term >= pairs.size) {
        return;
    }
    Pair pair = pairs[term];
    ClosestPoints closest = closestPoints(state.start, pair);
    stencils.set(term, pair, closest.weights, state.clothCount);
    double area = state.area[pair.clothVertex()] / 2, friction = 0;
    for (int vertex : pair.vertex) {
        if (vertex < state.clothCount) {
            area = min(area, state.area[vertex] / 2);
            friction = max(friction, state.friction[vertex]);
        }
    }
    double gap = length(closest.between), thickness = state.thickness(pair);
    double limit = friction * area * min(mostGrip, law::pressure(1 - gap / thickness));
    contacts[term] = {{closest.between / gap, limit}, thickness, area};
}

KERNEL contactsEvaluate(Evaluation at, Stencils stencils, Array<Contact> contacts, double seconds,
                        Array<Derivatives> derivatives) {
    int term = threadNumber();
    double energy = 0;
    if (term < contacts.size) {
        Contact contact = contacts[term];
        Vec3 between = stencils.combine(at.x, term);
        double depth = contact.depth(between), area = contact.area;
        Derivatives out = {};
        out.add(-area * law::pressure(depth), 0, area * law::stiffness(depth) / contact.thickness, contact.grip.normal);
        // The pair began apart along the normal alone, so what lies across the normal now is slip.
        energy = area * contact.thickness * law::work(depth) + contact.grip.rub(between, seconds, out);
        if (at.withDerivatives) {
            derivatives[term] = out;
        }
    }
    at.report(energy);
}

// Adds what the obstacle's triangles do where the last step ended. Each vertex gathers its own contacts.
KERNEL contactsReactions(State state, Stencils stencils, Array<Contact> contacts, double seconds, Reactions reactions) {
    int vertex = threadNumber();
    if (vertex >= state.clothCount) {
        return;
    }
    for (int i = stencils.ofVertex.start[vertex]; i < stencils.ofVertex.start[vertex + 1]; i++) {
        int place = stencils.ofVertex.places[i], term = place / 4;
        if (max(stencils.points[4 * term], stencils.points[4 * term + 3]) < state.clothCount) {
            continue;
        }
        Contact contact = contacts[term];
        Vec3 between = stencils.combine(state.start, term);
        double push = contact.area * law::pressure(contact.depth(between));
        Derivatives out = {};
        out.add(-push, 0, 0, contact.grip.normal);
        contact.grip.rub(between, seconds, out);
        reactions.force[vertex] += -stencils.weights[place] * out.gradient;
        reactions.pressing[vertex] += fabs(stencils.weights[place]) * push;
    }
}

// How much deeper a trial goes than one iteration from `x` may.
struct Excess {
    Stencils stencils;
    Array<Contact> contacts;
    Array<Vec3> x;

    __device__ Shortfall operator()(const Array<Vec3>& trial, int term) const {
        Contact contact = contacts[term];
        double reached = contact.depth(stencils.combine(trial, term));
        double excess = reached > FIRM ? reached - law::deepest(contact.depth(stencils.combine(x, term))) : 0;
        return {contact.grip.normal, max(0.0, excess) * contact.thickness};
    }
};

KERNEL contactsFind(Projection projection, int round, Excess excess) {
    projection.find(round, excess);
}

KERNEL contactsPart(Projection projection, int round, Excess excess) {
    projection.part(round, excess);
}
