// Refit, marking and traversal.
#include "motion_tree.cuh"

__device__ inline void fitCorners(Box& box, int at, const Mat3& corners, int room) {
    Mat3 axes = transpose(corners);
    for (int axis = 0; axis < 3; axis++) {
        Vec3 v = axis == 0 ? axes.x : axis == 1 ? axes.y : axes.z;
        box.low[at + axis] = units(min3(v.x, v.y, v.z)) - room;
        box.high[at + axis] = units(max3(v.x, v.y, v.z)) + room;
    }
}

// Nodes by height, whose lower children earlier launches have done. A launch of several heights has one block.
struct Levels {
    Array<int> nodes, start;

    template <typename Visit> __device__ void climb(Visit visit) const {
        for (int level = 0; level < start.size - 1; level++) {
            if (level > 0) {
                __syncthreads();
            }
            for (int i = start[level] + threadNumber(); i < start[level + 1]; i += gridDim.x * BLOCK) {
                visit(nodes[i]);
            }
        }
    }
};

__device__ inline void refit(const MotionTree& tree, int node, const Array<int>& triangles, const Tubes& tubes,
                             const Array<Flag>& stale) {
    int right = tree.link[node];
    Box box;
    if (right >= 0) {
        tree.staleBelow[node] = tree.staleBelow[node + 1] | tree.staleBelow[right];
        Box a = tree.box[node + 1], b = tree.box[right];
        for (int k = 0; k < 6; k++) {
            box.low[k] = min(a.low[k], b.low[k]);
            box.high[k] = max(a.high[k], b.high[k]);
        }
    } else {
        Triangle t = triangle(triangles, ~right);
        tree.staleBelow[node] = stale[~right] = t.touches(tubes.renewed) ? MOVED : 0;
        Sweep sweep = tubes.of(t);
        // One unit for each rounding.
        fitCorners(box, 0, sweep.from, units(sweep.radius) + 2);
        fitCorners(box, 3, sweep.to, units(sweep.radius) + 2);
    }
    tree.box[node] = box;
}

KERNEL treeRefit(MotionTree tree, Levels levels, Array<int> triangles, Tubes tubes, Array<Flag> stale) {
    levels.climb([&](int node) { refit(tree, node, triangles, tubes, stale); });
}

// Gives a node the bits that all its triangles share.
__device__ inline void markNode(const MotionTree& tree, int node, const Array<ViewSets>& markOfTriangle,
                                const Array<Flag>& stale) {
    int right = tree.link[node];
    if (right >= 0) {
        tree.mark[node] = tree.piece[node] == MIXED ? 0 : tree.mark[node + 1] & tree.mark[right];
        tree.staleBelow[node] = tree.staleBelow[node + 1] | tree.staleBelow[right];
        return;
    }
    if (tree.mark[node] & ~markOfTriangle[~right]) {
        tree.staleBelow[node] = stale[~right] |= DEMOTED;
    }
    tree.mark[node] = markOfTriangle[~right];
}

KERNEL treeMark(MotionTree tree, Levels levels, Array<ViewSets> markOfTriangle, Array<Flag> stale) {
    levels.climb([&](int node) { markNode(tree, node, markOfTriangle, stale); });
}

// Whether p is beyond q along some axis at both times.
__device__ inline bool beyond(const Box& p, const Box& q, int reach) {
    bool found = false;
    for (int axis = 0; axis < 3; axis++) {
        found |= p.low[axis] > q.high[axis] + reach && p.low[axis + 3] > q.high[axis + 3] + reach;
    }
    return found;
}

// Takes each leaf through the other tree, and reports the close pairs with a stale triangle, but for those of one piece
// whose marks share a bit. Within one tree a leaf meets only the nodes after it. Neighbouring threads have neighbouring
// leaves, and so take much the same path.
KERNEL treeSearch(MotionTree tree, Array<int> leaves, MotionTree other, double reach, AppendList<TrianglePair> found) {
    int i = threadNumber();
    if (i >= leaves.size) {
        return;
    }
    bool self = other.link.data == tree.link.data;
    int leaf = leaves[i], room = units(reach) + 1, reasons = self ? MOVED | DEMOTED : MOVED;
    int own = ~tree.link[leaf], piece = tree.piece[leaf], stale = tree.staleBelow[leaf];
    ViewSets mark = tree.mark[leaf];
    Box box = tree.box[leaf];
    auto meets = [&](int node) {
        if (!((stale | other.staleBelow[node]) & reasons) || (mark & other.mark[node] && piece == other.piece[node])) {
            return false;
        }
        Box theirs = other.box[node];
        return !beyond(box, theirs, room) && !beyond(theirs, box, room);
    };
    other.walk(self ? leaf + 1 : 0, meets, [&](int theirs) { found.add({own, theirs}); });
}
