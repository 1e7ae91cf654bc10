// What the stages of a step share. Positions, triangles and marks hold the cloth's first, then the obstacle's.
#pragma once

#include "algebra.cuh"
#include "array.cuh"
#include "constants.cuh"

constexpr Flag IN_CLOTH = 1;
constexpr Flag IN_OBSTACLE = 2;

// A vertex and a face, or two edges.
struct alignas(16) Pair {
    int vertex[4];
    // A lower bound on the distance as the step begins.
    double gap;
    // The two triangles that represent the pair, and whether the last search found it.
    unsigned firstOwner : 31, edges : 1;
    unsigned secondOwner : 31, isNew : 1;

    __device__ int clothVertex() const {
        return min(vertex[0], vertex[3]);
    }

    __device__ bool touches(const Array<Flag>& marked) const {
        return marked[vertex[0]] | marked[vertex[1]] | marked[vertex[2]] | marked[vertex[3]];
    }

    // An upper bound on how much the distance changes when the vertices move by `motion`.
    __device__ double approach(const Array<Vec3>& motion) const {
        Vec3 a = motion[vertex[0]], b = motion[vertex[1]], c = motion[vertex[2]], d = motion[vertex[3]];
        double most = max(squared(a - c), squared(a - d));
        return sqrt(max(most, edges ? max(squared(b - c), squared(b - d)) : squared(a - b)));
    }
};

struct State {
    Array<Vec3> start, end, moved, velocity;
    Array<Flag> tangled;
    Array<double> mass, area, friction, ownThickness;
    Array<int> triangles;
    Incidence cornersOfVertex;
    double obstacleThickness;
    int clothCount;

    __device__ bool touchesObstacle(const Pair& pair) const {
        return max(pair.vertex[0], pair.vertex[3]) >= clothCount;
    }

    __device__ double thickness(const Pair& pair) const {
        if (touchesObstacle(pair)) {
            return obstacleThickness;
        }
        const int* v = pair.vertex;
        return min(min(ownThickness[v[0]], ownThickness[v[1]]), min(ownThickness[v[2]], ownThickness[v[3]]));
    }

    // Whether a pair is let through because it is being untangled.
    __device__ bool excused(const Pair& pair) const {
        int second = tangled[pair.vertex[1]];
        int one = tangled[pair.vertex[0]] | (pair.edges ? second : 0);
        int other = tangled[pair.vertex[2]] | tangled[pair.vertex[3]] | (pair.edges ? 0 : second);
        return touchesObstacle(pair) ? (one | other) & IN_OBSTACLE : one & other & IN_CLOTH;
    }
};

// StepSettings, less what only the host needs.
struct Settings {
    double seconds, gravity, drag;
    Vec3 wind;
    double firmness, grip, creepSeconds;
};

__device__ inline int nextCorner(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

__device__ inline int previousCorner(int corner) {
    return corner % 3 == 0 ? corner + 2 : corner - 1;
}
