package org.toile.kernels.cuda;

import java.util.ArrayList;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.Incidence;

/** The shape of a {@link BoxTree}, with boxes that are fitted and searched on the device. */
final class DeviceTree implements Struct {
    private final Workspace gpu;
    private final DeviceArray triangles;
    /** The nodes of each height, leaves first. */
    private final List<DeviceArray> levels = new ArrayList<>();

    private final List<Object> fields;

    /** {@code firstTriangle} is where the tree's triangles begin among all of them. */
    DeviceTree(Workspace gpu, DeviceArray triangles, BoxTree tree, int firstTriangle) {
        this.gpu = gpu;
        this.triangles = triangles;
        int[] link = tree.links().clone();
        int[] skip = new int[link.length];
        int[] height = new int[link.length];
        for (int node = link.length - 1; node >= 0; node--) {
            int right = link[node];
            skip[node] = right < 0 ? node + 1 : skip[right];
            height[node] = right < 0 ? 0 : 1 + Math.max(height[node + 1], height[right]);
            link[node] = right < 0 ? ~(firstTriangle + ~right) : right;
        }
        Incidence byHeight = Incidence.of(height, link.length == 0 ? 1 : height[0] + 1);
        DeviceArray nodes = gpu.ints().set(byHeight.places());
        int[] start = byHeight.start();
        for (int level = 0; level < start.length - 1; level++) {
            levels.add(nodes.slice(start[level], start[level + 1] - start[level]));
        }
        fields = List.of(
                gpu.ints().set(link),
                gpu.ints().set(skip),
                gpu.records(6).resize(link.length),
                gpu.flags().resize(link.length));
    }

    void refit(Struct balls) {
        levels.forEach(nodes -> gpu.launch("treeRefit", nodes.size(), this, nodes, triangles, balls));
    }

    void search(DeviceTree other, double reach, AppendList found) {
        DeviceArray leaves = levels.get(0);
        gpu.launch("treeSearch", leaves.size(), this, leaves, other, reach, found);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
