#pragma once

#include "algebra.cuh"

// The derivative of a corner's shape function along the warp and along the weft, 1/m.
struct alignas(16) Shape {
    double u, v;
};

// With respect to U and V, the images of the unit warp and weft.
struct MembraneDerivatives {
    Vec3 u, v;
    Mat3 uu, vv, uv;

    // The chain rule from U and V to the corners, in which both are linear.
    __device__ Vec3 gradient(Shape corner) const {
        return corner.u * u + corner.v * v;
    }

    __device__ Mat3 block(Shape row, Shape column) const {
        return row.u * column.u * uu + row.v * column.v * vv + row.u * column.v * uv + row.v * column.u * transpose(uv);
    }
};
