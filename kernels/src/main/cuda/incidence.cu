// A counting sort by key. Atomics fill each bucket in any order; every item then finds its rank within its bucket,
// which makes the result repeatable. Negative keys are left out.
#include "state.cuh"

KERNEL incidenceCount(Array<int> keys, Array<int> counts, Array<int> tickets) {
    int i = threadNumber();
    if (i < keys.size && keys[i] >= 0) {
        tickets[i] = atomicAdd(&counts[keys[i]], 1);
    }
}

KERNEL incidenceFill(Array<int> keys, Array<int> tickets, Incidence buckets) {
    int i = threadNumber();
    if (i < keys.size && keys[i] >= 0) {
        buckets.places[buckets.start[keys[i]] + tickets[i]] = i;
    }
}

template <typename Before> __device__ int sortedPlace(const Incidence& buckets, int key, Before isBefore) {
    int place = buckets.start[key];
    for (int at = place, end = buckets.start[key + 1]; at < end; at++) {
        place += isBefore(buckets.places[at]);
    }
    return place;
}

KERNEL incidenceSort(Array<int> keys, Incidence buckets, Array<int> sorted) {
    int i = threadNumber();
    if (i < keys.size && keys[i] >= 0) {
        sorted[sortedPlace(buckets, keys[i], [=](int other) { return other < i; })] = i;
    }
}

KERNEL pairKeys(Array<Pair> pairs, Array<int> keys) {
    int i = threadNumber();
    if (i < pairs.size) {
        keys[i] = pairs[i].clothVertex();
    }
}

__device__ inline bool precedes(const Pair& a, const Pair& b) {
    for (int k = 0; k < 4; k++) {
        if (a.vertex[k] != b.vertex[k]) {
            return a.vertex[k] < b.vertex[k];
        }
    }
    return a.edges < b.edges;
}

KERNEL pairSort(Array<Pair> pairs, Incidence buckets, Array<Pair> sorted) {
    int i = threadNumber();
    if (i < pairs.size) {
        Pair own = pairs[i];
        sorted[sortedPlace(buckets, own.clothVertex(), [&](int other) { return precedes(pairs[other], own); })] = own;
    }
}
