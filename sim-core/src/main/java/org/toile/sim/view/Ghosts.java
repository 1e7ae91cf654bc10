package org.toile.sim.view;

import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.toile.sim.geometry.MotionTree;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Tubes;
import org.toile.sim.geometry.Vertices;

/** The ghost triangles that close the cloth's openings, and the search for the cloth that they may cut. */
final class Ghosts {
    /** How far a ghost vertex stands out from its opening, as a share of the root of the opening's area. */
    static final double STAND_OFF = 0.7;
    /** Passing this near counts as cutting, so that rounding cannot matter, m. */
    static final double NEAR = 1e-9;

    private final Openings openings;
    private final MotionTree tree;
    private final Tubes tubes;
    /** The ghost vertices, which stand still during a step. */
    private final double[] apex;

    Ghosts(Openings openings, MotionTree tree, Tubes tubes) {
        this.openings = openings;
        this.tree = tree;
        this.tubes = tubes;
        apex = new double[3 * openings.count()];
    }

    int count() {
        return openings.sides.places().length;
    }

    /**
     * Puts an opening's ghost vertex over its middle. Any place is sound. One that stands out from the cloth cuts little
     * of it, and does not lie in a flat sheet.
     */
    void place(int opening) {
        int first = openings.sides.start()[opening], end = openings.sides.start()[opening + 1];
        Vector3d middle = new Vector3d();
        Vector3d area = new Vector3d();
        for (int ghost = first; ghost < end; ghost++) {
            int side = openings.sides.places()[ghost];
            Vector3d a = Vertices.get(tubes.to(), tree.triangles[side]);
            middle.fma(1.0 / (end - first), a);
            area.fma(0.5, a.cross(Vertices.get(tubes.to(), tree.triangles[Topology.next(side)])));
        }
        middle.fma(-STAND_OFF / Math.sqrt(area.length() + 1e-30), area);
        apex[3 * opening] = middle.x;
        apex[3 * opening + 1] = middle.y;
        apex[3 * opening + 2] = middle.z;
    }

    /** Sets {@code cut} for the triangles that a ghost of their own piece may touch. Each thread needs its own. */
    final class Tracer implements IntConsumer {
        private final boolean[] cut;
        /** The ghost's side and its ghost vertex, then the triangle under test. */
        private final Tubes pair = Tubes.at(new double[18]);

        private final double[] segment = new double[6];

        Tracer(boolean[] cut) {
            this.cut = cut;
        }

        /** Unless {@code afresh}, a ghost that has not moved is tested only against triangles that have. */
        void trace(int ghost, boolean afresh) {
            int side = openings.sides.places()[ghost];
            copy(tree.triangles[side], 0);
            copy(tree.triangles[Topology.next(side)], 1);
            double[] from = pair.from(), to = pair.to();
            for (int axis = 0; axis < 3; axis++) {
                from[6 + axis] = to[6 + axis] = segment[3 + axis] = apex[3 * openings.openingOfSide[side] + axis];
                segment[axis] = (from[axis] + from[3 + axis] + to[axis] + to[3 + axis]) / 4;
            }
            double reach = pair.widest(0, 1, 2)
                    + Math.max(
                            Math.max(Scalars.distance(from, 0, segment, 0), Scalars.distance(from, 1, segment, 0)),
                            Math.max(Scalars.distance(to, 0, segment, 0), Scalars.distance(to, 1, segment, 0)));
            tree.cast(segment, reach, openings.piece[side / 3], !afresh && tree.stale[side / 3] == 0, this);
        }

        @Override
        public void accept(int triangle) {
            if (cut[triangle]) {
                return;
            }
            for (int k = 0; k < 3; k++) {
                copy(tree.triangles[3 * triangle + k], 3 + k);
            }
            if (!pair.apartAlongNormal(0, 1, 2, 3, 4, 5, NEAR)
                    && !behindSide()
                    && !pair.apartAlongNormal(3, 4, 5, 0, 1, 2, NEAR)) {
                cut[triangle] = true;
            }
        }

        /** Tries the direction from the open side, square to it, towards the ghost vertex. */
        private boolean behindSide() {
            double[] p = pair.from();
            double ux = p[3] - p[0], uy = p[4] - p[1], uz = p[5] - p[2];
            double vx = p[6] - p[0], vy = p[7] - p[1], vz = p[8] - p[2];
            double uu = ux * ux + uy * uy + uz * uz, uv = ux * vx + uy * vy + uz * vz;
            return pair.apartAlong(uu * vx - uv * ux, uu * vy - uv * uy, uu * vz - uv * uz, 0, 1, 2, 3, 4, 5, NEAR);
        }

        private void copy(int vertex, int slot) {
            for (int axis = 0; axis < 3; axis++) {
                pair.from()[3 * slot + axis] = tubes.from()[3 * vertex + axis];
                pair.to()[3 * slot + axis] = tubes.to()[3 * vertex + axis];
            }
            pair.radius()[slot] = tubes.radius()[vertex];
        }
    }
}
