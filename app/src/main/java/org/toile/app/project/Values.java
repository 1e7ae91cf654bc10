package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** Reads the values of a project file, naming the key of one that is wrong, and packs its arrays of numbers. */
final class Values {
    /** Bytes in one Base64 string: JSON parsers limit a string's length. */
    private static final int CHUNK = 3 << 18;

    private Values() {}

    static PatternException fault(String key, String expected) {
        return new PatternException("\"" + key + "\" in the project must be " + expected);
    }

    static double number(JsonNode parent, String key) {
        JsonNode node = parent.path(key);
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw fault(key, "a number");
        }
        return node.doubleValue();
    }

    static double number(JsonNode parent, String key, double least, double most) {
        double value = number(parent, key);
        if (value < least || value > most) {
            throw fault(key, "from " + least + " to " + most);
        }
        return value;
    }

    static boolean flag(JsonNode parent, String key, boolean ifMissing) {
        JsonNode node = parent.path(key);
        if (!node.isMissingNode() && !node.isBoolean()) {
            throw fault(key, "true or false");
        }
        return node.asBoolean(ifMissing);
    }

    static int index(JsonNode parent, String key, int count) {
        JsonNode node = parent.path(key);
        if (!node.isIntegralNumber() || !node.canConvertToInt() || node.intValue() < 0 || node.intValue() >= count) {
            throw fault(key, "a whole number below " + count);
        }
        return node.intValue();
    }

    static double[] numbers(JsonNode parent, String key, int count) {
        JsonNode list = parent.path(key);
        double[] values = IntStream.range(0, list.size())
                .mapToDouble(i -> list.path(i).isNumber() ? list.path(i).doubleValue() : Double.NaN)
                .toArray();
        if (values.length != count || !Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e6)) {
            throw fault(key, "a list of " + count + " numbers");
        }
        return values;
    }

    static Point point(JsonNode parent, String key) {
        double[] xy = numbers(parent, key, 2);
        return new Point(xy[0], xy[1]);
    }

    static void putNumbers(ObjectNode parent, String key, double... values) {
        Arrays.stream(values).forEach(parent.putArray(key)::add);
    }

    static void pack(ObjectNode parent, String key, byte[] bytes) {
        ArrayNode chunks = parent.putArray(key);
        for (int from = 0; from < bytes.length; from += CHUNK) {
            chunks.add(Base64.getEncoder()
                    .encodeToString(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + CHUNK))));
        }
    }

    static void pack(ObjectNode parent, String key, double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
        buffer.asDoubleBuffer().put(values);
        pack(parent, key, bytes(buffer));
    }

    static void pack(ObjectNode parent, String key, int[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * values.length);
        buffer.asIntBuffer().put(values);
        pack(parent, key, bytes(buffer));
    }

    static void pack(ObjectNode parent, TriangleMesh mesh) {
        pack(parent, "positions", mesh.positions());
        pack(parent, "triangles", mesh.triangles());
    }

    static byte[] bytes(JsonNode parent, String key) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            parent.path(key)
                    .forEach(chunk -> bytes.writeBytes(Base64.getDecoder().decode(chunk.asText())));
        } catch (IllegalArgumentException e) {
            throw fault(key, "a list of Base64 strings");
        }
        return bytes.toByteArray();
    }

    /** @param group the count must be a multiple of this */
    static double[] doubles(JsonNode parent, String key, int group) {
        DoubleBuffer buffer = ByteBuffer.wrap(bytes(parent, key)).asDoubleBuffer();
        double[] values = new double[buffer.remaining()];
        buffer.get(values);
        if (values.length == 0
                || values.length % group != 0
                || !Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e12)) {
            throw fault(key, "packed numbers in groups of " + group);
        }
        return values;
    }

    static int[] indices(JsonNode parent, String key, int group, int count) {
        IntBuffer buffer = ByteBuffer.wrap(bytes(parent, key)).asIntBuffer();
        int[] values = new int[buffer.remaining()];
        buffer.get(values);
        if (values.length == 0
                || values.length % group != 0
                || !Arrays.stream(values).allMatch(i -> i >= 0 && i < count)) {
            throw fault(key, "packed indices below " + count);
        }
        return values;
    }

    static TriangleMesh mesh(JsonNode parent) {
        double[] positions = doubles(parent, "positions", 3);
        return new TriangleMesh(positions, indices(parent, "triangles", 3, positions.length / 3));
    }

    private static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}
