// The body as the spring solver sees it.
#pragma once

#include "springs.cuh"

struct Skin {
    Array<int> triangles;
    // The vertices as the beat begins, and as it ends.
    Array<Vec3> from, to;

    __device__ Vec3 corner(int triangle, int k) const {
        return from[triangles[3 * triangle + k]];
    }
};

struct Sighting {
    Vec3 normal;
    // Negative inside the body, and endless if nothing was seen.
    double distance;
    int triangle;
};
