// Whether a pair meets while its vertices move in straight lines. Time advances for as long as the plane between the
// closest points still separates the two features, so rounding can cause a false hit but not a miss.
#pragma once

#include "closest_points.cuh"

struct ContinuousTest {
    static constexpr int MOST_ADVANCES = 200;

    Vec3 now[4], motion[4];
    // After a hit: the weights at that time, and the last direction that separated the features.
    ClosestPoints closest;
    Vec3 normal;

    __device__ double safeTime(int firstCount, double clearance) const {
        double safe = 2;
        for (int i = 0; i < 2; i++) {
            for (int j = 1; j < 4; j++) {
                if (i >= firstCount || j < firstCount) {
                    continue;
                }
                double room = dot(normal, now[i]) - dot(normal, now[j]) - clearance;
                double closing = dot(normal, motion[j]) - dot(normal, motion[i]);
                if (room <= 0) {
                    return 0;
                }
                if (closing * safe > room) {
                    safe = room / closing;
                }
            }
        }
        return safe;
    }

    // Passing closer than `gap` may count as a hit, and closer than half of it always does.
    __device__ bool hits(const State& state, const Pair& pair, double gap) {
        for (int k = 0; k < 4; k++) {
            now[k] = state.start[pair.vertex[k]];
            motion[k] = state.end[pair.vertex[k]] - now[k];
        }
        normal = {};
        double time = 0;
        for (int advance = 0; advance < MOST_ADVANCES; advance++) {
            closest = closestPoints(pair.edges, now[0], now[1], now[2], now[3]);
            double distance = length(closest.between);
            if (distance > 0) {
                normal = closest.between / distance;
            }
            double safe = distance > gap ? safeTime(pair.edges ? 2 : 1, gap / 2) : 0;
            if (safe <= 0) {
                return true;
            }
            time += safe;
            if (time > 1) {
                return false;
            }
            for (int k = 0; k < 4; k++) {
                now[k] += safe * motion[k];
            }
        }
        return true;
    }
};
