package org.toile.kernels.cuda;

import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.view.ViewLine;
import org.toile.sim.view.Views;

/** The continuous view test, from afar and from the obstacle's bones. */
final class Facing {
    /** For each triangle, the view sets that it is in. */
    final DeviceArray sets;

    private final Workspace gpu;
    private final DeviceArray triangles;
    private final DeviceArray lines;
    private final DeviceArray linesOf;

    Facing(Workspace gpu, State state) {
        this.gpu = gpu;
        triangles = state.triangles;
        sets = gpu.longs().resize(state.model.triangleCount);
        List<ViewLine> bones = new Views(state.obstacle.bones(), true).lines();
        lines = gpu.records(7).set(bones.stream().flatMapToDouble(Facing::pack).toArray());
        linesOf = gpu.ints().resize(sets.size());
        gpu.launch("facingChooseLines", sets.size(), triangles, state.start, lines, linesOf);
    }

    private static DoubleStream pack(ViewLine line) {
        Vector3dc from = line.from();
        Vector3d axis = Vertices.unit(line.to().sub(from, new Vector3d()));
        return DoubleStream.of(from.x(), from.y(), from.z(), axis.x, axis.y, axis.z, from.distance(line.to()));
    }

    /** Tests the stale triangles. */
    void test(Tubes tubes) {
        gpu.launch("facingTest", sets.size(), triangles, tubes, tubes.stale, lines, linesOf, sets);
    }
}
