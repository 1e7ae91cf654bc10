// Inelastic projection of all pairs at once. Each vertex shares its mass out among its pairs by how hard they push on
// it, and each pair is parted with its shares alone. That keeps momentum and never overshoots, in any order.
#include "stencils.cuh"

KERNEL projectionShortfall(Stencils impacts, Array<Shortfall> goals, Array<Vec3> x, Array<Shortfall> shortfalls) {
    int term = threadNumber();
    if (term < impacts.count()) {
        Shortfall goal = goals[term];
        double by = goal.by - dot(goal.normal, impacts.combine(x, term));
        shortfalls[term] = {goal.normal, by > 0.1 * goal.by ? by : 0};
    }
}

KERNEL projectionShare(Stencils pairs, Array<Shortfall> shortfalls, Array<double> mass, Array<double> demand) {
    int vertex = threadNumber();
    if (vertex >= demand.size) {
        return;
    }
    double sum = 0;
    for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
        int place = pairs.ofVertex.places[i];
        sum += fabs(pairs.weights[place]) * shortfalls[place / 4].by;
    }
    demand[vertex] = sum / mass[vertex];
}

// Marks the vertices that it moves, unless `changed` is empty.
KERNEL projectionPush(Stencils pairs, Array<Shortfall> shortfalls, Array<double> mass, Array<double> demand,
                      Array<Vec3> x, Array<Flag> changed) {
    int vertex = threadNumber();
    if (vertex >= demand.size || !(demand[vertex] > 0)) {
        return;
    }
    Vec3 impulse = {};
    for (int i = pairs.ofVertex.start[vertex]; i < pairs.ofVertex.start[vertex + 1]; i++) {
        int place = pairs.ofVertex.places[i];
        Shortfall shortfall = shortfalls[place / 4];
        if (shortfall.by > 0) {
            double mobility = 0;
            for (int k = 0; k < 4; k++) {
                int other = pairs.vertices[place ^ k];
                mobility += other < 0 ? 0 : fabs(pairs.weights[place ^ k]) * demand[other] / shortfall.by;
            }
            impulse += pairs.weights[place] * shortfall.by / mobility * shortfall.normal;
        }
    }
    x[vertex] += impulse / mass[vertex];
    if (changed.size > 0) {
        changed[vertex] = true;
    }
}
