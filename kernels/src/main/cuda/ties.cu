// Seam threads, pins and supports.
#include "stencils.cuh"

struct Tie {
    Vec3 target;
    // Zero for a tie that pulls every way.
    Vec3 direction;
    double stiffness;
};

KERNEL tiesEvaluate(Evaluation at, Stencils stencils, Array<Tie> ties, Array<Derivatives> derivatives) {
    int term = threadNumber();
    double energy = 0;
    if (term < ties.size) {
        Tie tie = ties[term];
        Vec3 d = stencils.combine(at.x, term) - tie.target;
        double k = tie.stiffness, shortfall = dot(tie.direction, d);
        Derivatives out = {};
        if (squared(tie.direction) == 0) {
            energy = k / 2 * squared(d);
            out.add(k, k, 0, d);
        } else if (shortfall < 0) {
            energy = k / 2 * shortfall * shortfall;
            out.add(k * shortfall, 0, k, tie.direction);
        }
        if (at.withDerivatives) {
            derivatives[term] = out;
        }
    }
    at.report(energy);
}
