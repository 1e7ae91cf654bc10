#include "folding.cuh"

struct alignas(16) Crease {
    double rest, stiffness;
};

KERNEL foldingEvaluate(Evaluation at, Stencils hinges, Array<Crease> creases, Array<FoldDerivatives> derivatives) {
    constexpr double TURN = 6.283185307179586;
    int crease = threadNumber();
    double energy = 0;
    if (crease < creases.size) {
        Vec3 start = at.x[hinges.points[4 * crease]], edge = at.x[hinges.points[4 * crease + 1]] - start;
        Vec3 firstTip = at.x[hinges.points[4 * crease + 2]] - start;
        Vec3 secondTip = at.x[hinges.points[4 * crease + 3]] - start;
        double edgeSquared = squared(edge) + 1e-30, edgeLength = sqrt(edgeSquared);
        Vec3 first = cross(edge, firstTip), second = cross(secondTip, edge);
        double angle = atan2(dot(cross(second, first), edge), edgeLength * dot(first, second));
        double rest = creases[crease].rest, k = creases[crease].stiffness;
        // A crease that is pressed a little past shut must not seem to be folded the other way.
        double excess = remainder(angle - rest / 2, TURN) - rest / 2;
        energy = k * excess * excess;
        if (at.withDerivatives) {
            double firstFoot = dot(firstTip, edge) / edgeSquared, secondFoot = dot(secondTip, edge) / edgeSquared;
            Vec3 a = edgeLength / (squared(first) + 1e-30) * first, b = edgeLength / (squared(second) + 1e-30) * second;
            derivatives[crease] = {{(firstFoot - 1) * a + (secondFoot - 1) * b, -firstFoot * a - secondFoot * b, a, b},
                                   2 * k * excess,
                                   2 * k};
        }
    }
    at.report(energy);
}
