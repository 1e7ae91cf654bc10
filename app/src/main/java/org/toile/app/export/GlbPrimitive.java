package org.toile.app.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A part's triangles as glTF has them. A vertex there has one place in the texture, so each pair of a normal and a flat
 * vertex becomes one.
 *
 * @param firstCorners for each of those vertices, a corner of the part that uses it
 */
record GlbPrimitive(Model.Part part, int[] indices, int[] firstCorners) {
    static GlbPrimitive of(Model model, Model.Part part) {
        boolean flat = part.flatCorners().length > 0;
        Map<Long, Integer> numbers = new HashMap<>();
        int[] indices = new int[part.corners().length], firstCorners = new int[indices.length];
        for (int corner = 0; corner < indices.length; corner++) {
            long pair =
                    (long) part.normalCorners()[corner] * model.flat().length + (flat ? part.flatCorners()[corner] : 0);
            indices[corner] = numbers.computeIfAbsent(pair, unseen -> numbers.size());
            firstCorners[indices[corner]] = corner;
        }
        return new GlbPrimitive(part, indices, Arrays.copyOf(firstCorners, numbers.size()));
    }

    float[] positions(Model model) {
        return gather(model.positions(), 3, part.corners());
    }

    float[] normals(Model model) {
        return gather(model.normals(), 3, part.normalCorners());
    }

    float[] gather(double[] values, int size, int[] corners) {
        float[] gathered = new float[size * firstCorners.length];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = (float) values[size * corners[firstCorners[i / size]] + i % size];
        }
        return gathered;
    }
}
