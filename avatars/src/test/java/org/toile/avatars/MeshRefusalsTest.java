package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.avatars.io.MeshFiles;

class MeshRefusalsTest {
    private static final String PLY = """
            ply
            format ascii 1.0
            element vertex 3
            property float quality
            property float x
            property float y
            property float z
            property list uchar float weights
            element face 1
            property list uchar int vertex_indices
            end_header
            -nan(ind) 1 2 3 1 inf
            1.#QNAN 4 5 6 0
            NaN 7 8 0 0
            3 0 1 2
            """;

    @TempDir
    Path folder;

    @Test
    void onlyAPlysCoordinatesMustBeNumbers() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ply"), PLY);
        assertArrayEquals(
                new double[] {1, 2, 3, 4, 5, 6, 7, 8, 0}, MeshFiles.read(file).positions());
        MeshFilesTest.assertRefused(Files.writeString(file, PLY.replace(" 5 ", " nan ")), "line 13");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.FBX  | x                  | an FBX model, which Toile does not read; export it as OBJ
            a.glb  | Kaydara FBX Binary | an FBX model
            a.drc  | x                  | a Draco mesh
            a.xlsx | x                  | save it as CSV
            a.smms | x                  | multisize
            a.val  | x                  | a sewing pattern, not an avatar
            a.gltf | {"asset": {"version": "2.0"}, "extensionsRequired": ["KHR_draco_mesh_compression"]} | with Draco
            """)
    void aFormatThatIsNotReadIsNamed(String name, String content, String expected) throws IOException {
        MeshFilesTest.assertRefused(Files.writeString(folder.resolve(name), content), expected);
    }

    /** Each has a fault early on, which reading would meet first. */
    @Test
    void aMeshIsCountedBeforeItIsRead() throws IOException {
        String limit = "limit of 3000000 triangles";
        MeshFilesTest.assertRefused(
                Files.writeString(folder.resolve("a.ply"), PLY.replace("face 1", "face 3000001")), limit);
        MeshFilesTest.assertRefused(
                Files.writeString(folder.resolve("a.obj"), "v x\nf" + " 1".repeat(3_000_003)), limit);
    }
}
