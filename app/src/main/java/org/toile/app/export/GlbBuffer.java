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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.files.Json;
import org.toile.app.files.Spool;

/** The binary chunk of a GLB file, with the views and accessors that describe it. Each method that adds returns an index. */
final class GlbBuffer {
    /** Of three floats. */
    static final int VECTOR_BYTES = 12;

    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Json> views = new ArrayList<>();
    private final List<Json> accessors = new ArrayList<>();
    private final Json lastView = new Json().with("buffer", 0);
    private @Nullable Spool last;

    int addVectors(float[] values, int size) {
        int view = addView(bytes(values), ARRAY_BUFFER);
        return add(ranged(accessor(view, FLOAT, "VEC" + size, values.length / size), range(values, size)));
    }

    int addIndices(int[] indices) {
        return add(accessor(addView(words(indices), ELEMENT_ARRAY_BUFFER), UNSIGNED_INT, "SCALAR", indices.length));
    }

    /** Four for each vertex. */
    int addJoints(byte[] joints) {
        return add(accessor(addView(joints, ARRAY_BUFFER), UNSIGNED_BYTE, "VEC4", joints.length / 4));
    }

    int addMatrices(float[] columns) {
        return add(accessor(addView(bytes(columns)), FLOAT, "MAT4", columns.length / 16));
    }

    int addTimes(float[] seconds) {
        return add(ranged(accessor(addView(bytes(seconds)), FLOAT, "SCALAR", seconds.length), range(seconds, 1)));
    }

    /** Numbers that are all 0 but for a 1 at some places, which ascend. Only those are stored. */
    int addOnes(int count, int[] places) {
        float[] ones = new float[places.length];
        Arrays.fill(ones, 1);
        Json sparse = new Json()
                .with("count", places.length)
                .with(
                        "indices",
                        new Json().with("bufferView", addView(words(places))).with("componentType", UNSIGNED_INT))
                .with("values", new Json().with("bufferView", addView(bytes(ones))));
        return add(new Json()
                .with("componentType", FLOAT)
                .with("type", "SCALAR")
                .with("count", count)
                .with("sparse", sparse));
    }

    /** Vectors of three floats in the view of {@link #addLastView}. */
    int addVectorsIn(int view, long offset, int count, float @Nullable [] range) {
        Json accessor = accessor(view, FLOAT, "VEC3", count).with("byteOffset", offset);
        return add(range == null ? accessor : ranged(accessor, range));
    }

    int addView(byte[] data) {
        views.add(new Json().with("buffer", 0).with("byteOffset", bytes.size()).with("byteLength", data.length));
        bytes.writeBytes(padded(data, (byte) 0));
        return views.size() - 1;
    }

    /** Vectors that stay on disk until the file is written, and then go at its end. */
    int addLastView(Spool vectors) {
        last = vectors;
        views.add(lastView.with("byteStride", VECTOR_BYTES).with("target", ARRAY_BUFFER));
        return views.size() - 1;
    }

    /** Completes the document and writes the whole file. */
    void write(Json document, OutputStream out) throws IOException {
        long spooled = last == null ? 0 : last.size(), size = bytes.size() + spooled;
        lastView.with("byteOffset", bytes.size()).with("byteLength", spooled);
        document.with("accessors", accessors)
                .with("bufferViews", views)
                .with("buffers", List.of(new Json().with("byteLength", size)));
        byte[] text = padded(document.text().getBytes(StandardCharsets.UTF_8), (byte) ' ');
        out.write(words(MAGIC, 2, (int) (12 + 8 + text.length + 8 + size)));
        out.write(words(text.length, JSON_CHUNK));
        out.write(text);
        out.write(words((int) size, BINARY_CHUNK));
        bytes.writeTo(out);
        if (last != null) {
            last.copyTo(out);
        }
    }

    /** The least value on each axis, and then the greatest. */
    static float[] range(float[] values, int size) {
        float[] range = new float[2 * size];
        Arrays.fill(range, 0, size, Float.POSITIVE_INFINITY);
        Arrays.fill(range, size, 2 * size, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < values.length; i++) {
            range[i % size] = Math.min(range[i % size], values[i]);
            range[size + i % size] = Math.max(range[size + i % size], values[i]);
        }
        return range;
    }

    static byte[] bytes(float[] values) {
        byte[] data = new byte[4 * values.length];
        littleEndian(data).asFloatBuffer().put(values);
        return data;
    }

    private int addView(byte[] data, int target) {
        int view = addView(data);
        views.get(view).with("target", target);
        return view;
    }

    private int add(Json accessor) {
        accessors.add(accessor);
        return accessors.size() - 1;
    }

    private static Json accessor(int view, int componentType, String type, int count) {
        return new Json()
                .with("bufferView", view)
                .with("componentType", componentType)
                .with("type", type)
                .with("count", count);
    }

    private static Json ranged(Json accessor, float[] range) {
        List<Double> ends = IntStream.range(0, range.length)
                .mapToObj(i -> (double) range[i])
                .toList();
        return accessor.with("min", ends.subList(0, range.length / 2))
                .with("max", ends.subList(range.length / 2, range.length));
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
