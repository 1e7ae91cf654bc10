// Finds the uncut regions, and the largest of each piece. The CPU floods them; here every triangle joins its
// neighbours.
#include "violated_set.cuh"

KERNEL violatedBegin(ViolatedSet violated) {
    int t = threadNumber();
    if (t < violated.cut.size) {
        violated.regions.parent[t] = t;
        violated.size[t] = 0;
    }
}

// A thread for each side. `across` is negative where the side is open.
KERNEL violatedJoin(ViolatedSet violated, Array<int> across) {
    int side = threadNumber();
    if (side < across.size && across[side] > side / 3 && !violated.cut[side / 3] && !violated.cut[across[side]]) {
        violated.regions.join(side / 3, across[side]);
    }
}

KERNEL violatedCount(ViolatedSet violated) {
    int t = threadNumber();
    if (t < violated.cut.size && !violated.cut[t]) {
        atomicAdd(&violated.size[violated.regions.find(t)], 1);
    }
}

KERNEL violatedRank(ViolatedSet violated) {
    int t = threadNumber();
    if (t < violated.cut.size && violated.size[t] > 0) {
        atomicMax(&violated.best[violated.pieceOf[t]], violated.rank(t));
    }
}
