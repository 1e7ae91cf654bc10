// Repulsion and friction. Depth runs from 0, where surfaces come within their thickness, to 1, where they touch.
#pragma once

#include "stencils.cuh"

namespace law {

__device__ inline double hardening(double firm) {
    return CONTACT_HARDENING * firm * firm * firm * firm;
}

__device__ inline double pressure(double depth) {
    double soft = clamp(depth, 0, 1);
    double firm = max(soft - FIRM, 0.0);
    return SOFT_PRESSURE * soft * soft + FIRM_PRESSURE * firm * firm * (1 + hardening(firm));
}

// The integral of the pressure over depth.
__device__ inline double work(double depth) {
    if (depth <= 0) {
        return 0;
    }
    double soft = min(depth, 1.0);
    double firm = max(soft - FIRM, 0.0);
    double hard = 1 + 3.0 / 7 * hardening(firm);
    return (SOFT_PRESSURE * soft * soft * soft + FIRM_PRESSURE * firm * firm * firm * hard) * (1.0 / 3) +
           (depth - soft) * pressure(1);
}

// The pressure's slope; beyond touching, that of the line which leads back to the cushion.
__device__ inline double stiffness(double depth) {
    if (depth >= 1) {
        return pressure(1) / (depth - (1 + FIRM) / 2);
    }
    double firm = max(depth - FIRM, 0.0);
    return depth <= 0 ? 0 : 2 * (SOFT_PRESSURE * depth + FIRM_PRESSURE * firm * (1 + 3 * hardening(firm)));
}

// How deep one iteration may take a contact from `depth`.
__device__ inline double deepest(double depth) {
    double next = depth < FIRM ? FIRM + FIRST_STEP : depth + min(0.13, FIRST_STEP + 2 * (depth - FIRM));
    return depth > 0.9 ? depth : min(0.9, next);
}

} // namespace law

// What the obstacle does to each vertex, summed over its field, its floor and its triangles.
struct Reactions {
    // Normal force plus friction, N.
    Array<Vec3> force;
    // The sizes of the normal forces, without the floor's, N.
    Array<double> pressing;
};

struct alignas(16) Grip {
    Vec3 normal;
    // The friction coefficient times the normal force, N.
    double limit;

    // Returns the work of Coulomb friction over a relative motion, and adds its derivatives.
    __device__ double rub(Vec3 motion, double seconds, Derivatives& out) const {
        if (!(limit > 0)) {
            return 0;
        }
        Vec3 across = motion - dot(motion, normal) * normal;
        double slip = length(across), stick = CREEP * seconds;
        double k = limit / max(slip, stick);
        out.add(k, k, 0, across);
        out.add(0, 0, -k, normal);
        return limit * (slip > stick ? slip - stick / 2 : slip * slip / (2 * stick));
    }
};
