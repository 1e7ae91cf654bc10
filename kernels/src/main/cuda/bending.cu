// Hinge bending. With s = |D|² = 4 sin²(angle / 2), the squared angle is close to s + s²/12 + s³/90.
#include "stencils.cuh"

// A hinge as the step begins, for the friction between its yarns.
struct alignas(16) Anchor {
    // The direction in which D grows, and D along it.
    Vec3 direction;
    double level;
};

KERNEL bendingAnchor(Stencils hinges, Array<Vec3> x, Array<Anchor> anchors) {
    int hinge = threadNumber();
    if (hinge >= anchors.size) {
        return;
    }
    Vec3 d = hinges.combine(x, hinge), direction = d;
    // D itself gives the direction, unless the hinge is too flat; then a triangle's normal does.
    if (squared(d) < 0.01) {
        Vec3 a = x[hinges.points[4 * hinge]];
        direction = cross(x[hinges.points[4 * hinge + 1]] - a, x[hinges.points[4 * hinge + 2]] - a);
    }
    direction = direction / (length(direction) + 1e-30);
    anchors[hinge] = {direction, dot(direction, d)};
}

// The work of Coulomb friction as the hinge turns. Up to the turn `held` it is a spring.
__device__ inline double rubYarns(const Anchor& anchor, Vec3 d, double limit, double held, Derivatives& out) {
    double turn = dot(anchor.direction, d) - anchor.level, slip = fabs(turn);
    double k = limit / max(slip, held);
    out.add(k * turn, 0, k, anchor.direction);
    return slip > held ? limit * (slip - held / 2) : k * turn * turn / 2;
}

KERNEL bendingEvaluate(Evaluation at, Stencils hinges, Array<double> stiffness, Array<double> span,
                       Array<Anchor> anchors, double hysteresis, double seconds, Array<Derivatives> derivatives) {
    int hinge = threadNumber();
    double energy = 0;
    if (hinge < hinges.count()) {
        Vec3 d = hinges.combine(at.x, hinge);
        double whole = squared(d), s = min(whole, FULL_FOLD), k = stiffness[hinge];
        double slope = k * (1 + s * (1.0 / 6 + s * (1.0 / 30)));
        double curve = whole < FULL_FOLD ? k * (1.0 / 6 + s * (1.0 / 15)) : 0;
        energy = k * s * (1 + s * (1.0 / 12 + s * (1.0 / 90))) + slope * (whole - s);
        Derivatives out = {2 * slope * d, identity(2 * slope) + outer(4 * curve * d, d)};
        if (hysteresis > 0) {
            energy +=
                rubYarns(anchors[hinge], d, 2 * k * hysteresis * span[hinge], YARN_CREEP * seconds * span[hinge], out);
        }
        if (at.withDerivatives) {
            derivatives[hinge] = out;
        }
    }
    at.report(energy);
}
