package org.toile.sim.cpu;

import java.util.List;
import org.joml.Vector3dc;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;

/** Stitches, elastic, pins and supports. */
final class Ties extends Stencils {
    private final ClothModel model;
    private List<Tie> ties = List.of();

    Ties(ClothModel model) {
        this.model = model;
        index(model.vertexCount);
    }

    void set(List<Tie> given) {
        ties = List.copyOf(given);
        resize(ties.size());
        for (int term = 0; term < count; term++) {
            Tie tie = ties.get(term);
            for (int k = 0; k < 4; k++) {
                boolean used = k < tie.vertices().length;
                vertices[4 * term + k] = used ? model.solverVertex[tie.vertices()[k]] : -1;
                weights[4 * term + k] = used ? tie.weights()[k] : 0;
            }
        }
        index(model.vertexCount);
    }

    @Override
    double evaluate(double[] x, int from, int to, Detail detail) {
        double energy = 0;
        for (int term = from; term < to; term++) {
            Tie tie = ties.get(term);
            double dx = -tie.target().x(),
                    dy = -tie.target().y(),
                    dz = -tie.target().z();
            for (int at = 4 * term; at < 4 * term + tie.vertices().length; at++) {
                dx += weights[at] * x[3 * vertices[at]];
                dy += weights[at] * x[3 * vertices[at] + 1];
                dz += weights[at] * x[3 * vertices[at] + 2];
            }
            if (tie.slack() > 0) {
                energy += cord(term, tie, dx, dy, dz, detail);
                continue;
            }
            double k = tie.stiffness();
            Vector3dc direction = tie.direction();
            double shortfall = direction == null ? 0 : Math.min(0, direction.dot(dx, dy, dz));
            energy += k / 2 * (direction == null ? dx * dx + dy * dy + dz * dz : shortfall * shortfall);
            if (detail == Detail.ENERGY) {
                continue;
            }
            clearDerivatives(term);
            if (direction == null) {
                add(derivatives, STRIDE * term, k, k, 0, dx, dy, dz);
            } else if (shortfall < 0) {
                add(derivatives, STRIDE * term, k * shortfall, 0, k, direction.x(), direction.y(), direction.z());
            }
        }
        return energy;
    }

    private double cord(int term, Tie tie, double dx, double dy, double dz, Detail detail) {
        double length = Scalars.length(dx, dy, dz), k = tie.stiffness();
        double stretch = Math.max(0, length - tie.slack());
        if (detail != Detail.ENERGY) {
            clearDerivatives(term);
            if (stretch > 0) {
                double pull = k * stretch / length;
                add(derivatives, STRIDE * term, pull, pull, (k - pull) / (length * length), dx, dy, dz);
            }
        }
        return k / 2 * stretch * stretch;
    }
}
