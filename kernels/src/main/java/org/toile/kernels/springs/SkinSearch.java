package org.toile.kernels.springs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.springs.DepthMaps;
import org.toile.sim.springs.MapFrame;
import org.toile.sim.springs.Skin;
import org.toile.sim.springs.SkinQuery;

/** The body's maps and its tree for rays. The tree's shape comes from the host; all else is on the device. */
final class SkinSearch {
    private final Workspace gpu;
    private final Skin skin;
    private final DeviceArray from, to, aims, pixels, tiles, normals;
    private final Struct body, tree;

    /** The nodes of each height, leaves first. */
    private final List<DeviceArray> levels = new ArrayList<>();

    private @Nullable Struct maps;

    SkinSearch(Workspace gpu, Skin skin) {
        this.gpu = gpu;
        this.skin = skin;
        from = gpu.vectors();
        to = gpu.vectors();
        aims = gpu.vectors();
        pixels = gpu.longs();
        tiles = gpu.longs();
        normals = gpu.vectors().resize(skin.triangles().length / 3);
        body = Struct.of(gpu.ints().set(skin.triangles()), from, to);
        int[] link = skin.links(), skip = new int[link.length], height = new int[link.length];
        for (int node = link.length - 1; node >= 0; node--) {
            skip[node] = link[node] < 0 ? node + 1 : skip[link[node]];
            height[node] = link[node] < 0 ? 0 : 1 + Math.max(height[node + 1], height[link[node]]);
        }
        Incidence byHeight = Incidence.of(height, link.length == 0 ? 0 : height[0] + 1);
        DeviceArray nodes = gpu.ints().set(byHeight.places());
        int[] start = byHeight.start();
        for (int level = 0; level + 1 < start.length; level++) {
            levels.add(nodes.slice(start[level], start[level + 1] - start[level]));
        }
        tree = Struct.of(
                gpu.ints().set(link), gpu.ints().set(skip), gpu.records(6).resize(link.length));
    }

    double[] find(SkinQuery query, DeviceArray x, DeviceArray v, DeviceArray planes) {
        if (maps == null || query.moved()) {
            from.set(query.from());
            to.set(query.to());
            levels.forEach(nodes -> gpu.launch("raysRefit", nodes.size(), tree, nodes, body));
            maps = draw(MapFrame.around(query.from()));
        }
        gpu.launch(
                "skinSearch",
                x.size(),
                body,
                tree,
                maps,
                x,
                v,
                aims.set(query.aims()),
                query.seconds(),
                query.reach(),
                org.toile.sim.springs.SkinSearch.LEAST_TRAVEL,
                skin.solid(),
                planes);
        return planes.doubles();
    }

    /** The maps have no pixels if rays alone are asked for. */
    private Struct draw(MapFrame frame) {
        int tileCount = skin.maps() ? 2 * frame.tilesAcross() * frame.tilesUp() : 0;
        Struct drawn = Struct.of(
                pixels.resize(tileCount * MapFrame.TILE * MapFrame.TILE).clear(),
                tiles.resize(tileCount).clear(),
                normals,
                frame.x(),
                frame.y(),
                frame.z(),
                frame.pixel(),
                DepthMaps.UNITS,
                DepthMaps.BIAS,
                DepthMaps.FACING,
                DepthMaps.CLIFF,
                MapFrame.TILE,
                frame.tilesAcross(),
                frame.tilesUp());
        gpu.launch("mapsDraw", skin.maps() ? normals.size() : 0, drawn, body);
        return drawn;
    }
}
