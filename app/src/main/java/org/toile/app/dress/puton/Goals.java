package org.toile.app.dress.puton;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Differences;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Topology;

/** Where on the body some of the vertices belong. The cloth between them has to follow. */
final class Goals implements Hand {
    /** N/m for each square metre of cloth: enough against surplus cloth, while taut cloth has its way. */
    private static final double LAID = 3000;

    /** N/m on a strap or a crotch. */
    private static final double HELD = 300;

    /** N/m against sinking into the body. */
    private static final double SKIN = 100;

    private record Goal(
            Vector3dc point, double stiffness, @Nullable Tie skin) {}

    private final Map<Integer, Goal> goals = new TreeMap<>();
    private final double laid;

    /** For a mesh with this mean edge, m. */
    Goals(double edge) {
        laid = LAID * edge * edge;
    }

    /** Lays a vertex at a point, from which it may sink as far as the plane through {@code skin}. */
    void lay(int vertex, Vector3dc point, Vector3dc skin, Vector3dc outward) {
        goals.put(vertex, new Goal(point, laid, Tie.plane(vertex, skin, outward, SKIN)));
    }

    void fix(int vertex, Vector3dc point) {
        goals.put(vertex, new Goal(point, HELD, null));
    }

    /** Holds a vertex that has been laid as firmly as a strap. */
    void tighten(int vertex) {
        goals.computeIfPresent(vertex, (same, goal) -> new Goal(goal.point, HELD, goal.skin));
    }

    boolean has(int vertex) {
        return goals.containsKey(vertex);
    }

    /** Moves a shape to the goals, spreading their displacements as smoothly as can be over the other vertices. */
    double[] carry(double[] shape, Topology topology) {
        int[] ends = IntStream.range(0, topology.edgeCount())
                .flatMap(edge -> IntStream.of(topology.from(edge), topology.to(edge)))
                .toArray();
        double[] carried = new double[shape.length];
        for (int axis = 0; axis < 3; axis++) {
            double[] values = Coordinates.of(shape, axis);
            double[] differences = new double[topology.edgeCount()];
            Arrays.setAll(differences, edge -> values[ends[2 * edge + 1]] - values[ends[2 * edge]]);
            for (Map.Entry<Integer, Goal> goal : goals.entrySet()) {
                values[goal.getKey()] = goal.getValue().point.get(axis);
            }
            Differences.fit(ends, differences, values, this::has);
            Coordinates.set(carried, axis, values);
        }
        return carried;
    }

    @Override
    public void hold(Grip grip) {
        goals.forEach((vertex, goal) -> {
            grip.ties().add(Tie.pin(vertex, goal.point, goal.stiffness));
            if (goal.skin != null) {
                grip.ties().add(goal.skin);
            }
        });
    }
}
