// Parts the impacts that continuous detection has caught.
#include "projection.cuh"

struct ImpactGoals {
    Stencils impacts;
    Array<Shortfall> goals;

    __device__ Shortfall operator()(const Array<Vec3>& x, int term) const {
        Shortfall goal = goals[term];
        double by = goal.by - dot(goal.normal, impacts.combine(x, term));
        return {goal.normal, by > 0.1 * goal.by ? by : 0};
    }
};

KERNEL projectionFind(Projection projection, int round, ImpactGoals goals) {
    projection.find(round, goals);
}

KERNEL projectionPart(Projection projection, int round, ImpactGoals goals) {
    projection.part(round, goals);
}
