package org.toile.app.released;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Toile;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Pin;
import org.toile.app.look.Look;
import org.toile.app.project.Body;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.project.Source;
import org.toile.avatars.Avatar;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabric;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Seam;
import org.toile.sim.geometry.TriangleMesh;

/** Files that the release saved open with the values that they were given, and lose none on being saved again. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private static ProjectFile open(Path file) {
        ProjectFile opened = ProjectFile.read(file).orElseThrow();
        assertEquals("", opened.warning());
        assertTrue(opened.project().supports());
        assertEquals(opened.project().patterns(), Toile.garments(file.toString(), ReadOptions.DEFAULT));
        return opened;
    }

    private static Pattern pattern(Path file) {
        return open(file).project().patterns().get(0);
    }

    @Test
    void everyKeyOfAPattern() {
        Pattern pattern = pattern(Release.kept("every-key.toile.json"));
        assertEquals("every key", pattern.name());
        assertEquals("M", pattern.size());
        assertEquals(List.of("S", "M"), pattern.sizes());
        assertEquals(List.of("A note."), pattern.notes());
        assertEquals(List.of("devant é", "back"), names(pattern.pieces()));
        assertEquals(List.of("pocket"), names(pattern.leftOut()));
        assertEquals(0.1, pattern.leftOut().get(0).area(), 1e-12);

        Piece front = pattern.pieces().get(0), back = pattern.pieces().get(1);
        Point a = new Point(0, 0), b = new Point(0.4, 0), c = new Point(0.4, 0.5);
        Point d = new Point(0.2, 0.6), e = new Point(0, 0.5);
        assertEquals(
                List.of(
                        new Edge.Arc(a, b, Math.toRadians(30)),
                        new Edge.Line(b, c),
                        new Edge.Quadratic(c, new Point(0.3, 0.6), d),
                        new Edge.Cubic(d, new Point(0.15, 0.6), new Point(0.05, 0.55), e),
                        new Edge.Polyline(List.of(e, new Point(-0.01, 0.25), a))),
                front.edges());
        assertEquals(
                List.of(Outline.polygon(List.of(new Point(0.1, 0.1), new Point(0.2, 0.1), new Point(0.1, 0.2)))),
                front.holes());
        assertEquals(new Point(1, 0), front.grain());
        assertEquals(List.of(new Point(0.4, 0.25)), front.notches());
        assertEquals("leg", front.label());
        assertEquals(Map.of(0, "hem", 1, "side"), front.edgeLabels());
        assertEquals(new Fabric("mine", 0.21, 0.0006, 900, 700, 60, 12e-6, 9e-6, 0.45), front.fabric());
        assertEquals(
                new Placement.OnBody(BodyPart.LEFT_LEG, new Point(0.2, 0.5), 0.03, Math.PI / 2, Math.PI / 4),
                front.placement());
        assertEquals(Toile.fabric("denim"), back.fabric());
        assertEquals(new Placement.InSpace(0.1, 0.9, -0.2, 0, Math.PI, 0), back.placement());
        assertEquals(
                List.of(
                        new Seam(List.of(new Seam.Part(0, 1, 0, 1)), List.of(new Seam.Part(1, 3, 1, 0)), false),
                        new Seam(
                                List.of(new Seam.Part(0, 4, 0, 0.25), new Seam.Part(0, 4, 0.5, 1)),
                                List.of(new Seam.Part(1, 1, 0.125, 1)),
                                true)),
                pattern.seams());
    }

    @Test
    void aProjectWithItsLooksPinsAndDrape() {
        ProjectFile opened = open(Release.kept("draped.toile.json"));
        Project project = opened.project();
        assertEquals(0.06, project.edge());
        assertEquals(
                new Body.Measured(Measurements.MAN.with(Measure.HEIGHT, 1.75).with(Measure.WAIST, 0.82)),
                project.body());
        assertEquals(List.of(new Pin(1, 0, new Point(0.05, -0.3), new Vector3d(0.05, 1.2, 0.16))), project.pins());

        Garment skirt = project.garments().get(0), tee = project.garments().get(1);
        assertCounts(8, 10, skirt.pattern());
        assertEquals(new Look(0x123456, null), skirt.look());
        assertEquals(Source.of("skirt"), skirt.source());
        assertEquals(new Point(1.5, -0.25), skirt.offset(0));
        assertCounts(5, 12, tee.pattern());
        assertEquals(0xabcdef, tee.look().colour());
        assertEquals(0.08, tee.look().print().width());
        assertArrayEquals(new int[] {0xffff0000, 0xff0000ff}, tee.look().print().pixels());
        assertEquals(new Source(Release.kept("cad/tee.dxf").normalize().toString(), 0.0254, 0.01), tee.source());

        Drape drape = opened.drape();
        assertMesh(681, 1260, drape.mesh().surface(), -0.1356100828465944, 0.4692424192184039, 0.16067021503132692);
        assertEquals("neckband", drape.mesh().pieces().get(12).name());
        assertEquals(new Drape.Rest(true, 85, 0.0010253228987590435, 0.0005384096447790574, 0), drape.rest());
        assertEquals(
                List.of(new Drape.Support(0, "the waist is held up, as by elastic or a belt", 0.8232551100233332)),
                drape.supports());
    }

    @Test
    void aProjectWithAnImportedBody() {
        Avatar body = ProjectFile.read(Release.kept("imported-body.toile.json"))
                .orElseThrow()
                .project()
                .body()
                .avatar();
        assertEquals("scan", body.name());
        assertEquals(100, body.toFileAxes().m11());
        assertMesh(872, 1792, body.mesh(), 0.0033278578654495957, 1.6798670908002646, 0.004046944533569416);
    }

    @Test
    void aUsersSample() {
        Pattern hoodie = pattern(Release.shared("hoodie.toile.json"));
        assertCounts(10, 21, hoodie);
        Piece sleeve = hoodie.pieces().get(2);
        assertEquals("sleeve-left", sleeve.name());
        assertEquals(new Placement.OnBody(BodyPart.LEFT_ARM, new Point(0, 0), 0, Math.PI / 2, 0), sleeve.placement());
        assertEquals(
                new Edge.Line(new Point(-0.1448, -0.5471), new Point(0.1371, -0.5471)),
                sleeve.edges().get(0));
        assertEquals("sweatshirt-fleece", sleeve.fabric().name());
        assertEquals("rib-knit", hoodie.pieces().get(9).fabric().name());
        assertEquals(List.of(new Seam.Part(0, 1, 0, 1)), hoodie.seams().get(0).a());
    }

    @Test
    void aUsersImport() {
        Pattern titan = pattern(Release.shared("titan.toile.json"));
        assertCounts(4, 6, titan);
        Piece front = titan.pieces().get(0);
        assertEquals("titan.front (right)", front.name());
        assertEquals(66, front.edges().get(0).points().size());
        Placement.OnBody place = (Placement.OnBody) front.placement();
        assertEquals(BodyPart.RIGHT_LEG, place.part());
        assertEquals(0.28918, place.down(), 1e-6);
        assertEquals(
                new Seam(List.of(new Seam.Part(0, 3, 1, 0)), List.of(new Seam.Part(1, 1, 0, 1)), true),
                titan.seams().get(0));
    }

    @Test
    void aUsersProjectWithItsDrape() {
        ProjectFile opened = open(Release.shared("project.toile.json"));
        Project project = opened.project();
        assertCounts(2, 7, project.patterns().get(0));
        assertEquals(0.01, project.edge());
        assertEquals(List.of(new Look(0x5b8db8, null)), project.looks());
        assertEquals(
                new Body.Measured(Measurements.WOMAN
                        .with(Measure.BUST, 1.08)
                        .with(Measure.WAIST, 0.88)
                        .with(Measure.HIPS, 1.12)),
                project.body());
        Drape drape = opened.drape();
        assertMesh(8960, 17682, drape.mesh().surface(), 0.016951362129063726, 0.44879399441519463, 0.11753261714136663);
        assertEquals(28, drape.rest().steps());
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-key", "draped", "imported-body"})
    void savingAKeptFileAgainDropsNothing(String name) throws IOException {
        assertSavedWhole(Release.kept(name + ".toile.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hoodie", "titan", "project"})
    void savingAUsersFileAgainDropsNothing(String name) throws IOException {
        assertSavedWhole(Release.shared(name + ".toile.json"));
    }

    private void assertSavedWhole(Path original) throws IOException {
        // Both lie in one folder, since a garment's source is named relative to it.
        Path before = Files.copy(original, folder.resolve("before.toile.json"));
        Path after = folder.resolve("after.toile.json");
        ProjectFile.read(before).orElseThrow().write(after);
        JsonNode old = JSON.readTree(before.toFile());
        assertHolds(old, JSON.readTree(after.toFile()), "");
        if (old.path("project").has("drape")) {
            assertNotNull(open(after).drape());
        }
    }

    /** Keys may be added, and the checksum that covers them may change. */
    private static void assertHolds(JsonNode old, JsonNode saved, String place) {
        assertFalse(saved.isMissingNode(), place + " was dropped");
        if (old.isObject()) {
            old.fieldNames().forEachRemaining(key -> assertHolds(old.get(key), saved.path(key), place + "/" + key));
        } else if (old.isArray()) {
            assertEquals(old.size(), saved.size(), place);
            for (int i = 0; i < old.size(); i++) {
                assertHolds(old.get(i), saved.path(i), place + "/" + i);
            }
        } else if (!place.equals("/project/drape/of")) {
            assertTrue(old.equals(saved), place + " was changed");
        }
    }

    private static List<String> names(List<Piece> pieces) {
        return pieces.stream().map(Piece::name).toList();
    }

    private static void assertCounts(int pieces, int seams, Pattern pattern) {
        assertEquals(pieces, pattern.pieces().size());
        assertEquals(seams, pattern.seams().size());
    }

    private static void assertMesh(int vertices, int triangles, TriangleMesh mesh, double... firstVertex) {
        assertEquals(vertices, mesh.vertexCount());
        assertEquals(triangles, mesh.triangleCount());
        assertArrayEquals(firstVertex, Arrays.copyOf(mesh.positions(), 3));
    }
}
