package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.surface.Bounds;
import org.toile.app.surface.Outlines;
import org.toile.avatars.Avatar;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

class ExportTest {
    private final Avatar body = Shapes.pillar();
    private final DrapedMesh tube = Shapes.cloth(new Tube(0.16, 1, 0.5, 1));

    @TempDir
    Path folder;

    @Test
    void theDefaultObjIsTheWeldedSurfaceInMetresWithOutwardNormals() throws IOException {
        ObjFile obj = obj(tube, body, ExportOptions.DEFAULT);
        assertArrayEquals(tube.surface().positions(), obj.numbers("v"), 0.6e-7);
        assertArrayEquals(tube.surface().triangles(), obj.corners(0));
        assertEquals(-1, obj.numbers("vn")[2], 1e-3);
        assertEquals(List.of("tube"), obj.values("g"));
        assertEquals(obj.values("usemtl"), materials(obj).values("newmtl"));
    }

    @Test
    void piecesLieApartAtOneScaleWithTheGrainUpright() throws IOException {
        DrapedMesh cloth = Shapes.cloth(new Tube(0.16, 1, 0.5, 1), new Tube("b", 0.2, 1.2, 1, 1.3, new Point(1, 0)));
        double[] vt = obj(cloth, body, ExportOptions.DEFAULT).numbers("vt");
        double[] first = box(vt, 0, vt.length / 2), second = box(vt, vt.length / 2, vt.length);
        double scale = first[2] - first[0];
        assertArrayEquals(
                new double[] {0.5, 0.3, 1.2},
                new double[] {
                    (first[3] - first[1]) / scale, (second[2] - second[0]) / scale, (second[3] - second[1]) / scale
                },
                1e-5);
        assertTrue(first[0] > second[2] || second[0] > first[2] || first[1] > second[3] || second[1] > first[3]);
        for (double value : vt) {
            assertTrue(value > 0 && value < 1);
        }
    }

    @Test
    void namesStayDistinctAndOnTheirLine() throws IOException {
        Point up = new Point(0, 1);
        DrapedMesh cloth = Shapes.cloth(
                new Tube("front", 0.16, 1, 0.5, 1, up),
                new Tube("front", 0.17, 1, 0.5, 1, up),
                new Tube("前 a\nv 1 2 3 #\\", 0.18, 1, 0.5, 1, up),
                new Tube("avatar", 0.19, 1, 0.5, 1, up));
        ObjFile obj = obj(cloth, body, new ExportOptions(1, true, false, true, List.of()));
        assertEquals(List.of("layer1_front", "layer2_front", "前 a_v 1 2 3 __", "avatar", "avatar_2"), obj.values("g"));
        assertEquals(5, materials(obj).values("newmtl").stream().distinct().count());
    }

    @Test
    void unitsAndTheAvatarFilesAxesApply() throws IOException {
        Matrix4d zUp = new Matrix4d().rotateX(Math.PI / 2);
        Avatar lying = new Avatar("z-up", body.mesh(), body.skeleton(), body.landmarks(), zUp);
        ObjFile obj = obj(tube, lying, new ExportOptions(0.01, true, false, true, List.of()));
        assertEquals(0, Bounds.of(obj.numbers("v")).size().distance(32, 32, 170), 1e-5);
    }

    @Test
    void unweldingOpensTheSeam() throws IOException {
        ObjFile obj = obj(tube, body, new ExportOptions(1, false, false, false, List.of()));
        assertEquals(2 * Shapes.COLUMNS + 2 * Shapes.ROWS, Outlines.corners(obj.corners(0)).length);
    }

    @Test
    void thickClothIsAClosedShellOfTheRightVolume() throws IOException {
        for (boolean welded : new boolean[] {true, false}) {
            TriangleMesh shell = obj(tube, body, new ExportOptions(1, welded, true, false, List.of()))
                    .mesh();
            assertEquals(0, Outlines.corners(shell.triangles()).length);
            double expected = 2 * Math.PI * 0.16 * 0.5 * Shapes.FABRIC.thickness();
            assertEquals(expected, volume(shell), 0.01 * expected);
        }
    }

    @Test
    void anObjPrintRepeatsAtItsTrueSize() throws IOException {
        ObjFile obj = obj(tube, body, printed());
        String[] map = materials(obj).values("map_Kd").get(0).split(" ", -1);
        double[] box = box(obj.numbers("vt"), 0, obj.numbers("vt").length);
        assertEquals(1 / 0.05, (box[2] - box[0]) * Double.parseDouble(map[1]), 1e-3);
        assertEquals(0.5 / 0.1, (box[3] - box[1]) * Double.parseDouble(map[2]), 1e-3);
        assertEquals(-1, Files.mismatch(folder.resolve("stripes.png"), folder.resolve(map[4])));
    }

    @Test
    void aGlbHoldsThePiecesAndAPrintAtItsTrueSize() throws IOException {
        GlbWriter.write(tube, body, printed(), folder.resolve("a.glb"));
        byte[] bytes = Files.readAllBytes(folder.resolve("a.glb"));
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(bytes.length, file.getInt(8));
        JsonNode document = new ObjectMapper().readTree(bytes, 20, file.getInt(12));
        assertEquals("tube", document.at("/nodes/0/name").asText());
        assertEquals("image/png", document.at("/images/0/mimeType").asText());

        JsonNode primitive = document.at("/meshes/0/primitives/0");
        JsonNode uv = document.at("/accessors/" + primitive.at("/attributes/TEXCOORD_0"));
        assertEquals(20, uv.at("/max/0").asDouble() - uv.at("/min/0").asDouble(), 1e-4);
        assertEquals(5, uv.at("/max/1").asDouble() - uv.at("/min/1").asDouble(), 1e-4);

        int indices = start(file, document, primitive.at("/indices"));
        int positions = start(file, document, primitive.at("/attributes/POSITION"));
        int[] corners = tube.surface().triangles();
        for (int i = 0; i < 3 * corners.length; i++) {
            float written = file.getFloat(positions + 12 * file.getInt(indices + i / 3 * 4) + i % 3 * 4);
            assertEquals(tube.surface().positions()[3 * corners[i / 3] + i % 3], written, 1e-6);
        }
    }

    @Test
    void decimalsAgreeWithTheStandardFormatter() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(9) - 5);
            StringBuilder text = new StringBuilder();
            Decimals.append(text, value, 7);
            assertEquals(String.format(Locale.ROOT, " %.7f", value).replace("-0.0000000", "0.0000000"), "" + text);
        }
    }

    private ExportOptions printed() throws IOException {
        return new ExportOptions(1, true, false, false, List.of(new Look(0, Print.read(Shapes.stripes(folder), 0.05))));
    }

    private ObjFile obj(DrapedMesh cloth, Avatar avatar, ExportOptions options) throws IOException {
        ObjWriter.write(cloth, avatar, options, folder.resolve("my drape.obj"));
        return ObjFile.read(folder.resolve("my drape.obj"));
    }

    private ObjFile materials(ObjFile obj) throws IOException {
        return ObjFile.read(folder.resolve(obj.values("mtllib").get(0)));
    }

    private static int start(ByteBuffer file, JsonNode document, JsonNode accessor) {
        JsonNode view = document.at("/accessors/" + accessor + "/bufferView");
        return 28
                + file.getInt(12)
                + document.at("/bufferViews/" + view + "/byteOffset").asInt();
    }

    /** Low u, low v, high u, high v. */
    private static double[] box(double[] points, int from, int to) {
        double[] box = {1e9, 1e9, -1e9, -1e9};
        for (int i = from; i < to; i++) {
            box[i % 2] = Math.min(box[i % 2], points[i]);
            box[2 + i % 2] = Math.max(box[2 + i % 2], points[i]);
        }
        return box;
    }

    private static double volume(TriangleMesh mesh) {
        double volume = 0;
        Vector3d[] corner = new Vector3d[3];
        for (int i = 0; i < mesh.triangles().length; i++) {
            int at = 3 * mesh.triangles()[i];
            corner[i % 3] = new Vector3d(mesh.positions()[at], mesh.positions()[at + 1], mesh.positions()[at + 2]);
            volume += i % 3 == 2 ? corner[0].cross(corner[1]).dot(corner[2]) / 6 : 0;
        }
        return volume;
    }
}
