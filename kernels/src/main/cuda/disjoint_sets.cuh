// Sets that any number of threads may join at once. Links lead to lower numbers, so whatever the order, each set's
// root is its lowest member.
#pragma once

#include "array.cuh"

struct DisjointSets {
    Array<int> parent;

    __device__ volatile int& above(int item) const {
        return parent[item];
    }

    // Shortens the path as it goes. Threads may overwrite each other's shortcuts, since any ancestor will do.
    __device__ int find(int item) const {
        for (int next = above(item); next != item; next = above(item)) {
            above(item) = int(above(next));
            item = next;
        }
        return item;
    }

    // Returns whether this thread joined two sets. It tries again if another thread has moved the root meanwhile.
    __device__ bool join(int a, int b) const {
        for (a = find(a), b = find(b); a != b; a = find(a), b = find(b)) {
            if (atomicCAS(&parent[max(a, b)], max(a, b), min(a, b)) == max(a, b)) {
                return true;
            }
        }
        return false;
    }
};
