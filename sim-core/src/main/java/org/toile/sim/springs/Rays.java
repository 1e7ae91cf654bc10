package org.toile.sim.springs;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;

/** Finds the skin along rays. One serves one thread. */
final class Rays extends BoxTree.Ray {
    /** A ray through an edge meets both triangles, by this share of their size. */
    private static final double OVERLAP = 1e-9;

    private final Skin skin;
    private final BoxTree tree;
    private final double[] body;
    private final ClosestPoints closest = new ClosestPoints();
    private final Vector3d way = new Vector3d(),
            u = new Vector3d(),
            v = new Vector3d(),
            r = new Vector3d(),
            normal = new Vector3d();
    private int nearest;
    private boolean behind;

    Rays(Skin skin, BoxTree tree, double[] body) {
        this.skin = skin;
        this.tree = tree;
        this.body = body;
    }

    /** The triangle that a line from a point meets nearest to it, up to so far back and ahead, or -1. */
    int cast(double[] x, int vertex, Vector3dc direction, double back, double ahead) {
        way.set(direction);
        for (int axis = 0; axis < 3; axis++) {
            line[axis] = x[3 * vertex + axis];
            line[3 + axis] = 1 / (way.get(axis) == 0 ? 1e-300 : way.get(axis));
        }
        near = -back;
        far = ahead;
        nearest = -1;
        tree.cast(this);
        return nearest;
    }

    @Override
    protected void meet(int triangle) {
        int a = 3 * skin.triangles()[3 * triangle],
                b = 3 * skin.triangles()[3 * triangle + 1],
                c = 3 * skin.triangles()[3 * triangle + 2];
        u.set(body[b] - body[a], body[b + 1] - body[a + 1], body[b + 2] - body[a + 2]);
        v.set(body[c] - body[a], body[c + 1] - body[a + 1], body[c + 2] - body[a + 2]);
        r.set(body[a] - line[0], body[a + 1] - line[1], body[a + 2] - line[2]);
        double rise = u.cross(v, normal).dot(way), depth = normal.dot(r), along = depth / rise;
        r.cross(way);
        double s = r.dot(v) / rise, t = -r.dot(u) / rise;
        if (along >= near && along <= far && s >= -OVERLAP && t >= -OVERLAP && s + t <= 1 + OVERLAP) {
            nearest = triangle;
            behind = depth > 0;
            near = Math.max(near, -Math.abs(along));
            far = Math.min(far, Math.abs(along));
        }
    }

    /**
     * Casts as {@link #cast} does, and keeps the closest point of the triangle that is met if it is nearer than what
     * has been sighted. That point hardly depends on the ray, so still cloth gets the same plane every time.
     */
    void look(double[] x, int vertex, Vector3dc direction, double back, double ahead, Sighting best) {
        int triangle = cast(x, vertex, direction, back, ahead);
        if (triangle < 0) {
            return;
        }
        int[] corners = skin.triangles();
        double distance = Math.sqrt(closest.vertexFace(
                line[0],
                line[1],
                line[2],
                body,
                corners[3 * triangle],
                corners[3 * triangle + 1],
                corners[3 * triangle + 2]));
        if (distance > 0 && distance < Math.abs(best.distance)) {
            best.distance = skin.solid() && behind ? -distance : distance;
            best.normal.set(closest.x, closest.y, closest.z).div(best.distance);
            best.triangle = triangle;
        }
    }
}
