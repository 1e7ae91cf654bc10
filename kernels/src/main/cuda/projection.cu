// Inelastic projection of all pairs at once. Each vertex shares its mass out among its pairs by how hard they push on
// it, and each pair is parted with its shares alone. That keeps momentum and never overshoots, in any order.
#include "stencils.cuh"

KERNEL projectionShortfall(Stencils impacts, Array<Shortfall> goals, Array<Vec3> x, Pass pass) {
    int term = threadNumber();
    if (pass.measures(term)) {
        Shortfall goal = goals[term];
        double by = goal.by - dot(goal.normal, impacts.combine(x, term));
        pass.record(term, goal.normal, by > 0.1 * goal.by ? by : 0);
    }
}

KERNEL projectionShare(Stencils pairs, Pass pass, Array<double> mass, Array<double> demand) {
    int vertex = threadNumber();
    if (vertex >= demand.size || !pass.busy[pass.number]) {
        return;
    }
    double sum = 0;
    for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
        int place = pairs.ofVertex.places[i];
        sum += fabs(pairs.weights[place]) * pass.shortfalls[place / 4].by;
    }
    demand[vertex] = sum / mass[vertex];
}

// How far a unit impulse parts a pair that has only its shares of the masses.
__device__ inline double mobility(const Stencils& pairs, int term, double shortfall, const Array<double>& demand) {
    double sum = 0;
    for (int at = 4 * term; at < 4 * term + 4; at++) {
        if (int vertex = pairs.vertices[at]; vertex >= 0) {
            sum += fabs(pairs.weights[at]) * demand[vertex] / shortfall;
        }
    }
    return sum;
}

// Marks the vertices that it moves, unless `changed` is empty.
KERNEL projectionPush(Stencils pairs, Pass pass, Array<double> mass, Array<double> demand, Array<Vec3> x,
                      Array<Flag> changed) {
    int vertex = threadNumber();
    if (vertex >= demand.size || !pass.busy[pass.number] || !(demand[vertex] > 0)) {
        return;
    }
    Vec3 impulse = {};
    for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
        int place = pairs.ofVertex.places[i];
        Shortfall shortfall = pass.shortfalls[place / 4];
        if (shortfall.by > 0) {
            impulse += pairs.weights[place] * shortfall.by / mobility(pairs, place / 4, shortfall.by, demand) *
                       shortfall.normal;
        }
    }
    x[vertex] += impulse / mass[vertex];
    if (changed.size > 0) {
        changed[vertex] = true;
    }
}
