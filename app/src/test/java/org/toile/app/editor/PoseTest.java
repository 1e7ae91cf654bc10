package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Toile;
import org.toile.app.drape.Pin;
import org.toile.app.editor.simulation.Result;
import org.toile.avatars.rig.Posed;

/** Poses, in the real window. */
class PoseTest {
    @TempDir
    Path home;

    @Test
    void aSeatedFigureIsPinnedSavedAndStoodUpAgain() {
        Path file = home.resolve("seated.toile.json");
        Result saved;
        try (User user = new User(home, "skirt")) {
            user.chooseDraftQuality();
            Set<Optional<Posed>> bodies = ConcurrentHashMap.newKeySet();
            user.run(() -> user.simulation.moved.listen(
                    () -> bodies.add(Optional.ofNullable(user.simulation.shown().body()))));
            user.fromPoseMenu("pose-sit");
            Result seated = user.result();
            Posed body = seated.fitting().drape().inPose().body();
            assertTrue(seated.fitting().body().landmarks().crown()
                    < seated.fitting().request().avatar().landmarks().crown() - 0.2);
            assertTrue(bodies.size() > 2, "the body is seen between standing and sitting");
            assertTrue(user.text("#state").contains("Sit"));

            bodies.clear();
            pinTheLap(user, seated, body);
            assertEquals(Set.of(Optional.of(body)), bodies, "the move is not made again");

            saved = user.result();
            user.willPick(file);
            user.click("#save");
            user.awaitQuiet();
            user.shortcut(KeyCode.Z);
            user.shortcut(KeyCode.Z);
            assertNull(user.result().fitting().drape().inPose());
            assertNull(user.get(user.simulation::shown).body());
        }
        try (User user = new User(home, file.toString())) {
            Result opened = user.result();
            assertEquals(Toile.pose("sit"), user.project().pose());
            assertArrayEquals(
                    saved.fitting().body().mesh().positions(),
                    user.get(user.simulation::shown).body().mesh().positions());
            assertArrayEquals(saved.distance(), opened.distance());
            assertEquals(saved.problems(), opened.problems());
            assertFalse(user.get(user.window.projects::hasUnsavedWork));
        }
    }

    private static void pinTheLap(User user, Result seated, Posed body) {
        Vector3d lap = ClothPoints.all(seated.fitting().drape().mesh())
                .min(Comparator.comparingDouble(point -> point.distance(0.1, 0.7, 0.25)))
                .orElseThrow();
        user.click("#tool-pin");
        Point2D from = user.at(lap), to = from.add(0, -14);
        user.drag(from, to);
        Result pinned = user.result();
        Pin pin = user.project().pins().get(0);
        Vector3d held = body.carry(pin.target());
        assertTrue(user.at(held).distance(to) < 3, "the pin is where it was dropped");
        double before = ClothPoints.at(seated.fitting().drape().mesh(), pin).distance(held);
        assertTrue(ClothPoints.at(pinned.fitting().drape().mesh(), pin).distance(held) < 0.7 * before);
    }

    @Test
    void aPoseThatCannotBeMadeGivesANotice() throws IOException {
        try (User user = new User(home, "skirt")) {
            user.chooseDraftQuality();
            user.willPick(Files.writeString(home.resolve("broken.yaml"), "knee: 400"));
            user.fromPoseMenu("pose-file");
            assertTrue(user.text("#notice-drape").contains("knee is 400"));
            assertNull(user.project().pose());

            user.willPick(Files.write(home.resolve("perch.yaml"), List.of("seated: yes", "elbow: 20")));
            user.fromPoseMenu("pose-file");
            user.awaitQuiet();
            assertTrue(user.text("#notice-drape").contains("No seat fits"), user.text("#notice-drape"));

            user.shortcut(KeyCode.DIGIT1);
            assertNotNull(user.result().fitting().drape().inPose());
            assertEquals(Toile.pose("arms-down"), user.project().pose());
            assertTrue(user.find("#notice-drape").isEmpty());
        }
    }
}
