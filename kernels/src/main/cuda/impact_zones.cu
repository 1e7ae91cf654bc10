// The last resort against impacts: vertices that keep colliding move as one, and with the obstacle if they touch it.
#include "disjoint_sets.cuh"
#include "stencils.cuh"

// Sums are kept as whole multiples of this, so that they are the same in whatever order the atomics land.
constexpr double QUANTUM = 0x1p-40;

struct Momentum {
    unsigned long long x, y, z, mass;

    static __device__ void addTo(unsigned long long& sum, double value) {
        atomicAdd(&sum, static_cast<unsigned long long>(__double2ll_rn(value / QUANTUM)));
    }

    __device__ void add(double weight, Vec3 motion) {
        addTo(x, weight * motion.x);
        addTo(y, weight * motion.y);
        addTo(z, weight * motion.z);
        addTo(mass, weight);
    }

    __device__ Vec3 mean() const {
        using Signed = long long;
        return Vec3{double(Signed(x)), double(Signed(y)), double(Signed(z))} / double(mass);
    }
};

struct Zones {
    // A zone's root is its lowest member, which is cloth.
    DisjointSets sets;
    Array<Flag> member;
    // The motion that each vertex had before there were zones.
    Array<Vec3> wanted;
    // At each root: the sums over the zone's cloth, and over its part of the obstacle.
    Array<Momentum> ofCloth, ofObstacle;
};

KERNEL zonesBegin(Zones zones, Array<Vec3> moved) {
    int vertex = threadNumber();
    if (vertex < moved.size) {
        zones.sets.parent[vertex] = vertex;
        zones.member[vertex] = false;
        zones.wanted[vertex] = moved[vertex];
    }
}

KERNEL zonesJoin(Zones zones, Array<Pair> impacts, Array<Flag> changed, Array<int> joins) {
    int i = threadNumber();
    if (i >= impacts.size) {
        return;
    }
    Pair pair = impacts[i];
    for (int vertex : pair.vertex) {
        zones.member[vertex] = true;
        if (zones.sets.join(vertex, pair.vertex[0])) {
            atomicAdd(&joins[0], 1);
        }
    }
    changed[pair.clothVertex()] = true;
}

KERNEL zonesSum(Zones zones, Array<double> mass, double heaviest) {
    int vertex = threadNumber();
    if (vertex >= zones.member.size || !zones.member[vertex]) {
        return;
    }
    int root = zones.sets.find(vertex);
    if (vertex < mass.size) {
        zones.ofCloth[root].add(max(QUANTUM, mass[vertex] / heaviest), zones.wanted[vertex]);
    } else {
        zones.ofObstacle[root].add(1, zones.wanted[vertex]);
    }
}

KERNEL zonesMove(Zones zones, State state, Array<Flag> changed, Array<int> members) {
    int vertex = threadNumber();
    if (vertex >= state.clothCount || !zones.member[vertex]) {
        return;
    }
    int root = zones.sets.find(vertex);
    Vec3 end = state.start[vertex] + (zones.ofObstacle[root].mass > 0 ? zones.ofObstacle : zones.ofCloth)[root].mean();
    if (squared(end - state.end[vertex]) > 0) {
        changed[vertex] = true;
    }
    state.end[vertex] = end;
    atomicAdd(&members[0], 1);
}
