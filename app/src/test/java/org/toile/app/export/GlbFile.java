package org.toile.app.export;

import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An exported GLB file, read back by jgltf. */
public record GlbFile(GltfModel model) {
    public static GlbFile read(Path file) throws IOException {
        return new GlbFile(new GltfModelReader().read(file));
    }

    public List<MeshPrimitiveModel> parts() {
        return model.getMeshModels().stream()
                .map(mesh -> mesh.getMeshPrimitiveModels().get(0))
                .toList();
    }

    public static double[] numbers(AccessorModel accessor) {
        AccessorData data = AccessorDatas.create(accessor);
        IntToDoubleFunction number = data instanceof AccessorFloatData floats
                ? floats::get
                : data instanceof AccessorByteData bytes ? bytes::getInt : ((AccessorIntData) data)::get;
        return IntStream.range(0, data.getTotalNumComponents())
                .mapToDouble(number)
                .toArray();
    }

    /** The POSITION or NORMAL of every corner of every part, as the animation has it at one of its keys. */
    public double[] played(String attribute, int key) {
        double[] weights = numbers(model.getAnimationModels()
                .get(0)
                .getChannels()
                .get(0)
                .getSampler()
                .getOutput());
        DoubleStream.Builder corners = DoubleStream.builder();
        for (MeshPrimitiveModel part : parts()) {
            double[] values = numbers(part.getAttributes().get(attribute));
            int targets = part.getTargets().size();
            for (int target = 0; target < targets; target++) {
                double[] moves = numbers(part.getTargets().get(target).get(attribute));
                double weight = weights[key * targets + target];
                Arrays.setAll(values, i -> values[i] + weight * moves[i]);
            }
            for (double vertex : numbers(part.getIndices())) {
                Arrays.stream(values, 3 * (int) vertex, 3 * (int) vertex + 3).forEach(corners);
            }
        }
        return corners.build().toArray();
    }
}
