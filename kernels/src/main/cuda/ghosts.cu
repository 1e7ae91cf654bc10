// The ghost triangles that close the cloth's openings, and the search for the cloth that they may cut.
#include "motion_tree.cuh"
#include "reduction.cuh"

struct Ghosts {
    // The open sides of each opening. Ghost g stands on the side sides.places[g].
    Incidence sides;
    Array<int> openingOfSide;
    // The ghost vertices, which stand still during a step.
    Array<Vec3> apex;
};

// A warp for each opening. Its ghost vertex goes over its middle, where it cuts little of the cloth.
KERNEL ghostsPlace(Ghosts ghosts, Array<int> triangles, Tubes tubes) {
    int opening = threadNumber() / WARP, lane = threadNumber() % WARP;
    if (opening >= ghosts.apex.size) {
        return;
    }
    int first = ghosts.sides.start[opening], end = ghosts.sides.start[opening + 1];
    Vec3 sum = {}, area = {};
    for (int ghost = first + lane; ghost < end; ghost += WARP) {
        int side = ghosts.sides.places[ghost];
        sum += tubes.to[triangles[side]];
        area += 0.5 * cross(tubes.to[triangles[side]], tubes.to[triangles[nextCorner(side)]]);
    }
    sum = laneSum(sum);
    area = laneSum(area);
    if (lane == 0) {
        ghosts.apex[opening] = sum / (end - first) - GHOST_STAND_OFF / sqrt(length(area) + 1e-30) * area;
    }
}

// A segment, thickened by `reach`, in the units of the boxes.
struct Ray {
    double origin[3], inverse[3], reach;

    __device__ Ray(Vec3 from, Vec3 to, double metres) : reach(units(metres) + 3) {
        for (int axis = 0; axis < 3; axis++) {
            int start = units(dot(from, unit(axis))), end = units(dot(to, unit(axis)));
            reach = max(abs(start), abs(end)) == LIMIT ? 2.0 * LIMIT : reach;
            origin[axis] = start;
            // Half a unit keeps the slope finite.
            inverse[axis] = 1 / (end - start + 0.5);
        }
    }

    __device__ bool meets(const Box& box) const {
        double enter = 0, leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = (min(box.low[axis], box.low[axis + 3]) - reach - origin[axis]) * inverse[axis];
            double high = (max(box.high[axis], box.high[axis + 3]) + reach - origin[axis]) * inverse[axis];
            enter = max(enter, min(low, high));
            leave = min(leave, max(low, high));
        }
        return enter <= leave;
    }
};

// A thread for each ghost. Unless `afresh`, one that has not moved is tested only against triangles that have.
KERNEL ghostsTrace(Ghosts ghosts, Array<int> triangles, Tubes tubes, MotionTree tree, Array<int> pieceOf,
                   Array<Flag> stale, int afresh, Array<Flag> cut) {
    if (threadNumber() >= ghosts.sides.places.size) {
        return;
    }
    int side = ghosts.sides.places[threadNumber()], piece = pieceOf[side / 3];
    bool onlyMoved = !afresh && !stale[side / 3];
    Sweep ghost = tubes.of({triangles[side], triangles[nextCorner(side)], triangles[side]});
    Vec3 apex = ghost.from.z = ghost.to.z = ghosts.apex[ghosts.openingOfSide[side]];

    Vec3 foot = (ghost.from.x + ghost.from.y + ghost.to.x + ghost.to.y) / 4;
    double width = max(max(length(ghost.from.x - foot), length(ghost.from.y - foot)),
                       max(length(ghost.to.x - foot), length(ghost.to.y - foot)));
    Ray ray(foot, apex, ghost.radius + width);
    Vec3 u = ghost.from.y - ghost.from.x, v = apex - ghost.from.x;
    Vec3 awayFromSide = dot(u, u) * v - dot(u, v) * u;

    auto enters = [&](int node) {
        return (tree.piece[node] == piece || tree.piece[node] == MIXED) && (!onlyMoved || tree.staleBelow[node]) &&
               ray.meets(tree.box[node]);
    };
    tree.walk(0, enters, [&](int t) {
        Sweep cloth = tubes.of(triangle(triangles, t));
        if (!ghost.apart(cloth, ghost.normal(), GHOST_NEAR) && !ghost.apart(cloth, awayFromSide, GHOST_NEAR) &&
            !cloth.apart(ghost, cloth.normal(), GHOST_NEAR)) {
            cut[t] = true;
        }
    });
}
