package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.avatars.io.MeshFiles;
import org.toile.sim.geometry.TriangleMesh;

class MeshFilesTest {
    private static final Map<String, byte[]> FILES = Samples.files(Samples.COARSE);

    @TempDir
    Path folder;

    private void assertReadsAsCoarse(String name, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        TriangleMesh mesh = MeshFiles.read(file);
        assertEquals(Samples.COARSE.triangleCount(), mesh.triangleCount(), name);
        for (int i = 0; i < mesh.triangles().length; i++) {
            assertEquals(
                    0,
                    Geometry.corner(mesh, i / 3, i).distance(Geometry.corner(Samples.COARSE, i / 3, i)),
                    1e-12,
                    name);
        }
        assertEquals(1.68, Avatars.load(file.toString()).landmarks().height(), 0.03, name);
    }

    @Test
    void everyFormatGivesTheSameBody() throws IOException {
        for (Map.Entry<String, byte[]> file : FILES.entrySet()) {
            assertReadsAsCoarse(file.getKey(), file.getValue());
        }
    }

    @Test
    void textReadsTheSameHoweverItWasSaved() throws IOException {
        for (String name : List.of("text.obj", "text.stl", "text.ply")) {
            String text = new String(FILES.get(name), StandardCharsets.UTF_8);
            assertReadsAsCoarse(
                    "my " + name.toUpperCase(Locale.ROOT), Samples.bytes("\uFEFF" + text.replace("\n", "\r\n")));
            assertReadsAsCoarse(
                    name,
                    Samples.bytes(text.replace('\n', '\r').replace(' ', '\t').replace('.', ',')));
            assertReadsAsCoarse(name, text.getBytes(StandardCharsets.UTF_16));
            assertReadsAsCoarse(name, text.getBytes(StandardCharsets.UTF_16LE));
        }
    }

    @Test
    void objHasQuadsNegativeIndicesAndHelperGroups() throws IOException {
        String text = """
                v 0 0 0 # a comment
                v 1e0 0 0 0.5 0.5 0.5
                v +1 1. 0
                v -.5 \\
                  1 0
                vt 0 0
                g helper-skirt
                f 1 2 3
                g joint-neck
                f 1 2 4
                g body
                f -4/1 -3/1/1 -2//1 -1
                """;
        TriangleMesh mesh = MeshFiles.read(Files.writeString(folder.resolve("a.obj"), text));
        assertArrayEquals(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, -0.5, 1, 0}, mesh.positions());
        assertArrayEquals(new int[] {0, 1, 2, 0, 2, 3}, mesh.triangles());
    }

    @Test
    void plyPassesOverOtherPropertiesAndElements() throws IOException {
        String text = """
                ply
                format ascii 1.0
                element vertex 4
                property uchar red
                property float z
                property float y
                property float x
                element edge 1
                property int vertex1
                element face 1
                property list uchar float texcoord
                property list uint8 int32 vertex_index
                end_header
                9 0 0 0
                9 0 0 1
                9 0 1 1
                9 2 1 0
                7
                2 0.5 0.5 4 0 1 2 3
                """;
        TriangleMesh mesh = MeshFiles.read(Files.writeString(folder.resolve("a.ply"), text));
        assertArrayEquals(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 2}, mesh.positions());
        assertArrayEquals(new int[] {0, 1, 2, 0, 2, 3}, mesh.triangles());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.obj  | v 0 0 0;v 0 NaN 0     | line 2: 'NaN' is not a finite number
            a.obj  | v 0 0                 | line 1: a number is missing
            a.obj  | v 0 0 0;;f 1 1 9      | line 3: a face uses vertex 9
            a.obj  | v 0 0 0;f 1 1 -2      | line 2: a face uses vertex -2
            a.obj  | v 0 0 0;f 1 1         | line 2: a face needs at least three corners
            a.obj  | v 0 0 0               | no faces
            a.obj  | ""                    | empty
            a.stl  | solid;facet;vertex 0 0 0 | 'endsolid' is missing
            a.ply  | ply;format ascii 1.0  | no 'end_header'
            a.gltf | {;]                   | line 2: not valid JSON
            a.fbx  | anything              | export it as OBJ
            child  | anything              | woman, man
            """)
    void badFilesAreNamedWithPlaceAndCause(String name, String lines, String expected) throws IOException {
        assertRefused(Files.writeString(folder.resolve(name), lines.replace(';', '\n')), expected);
    }

    @Test
    void missingAndOversizedFilesAreRefused() throws IOException {
        Path file = folder.resolve("huge.obj");
        assertRefused(file, "no such file");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }
        assertRefused(file, "limit of 256 MB");
        assertRefused(Files.writeString(file, "v 0 0 0\nf" + " 1".repeat(3_000_003)), "limit of 3000000 triangles");
        assertRefused(Files.writeString(folder.resolve("deep.gltf"), "[".repeat(5000)), "levels of nesting");
    }

    static void assertRefused(Path file, String expected) {
        String message = assertThrows(AvatarException.class, () -> Avatars.load(file.toString()))
                .getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(expected), message);
    }

    @Test
    void damagedFilesGiveABodyOrAMessage() throws IOException {
        Random random = new Random(11);
        for (Map.Entry<String, byte[]> file : FILES.entrySet()) {
            assertSurvivesDamage(folder.resolve(file.getKey()), file.getValue(), random);
        }
    }

    /** Cuts the content short or changes a few bytes, mostly near the start, where the headers are. */
    static void assertSurvivesDamage(Path file, byte[] content, Random random) throws IOException {
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("toile.mutations", 60); trial++) {
            byte[] damaged = Arrays.copyOf(content, trial % 4 == 0 ? random.nextInt(content.length) : content.length);
            for (int changes = trial % 4; changes > 0; changes--) {
                int at = random.nextInt(random.nextBoolean() ? Math.min(600, content.length) : content.length);
                damaged[at] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "0179-e. \n".charAt(random.nextInt(9)));
            }
            try {
                Landmarks marks =
                        Avatars.load(Files.write(file, damaged).toString()).landmarks();
                assertTrue(Double.isFinite(marks.height() + marks.bustGirth() + marks.waistGirth() + marks.hipGirth()));
            } catch (AvatarException e) {
                assertTrue(
                        e.getMessage().startsWith(file + ": ")
                                && e.getMessage().lines().count() == 1,
                        e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0, "no damage to " + file + " was noticed");
    }
}
