package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.view.Openings;

/** Marks the cloth's tree with view sets, so that its self search leaves out pairs that cannot be the first to touch. */
final class ViewCulling {
    /** For each triangle, the view sets that hold all round it; none if it is violated. */
    final DeviceArray marks;

    private final Workspace gpu;
    private final State state;
    private final Tubes tubes;
    private final MotionTree tree;
    private final Facing facing;
    private final Ghosts ghosts;
    private final ViolatedSet violated;
    private final DeviceArray rim;
    private final DeviceArray setsAround;
    private int renewedSinceRelease;

    ViewCulling(Workspace gpu, State state, Tubes tubes, MotionTree tree, Openings openings) {
        this.gpu = gpu;
        this.state = state;
        this.tubes = tubes;
        this.tree = tree;
        facing = new Facing(gpu, state);
        ghosts = new Ghosts(gpu, state.triangles, tubes, openings);
        violated = new ViolatedSet(gpu, openings);
        byte[] onRim = new byte[state.clothCount];
        for (int vertex = 0; vertex < onRim.length; vertex++) {
            onRim[vertex] = (byte) (openings.rim[vertex] ? 1 : 0);
        }
        rim = gpu.flags().set(onRim);
        setsAround = gpu.longs().resize(state.clothCount);
        marks = gpu.longs().resize(state.model.triangleCount);
    }

    /** Follows a refit of the tree for so many new tubes. */
    void update(int renewed) {
        // A triangle stays cut until enough has moved to pay for placing and tracing all the ghosts again.
        renewedSinceRelease += renewed;
        boolean release = renewedSinceRelease > state.clothCount / 2;
        if (release) {
            renewedSinceRelease = 0;
            ghosts.place();
        }
        facing.test(tubes);
        int triangles = marks.size();
        gpu.launch("viewCutRims", triangles, state.triangles, tubes.stale, rim, state.tangled, release, violated.cut);
        ghosts.trace(tree, release, violated);
        violated.update();
        gpu.launch("viewGather", state.clothCount, state.cornersOfVertex, facing.sets, setsAround);
        gpu.launch("viewMark", triangles, state.triangles, violated, setsAround, marks);
        tree.mark(marks, tubes);
    }
}
