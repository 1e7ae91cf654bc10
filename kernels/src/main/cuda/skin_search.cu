// Finds a plane of the skin for each vertex: in the maps if there are any and they can see, and otherwise by rays.
#include "depth_maps.cuh"
#include "rays.cuh"

__device__ inline Vec3 lowest(Vec3 a, Vec3 b) {
    return {min(a.x, b.x), min(a.y, b.y), min(a.z, b.z)};
}

__device__ inline Vec3 highest(Vec3 a, Vec3 b) {
    return {max(a.x, b.x), max(a.y, b.y), max(a.z, b.z)};
}

KERNEL raysRefit(RayTree tree, Array<int> nodes, Skin skin) {
    if (threadNumber() >= nodes.size) {
        return;
    }
    int node = nodes[threadNumber()], right = tree.link[node];
    if (right < 0) {
        Vec3 a = skin.corner(~right, 0), b = skin.corner(~right, 1), c = skin.corner(~right, 2);
        tree.boxes[node] = {lowest(a, lowest(b, c)), highest(a, highest(b, c))};
    } else {
        RayBox first = tree.boxes[node + 1], second = tree.boxes[right];
        tree.boxes[node] = {lowest(first.low, second.low), highest(first.high, second.high)};
    }
}

KERNEL mapsDraw(DepthMaps maps, Skin skin) {
    int triangle = threadNumber();
    if (triangle >= maps.normals.size) {
        return;
    }
    Vec3 a = skin.corner(triangle, 0), b = skin.corner(triangle, 1), c = skin.corner(triangle, 2);
    Vec3 normal = cross(b - a, c - a);
    maps.normals[triangle] = (normal.z < 0 ? -1 : 1) / (length(normal) + 1e-30) * normal;
    a = maps.place(a), b = maps.place(b), c = maps.place(c);
    Vec3 u = b - a, v = c - a, low = lowest(a, lowest(b, c)), high = highest(a, highest(b, c));
    double perArea = 1 / (u.x * v.y - u.y * v.x);
    for (int j = int(low.y); j <= min(maps.tile * maps.tilesUp - 1, int(high.y)); j++) {
        for (int i = int(low.x); i <= min(maps.width() - 1, int(high.x)); i++) {
            double s = ((i - a.x) * v.y - (j - a.y) * v.x) * perArea, t = ((j - a.y) * u.x - (i - a.x) * u.y) * perArea;
            for (int side = 0; side < 2 && s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9; side++) {
                double nearness = (1 - 2 * side) * (a.z + s * u.z + t * v.z);
                unsigned long long key = (unsigned long long)(maps.bias + maps.units * nearness) << 32 | triangle;
                atomicMax(&maps.pixels[2 * (i + j * maps.width()) + side], key);
                atomicMax(&maps.tiles[2 * (i / maps.tile + j / maps.tile * maps.tilesAcross) + side], key);
            }
        }
    }
}

KERNEL skinSearch(Skin skin, RayTree tree, DepthMaps maps, Array<Vec3> x, Array<Vec3> v, Array<Vec3> aims,
                  double seconds, double margin, double leastTravel, int solid, Array<Plane> planes) {
    int vertex = threadNumber();
    if (vertex >= x.size) {
        return;
    }
    Vec3 point = x[vertex], at = maps.place(point);
    double speed = length(v[vertex]), reach = margin + speed * seconds;
    Sighting found = {{}, ENDLESS, -1};
    if (maps.tiles.size == 0 || !(maps.isClear(at, reach) || maps.sees(0, at, found) || maps.sees(1, at, found))) {
        SkinRay{point, aims[vertex], -reach, reach}.look(skin, tree, solid, found);
        if (speed * seconds > leastTravel) {
            SkinRay{point, v[vertex] / speed, 0, reach}.look(skin, tree, solid, found);
        }
    }
    Plane plane = {{}, -ENDLESS, {}};
    if (found.distance <= reach) {
        plane = {found.normal, dot(found.normal, point) - found.distance, {}};
        for (int corner = 3 * found.triangle; corner < 3 * found.triangle + 3; corner++) {
            plane.velocity += (skin.to[skin.triangles[corner]] - skin.from[skin.triangles[corner]]) / (3 * seconds);
        }
    }
    planes[vertex] = plane;
}
