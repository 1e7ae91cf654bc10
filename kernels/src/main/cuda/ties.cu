// Stitches, elastic, pins and supports.
#include "stencils.cuh"

struct Tie {
    Vec3 target;
    // Zero for a tie that pulls every way.
    Vec3 direction;
    double stiffness, slack;
};

KERNEL tiesEvaluate(Evaluation at, Stencils stencils, Array<Tie> ties, Array<Derivatives> derivatives) {
    int term = threadNumber();
    double energy = 0;
    if (term < ties.size) {
        Tie tie = ties[term];
        Vec3 d = stencils.combine(at.x, term) - tie.target;
        double k = tie.stiffness, shortfall = dot(tie.direction, d);
        Derivatives out = {};
        if (tie.slack > 0) {
            double span = length(d), stretch = span - tie.slack;
            if (stretch > 0) {
                double pull = k * stretch / span;
                energy = k / 2 * stretch * stretch;
                out.add(pull, pull, (k - pull) / (span * span), d);
            }
        } else if (squared(tie.direction) == 0) {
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
