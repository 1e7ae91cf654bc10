// Terms that each depend on one weighted sum r of four vertices. A term adds w[i] dE/dr to vertex i's gradient and
// w[i] w[j] d²E/dr² to block (i, j), so hinges, contacts and ties all assemble the same way.
#pragma once

#include "reduction.cuh"
#include "state.cuh"

struct alignas(16) Derivatives {
    Vec3 gradient;
    Mat3 hessian;

    // Adds pull d to the gradient, and even I + along ddᵀ to the Hessian.
    __device__ void add(double pull, double even, double along, Vec3 d) {
        gradient += pull * d;
        hessian += identity(even) + outer(along * d, d);
    }
};

struct Stencils {
    // Four for each term. `vertices` is negative where the solver has nothing to move, and `points` never is.
    Array<int> points, vertices;
    Array<double> weights;
    Incidence ofVertex;

    __device__ int count() const {
        return vertices.size / 4;
    }

    __device__ Vec3 combine(const Array<Vec3>& x, int term) const {
        Vec3 sum = {};
        for (int at = 4 * term; at < 4 * term + 4; at++) {
            sum += weights[at] * x[points[at]];
        }
        return sum;
    }

    __device__ void set(int term, const Pair& pair, const double* pairWeights, int clothCount) const {
        for (int k = 0; k < 4; k++) {
            points[4 * term + k] = pair.vertex[k];
            vertices[4 * term + k] = pair.vertex[k] < clothCount && pairWeights[k] != 0 ? pair.vertex[k] : -1;
            weights[4 * term + k] = pairWeights[k];
        }
    }
};

// One kind of term's part in working out the energy.
struct Evaluation {
    Array<Vec3> x;
    Reduction reduction;
    Array<double> energy;
    int withDerivatives;

    // Every thread calls this, with 0 if it has no term.
    __device__ void report(double own) const {
        if (reduction.sum(own)) {
            energy[0] = own;
        }
    }
};

// How far a stencil's sum has to move along a normal; 0 if it may stay.
struct alignas(16) Shortfall {
    Vec3 normal;
    double by;
};
