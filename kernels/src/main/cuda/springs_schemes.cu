// The three integrators. Each proposes the mean velocities of a substep.
#include "springs.cuh"

KERNEL springsVerlet(SpringModel model, Beat beat, double kick, Array<Vec3> x, Array<Vec3> v, Array<Vec3> mean) {
    int vertex = threadNumber();
    if (vertex < x.size) {
        mean[vertex] = v[vertex] + kick / model.mass[vertex] * springForce(vertex, model, beat, x, v);
    }
}

struct Phase {
    Array<Vec3> x, v;
};

KERNEL springsRungeKutta(SpringModel model, Beat beat, int stage, Phase start, Phase present, Phase next,
                         Array<Vec3> mean, Array<Vec3> lead) {
    int vertex = threadNumber();
    if (vertex < mean.size) {
        double weight = stage == 0 || stage == 3 ? 1.0 / 6 : 1.0 / 3, share = stage < 2 ? 0.5 : 1;
        Vec3 gain = beat.h / model.mass[vertex] * springForce(vertex, model, beat, present.x, present.v);
        Vec3 speed = present.v[vertex];
        mean[vertex] = (stage == 0 ? Vec3{} : mean[vertex]) + weight * speed;
        lead[vertex] = (stage == 0 ? speed : lead[vertex]) + weight * (gain - speed);
        next.x[vertex] = start.x[vertex] + share * beat.h * speed;
        next.v[vertex] = start.v[vertex] + share * gain;
    }
}

// Returns Σ(k value') over a vertex's edges, and writes Σk.
__device__ inline Vec3 fromNeighbours(int vertex, const SpringModel& model, const Array<Vec3>& values,
                                      double& stiffness) {
    Vec3 sum = {};
    stiffness = 0;
    for (int link = model.edges.start[vertex]; link < model.edges.start[vertex + 1]; link++) {
        double k = model.edges.values[link].taut;
        sum += k * values[model.edges.other[link]];
        stiffness += k;
    }
    return sum;
}

KERNEL springsKangGuess(SpringModel model, Beat beat, Array<Vec3> x, Array<Vec3> v, Array<Vec3> guess) {
    int vertex = threadNumber();
    if (vertex < x.size) {
        double h = beat.h, stiffness;
        Vec3 around = fromNeighbours(vertex, model, v, stiffness);
        Vec3 force = springForce(vertex, model, beat, x, v) + h * (around - stiffness * v[vertex]);
        guess[vertex] = h / (model.mass[vertex] + h * h * stiffness) * force;
    }
}

KERNEL springsKang(SpringModel model, Beat beat, Array<Vec3> v, Array<Vec3> guess, Array<Vec3> mean) {
    int vertex = threadNumber();
    if (vertex < v.size) {
        double h = beat.h, stiffness;
        Vec3 around = fromNeighbours(vertex, model, guess, stiffness);
        mean[vertex] = v[vertex] + guess[vertex] + h * h / (model.mass[vertex] + h * h * stiffness) * around;
    }
}
