// The body drawn from the front and from the back. A pixel holds the depth of the nearest skin in its high half, and
// the triangle in its low half; 0 is the background.
#pragma once

#include "skin.cuh"

struct DepthMaps {
    // The front's and the back's in turn, and the same for the nearest pixel of each tile.
    Array<unsigned long long> pixels, tiles;
    Array<Vec3> normals;
    Vec3 corner;
    double pixel, units, bias, facing, cliff;
    int tile, tilesAcross, tilesUp;

    __device__ int width() const {
        return tile * tilesAcross;
    }

    __device__ double depth(unsigned long long key) const {
        return (double(key >> 32) - bias) / units;
    }

    // In pixels across and up, and in metres towards the front.
    __device__ Vec3 place(Vec3 point) const {
        return {(point.x - corner.x) / pixel, (point.y - corner.y) / pixel, point.z - corner.z};
    }

    __device__ bool isClear(Vec3 at, double reach) const {
        double around = reach / pixel + 1;
        int first = int(max(0.0, (at.x - around) / tile)), last = int(min(tilesAcross - 1.0, (at.x + around) / tile));
        int lastRow = int(min(tilesUp - 1.0, (at.y + around) / tile));
        for (int j = int(max(0.0, (at.y - around) / tile)); j <= lastRow; j++) {
            for (int i = first; i <= last; i++) {
                int front = 2 * (i + j * tilesAcross);
                if (depth(tiles[front]) > at.z - reach && depth(tiles[front + 1]) > -at.z - reach) {
                    return false;
                }
            }
        }
        return true;
    }

    // Blends the four pixels of one map round a place.
    __device__ bool sees(int side, Vec3 at, Sighting& found) const {
        if (!(at.x >= 0 && at.y >= 0 && at.x < width() - 1 && at.y < tile * tilesUp - 1)) {
            return false;
        }
        int first = 2 * (int(at.x) + int(at.y) * width()) + side;
        double blend = 0, s = at.x - int(at.x), t = at.y - int(at.y), sense = 1 - 2 * side;
        Vec3 normal = {};
        for (int k = 0; k < 4; k++) {
            unsigned long long key = pixels[first + 2 * (k % 2 + k / 2 * width())];
            if (key == 0 || fabs(depth(key) - depth(pixels[first])) > cliff * pixel) {
                return false;
            }
            double weight = (k % 2 == 0 ? 1 - s : s) * (k / 2 == 0 ? 1 - t : t);
            blend += weight * depth(key);
            normal += weight * normals[int(key)];
        }
        normal = normal / length(normal);
        if (!(sense * at.z > blend && normal.z > facing)) {
            return false;
        }
        found = {sense * normal, (sense * at.z - blend) * normal.z, int(pixels[first])};
        return true;
    }
};
