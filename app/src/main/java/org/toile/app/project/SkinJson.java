package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.Vertices;

/** The joints and weights that a body's own file gave it, so that it moves in the same way once that file is gone. */
final class SkinJson {
    private SkinJson() {}

    static void write(Skin skin, ObjectNode node) {
        Values.pack(
                node,
                "pivots",
                skin.pivots().stream()
                        .flatMapToDouble(pivot -> DoubleStream.of(pivot.x(), pivot.y(), pivot.z()))
                        .toArray());
        Values.pack(node, "segments", skin.segments());
        Values.pack(node, "weights", skin.weights());
    }

    static Skin read(JsonNode node, int vertices) {
        int count = Segment.ALL.size(), group = Skin.INFLUENCES;
        double[] pivots = Values.doubles(node, "pivots", 3 * count);
        int[] segments = Values.indices(node, "segments", group, count);
        double[] weights = Values.doubles(node, "weights", group);
        if (segments.length != group * vertices
                || weights.length != segments.length
                || IntStream.range(0, vertices)
                        .anyMatch(v -> !(weights[group * v] > 0)
                                || Math.abs(Arrays.stream(weights, group * v, group * (v + 1))
                                                        .sum()
                                                - 1)
                                        > 1e-3)) {
            throw Values.fault("skin", group + " segments for each vertex, with weights that add up to 1");
        }
        return new Skin(
                IntStream.range(0, count)
                        .<Vector3dc>mapToObj(i -> Vertices.get(pivots, i))
                        .toList(),
                segments,
                weights);
    }
}
