package org.toile.sim.springs;

import org.joml.Vector3d;
import org.toile.sim.cpu.Collisions;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

/** Makes a restraint of each close pair. The obstacle's vertices become its target, since no impulse moves them. */
final class Repulsion {
    private final ClothModel cloth;
    private final Collisions state;
    private final Restraints restraints;

    /** The restraints that are contacts with the obstacle's triangles. */
    private final IntList onObstacle = new IntList();

    private double seconds = 1;

    Repulsion(ClothModel cloth, Collisions state, Restraints restraints) {
        this.cloth = cloth;
        this.state = state;
        this.restraints = restraints;
    }

    /** For a beat of so many seconds, whose end is known for the obstacle. */
    void find(boolean selfCollision, boolean obstacleMoves, double beatSeconds) {
        seconds = beatSeconds;
        onObstacle.clear();
        state.begin(selfCollision, obstacleMoves, this::add);
    }

    private void add(int[] points, double[] weights, int first, double[] normal, double distance) {
        int at = restraints.add(Restraints.Kind.CONTACT, distance, 0);
        double[] values = restraints.values;
        System.arraycopy(normal, 0, values, at + Restraints.NORMAL, 3);

        for (int k = first; k < first + 4; k++) {
            int point = points[k];
            if (point < cloth.vertexCount) {
                restraints.weigh(point, weights[k]);
                values[at + Restraints.FRICTION] = Math.max(values[at + Restraints.FRICTION], cloth.friction[point]);
                values[at + Restraints.AREA] = Math.min(values[at + Restraints.AREA], cloth.area[point] / 2);
                continue;
            }
            for (int axis = 0, i = 3 * point; axis < 3; axis++, i++) {
                values[at + Restraints.TARGET + axis] -= weights[k] * state.start[i];
                values[at + Restraints.TARGET_VELOCITY + axis] -=
                        weights[k] * (state.end[i] - state.start[i]) / seconds;
            }
        }
        if (Math.max(points[first], points[first + 3]) >= cloth.vertexCount) {
            onObstacle.add(restraints.count - 1);
        }
    }

    /** Adds what the obstacle's triangles bore in the beat to what its planes did. */
    void addObstacleShare(Borne borne) {
        double[] values = restraints.values;
        for (int contact : onObstacle.toArray()) {
            Vector3d impulse = Vertices.get(borne.contacts(), contact);
            int at = Restraints.SIZE * contact, n = at + Restraints.NORMAL;
            double normal = impulse.dot(values[n], values[n + 1], values[n + 2]);
            for (int k = 0; k < 4 && restraints.vertices[4 * contact + k] >= 0; k++) {
                int vertex = restraints.vertices[4 * contact + k];
                Vertices.add(borne.impulse(), vertex, values[at + k], impulse);
                borne.pressing()[vertex] += Math.abs(values[at + k]) * normal;
            }
        }
    }
}
