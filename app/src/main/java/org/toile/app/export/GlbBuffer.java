package org.toile.app.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.app.files.Json;

/** The binary chunk of a GLB file, with the views and accessors that describe it. */
final class GlbBuffer {
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Json> views = new ArrayList<>();
    private final List<Json> accessors = new ArrayList<>();

    /** Returns the accessor's index. */
    int addVectors(float[] values, int size) {
        byte[] data = new byte[4 * values.length];
        littleEndian(data).asFloatBuffer().put(values);
        List<Double> low = new ArrayList<>(), high = new ArrayList<>();
        for (int axis = 0; axis < size; axis++) {
            double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
            for (int i = axis; i < values.length; i += size) {
                min = Math.min(min, values[i]);
                max = Math.max(max, values[i]);
            }
            low.add(min);
            high.add(max);
        }
        addAccessor(data, ARRAY_BUFFER, FLOAT, "VEC" + size, values.length / size)
                .with("min", low)
                .with("max", high);
        return accessors.size() - 1;
    }

    /** Returns the accessor's index. */
    int addIndices(int[] indices) {
        addAccessor(words(indices), ELEMENT_ARRAY_BUFFER, UNSIGNED_INT, "SCALAR", indices.length);
        return accessors.size() - 1;
    }

    /** Returns the view's index. */
    int addView(byte[] data) {
        views.add(new Json().with("buffer", 0).with("byteOffset", bytes.size()).with("byteLength", data.length));
        bytes.writeBytes(padded(data, (byte) 0));
        return views.size() - 1;
    }

    /** Completes the document and writes the whole file. */
    void write(Json document, OutputStream out) throws IOException {
        document.with("accessors", accessors)
                .with("bufferViews", views)
                .with("buffers", List.of(new Json().with("byteLength", bytes.size())));
        byte[] text = padded(document.text().getBytes(StandardCharsets.UTF_8), (byte) ' ');
        int length = 12 + 8 + text.length + 8 + bytes.size();
        out.write(words(MAGIC, 2, length));
        out.write(words(text.length, JSON_CHUNK));
        out.write(text);
        out.write(words(bytes.size(), BINARY_CHUNK));
        bytes.writeTo(out);
    }

    private Json addAccessor(byte[] data, int target, int componentType, String type, int count) {
        int view = addView(data);
        views.get(view).with("target", target);
        Json accessor = new Json()
                .with("bufferView", view)
                .with("componentType", componentType)
                .with("type", type)
                .with("count", count);
        accessors.add(accessor);
        return accessor;
    }

    private static byte[] padded(byte[] data, byte filler) {
        byte[] result = Arrays.copyOf(data, (data.length + 3) / 4 * 4);
        Arrays.fill(result, data.length, result.length, filler);
        return result;
    }

    private static byte[] words(int... values) {
        byte[] data = new byte[4 * values.length];
        littleEndian(data).asIntBuffer().put(values);
        return data;
    }

    private static ByteBuffer littleEndian(byte[] data) {
        return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }
}
