// A hierarchy with one triangle in each leaf, and in each node one box as the step begins and one as it ends.
#pragma once

#include "tubes.cuh"

// Why a triangle is stale: it has a vertex with a new tube, or its mark has lost a bit.
constexpr Flag MOVED = 1;
constexpr Flag DEMOTED = 2;
// The piece of a node that spans several.
constexpr int MIXED = -1;

// Two bits for each view: whether it sees only the front, and whether only the back.
using ViewSets = unsigned long long;

// Boxes are in whole units of about a micrometre. Whatever is further out than the limit is drawn in.
constexpr double UNITS = 1 << 20;
constexpr int LIMIT = 1 << 29;

__device__ inline int units(double metres) {
    return int(fmin(fmax(metres * UNITS, double(-LIMIT)), double(LIMIT)));
}

struct alignas(16) Box {
    // x, y and z at the beginning, then at the end.
    int low[6], high[6];
};

// Nodes are in preorder, so a left child follows its parent, and a search needs no stack.
struct MotionTree {
    // The right child, or the complement of the triangle for a leaf.
    Array<int> link;
    // The first node after each subtree.
    Array<int> skip;
    Array<int> piece;
    Array<Box> box;
    Array<Flag> staleBelow;
    Array<ViewSets> mark;

    // Visits the triangles from a node on, leaving out each subtree that `enters` refuses.
    template <typename Test, typename Visit> __device__ void walk(int node, Test enters, Visit visit) const {
        while (node < link.size) {
            if (!enters(node)) {
                node = skip[node];
            } else if (int right = link[node++]; right < 0) {
                visit(~right);
            }
        }
    }
};

struct alignas(8) TrianglePair {
    int first, second;
};
