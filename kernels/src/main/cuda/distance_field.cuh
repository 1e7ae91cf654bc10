// Signed distance from the body, as a quadratic B-spline over a grid.
#pragma once

#include "state.cuh"

struct DistanceField {
    // Empty where there is no field.
    Array<float> values;
    Vec3 corner;
    double spacing;
    int nx, ny, nz;

    static __device__ double blend(double t, Vec3 n) {
        return (n.x + n.y) * 0.5 + t * (n.y - n.x + t * 0.5 * (n.x - 2 * n.y + n.z));
    }

    static __device__ double slope(double t, Vec3 n) {
        return n.y - n.x + t * (n.x - 2 * n.y + n.z);
    }

    __device__ Vec3 row(int first) const {
        return {values[first], values[first + 1], values[first + 2]};
    }

    // The value in one layer of nine nodes, and its slopes along x and y.
    __device__ Vec3 layer(int first, double u, double v) const {
        Vec3 a = row(first), b = row(first + nx), c = row(first + 2 * nx);
        Vec3 rows = {blend(u, a), blend(u, b), blend(u, c)};
        return {blend(v, rows), blend(v, {slope(u, a), slope(u, b), slope(u, c)}), slope(v, rows)};
    }

    // The gradient is zero where the distance is cut off.
    __device__ double sample(Vec3 point, Vec3& gradient) const {
        gradient = {};
        if (values.size == 0) {
            return 1;
        }
        double scale = 1 / spacing;
        Vec3 at = scale * (point - corner) - Vec3{0.5, 0.5, 0.5};
        if (!(at.x >= 0 && at.y >= 0 && at.z >= 0 && at.x < nx - 2 && at.y < ny - 2 && at.z < nz - 2)) {
            return FIELD_RANGE;
        }
        int i = int(at.x), j = int(at.y), k = int(at.z);
        int first = i + nx * (j + ny * k), sheet = nx * ny;
        if (values[first + 1 + nx + sheet] == float(FIELD_RANGE)) {
            return FIELD_RANGE;
        }
        double u = at.x - i, v = at.y - j, w = at.z - k;
        Mat3 layers = transpose({layer(first, u, v), layer(first + sheet, u, v), layer(first + 2 * sheet, u, v)});
        gradient = scale * Vec3{blend(w, layers.y), blend(w, layers.z), slope(w, layers.x)};
        return blend(w, layers.x);
    }
};
