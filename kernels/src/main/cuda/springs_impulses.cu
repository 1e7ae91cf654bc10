// Corrects the mean velocities of a substep, and moves the vertices.
#include "springs.cuh"

enum RestraintKind { CORD, STOP, CONTACT };

struct Restraint {
    double weights[4];
    Vec3 target, targetVelocity, normal;
    double distance, stiffness, friction, area, mobility, kind;
};

struct Restraints {
    // Four for each; the unused come last, and are -1.
    Array<int> vertices;
    Array<Restraint> items;
    // No two of a round have a vertex in common.
    Incidence rounds;
    Array<Vec3> totals;
};

// The inelastic impulse, with Coulomb's friction, on the relative velocity w.
__device__ inline Vec3 touch(const Beat& beat, double gap, Vec3 normal, Vec3 w, double mobility, double friction,
                             double area) {
    double rising = dot(w, normal), push = (-gap / (gap > 0 ? beat.h : beat.parting) - rising) / mobility;
    if (push <= 0) {
        return {};
    }
    Vec3 slip = w - rising * normal;
    double most = friction * min(push, beat.grip * area * beat.h);
    return push * normal - min(1 / mobility, most / (length(slip) + 1e-30)) * slip;
}

// For the weighted sums r of the positions and w of the velocities, each less the target's.
__device__ inline Vec3 impulseOf(const Restraint& item, const Beat& beat, Vec3 r, Vec3 w) {
    if (int(item.kind) == CONTACT) {
        double gap = dot(r, item.normal) - item.distance;
        gap += min(0.0, gap + beat.cushion * item.distance) * beat.parting / (2 * beat.h);
        return touch(beat, gap, item.normal, w, item.mobility, item.friction, item.area);
    }
    double h = beat.h, k = item.stiffness, scale = k * h / (1 + k * h * h * item.mobility);
    r += h * w;
    if (int(item.kind) == STOP) {
        return max(0.0, -dot(r, item.normal)) * scale * item.normal;
    }
    return squared(r) > item.distance * item.distance ? (item.distance / length(r) - 1) * scale * r : Vec3{};
}

// One block takes them all, since rounds have to follow each other.
KERNEL springsRestrain(Beat beat, Restraints all, double time, Array<Vec3> x, Array<Vec3> mean) {
    for (int round = 0; round + 1 < all.rounds.start.size; round++) {
        for (int at = all.rounds.start[round] + threadNumber(); at < all.rounds.start[round + 1]; at += BLOCK) {
            int i = all.rounds.places[at];
            const Restraint& item = all.items[i];
            Vec3 w = -1.0 * item.targetVelocity, r = time * w - item.target;
            for (int k = 0; k < 4 && all.vertices[4 * i + k] >= 0; k++) {
                r += item.weights[k] * x[all.vertices[4 * i + k]];
                w += item.weights[k] * mean[all.vertices[4 * i + k]];
            }
            Vec3 impulse = impulseOf(item, beat, r, w);
            for (int k = 0; k < 4 && all.vertices[4 * i + k] >= 0; k++) {
                int vertex = all.vertices[4 * i + k];
                mean[vertex] += item.weights[k] / beat.inertia[vertex] * impulse;
            }
            all.totals[i] += impulse;
        }
        __syncthreads();
    }
}

struct Borne {
    Array<Vec3> impulse;
    Array<double> pressing;
};

// Returns a vertex's velocity u once its plane of the skin and the floor have acted.
__device__ inline Vec3 bear(int vertex, const SpringModel& model, const Beat& beat, const Array<Plane>& planes,
                            double time, Vec3 place, Vec3 u, const Borne& borne) {
    Plane plane = planes[vertex];
    double mobility = 1 / beat.inertia[vertex], friction = model.friction[vertex], area = model.area[vertex];
    double distance = dot(plane.normal, place - time * plane.velocity) - plane.offset;
    // Cloth that is still inside the body slides out freely.
    Vec3 fromSkin = touch(beat, distance - beat.clearance, plane.normal, u - plane.velocity, mobility,
                          distance > 0 ? friction : 0, area);
    u += mobility * fromSkin;
    Vec3 fromFloor = touch(beat, place.y - beat.floor - beat.clearance, unit(1), u, mobility, friction, area);
    u += mobility * fromFloor;

    borne.impulse[vertex] += fromSkin + fromFloor;
    borne.pressing[vertex] += dot(fromSkin, plane.normal);
    return u;
}

KERNEL springsBear(SpringModel model, Beat beat, Array<Plane> planes, double time, Array<Vec3> x, Array<Vec3> mean,
                   Borne borne) {
    int vertex = threadNumber();
    if (vertex < x.size) {
        mean[vertex] = bear(vertex, model, beat, planes, time, x[vertex], mean[vertex], borne);
    }
}

KERNEL springsDrift(SpringModel model, Beat beat, Array<Plane> planes, double time, Array<Vec3> mean, Array<Vec3> lead,
                    Array<Vec3> x, Array<Vec3> v, Borne borne) {
    int vertex = threadNumber();
    if (vertex < x.size) {
        Vec3 u = bear(vertex, model, beat, planes, time, x[vertex], mean[vertex], borne);
        if (squared(u) > beat.mostSpeed * beat.mostSpeed) {
            u = beat.mostSpeed / length(u) * u;
        }
        x[vertex] += beat.h * u;
        v[vertex] = u + lead[vertex];
    }
}
