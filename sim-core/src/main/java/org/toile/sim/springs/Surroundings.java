package org.toile.sim.springs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.Obstacle;
import org.toile.sim.cpu.Collisions;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

/** The obstacle as springs meet it: where it is during each beat, and a plane of it for each vertex that is near. */
final class Surroundings {
    /** The skin is looked for this much further off than the cloth and the body go in a beat, m. */
    private static final double REACH = 0.012;

    /** A field is believed where it has the body this much nearer than the triangles do, m. */
    private static final double NEARER = 0.0015;

    /** The body's vertices as the present beat begins, and as it ends. */
    double[] from;

    double[] to;

    double[] planes;

    private final ClothModel cloth;
    private final @Nullable DistanceField field;
    private final double[] aims;
    private double[] goal;
    private boolean moved;

    /** Whether the body is anywhere else in this beat than in the last. */
    private boolean changed;

    Surroundings(ClothModel cloth, Obstacle obstacle) {
        this.cloth = cloth;
        field = obstacle.field();
        IndexedMesh mesh = obstacle.mesh();
        from = to = goal = mesh == null ? new double[0] : mesh.positions().clone();
        aims = new double[3 * cloth.vertexCount];
        planes = new double[Planes.SIZE * cloth.vertexCount];
        IntStream.range(0, cloth.vertexCount).forEach(vertex -> Planes.clear(planes, vertex));
    }

    void moveTo(double[] positions) {
        if (field != null || positions.length != goal.length) {
            throw new IllegalArgumentException(
                    "only an obstacle without a field can move, and all its vertices at once");
        }
        goal = positions.clone();
        moved = true;
    }

    /** Whether the body has ever been moved. */
    boolean moves() {
        return moved;
    }

    /** The furthest that a vertex of the body has still to go, m. */
    double wayLeft() {
        return moved ? Scalars.furthest(to, goal, 0) : 0;
    }

    /** Begins the next beat, of so many that are left of the step. */
    void begin(int beatsLeft) {
        changed = isUnderWay() || !Arrays.equals(from, to);
        from = to;
        if (isUnderWay()) {
            to = goal.clone();
            for (int i = 0; beatsLeft > 1 && i < to.length; i++) {
                to[i] = from[i] + (goal[i] - from[i]) / beatsLeft;
            }
        }
    }

    private boolean isUnderWay() {
        return !Arrays.equals(to, goal);
    }

    void findPlanes(Engine engine, Collisions state, double seconds) {
        double[] x = state.start;
        if (from.length > 0) {
            state.loop.over(
                    cloth.vertexCount,
                    512,
                    (first, end) -> IntStream.range(first, end).forEach(vertex -> aim(vertex, x)));
            double reach = REACH + (changed ? Scalars.furthest(from, to, 0) : 0);
            planes = engine.findSkin(new SkinQuery(x, state.velocity, aims, from, to, changed, seconds, reach));
        }
        state.loop.over(cloth.vertexCount, 512, (first, end) -> {
            double[] gradient = new double[3];
            for (int vertex = first; vertex < end; vertex++) {
                if (from.length == 0 || (state.tangled[vertex] & Backend.IN_OBSTACLE) != 0) {
                    Planes.clear(planes, vertex);
                }
                if (field != null) {
                    consult(field, vertex, x, gradient);
                }
            }
        });
    }

    /** Cloth that lies on the skin looks along the skin's normal, which finds it even from a hem that stands on edge. */
    private void aim(int vertex, double[] x) {
        Vector3d normal = Planes.distance(planes, vertex, x) < 2 * Impulses.CLEARANCE
                ? new Vector3d(
                        planes[Planes.SIZE * vertex],
                        planes[Planes.SIZE * vertex + 1],
                        planes[Planes.SIZE * vertex + 2])
                : Vertices.unit(cloth.topology.normalAt(x, vertex));
        for (int axis = 0; axis < 3; axis++) {
            aims[3 * vertex + axis] = normal.get(axis);
        }
    }

    /** The field stands in where dressing gives no triangles, and expels cloth that starts inside. */
    private void consult(DistanceField body, int vertex, double[] x, double[] gradient) {
        double distance = body.sample(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2], gradient);
        Vector3d normal = new Vector3d(gradient);
        if (normal.lengthSquared() > 1e-4 && distance < Planes.distance(planes, vertex, x) - NEARER) {
            Planes.set(planes, vertex, x, normal.normalize(), distance);
        }
    }

    /** A taut edge is a chord of the body's curve. Where it cuts the skin, its middle is lifted out as its ends are. */
    void liftChords(Restraints restraints, Collisions state) {
        double[] x = state.start, gradient = new double[3];
        for (int edge = 0; field != null && edge < cloth.topology.edgeCount(); edge++) {
            int a = cloth.topology.from(edge), b = cloth.topology.to(edge);
            if (((state.tangled[a] | state.tangled[b]) & Backend.IN_OBSTACLE) == 0) {
                continue;
            }
            Vector3d middle = Vertices.get(x, a).lerp(Vertices.get(x, b), 0.5);
            double distance = field.sample(middle.x, middle.y, middle.z, gradient);
            Vector3d normal = Vertices.unit(new Vector3d(gradient));
            if (distance < 2 * Impulses.CLEARANCE && normal.lengthSquared() > 0) {
                // What is deep inside comes out by one clearance at a time.
                middle.fma(-Math.max(distance, 0), normal);
                int at = restraints.add(Restraints.Kind.CONTACT, Impulses.CLEARANCE, 0);
                restraints.weigh(a, 0.5);
                restraints.weigh(b, 0.5);
                restraints.aim(at, middle, normal);
            }
        }
    }
}
