package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.view.Openings;

/** The ghost triangles that close the cloth's openings. */
final class Ghosts {
    private final Workspace gpu;
    private final DeviceArray triangles;
    private final Tubes tubes;
    private final Openings openings;
    private final Struct ghosts;

    Ghosts(Workspace gpu, DeviceArray triangles, Tubes tubes, Openings openings) {
        this.gpu = gpu;
        this.triangles = triangles;
        this.tubes = tubes;
        this.openings = openings;
        ghosts = Struct.of(
                gpu.ints().set(openings.sides.start()),
                gpu.ints().set(openings.sides.places()),
                gpu.ints().set(openings.openingOfSide),
                gpu.vectors().resize(openings.count()));
    }

    void place() {
        gpu.launch("ghostsPlace", openings.count() * Workspace.WARP, ghosts, triangles, tubes);
    }

    /** Adds the triangles that a ghost of their own piece may touch to those that are cut. */
    void trace(MotionTree tree, boolean afresh, ViolatedSet set) {
        int count = openings.sides.places().length;
        gpu.launch("ghostsTrace", count, ghosts, triangles, tubes, tree, set.pieceOf, tubes.stale, afresh, set.cut);
    }
}
