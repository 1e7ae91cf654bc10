// In-plane energy. Each thread of the weave has the strain |U| - 1 or |V| - 1, and the shear is U·V.
#include "membrane.cuh"
#include "stencils.cuh"

struct alignas(16) Elastic {
    double area, warp, weft, shear;
};

// The warp or the weft: linear in tension until it has straightened, and giving way almost at once in compression.
struct Yarn {
    double stretch, energy;
    // Tension over strain.
    double secant;
    // The stiffness that the solver gets. In compression it is the secant, or a slack thread would be thrown past taut.
    double slope;

    __device__ Yarn(Vec3 image, double stiffness, double firmness) : stretch(sqrt(squared(image) + 1e-18)) {
        double strain = stretch - 1, beyond = max(strain - CRIMP, 0.0);
        energy = stiffness * (strain * strain / 2 + HARDENING / 3 * beyond * beyond * beyond);
        secant = stiffness * (beyond > 0 ? 1 + HARDENING * beyond * beyond / strain : 1);
        slope = stiffness * (1 + 2 * HARDENING * beyond);
        if (strain < 0) {
            double slack = firmness * min(COMPRESSION, stiffness / 2);
            double knee = firmness * BUCKLING / (stiffness - slack);
            double smooth = sqrt(strain * strain + knee * knee);
            energy = slack * strain * strain / 2 + firmness * BUCKLING * (smooth - knee);
            slope = secant = slack + firmness * BUCKLING / smooth;
        }
    }

    __device__ double stress() const {
        return secant * (stretch - 1) / stretch;
    }

    __device__ double along() const {
        return (slope - max(stress(), 0.0)) / (stretch * stretch);
    }
};

__device__ inline void dropNegativeEigenvalues(double& suu, double& svv, double& suv) {
    double mean = (suu + svv) / 2, half = (suu - svv) / 2;
    double radius = sqrt(half * half + suv * suv);
    if (mean < radius) {
        double kept = mean + radius > 0 ? (mean + radius) / (2 * radius) : 0;
        suu = kept * (radius + half);
        svv = kept * (radius - half);
        suv *= kept;
    }
}

KERNEL membraneEvaluate(Evaluation at, Array<int> triangles, Array<Shape> shape, Array<Elastic> elastic,
                        double firmness, Array<MembraneDerivatives> derivatives) {
    int t = threadNumber();
    double energy = 0;
    if (t < elastic.size) {
        Vec3 a = at.x[triangles[3 * t]];
        Vec3 b = at.x[triangles[3 * t + 1]] - a, c = at.x[triangles[3 * t + 2]] - a;
        Vec3 u = shape[3 * t + 1].u * b + shape[3 * t + 2].u * c;
        Vec3 v = shape[3 * t + 1].v * b + shape[3 * t + 2].v * c;
        Elastic e = elastic[t];
        Yarn warp(u, e.warp, firmness), weft(v, e.weft, firmness);
        double shear = dot(u, v), jam = JAMMING * shear * shear, rigidity = e.area * e.shear;
        energy = e.area * (warp.energy + weft.energy) + rigidity * shear * shear * (0.5 + jam);
        if (at.withDerivatives) {
            double suu = e.area * warp.stress(), svv = e.area * weft.stress(), suv = rigidity * shear * (1 + 4 * jam);
            MembraneDerivatives& out = derivatives[t];
            out.u = suu * u + suv * v;
            out.v = svv * v + suv * u;
            dropNegativeEigenvalues(suu, svv, suv);
            double k = rigidity * (1 + 12 * jam);
            out.uu = identity(suu) + outer(e.area * warp.along() * u, u) + outer(k * v, v);
            out.vv = identity(svv) + outer(e.area * weft.along() * v, v) + outer(k * u, u);
            out.uv = identity(suv) + outer(k * v, u);
        }
    }
    at.report(energy);
}
