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
    /** The nodes of each height, leaves first. */
    private final List<DeviceArray> levels = new ArrayList<>();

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
        for (int level = 0; level < start.length - 1; level++) {
            levels.add(nodes.slice(start[level], start[level + 1] - start[level]));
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
        levels.forEach(nodes -> gpu.launch("treeRefit", nodes.size(), this, nodes, triangles, tubes, tubes.stale));
    }

    void mark(DeviceArray markOfTriangle, Tubes tubes) {
        levels.forEach(nodes -> gpu.launch("treeMark", nodes.size(), this, nodes, markOfTriangle, tubes.stale));
    }

    void search(MotionTree other, double reach, AppendList found) {
        DeviceArray leaves = levels.get(0);
        gpu.launch("treeSearch", leaves.size(), this, leaves, other, reach, found);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
