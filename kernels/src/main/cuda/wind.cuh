// The push of air on cloth: that on a flat plate, along the normal, by the square of the normal airspeed.
#pragma once

#include "state.cuh"

__device__ inline Vec3 windForce(const State& state, const Settings& settings, int vertex) {
    const Array<Vec3>& x = state.start;
    Vec3 normal = {};
    for (int i = state.cornersOfVertex.start[vertex]; i < state.cornersOfVertex.start[vertex + 1]; i++) {
        int corner = state.cornersOfVertex.places[i];
        normal += cross(x[state.triangles[nextCorner(corner)]] - x[vertex],
                        x[state.triangles[previousCorner(corner)]] - x[vertex]);
    }
    normal = normal / (length(normal) + 1e-30);
    double airspeed = dot(normal, settings.wind - state.velocity[vertex]);
    double damping = PLATE * state.area[vertex] * fabs(airspeed);
    // As backward Euler would have it, so that no step overshoots the air's own speed.
    return airspeed * damping / (1 + damping * settings.seconds / state.mass[vertex]) * normal;
}
