package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real bodies from other programs. */
class CorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("toile.shared", "../../shared"), "corpus");

    @BeforeEach
    void needsTheCorpus() {
        boolean present = Files.isDirectory(CORPUS);
        assertTrue(present || !"true".equals(System.getenv("CI")), CORPUS + " is missing");
        assumeTrue(present, CORPUS + " is missing");
    }

    private static List<Path> meshes(String folder) throws IOException {
        try (Stream<Path> files = Files.list(CORPUS.resolve(folder))) {
            List<Path> meshes = files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
            assertFalse(meshes.isEmpty());
            return meshes;
        }
    }

    @Test
    void avatarsHaveTheirPublishedHeights() throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(CORPUS.resolve("expected.json").toFile())
                .get("avatars");
        for (Path file : meshes("avatars")) {
            Avatar avatar = Avatars.load(file.toString());
            double height = expected.get("avatars/" + file.getFileName())
                            .get("height_cm")
                            .asDouble()
                    / 100;
            assertEquals(height, avatar.landmarks().height(), 0.01 * height, avatar.name());
            assertTrue(new Matrix4d().equals(avatar.toFileAxes(), 1e-12), avatar.name());
            Geometry.assertSoundSkeleton(avatar);
        }
    }

    @Test
    void bodiesHaveHumanProportionsAndCentredJoints() throws IOException {
        for (Path file : meshes("bodies")) {
            Avatar avatar = Avatars.load(file.toString());
            Geometry.assertSoundSkeleton(avatar);
            Landmarks marks = avatar.landmarks();
            double[] levels = {
                marks.crotch(), marks.hips(), marks.waist(), marks.bust(), marks.armpit(), marks.neckBase()
            };
            double[] usual = {0.455, 0.495, 0.64, 0.72, 0.76, 0.85};
            for (int i = 0; i < levels.length; i++) {
                assertEquals(
                        usual[i], (levels[i] - marks.floor()) / marks.height(), 0.02, avatar.name() + " level " + i);
            }
            List<Double> arm = avatar.skeleton().rightArm().radii();
            List<Double> leg = avatar.skeleton().leftLeg().radii();
            assertTrue(arm.get(0) > 0.04 && arm.get(1) > 0.027 && arm.get(2) > 0.016, avatar.name() + arm);
            assertTrue(
                    leg.get(0) > 0.07 && leg.get(1) > 0.07 && leg.get(2) > 0.042 && leg.get(3) > 0.024,
                    avatar.name() + leg);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean_all", "mean_all_tpose", "mean_female", "mean_male"})
    void bodiesAndTheirMannequinsMeasureAsPublished(String name) {
        Path yaml = CORPUS.resolve("bodies/" + name + ".yaml");
        Measurements published = Avatars.readMeasurements(yaml);
        for (Path file : List.of(yaml, CORPUS.resolve("bodies/" + name + ".obj"))) {
            Landmarks marks = Avatars.load(file.toString()).landmarks();
            double tolerance = file.equals(yaml) ? 0.01 : 0.02;
            assertEquals(published.get(Measure.BUST), marks.bustGirth(), tolerance);
            assertEquals(published.get(Measure.WAIST), marks.waistGirth(), tolerance);
            assertEquals(published.get(Measure.HIPS), marks.hipGirth(), tolerance);
        }
    }
}
