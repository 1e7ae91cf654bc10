// Rays through a tree of boxes round the body's triangles.
#pragma once

#include "closest_points.cuh"
#include "skin.cuh"

struct RayBox {
    Vec3 low, high;
};

struct RayTree {
    // For each node, its right child or the complement of its triangle; and the node after its subtree.
    Array<int> link, skip;
    Array<RayBox> boxes;
};

struct SkinRay {
    Vec3 origin, way;
    // The part of the line that still matters.
    double near, far;
    int nearest = -1;
    bool behind = false;

    __device__ bool pierces(const RayBox& box) const {
        double enter = near, leave = far;
        for (int axis = 0; axis < 3; axis++) {
            double slope = 1 / (way.along(axis) == 0 ? 1e-300 : way.along(axis));
            double low = (box.low - origin).along(axis) * slope, high = (box.high - origin).along(axis) * slope;
            enter = max(enter, min(low, high));
            leave = min(leave, max(low, high));
        }
        return enter <= leave + 1e-9;
    }

    __device__ void meet(const Skin& skin, int triangle) {
        Vec3 a = skin.corner(triangle, 0), u = skin.corner(triangle, 1) - a, v = skin.corner(triangle, 2) - a;
        Vec3 normal = cross(u, v), moment = cross(a - origin, way);
        double rise = dot(normal, way), depth = dot(normal, a - origin), along = depth / rise;
        double s = dot(moment, v) / rise, t = -dot(moment, u) / rise;
        if (along >= near && along <= far && s >= -1e-9 && t >= -1e-9 && s + t <= 1 + 1e-9) {
            nearest = triangle;
            behind = depth > 0;
            near = max(near, -fabs(along));
            far = min(far, fabs(along));
        }
    }

    // Keeps the closest point of the triangle that is met, if it is nearer than what has been sighted.
    __device__ void look(const Skin& skin, const RayTree& tree, bool solid, Sighting& best) {
        for (int node = 0; node < tree.link.size;) {
            bool pierced = pierces(tree.boxes[node]);
            if (pierced && tree.link[node] < 0) {
                meet(skin, ~tree.link[node]);
            }
            node = pierced ? node + 1 : tree.skip[node];
        }
        if (nearest < 0) {
            return;
        }
        Vec3 a = skin.corner(nearest, 0);
        Vec3 between = vertexFace(skin.corner(nearest, 1) - a, skin.corner(nearest, 2) - a, origin - a).between;
        double distance = length(between), withSign = solid && behind ? -distance : distance;
        if (distance > 0 && distance < fabs(best.distance)) {
            best = {between / withSign, withSign, nearest};
        }
    }
};
