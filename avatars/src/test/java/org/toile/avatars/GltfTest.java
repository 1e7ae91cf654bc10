package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.toile.avatars.io.MeshFiles;
import org.toile.sim.geometry.TriangleMesh;

class GltfTest {
    /** A unit square as a strip, with a sparse morph that lifts its last corner and a skin of two joints. */
    private static final String DOCUMENT = """
            {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 2, 3]}],
             "nodes": [{"translation": [10, 0, 0], "rotation": [0, 0, 0.7071068, 0.7071068], "scale": [2, 2, 2], "children": [1]},
                       {"mesh": 0, "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 1,0,0,1] EXTRA},
                       {"translation": [0, 0, 1]}, {"translation": [0, 0, 9]}],
             "skins": [{"joints": [2, 3], "inverseBindMatrices": 4}],
             "meshes": [{"primitives": [{"mode": 5, "targets": [{"POSITION": 1}],
                                         "attributes": {"POSITION": 0, "JOINTS_0": 2, "WEIGHTS_0": 3}}]}],
             "accessors": [
               {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
               {"componentType": 5126, "count": 4, "type": "VEC3", "sparse": {"count": 1,
                 "indices": {"bufferView": 1, "componentType": 5125}, "values": {"bufferView": 1, "byteOffset": 4}}},
               {"bufferView": 0, "byteOffset": 12, "componentType": 5121, "count": 4, "type": "VEC4"},
               {"bufferView": 0, "byteOffset": 16, "componentType": 5121, "normalized": true, "count": 4, "type": "VEC4"},
               {"bufferView": 1, "byteOffset": 16, "componentType": 5126, "count": 2, "type": "MAT4"}],
             "bufferViews": [{"buffer": 0, "byteLength": 80, "byteStride": 20}, {"buffer": 0, "byteOffset": 80, "byteLength": 144}],
             "buffers": [{"byteLength": 224, "uri": "URI"}]}
            """;

    private static final String EMBEDDED =
            "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer());

    @TempDir
    Path folder;

    private static byte[] buffer() {
        ByteBuffer data = ByteBuffer.allocate(224).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            data.putFloat(corner % 2).putFloat(corner < 2 ? 0 : 1).putFloat(0).put(new byte[] {0, 1, 0, 0});
            data.put(new byte[] {(byte) (255 - 85 * corner), (byte) (85 * corner), 0, 0});
        }
        data.putInt(3).putFloat(0).putFloat(0).putFloat(4);
        for (int i = 0; i < 32; i++) {
            data.putFloat(i % 16 % 5 == 0 ? 1 : i == 30 ? -5 : 0);
        }
        return data.array();
    }

    private Path model(String extra, String uri) throws IOException {
        Path file = Files.createDirectories(folder.resolve("model")).resolve("square.gltf");
        return Files.writeString(file, DOCUMENT.replace("EXTRA", extra).replace("URI", uri));
    }

    @Test
    void nodeTransformsCompose() throws IOException {
        TriangleMesh mesh = MeshFiles.read(model("", EMBEDDED));
        assertArrayEquals(new double[] {10, 2, 0, 10, 4, 0, 8, 2, 0, 8, 4, 0}, mesh.positions(), 1e-6);
        assertArrayEquals(new int[] {0, 1, 2, 1, 3, 2}, mesh.triangles());
    }

    @Test
    void anIndexMayHaveADecimalPointButNoFraction() throws IOException {
        assertArrayEquals(
                MeshFiles.read(model(", \"skin\": 0", EMBEDDED)).positions(),
                MeshFiles.read(model(", \"skin\": 0.0", EMBEDDED)).positions());
        Path half = model(", \"skin\": 0.5", EMBEDDED);
        assertThrows(AvatarException.class, () -> MeshFiles.read(half));
    }

    @Test
    void morphsApplyAndTheSkinReplacesTheNodeTransform() throws IOException {
        TriangleMesh mesh = MeshFiles.read(model(", \"skin\": 0, \"weights\": [0.5]", EMBEDDED));
        assertArrayEquals(new double[] {0, 0, 1, 1, 0, 2, 0, 1, 3, 1, 1, 6}, mesh.positions(), 1e-6);
    }

    @Test
    void buffersComeFromTheModelsFolderOnly() throws IOException {
        double[] expected = MeshFiles.read(model("", EMBEDDED)).positions();
        Files.write(folder.resolve("model/my data+.bin"), buffer());
        assertArrayEquals(expected, MeshFiles.read(model("", "my%20data+.bin")).positions());
        Path outside = Files.write(folder.resolve("outside.bin"), buffer());
        for (String uri : List.of(
                "../outside.bin",
                "%2E%2E/outside.bin",
                outside.toUri().getPath(),
                outside.toUri().toString())) {
            MeshFilesTest.assertRefused(model("", uri), "only files in the model's own folder");
        }
        MeshFilesTest.assertRefused(model("", "lost.bin"), "buffers[0]: 'lost.bin': no such file");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links needs a privilege")
    void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
        Path file = model("", "link.bin");
        Files.createSymbolicLink(file.resolveSibling("link.bin"), Files.write(folder.resolve("outside.bin"), buffer()));
        MeshFilesTest.assertRefused(file, "only files in the model's own folder");
    }

    @Test
    void cyclesAndCompressionAreRefused() throws IOException {
        MeshFilesTest.assertRefused(
                model(", \"children\": [0]", EMBEDDED), "nodes[0] has two parents or is its own ancestor");
        Path file = model("", EMBEDDED);
        String compressed = "{\"extensionsRequired\": [\"KHR_draco_mesh_compression\"],"
                + Files.readString(file).substring(1);
        MeshFilesTest.assertRefused(Files.writeString(file, compressed), "export it without compression");
    }

    @Test
    void anyNumberMayBeWrong() throws IOException {
        Path file = folder.resolve("square.gltf");
        String text = DOCUMENT.replace("EXTRA", ", \"skin\": 0, \"weights\": [0.5]");
        List<MatchResult> numbers = Pattern.compile("(?<=[\\[ ,])\\d+(?=[],}])")
                .matcher(text)
                .results()
                .toList();
        assertTrue(numbers.size() > 50);
        for (MatchResult number : numbers) {
            for (String wrong : List.of("-1", "3", "2147483647", "1e300", "null", "[]")) {
                String changed = text.substring(0, number.start()) + wrong + text.substring(number.end());
                MeshFilesTest.assertRefused(Files.writeString(file, changed.replace("URI", EMBEDDED)), "");
            }
        }
    }
}
