package org.toile.sim.view;

import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.MotionTree;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TreeShape;
import org.toile.sim.geometry.Tubes;

/**
 * Keeps a tree over the cloth marked with view sets, so that its self search leaves out pairs that cannot be the first
 * to touch.
 *
 * <p>With its ghosts, a piece is a closed surface, and its winding number is the same all along the front of any region
 * that nothing cuts. Two parts of such a region can therefore first touch only front to front or back to back, and then
 * no view sees the same side of both. This says nothing of two pieces, which the tree always searches.
 *
 * <p>Each pass but {@link ViolatedSet}'s flood is a flat loop over triangles, vertices or ghosts.
 */
public final class ViewCulling {
    // For other back ends.
    public static final double VIEW_SAFETY = Facing.SAFETY;
    public static final double GHOST_STAND_OFF = Ghosts.STAND_OFF;
    public static final double GHOST_NEAR = Ghosts.NEAR;

    public final MotionTree tree;

    private final Topology topology;
    private final boolean culls;
    private final Openings openings;
    private final Facing facing;
    private final Ghosts ghosts;
    private final ViolatedSet violated;
    private final @Nullable NormalCones cones;
    /** For each triangle, the view sets that it is in. */
    private final long[] sets;
    /** For each vertex, the sets that all its triangles are in. */
    private final long[] setsAround;

    private final boolean[] cut;
    private int renewedSinceRelease;

    /** The tubes are shared, and {@link #update} is told which of them have changed: at first, all. */
    public ViewCulling(Topology topology, Tubes tubes, Views views) {
        this(topology, tubes, views, false);
    }

    /** With {@link NormalCones} as well, if asked. */
    public ViewCulling(Topology topology, Tubes tubes, Views views, boolean withCones) {
        this.topology = topology;
        int[] triangles = topology.triangles;
        culls = !views.equals(Views.NONE);
        openings = new Openings(topology);
        int[] links = TreeShape.links(triangles, tubes.from(), openings.piece);
        tree = new MotionTree(triangles, links, openings.piece, tubes);
        cones = withCones ? new NormalCones(tree, links, openings, tubes) : null;
        facing = new Facing(triangles, tubes, views);
        ghosts = new Ghosts(openings, tree, tubes);
        violated = new ViolatedSet(openings);
        sets = new long[triangles.length / 3];
        setsAround = new long[topology.vertexCount()];
        cut = new boolean[sets.length];
    }

    /**
     * Refits and marks the tree.
     *
     * @param renewed the vertices whose tube or tangle has changed
     * @param tangled not 0 at the vertices of every place where the cloth crosses itself, or may come to
     */
    public void update(boolean[] renewed, byte[] tangled, Loop loop) {
        tree.refit(renewed, loop);
        if (culls) {
            markViews(renewed, tangled, loop);
        }
        if (cones != null) {
            cones.update(loop);
        }
    }

    private void markViews(boolean[] renewed, byte[] tangled, Loop loop) {
        boolean release = dueForRelease(renewed);
        loop.over(sets.length, 1024, (from, to) -> testTriangles(from, to, tangled, release));
        if (release) {
            for (int opening = 0; opening < openings.count(); opening++) {
                ghosts.place(opening);
            }
        }
        loop.over(ghosts.count(), 32, (from, to) -> {
            Ghosts.Tracer tracer = ghosts.new Tracer(cut);
            for (int ghost = from; ghost < to; ghost++) {
                tracer.trace(ghost, release);
            }
        });
        violated.update(cut);
        loop.over(setsAround.length, 1024, this::gatherAtVertices);
        tree.mark(this::mark, loop);
    }

    /** A triangle stays cut until enough has moved to pay for placing and tracing all the ghosts again. */
    private boolean dueForRelease(boolean[] renewed) {
        for (int vertex = 0; vertex < setsAround.length; vertex++) {
            renewedSinceRelease += renewed[vertex] ? 1 : 0;
        }
        boolean due = renewedSinceRelease > setsAround.length / 2;
        renewedSinceRelease = due ? 0 : renewedSinceRelease;
        return due;
    }

    private void testTriangles(int from, int to, byte[] tangled, boolean release) {
        Facing.Tester test = facing.new Tester();
        boolean[] rim = openings.rim;
        for (int t = from; t < to; t++) {
            if (tree.stale[t] != 0) {
                sets[t] = test.of(t);
            }
            if (release || tree.stale[t] != 0) {
                int a = tree.triangles[3 * t], b = tree.triangles[3 * t + 1], c = tree.triangles[3 * t + 2];
                cut[t] = (cut[t] && !release)
                        || rim[a]
                        || rim[b]
                        || rim[c]
                        || (tangled[a] | tangled[b] | tangled[c]) != 0;
            }
        }
    }

    private void gatherAtVertices(int from, int to) {
        int[] start = topology.cornersOfVertex.start(), corners = topology.cornersOfVertex.places();
        for (int vertex = from; vertex < to; vertex++) {
            long shared = -1;
            for (int i = start[vertex]; i < start[vertex + 1]; i++) {
                shared &= sets[corners[i] / 3];
            }
            setsAround[vertex] = shared;
        }
    }

    /** A contact at a corner or on a side is one of every triangle there, so a mark must hold for them all. */
    long mark(int t) {
        int[] corners = tree.triangles;
        return violated.contains(t)
                ? 0
                : setsAround[corners[3 * t]] & setsAround[corners[3 * t + 1]] & setsAround[corners[3 * t + 2]];
    }

    boolean isViolated(int triangle) {
        return violated.contains(triangle);
    }
}
