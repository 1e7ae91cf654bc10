// Hinge bending. With s = |D|² = 4 sin²(angle / 2), the squared angle is close to s + s²/12 + s³/90.
#include "stencils.cuh"

KERNEL bendingEvaluate(Evaluation at, Stencils hinges, Array<double> stiffness, Array<Derivatives> derivatives) {
    int hinge = threadNumber();
    double energy = 0;
    if (hinge < hinges.count()) {
        Vec3 d = hinges.combine(at.x, hinge);
        double whole = squared(d), s = min(whole, FULL_FOLD), k = stiffness[hinge];
        double slope = k * (1 + s * (1.0 / 6 + s * (1.0 / 30)));
        energy = k * s * (1 + s * (1.0 / 12 + s * (1.0 / 90))) + slope * (whole - s);
        if (at.withDerivatives) {
            double curve = whole < FULL_FOLD ? k * (1.0 / 6 + s * (1.0 / 15)) : 0;
            derivatives[hinge] = {2 * slope * d, identity(2 * slope) + outer(4 * curve * d, d)};
        }
    }
    at.report(energy);
}
