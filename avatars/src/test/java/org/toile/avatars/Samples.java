package org.toile.avatars;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.TriangleMesh;

/** Bodies for tests, and their files in each format. */
final class Samples {
    static final Avatar WOMAN = Avatars.load("woman");
    /** About 2,500 triangles. */
    static final TriangleMesh COARSE = clustered(WOMAN.mesh(), 0.04);

    private Samples() {}

    private static TriangleMesh clustered(TriangleMesh mesh, double cell) {
        MeshBuilder coarse = new MeshBuilder();
        Map<List<Double>, Integer> vertexInCell = new HashMap<>();
        int[] corners = new int[3];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int k = 0; k < 3; k++) {
                Vector3d p = Geometry.corner(mesh, t, k);
                corners[k] = vertexInCell.computeIfAbsent(
                        List.of(Math.floor(p.x / cell), Math.floor(p.y / cell + 0.1), Math.floor(p.z / cell)),
                        key -> coarse.vertex((float) p.x, (float) p.y, (float) p.z));
            }
            if (Arrays.stream(corners).distinct().count() == 3) {
                coarse.triangle(corners[0], corners[1], corners[2]);
            }
        }
        return coarse.build();
    }

    static TriangleMesh moved(TriangleMesh mesh, UnaryOperator<Vector3d> move) {
        double[] positions = new double[mesh.positions().length];
        for (int v = 0; v < mesh.vertexCount(); v++) {
            Vector3d point = move.apply(Meshes.vertex(mesh, v));
            System.arraycopy(new double[] {point.x, point.y, point.z}, 0, positions, 3 * v, 3);
        }
        return new TriangleMesh(positions, mesh.triangles());
    }

    static TriangleMesh joined(TriangleMesh... parts) {
        MeshBuilder all = new MeshBuilder();
        for (TriangleMesh part : parts) {
            int base = all.vertexCount();
            double[] p = part.positions();
            int[] t = part.triangles();
            for (int i = 0; i < p.length; i += 3) {
                all.vertex(p[i], p[i + 1], p[i + 2]);
            }
            for (int i = 0; i < t.length; i += 3) {
                all.triangle(base + t[i], base + t[i + 1], base + t[i + 2]);
            }
        }
        return all.build();
    }

    /** File names and their contents, all of the same mesh. */
    static Map<String, byte[]> files(TriangleMesh mesh) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("text.obj", bytes(lines(mesh, "v ", "f ", 1)));
        files.put("text.stl", bytes(textStl(mesh)));
        files.put("text.ply", bytes(plyHeader(mesh, "ascii") + lines(mesh, "", "3 ", 0)));
        files.put("binary.stl", binaryStl(mesh));
        files.put("little.ply", binaryPly(mesh, "binary_little_endian", ByteOrder.LITTLE_ENDIAN));
        files.put("big.ply", binaryPly(mesh, "binary_big_endian", ByteOrder.BIG_ENDIAN));
        files.put("binary.glb", glb(mesh));
        return files;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String point(Vector3d p) {
        return p.x + " " + p.y + " " + p.z + "\n";
    }

    private static String lines(TriangleMesh mesh, String vertex, String face, int first) {
        StringBuilder text = new StringBuilder();
        for (int v = 0; v < mesh.vertexCount(); v++) {
            text.append(vertex).append(point(Meshes.vertex(mesh, v)));
        }
        for (int i = 0; i < mesh.triangles().length; i++) {
            text.append(i % 3 == 0 ? face : " ")
                    .append(mesh.triangles()[i] + first)
                    .append(i % 3 == 2 ? "\n" : "");
        }
        return text.toString();
    }

    private static String textStl(TriangleMesh mesh) {
        StringBuilder text = new StringBuilder("solid body\n");
        for (int t = 0; t < mesh.triangleCount(); t++) {
            text.append(" facet normal 0 0 0\n  outer loop\n");
            for (int k = 0; k < 3; k++) {
                text.append("   vertex ").append(point(Geometry.corner(mesh, t, k)));
            }
            text.append("  endloop\n endfacet\n");
        }
        return text + "endsolid body\n";
    }

    private static byte[] binaryStl(TriangleMesh mesh) {
        ByteBuffer data = ByteBuffer.allocate(84 + 50 * mesh.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
        data.put(bytes("solid, though binary")).putInt(80, mesh.triangleCount());
        for (int i = 0; i < mesh.triangles().length; i++) {
            Vector3d p = Geometry.corner(mesh, i / 3, i);
            data.position(96 + 50 * (i / 3) + 12 * (i % 3))
                    .putFloat((float) p.x)
                    .putFloat((float) p.y)
                    .putFloat((float) p.z);
        }
        return data.array();
    }

    private static String plyHeader(TriangleMesh mesh, String format) {
        return "ply\nformat " + format + " 1.0\ncomment a body\nelement vertex " + mesh.vertexCount()
                + "\nproperty double x\nproperty double y\nproperty double z\nelement face " + mesh.triangleCount()
                + "\nproperty list uchar int vertex_indices\nend_header\n";
    }

    private static byte[] binaryPly(TriangleMesh mesh, String format, ByteOrder order) {
        byte[] header = bytes(plyHeader(mesh, format));
        ByteBuffer data = ByteBuffer.allocate(header.length + 24 * mesh.vertexCount() + 13 * mesh.triangleCount());
        data.order(order).put(header);
        Arrays.stream(mesh.positions()).forEach(data::putDouble);
        for (int i = 0; i < mesh.triangles().length; i++) {
            (i % 3 == 0 ? data.put((byte) 3) : data).putInt(mesh.triangles()[i]);
        }
        return data.array();
    }

    private static byte[] glb(TriangleMesh mesh) {
        int points = 12 * mesh.vertexCount();
        int indices = 12 * mesh.triangleCount();
        String json = """
                {"asset":{"version":"2.0"},"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],
                "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1}]}],
                "accessors":[{"bufferView":0,"componentType":5126,"count":%s,"type":"VEC3"},
                {"bufferView":1,"componentType":5125,"count":%s,"type":"SCALAR"}],
                "bufferViews":[{"buffer":0,"byteLength":%s},{"buffer":0,"byteOffset":%s,"byteLength":%s}],
                "buffers":[{"byteLength":%s}]}""".formatted(mesh.vertexCount(), indices / 4, points, points, indices, points + indices);
        byte[] chunk = bytes(json + " ".repeat(-json.length() & 3));
        ByteBuffer data =
                ByteBuffer.allocate(28 + chunk.length + points + indices).order(ByteOrder.LITTLE_ENDIAN);
        data.put(bytes("glTF")).putInt(2).putInt(data.capacity());
        data.putInt(chunk.length)
                .put(bytes("JSON"))
                .put(chunk)
                .putInt(points + indices)
                .put(bytes("BIN\0"));
        Arrays.stream(mesh.positions()).forEach(value -> data.putFloat((float) value));
        Arrays.stream(mesh.triangles()).forEach(data::putInt);
        return data.array();
    }
}
