// The vector work of the Newton iterations, and of beginning and ending a step.
#include "surroundings.cuh"

// The present end plus a share of a direction, held back where that is too far or too deep.
KERNEL integratorPropose(State state, Surroundings around, Array<Vec3> direction, double share, double mostMotion,
                         Array<Vec3> trial) {
    int vertex = threadNumber();
    if (vertex >= state.clothCount) {
        return;
    }
    Vec3 start = state.start[vertex], end = state.end[vertex];
    Vec3 wanted = end + share * direction[vertex];
    double motion = length(wanted - start);
    if (motion > mostMotion) {
        wanted = start + mostMotion / motion * (wanted - start);
    }
    trial[vertex] = around.restrain(vertex, start, end, wanted);
}

// A warp for each patch. The gradient without inertia and drag is the static force out of balance.
KERNEL integratorResidual(State state, Settings settings, Array<int> patchStart, Array<Vec3> gradient,
                          Reduction reduction, Array<double> unbalanced) {
    int patch = threadNumber() / WARP, lane = threadNumber() % WARP;
    double h = settings.seconds;
    Vec3 net = {};
    if (patch < patchStart.size - 1) {
        for (int vertex = patchStart[patch] + lane; vertex < patchStart[patch + 1]; vertex += WARP) {
            Vec3 inertia = (1 / h + settings.drag) * (state.end[vertex] - state.start[vertex]) - state.velocity[vertex];
            net += gradient[vertex] - state.mass[vertex] / h * inertia;
        }
    }
    net = laneSum(net);
    double force = lane == 0 ? length(net) : 0;
    if (reduction.sum(force)) {
        unbalanced[0] = force;
    }
}

// Sets each element of `result` to p a + q b. The arrays may be the same.
KERNEL combine(Array<Vec3> result, double p, Array<Vec3> a, double q, Array<Vec3> b) {
    int i = threadNumber();
    if (i < result.size) {
        result[i] = p * a[i] + q * b[i];
    }
}
