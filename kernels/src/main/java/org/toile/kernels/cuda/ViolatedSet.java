package org.toile.kernels.cuda;

import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.view.Openings;

/** The triangles that are cut, and those that the cuts part from the main body of their piece. */
final class ViolatedSet implements Struct {
    final DeviceArray cut;
    final DeviceArray pieceOf;

    private final Workspace gpu;
    private final DeviceArray across;
    private final DeviceArray best;
    private final List<Object> fields;

    ViolatedSet(Workspace gpu, Openings openings) {
        this.gpu = gpu;
        int triangles = openings.piece.length;
        cut = gpu.flags().resize(triangles).clear();
        pieceOf = gpu.ints().set(openings.piece);
        across = gpu.ints().set(openings.across);
        best = gpu.longs().resize(openings.pieceCount);
        fields = List.of(cut, pieceOf, gpu.ints().resize(triangles), gpu.ints().resize(triangles), best);
    }

    void update() {
        best.clear();
        gpu.launch("violatedBegin", cut.size(), this);
        gpu.launch("violatedJoin", across.size(), this, across);
        gpu.launch("violatedCount", cut.size(), this);
        gpu.launch("violatedRank", cut.size(), this);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
