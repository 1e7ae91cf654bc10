package org.toile.kernels.cuda;

import java.util.ArrayList;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.TreeShape;

/** A hierarchy of boxes round triangles in their tubes. Its shape comes from the host; all else is on the device. */
final class MotionTree implements Struct {
    private static final int MIXED = -1;

    private final Workspace gpu;
    /** Heights with no more nodes than this share one launch of one block. */
    private static final int FEW = 4 * Workspace.BLOCK;

    /** The {@code Levels} of motion_tree.cu, and the threads that they take. */
    private record Launch(Struct levels, int threads) {}

    /** Leaves first. */
    private final List<Launch> launches = new ArrayList<>();

    private final DeviceArray leaves;

    private final List<Object> fields;

    /**
     * Uploads a tree, which has to be refitted before it is searched.
     *
     * @param shape from {@link TreeShape#links}
     * @param firstTriangle where the tree's triangles begin among the state's
     */
    MotionTree(Workspace gpu, int[] shape, int[] pieceOfTriangle, int firstTriangle) {
        this.gpu = gpu;
        int count = shape.length;
        int[] link = shape.clone();
        int[] skip = new int[count];
        int[] piece = new int[count];
        int[] height = new int[count];
        for (int node = count - 1; node >= 0; node--) {
            int right = link[node];
            if (right < 0) {
                link[node] = ~(firstTriangle + ~right);
                skip[node] = node + 1;
                piece[node] = pieceOfTriangle[~right];
            } else {
                skip[node] = skip[right];
                piece[node] = piece[node + 1] == piece[right] ? piece[right] : MIXED;
                height[node] = 1 + Math.max(height[node + 1], height[right]);
            }
        }
        Incidence byHeight = Incidence.of(height, count == 0 ? 1 : height[0] + 1);
        DeviceArray nodes = gpu.ints().set(byHeight.places());
        int[] start = byHeight.start();
        DeviceArray starts = gpu.ints().set(start);
        leaves = nodes.slice(0, start[1]);
        for (int level = 0, next; level < start.length - 1; level = next) {
            int size = start[level + 1] - start[level];
            // No height has more nodes than the one below it.
            next = size > FEW ? level + 1 : start.length - 1;
            launches.add(new Launch(
                    Struct.of(nodes, starts.slice(level, next + 1 - level)), size > FEW ? size : Workspace.BLOCK));
        }
        fields = List.of(
                gpu.ints().set(link),
                gpu.ints().set(skip),
                gpu.ints().set(piece),
                gpu.array(12 * Integer.BYTES).resize(count),
                gpu.flags().resize(count),
                gpu.longs().resize(count).clear());
    }

    /** Follows the tubes. The triangles with a new one become the only stale ones. */
    void refit(DeviceArray triangles, Tubes tubes) {
        launches.forEach(
                launch -> gpu.launch("treeRefit", launch.threads, this, launch.levels, triangles, tubes, tubes.stale));
    }

    void mark(DeviceArray markOfTriangle, Tubes tubes) {
        launches.forEach(
                launch -> gpu.launch("treeMark", launch.threads, this, launch.levels, markOfTriangle, tubes.stale));
    }

    void search(MotionTree other, double reach, AppendList found) {

        gpu.launch("treeSearch", leaves.size(), this, leaves, other, reach, found);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
