package org.toile.sim.springs;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.Vertices;

/** Finds a plane of the skin for each vertex: in the maps if there are any and they can see, and otherwise by rays. */
public final class SkinSearch {
    /** A vertex that goes less far in a beat sends no ray ahead, since its heading is noise, m. */
    public static final double LEAST_TRAVEL = 3e-4;

    private final Skin skin;
    private final Loop loop;
    private final @Nullable DepthMaps maps;
    private @Nullable BoxTree tree;

    SkinSearch(Skin skin, Loop loop) {
        this.skin = skin;
        this.loop = loop;
        maps = skin.maps() ? new DepthMaps(skin.triangles()) : null;
    }

    double[] find(SkinQuery query) {
        boolean outdated = tree == null || query.moved();
        BoxTree boxes = tree == null ? new BoxTree(skin.triangles(), query.from(), skin.links()) : tree;
        tree = boxes;
        if (outdated) {
            boxes.refit(query.from());
            if (maps != null) {
                maps.draw(query.from(), loop);
            }
        }
        int count = query.v().length / 3;
        double[] planes = new double[Planes.SIZE * count];
        loop.over(count, 128, (from, to) -> {
            Rays rays = new Rays(skin, boxes, query.from());
            Sighting found = new Sighting();
            for (int vertex = from; vertex < to; vertex++) {
                look(query, vertex, rays, found);
                record(query, vertex, found, planes);
            }
        });
        return planes;
    }

    private void look(SkinQuery query, int vertex, Rays rays, Sighting found) {
        Vector3d heading = Vertices.get(query.v(), vertex);
        double travel = heading.length() * query.seconds(), reach = query.reach() + travel;
        found.distance = Double.POSITIVE_INFINITY;
        if (maps == null || maps.look(query.x(), vertex, reach, found) == DepthMaps.Answer.HIDDEN) {
            // Cloth has no inside of its own, so the ray along the normal goes both ways.
            rays.look(query.x(), vertex, Vertices.get(query.aims(), vertex), reach, reach, found);
            if (travel > LEAST_TRAVEL) {
                rays.look(query.x(), vertex, heading.normalize(), 0, reach, found);
            }
        }
        if (found.distance > reach) {
            found.distance = Double.POSITIVE_INFINITY;
        }
    }

    private void record(SkinQuery query, int vertex, Sighting found, double[] planes) {
        if (found.distance == Double.POSITIVE_INFINITY) {
            Planes.clear(planes, vertex);
            return;
        }
        Planes.set(planes, vertex, query.x(), found.normal, found.distance);
        for (int i = 0; i < 9; i++) {
            int source = 3 * skin.triangles()[3 * found.triangle + i / 3] + i % 3;
            planes[Planes.SIZE * vertex + Planes.VELOCITY + i % 3] +=
                    (query.to()[source] - query.from()[source]) / (3 * query.seconds());
        }
    }
}
