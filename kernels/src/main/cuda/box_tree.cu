// Refit and traversal of a hierarchy of boxes with one triangle in each leaf.
#include "balls.cuh"

struct alignas(16) Box {
    Vec3 low, high;
};

// Nodes are in preorder, so a left child follows its parent, and a search needs no stack.
struct BoxTree {
    // The right child, or the complement of the triangle for a leaf.
    Array<int> link;
    // The first node after each subtree.
    Array<int> skip;
    Array<Box> box;
    // Whether the subtree has a vertex with a new ball.
    Array<Flag> marked;
};

__device__ inline Box around(Vec3 centre, double radius) {
    Vec3 corner = {radius, radius, radius};
    return {centre - corner, centre + corner};
}

__device__ inline Box enclose(const Box& a, const Box& b) {
    return {{min(a.low.x, b.low.x), min(a.low.y, b.low.y), min(a.low.z, b.low.z)},
            {max(a.high.x, b.high.x), max(a.high.y, b.high.y), max(a.high.z, b.high.z)}};
}

__device__ inline bool within(double reach, const Box& a, const Box& b) {
    Vec3 above = a.low - b.high, below = b.low - a.high;
    return max3(above.x, above.y, above.z) <= reach && max3(below.x, below.y, below.z) <= reach;
}

// Fits nodes of one height, whose children have been fitted by earlier launches.
KERNEL treeRefit(BoxTree tree, Array<int> nodes, Array<int> triangles, Balls balls) {
    int i = threadNumber();
    if (i >= nodes.size) {
        return;
    }
    int node = nodes[i], right = tree.link[node];
    if (right >= 0) {
        tree.marked[node] = tree.marked[node + 1] | tree.marked[right];
        tree.box[node] = enclose(tree.box[node + 1], tree.box[right]);
        return;
    }
    Triangle t(triangles, ~right);
    double radius = t.radius(balls);
    tree.marked[node] = balls.renewed[t.a] | balls.renewed[t.b] | balls.renewed[t.c];
    tree.box[node] = enclose(around(balls.centre[t.a], radius),
                             enclose(around(balls.centre[t.b], radius), around(balls.centre[t.c], radius)));
}

// Takes each leaf through the other tree, and reports the close pairs with a marked triangle. Within one tree a leaf
// meets only the nodes after it. Neighbouring threads have neighbouring leaves, and so take much the same path.
KERNEL treeSearch(BoxTree tree, Array<int> leaves, BoxTree other, double reach, AppendList<TrianglePair> found) {
    int i = threadNumber();
    if (i >= leaves.size) {
        return;
    }
    int leaf = leaves[i];
    Box box = tree.box[leaf];
    bool marked = tree.marked[leaf];
    for (int node = other.link.data == tree.link.data ? leaf + 1 : 0; node < other.link.size;) {
        if (!(marked || other.marked[node]) || !within(reach, box, other.box[node])) {
            node = other.skip[node];
        } else if (int link = other.link[node++]; link < 0) {
            found.add({~tree.link[leaf], ~link});
        }
    }
}
