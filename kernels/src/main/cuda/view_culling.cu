// From view sets and cuts to the marks of the tree's leaves.
#include "motion_tree.cuh"
#include "violated_set.cuh"

// Triangles at a rim or a tangle are always cut, and others stay cut until they are released.
KERNEL viewCutRims(Array<int> triangles, Array<Flag> stale, Array<Flag> rim, Array<Flag> tangled, int release,
                   Array<Flag> cut) {
    int t = threadNumber();
    if (t < cut.size && (release || stale[t])) {
        Triangle own = triangle(triangles, t);
        cut[t] = (cut[t] && !release) || own.touches(rim) || own.touches(tangled);
    }
}

KERNEL viewGather(Incidence cornersOfVertex, Array<ViewSets> setsOf, Array<ViewSets> setsAround) {
    int vertex = threadNumber();
    if (vertex >= setsAround.size) {
        return;
    }
    ViewSets shared = ~ViewSets(0);
    for (int i = cornersOfVertex.start[vertex]; i < cornersOfVertex.start[vertex + 1]; i++) {
        shared &= setsOf[cornersOfVertex.places[i] / 3];
    }
    setsAround[vertex] = shared;
}

// A contact at a corner or on a side is one of every triangle there, so a mark must hold for them all.
KERNEL viewMark(Array<int> triangles, ViolatedSet violated, Array<ViewSets> setsAround, Array<ViewSets> marks) {
    int t = threadNumber();
    if (t < marks.size) {
        Triangle own = triangle(triangles, t);
        marks[t] = violated.contains(t) ? 0 : setsAround[own.a] & setsAround[own.b] & setsAround[own.c];
    }
}
