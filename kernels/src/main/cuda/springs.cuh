// The force on one vertex of the spring solver.
#pragma once

#include "algebra.cuh"
#include "array.cuh"

// Those of vertex v are numbers start[v] up to start[v + 1].
template <typename T> struct Links {
    Array<int> start, other;
    Array<T> values;
};

struct EdgeSpring {
    double length, taut, slack;
};

struct SpringModel {
    Array<double> mass, area, friction;
    Links<EdgeSpring> edges;
    Links<double> bends;
};

struct Beat {
    double h, drag, damping, firmness, mostSpeed, grip, floor, clearance, parting, cushion;
    Array<double> inertia;
    Array<Vec3> forces;
};

// A vertex that is far from the skin has an offset of negative infinity.
struct Plane {
    Vec3 normal;
    double offset;
    Vec3 velocity;
};

constexpr double ENDLESS = __builtin_huge_val();

__device__ inline Vec3 springForce(int vertex, const SpringModel& model, const Beat& beat, const Array<Vec3>& x,
                                   const Array<Vec3>& v) {
    Vec3 place = x[vertex], velocity = v[vertex];
    Vec3 force = beat.forces[vertex] - beat.drag * beat.inertia[vertex] * velocity;
    for (int link = model.edges.start[vertex]; link < model.edges.start[vertex + 1]; link++) {
        int other = model.edges.other[link];
        EdgeSpring spring = model.edges.values[link];
        Vec3 d = x[other] - place;
        double span = sqrt(squared(d) + 1e-24), stretch = span - spring.length;
        double pull = (stretch > 0 ? spring.taut : spring.slack * beat.firmness) * stretch;
        force += (pull + spring.taut * beat.damping * dot(d, v[other] - velocity) / span) / span * d;
    }
    for (int link = model.bends.start[vertex]; link < model.bends.start[vertex + 1]; link++) {
        force += model.bends.values[link] * (x[model.bends.other[link]] - place);
    }
    return force;
}
