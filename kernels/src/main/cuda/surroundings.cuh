// The body's field and the floor, as the cloth's vertices meet them.
#pragma once

#include "contact_law.cuh"
#include "distance_field.cuh"

__device__ inline double skinDepth(double distance) {
    return 1 - distance * (1 / SKIN);
}

struct Surroundings {
    DistanceField field;
    double floor;
    // How much further than usual each vertex keeps from the field's surface, m.
    Array<double> lift;
    // Each vertex's distance from that surface as the step begins.
    Array<double> clearance;

    __device__ double distance(int vertex, Vec3 point, Vec3& normal) const {
        return field.sample(point, normal) - lift[vertex];
    }

    __device__ double depth(int vertex, Vec3 point) const {
        Vec3 normal;
        return skinDepth(distance(vertex, point, normal));
    }

    __device__ double floorDepth(Vec3 point) const {
        return skinDepth(point.y - floor);
    }

    // An interpolated field can be steeper than a true distance, but not twice as steep.
    __device__ bool mayTouch(int vertex, Vec3 motion) const {
        double room = clearance[vertex] - SKIN;
        return room <= 0 || room * room < 4 * squared(motion);
    }

    // Draws `trial` back where it goes deeper than one iteration from `x` may.
    __device__ Vec3 restrain(int vertex, Vec3 start, Vec3 x, Vec3 trial) const {
        if (mayTouch(vertex, trial - start)) {
            Vec3 normal;
            double reached = skinDepth(distance(vertex, trial, normal));
            if (reached > FIRM) {
                trial += SKIN * max(0.0, reached - law::deepest(depth(vertex, x))) * normal;
            }
        }
        if (floorDepth(trial) > FIRM) {
            trial.y += SKIN * max(0.0, floorDepth(trial) - law::deepest(floorDepth(x)));
        }
        return trial;
    }
};
