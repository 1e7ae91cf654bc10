// The triangles that the view test says nothing about: those that are cut, and those that the cuts part from the
// largest region of their piece.
#pragma once

#include "disjoint_sets.cuh"

struct ViolatedSet {
    Array<Flag> cut;
    Array<int> pieceOf;
    DisjointSets regions;
    // At each region's root.
    Array<int> size;
    // For each piece, the highest rank of its regions.
    Array<unsigned long long> best;

    // By size, and among equals the first.
    __device__ unsigned long long rank(int root) const {
        return static_cast<unsigned long long>(size[root]) << 32 | ~unsigned(root);
    }

    __device__ bool contains(int t) const {
        return cut[t] || rank(regions.find(t)) != best[pieceOf[t]];
    }
};
