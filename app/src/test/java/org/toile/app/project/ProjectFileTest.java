package org.toile.app.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Toile;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.Pin;
import org.toile.avatars.Avatar;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.rig.Pose;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Skin;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.samples.Samples;

class ProjectFileTest {
    private static final Garment SKIRT = Garment.of(Samples.named("skirt"), 0, Source.of("skirt"));

    @TempDir
    Path folder;

    private Path write(Project project, Drape drape) throws IOException {
        Path file = folder.resolve("work.toile.json");
        new ProjectFile(project, drape).write(file);
        return file;
    }

    private static Project read(Path file) {
        return ProjectFile.read(file).orElseThrow().project();
    }

    private static void change(Path file, String object, String key, String json) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode root = mapper.readTree(file.toFile());
        ((ObjectNode) root.at(object)).set(key, mapper.readTree(json));
        mapper.writeValue(file.toFile(), root);
    }

    @Test
    void everySampleComesBackAndTheCommandLineReadsItsPatterns() throws IOException {
        Project project = Project.of(List.of());
        for (String name : Samples.names()) {
            project = project.wearing(Garment.of(Samples.named(name), 0, Source.of(name)));
        }
        project = project.withEdge(0.007)
                .withPins(List.of(new Pin(1, 0, new Point(0.1, -0.2), new Vector3d(0.3, 1, 0.2))))
                .withBody(new Body.Measured(Measurements.WOMAN.with(Measure.WAIST, 0.8)));
        Path file = write(project, null);
        assertEquals(project, read(file));
        assertEquals(project.patterns(), PatternFiles.readAll(file, ReadOptions.DEFAULT));
    }

    @Test
    void supportsAreOnUnlessTheFileSaysOtherwise() throws IOException {
        Project project = Project.of(List.of(SKIRT));
        Path file = write(project, null);
        assertFalse(Files.readString(file).contains("supports"));
        assertTrue(read(file).supports());
        assertFalse(read(write(project.withSupports(false), null)).supports());
    }

    @Test
    void onlyAProjectWithAPoseNeedsTheSecondVersion() throws IOException {
        Project project = Project.of(List.of(SKIRT));
        JsonNode plain =
                new ObjectMapper().readTree(write(project, null).toFile()).path("project");
        assertEquals(1, plain.path("version").asInt());
        assertFalse(plain.has("pose"));
        Project posed = project.withPose(new Pose("perch", Map.of("leg_forward", 70.5, "left_knee", 60.0), true));
        Path file = write(posed, null);
        assertEquals(
                2,
                new ObjectMapper()
                        .readTree(file.toFile())
                        .at("/project/version")
                        .asInt());
        assertEquals(posed, read(file));
    }

    @Test
    void aPosedDrapeKeepsItsBodyUntilThePoseIsChangedByHand() throws IOException {
        Project project = Project.of(List.of(SKIRT)).withEdge(0.04).withPose(Toile.pose("stride"));
        DrapeRequest request =
                new DrapeRequest(project.patterns(), project.body().avatar(), project.edge(), 2, 0);
        Drape drape = Toile.drape(request.withPose(project.pose()), DrapeListener.NONE)
                .drape();
        Path file = write(project, drape);
        Drape opened = ProjectFile.read(file).orElseThrow().drape();
        assertArrayEquals(
                drape.standing().surface().positions(),
                opened.standing().surface().positions());
        assertArrayEquals(
                drape.inPose().body().mesh().positions(),
                opened.inPose().body().mesh().positions());
        Vector3d knee = new Vector3d(0.1, 0.5, 0.1);
        assertEquals(drape.inPose().body().carry(knee), opened.inPose().body().carry(knee));

        change(file, "/project/pose/degrees", "left_knee", "30");
        assertTrue(ProjectFile.read(file).orElseThrow().warning().contains("changed"));
        change(write(project, drape), "/project/drape/body", "turns", "[]");
        ProjectFile damaged = ProjectFile.read(file).orElseThrow();
        assertTrue(damaged.warning().contains("damaged"));
        assertEquals(project, damaged.project());
    }

    @Test
    void aBodyKeepsItsOwnSkin() throws IOException {
        Avatar plain = Body.STANDARD.avatar();
        Skin skin = new Rig(plain).skin();
        Avatar rigged =
                new Avatar("rigged", plain.mesh(), plain.skeleton(), plain.landmarks(), plain.toFileAxes(), skin);
        Path file = write(Project.of(List.of(SKIRT)).withBody(new Body.Imported(rigged)), null);
        Skin opened = read(file).body().avatar().skin();
        assertEquals(skin.pivots(), opened.pivots());
        assertArrayEquals(skin.segments(), opened.segments());
        assertArrayEquals(skin.weights(), opened.weights());

        change(file, "/project/avatar/skin", "segments", "[\"AAAAAAAAAAAAAAAAAAAAAA==\"]");
        assertTrue(assertThrows(PatternException.class, () -> read(file))
                .getMessage()
                .contains("\"skin\""));
    }

    @Test
    void unfinishedWorkComesBackToo() throws IOException {
        Piece bowTie = Piece.of(
                "\"crossed\" <é>",
                Outline.polygon(
                        List.of(new Point(0, 0), new Point(0.25, 0.25), new Point(0.25, 0), new Point(0, 0.5))));
        Project project = Project.of(
                List.of(Garment.of(Pattern.of("draft", List.of(bowTie), List.of()), 0, Source.NONE), Garment.blank(1)));
        assertEquals(project, read(write(project, null)));
    }

    @Test
    void theSourceMovesWithTheFolder() throws IOException {
        Project project = Project.of(List.of(
                SKIRT.withSource(new Source(folder.resolve("cad/skirt.dxf").toString(), 0.0254, 0.01))));
        Path moved = Files.move(
                write(project, null),
                Files.createDirectory(folder.resolve("moved")).resolve("work.toile.json"));
        assertEquals(
                new Source(folder.resolve("moved/cad/skirt.dxf").toString(), 0.0254, 0.01),
                read(moved).garments().get(0).source());
    }

    @Test
    void aBodyAndADrapeAreKeptUntilThePatternIsChangedByHand() throws IOException {
        Avatar avatar = Body.STANDARD.avatar();
        Project project =
                Project.of(List.of(SKIRT)).withBody(new Body.Imported(avatar)).withEdge(0.04);
        Drape drape = Toile.drape(project.patterns(), avatar, project.edge()).drape();
        Path file = write(project, drape);
        ProjectFile opened = ProjectFile.read(file).orElseThrow();
        assertArrayEquals(
                avatar.mesh().positions(),
                opened.project().body().avatar().mesh().positions());
        assertArrayEquals(
                drape.mesh().surface().positions(),
                opened.drape().mesh().surface().positions());

        change(file, "/project", "supports", "true");
        assertEquals("", ProjectFile.read(file).orElseThrow().warning());
        change(file, "/project", "supports", "false");
        assertTrue(ProjectFile.read(file).orElseThrow().warning().contains("changed"));
        assertNotNull(ProjectFile.read(write(project.withSupports(false), drape))
                .orElseThrow()
                .drape());

        change(write(project, drape), "/project/drape", "triangles", "[\"f////w==\"]");
        assertTrue(ProjectFile.read(file).orElseThrow().warning().contains("damaged"));
        change(write(project, drape), "/garments/0/pieces/0", "grain", "[1, 0]");
        ProjectFile stale = ProjectFile.read(file).orElseThrow();
        assertNull(stale.drape());
        assertTrue(stale.warning().contains("changed"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/project|version|3|newer Toile",
                "/project|pose|\"sit\"|\"pose\" in the project must be an object",
                "/project|pose|{\"name\": \"a\", \"degrees\": {\"knee\": \"bent\"}}|\"knee\" in the project must be a number",
                "/project|pose|{\"name\": \"a\", \"degrees\": {\"knee\": 400}}|pose: knee is 400",
                "/project|pose|{\"name\": \"a\", \"degrees\": {\"tail\": 4}}|no angle of a pose",
                "/project|pose|{\"name\": \"a\", \"degrees\": {}, \"seated\": 1}|true or false",
                "/project|edge|0|edge",
                "/project|supports|\"no\"|true or false",
                "/project|pins|[{\"garment\": 3}]|garment",
                "/project/avatar|figure|7|woman or man",
                "/project/avatar/measurements|height|9|avatar",
                "/project/garments/0|colour|\"red\"|colour",
                "/project/garments/0|print|{\"width\": 0.1, \"picture\": [\"AAAA\"]}|print",
                "/garments/0/seams/0/a/0|edge|99|edge",
                "/garments/0/seams/0/a/0|from|3|from",
                "/garments/0/pieces/0|edges|[]|edges"
            })
    void aFaultIsNamedWithItsFile(String object, String key, String json, String words) throws IOException {
        Path file = write(Project.of(List.of(SKIRT)), null);
        change(file, object, key, json);
        String message = assertThrows(PatternException.class, () -> ProjectFile.read(file))
                .getMessage();
        assertTrue(message.contains("work.toile.json") && message.contains(words), message);
    }
}
