package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.Features.NONE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import org.toile.app.Sheets;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.app.surface.Outlines;
import org.toile.app.trim.Finish;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class FinishExportTest {
    private static final Fold FOLD = new Fold(Track.onLine(0, "fold"), Math.PI, 1);

    @TempDir
    Path folder;

    @Test
    void trimsAreNamedAfterThePiecesHaveTakenTheirNames() throws IOException {
        Sheets sheets = new Sheets().flat("a", NONE, 0, 0).flat("trim_button_a", NONE, 0.3, 0);
        Button button = new Button(new Spot(0, new Point(0.1, 0.1)), new Spot(1, new Point(0.1, 0.1)), 0.01, true);
        ObjFile obj = write(sheets, new ExportOptions(1, true, false, true, List.of()), button);
        List<String> names = List.of("a", "trim_button_a", "trim_buttonhole_a", "trim_button_a_2", "avatar");
        assertEquals(names, obj.values("g"));
        assertEquals(names, glb().get("nodes").findValuesAsText("name"));
        assertEquals(
                obj.values("usemtl").stream().distinct().toList(), materials().values("newmtl"));
    }

    @Test
    void aPieceWithItsOwnColourHasItsOwnMaterialAndNoPrint() throws IOException {
        Sheets sheets = new Sheets().flat("a", NONE, 0, 0).flat("b", NONE.withColour(0xFF0000), 0.3, 0);
        write(
                sheets,
                new ExportOptions(
                        1, true, false, false, List.of(new Look(0, Print.read(Shapes.stripes(folder), 0.1)))));
        assertEquals(
                List.of("cotton-poplin", "cotton-poplin_FF0000"), materials().values("newmtl"));
        assertArrayEquals(new double[] {1, 1, 1, 1, 0, 0}, materials().numbers("Kd"));
        assertEquals(1, materials().values("map_Kd").size());
        assertEquals(
                "[1.0,0.0,0.0,1.0]",
                glb().at("/materials/1/pbrMetallicRoughness/baseColorFactor").toString());
    }

    @Test
    void aCreaseStaysWeldedAndHasANormalForEachSide() throws IOException {
        Sheets sheet = new Sheets().with("a", Sheets.withMiddleLine(), Sheets.folded(175));
        for (boolean welded : new boolean[] {true, false}) {
            ObjFile obj = write(sheet, new ExportOptions(1, welded, false, false, List.of()), FOLD);
            TriangleMesh mesh = obj.mesh();
            assertArrayEquals(sheet.cloth().surface().triangles(), mesh.triangles());
            double[] normals = obj.numbers("vn");
            int[] normalOfCorner = obj.corners(2);
            for (int corner = 0; corner < normalOfCorner.length; corner++) {
                Vector3d face = Vertices.areaNormal(mesh.positions(), mesh.triangles(), corner / 3);
                assertEquals(1, face.normalize().dot(Vertices.get(normals, normalOfCorner[corner])), 1e-3);
            }
            assertEquals(
                    mesh.vertexCount() + Sheets.CELLS + 1,
                    glb().at("/accessors/0/count").asInt());
        }
    }

    @Test
    void thickClothWrapsRoundACrease() throws IOException {
        // The half that is turned back is shorter, so that its triangles are the smaller.
        Sheets sheet = new Sheets()
                .with(
                        "a",
                        Sheets.withMiddleLine(),
                        p -> Sheets.folded(179).apply(new Point(Math.min(p.x(), 0.05 + p.x() / 2), p.y())));
        TriangleMesh shell = write(sheet, new ExportOptions(1, true, true, false, List.of()), FOLD)
                .mesh();
        assertEquals(0, Outlines.corners(shell.triangles()).length);
        double half = Fabrics.standard().thickness() / 2;
        int onCrease = 5 * (Sheets.CELLS + 1) + Sheets.CELLS / 2;
        assertTrue(Vertices.get(shell.positions(), onCrease).distance(0.1 - half, 0.05, 0) < half / 20);
        assertTrue(Vertices.get(shell.positions(), onCrease + shell.vertexCount() / 2)
                        .distance(0.1 + half, 0.05, 0)
                < half / 20);
    }

    /** Writes both formats. */
    private ObjFile write(Sheets sheets, ExportOptions options, Construction... steps) throws IOException {
        Finish finish = Finish.of(List.of(sheets.pattern(steps)), sheets.cloth(), options.looks());
        ObjWriter.write(sheets.cloth(), finish, Shapes.pillar(), options, folder.resolve("a.obj"));
        GlbWriter.write(sheets.cloth(), finish, Shapes.pillar(), options, folder.resolve("a.glb"));
        return ObjFile.read(folder.resolve("a.obj"));
    }

    private ObjFile materials() throws IOException {
        return ObjFile.read(folder.resolve("a.mtl"));
    }

    private JsonNode glb() throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve("a.glb"));
        return new ObjectMapper()
                .readTree(
                        bytes,
                        20,
                        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12));
    }
}
