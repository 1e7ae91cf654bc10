// Inelastic projection of all pairs at once. Each vertex shares its mass out among its pairs by how hard they push on
// it, and each pair is parted with its shares alone. That keeps momentum and never overshoots, in any order.
//
// Few pairs fall short. So in each round the whole grid finds them, and one block then sweeps over them alone, several
// times in one launch. The host launches every round, and once one finds none the rest do nothing.
#pragma once

#include "stencils.cuh"

struct Projection {
    Stencils pairs;
    Array<Vec3> x;
    Array<double> mass, demand;
    Array<Shortfall> shortfalls;
    // The terms that the round has found, in any order, and how many each round has.
    Array<int> found, counts;
    // Marks the vertices that move, unless it is empty.
    Array<Flag> changed;
    int sweeps;

    template <typename Measure> __device__ void find(int round, const Measure& measure) const {
        int term = threadNumber();
        if (term < shortfalls.size && (round == 0 || counts[round - 1] > 0)) {
            shortfalls[term] = measure(x, term);
            if (shortfalls[term].by > 0) {
                found[atomicAdd(&counts[round], 1)] = term;
            }
        }
    }

    template <typename Measure> __device__ void part(int round, const Measure& measure) const {
        __shared__ int lastBusy;
        int count = counts[round];
        if (threadIdx.x == 0) {
            lastBusy = 0;
        }
        for (int sweep = 0; count > 0 && sweep < sweeps; sweep++) {
            forMovingVertices(count, [&](int vertex) { share(vertex); });
            forMovingVertices(count, [&](int vertex) { push(vertex); });
            for (int i = threadIdx.x; i < count; i += BLOCK) {
                shortfalls[found[i]] = measure(x, found[i]);
                if (shortfalls[found[i]].by > 0) {
                    atomicMax(&lastBusy, sweep + 1);
                }
            }
            __syncthreads();
            if (lastBusy <= sweep) {
                return;
            }
        }
    }

    // Each once, by the thread of its first place in a pair that falls short; and then a barrier.
    template <typename Action> __device__ void forMovingVertices(int count, Action action) const {
        for (int i = threadIdx.x; i < 4 * count; i += BLOCK) {
            int term = found[i / 4], place = 4 * term + i % 4, vertex = pairs.vertices[place];
            if (vertex >= 0 && shortfalls[term].by > 0) {
                int first = pairs.ofVertex.start[vertex];
                while (!(shortfalls[pairs.ofVertex.places[first] / 4].by > 0)) {
                    first++;
                }
                if (pairs.ofVertex.places[first] == place) {
                    action(vertex);
                }
            }
        }
        __syncthreads();
    }

    __device__ void share(int vertex) const {
        double sum = 0;
        for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
            int place = pairs.ofVertex.places[i];
            sum += fabs(pairs.weights[place]) * shortfalls[place / 4].by;
        }
        demand[vertex] = sum / mass[vertex];
    }

    // How far a unit impulse parts a pair that has only its shares of the masses.
    __device__ double mobility(int term) const {
        double sum = 0;
        for (int at = 4 * term; at < 4 * term + 4; at++) {
            if (int vertex = pairs.vertices[at]; vertex >= 0) {
                sum += fabs(pairs.weights[at]) * demand[vertex] / shortfalls[term].by;
            }
        }
        return sum;
    }

    __device__ void push(int vertex) const {
        Vec3 impulse = {};
        for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
            int place = pairs.ofVertex.places[i];
            if (Shortfall shortfall = shortfalls[place / 4]; shortfall.by > 0) {
                impulse += pairs.weights[place] * shortfall.by / mobility(place / 4) * shortfall.normal;
            }
        }
        x[vertex] += impulse / mass[vertex];
        if (changed.size > 0) {
            changed[vertex] = true;
        }
    }
};
