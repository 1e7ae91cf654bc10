package org.toile.avatars.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.MeshBuilder;

/** Reads glTF's typed arrays: interleaved, normalised or sparse. */
final class GltfAccessors {
    /** Bounds the work for a small file whose nodes use one large array over and over. */
    private static final long MAX_VALUES = 200_000_000;

    private final GltfFile file;
    private long valuesRead;

    GltfAccessors(GltfFile file) {
        this.file = file;
    }

    /** The values of an accessor that should have this many to an item. */
    double[] read(JsonNode reference, int width) {
        JsonNode accessor = file.entry("accessors", reference);
        String place = "accessors[" + reference + "]";
        String shape = width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width;
        int count = accessor.path("count").asInt(-1);
        if (count < 0 || !accessor.path("type").asText().equals(shape)) {
            throw new AvatarException(place + " should have a count and the type " + shape);
        }
        valuesRead += (long) count * width;
        if ((long) count * width > 4L * MeshBuilder.MAX_VERTICES || valuesRead > MAX_VALUES) {
            throw MeshBuilder.tooLarge();
        }
        NumberType type = type(place, accessor);
        double[] values =
                accessor.has("bufferView") ? values(place, accessor, type, count, width) : new double[count * width];
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            int changed = Math.max(0, Math.min(count, sparse.path("count").asInt()));
            double[] items = values(place, sparse.path("indices"), type(place, sparse.path("indices")), changed, 1);
            double[] changes = values(place, sparse.path("values"), type, changed, width);
            for (int i = 0; i < changed; i++) {
                System.arraycopy(changes, i * width, values, index(place, items[i], count) * width, width);
            }
        }
        if (accessor.path("normalized").asBoolean()) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.max(-1, values[i] / type.unit);
            }
        }
        return values;
    }

    static int index(String place, double value, int count) {
        if (!(value >= 0 && value < count)) {
            throw new AvatarException(place + " holds the index " + (long) value + ", but there are only " + count);
        }
        return (int) value;
    }

    private static NumberType type(String place, JsonNode owner) {
        NumberType type = NumberType.named(owner.path("componentType").asText());
        if (type == null) {
            throw new AvatarException(place + " has no known componentType");
        }
        return type;
    }

    private double[] values(String place, JsonNode owner, NumberType type, int count, int width) {
        ByteBuffer view = file.view(owner.path("bufferView"));
        int size = width * type.bytes;
        int stride = Math.max(
                size,
                file.entry("bufferViews", owner.path("bufferView"))
                        .path("byteStride")
                        .asInt());
        int offset = owner.path("byteOffset").asInt();
        if (offset < 0 || offset + (count - 1L) * stride + size > view.limit()) {
            throw new AvatarException(place + " reaches outside its buffer view");
        }
        double[] values = new double[count * width];
        for (int i = 0; i < values.length; i++) {
            values[i] = type.read(view, offset + i / width * stride + i % width * type.bytes);
        }
        return values;
    }
}
