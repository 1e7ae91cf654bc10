package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.fit.Fitting;
import org.toile.avatars.rig.Posed;
import org.toile.sim.Solver;

/** The Live switch, in the real window. */
class LiveTest {
    @TempDir
    Path home;

    private static double furthest(User user, int axis, int sense) {
        double[] x = user.simulation.cloth().orElseThrow().surface().positions();
        return IntStream.range(0, x.length / 3)
                .mapToDouble(v -> sense * x[3 * v + axis])
                .max()
                .orElseThrow();
    }

    private static void awaitLive(User user) {
        user.until("the cloth is live", () -> user.simulation.phase() == Phase.LIVE && user.simulation.fraction() == 1);
    }

    @Test
    void clothFollowsTheWindTheHandAndTheWalkAndThenSettles() {
        try (User user = new User(home, "skirt")) {
            user.chooseDraftQuality();
            user.click("#live");
            awaitLive(user);
            double behind = user.get(() -> furthest(user, 2, -1)), aside = user.get(() -> furthest(user, 0, 1));

            Slider wind = (Slider) user.find("#live-wind").orElseThrow();
            user.run(() -> wind.setValue(6));
            user.until("the skirt is blown back", () -> furthest(user, 2, -1) > behind + 0.05);
            user.shoot("live-wind");
            user.run(() -> wind.setValue(0));

            user.press(user.at(new Vector3d(0.1, 0.75, 0.1)));
            user.point(user.at(new Vector3d(0.15, 0.75, 0.1)));
            user.point(user.at(new Vector3d(0.4, 0.75, 0.1)));
            user.until("the skirt follows the hand", () -> furthest(user, 0, 1) > aside + 0.05);
            user.release();
            assertEquals(Phase.LIVE, user.get(user.simulation::phase));

            user.click("#live-walk");
            Set<Integer> postures = new HashSet<>();
            user.until("the avatar walks", () -> {
                Posed body = user.simulation.shown().body();
                return body != null && postures.add(Arrays.hashCode(body.mesh().positions())) && postures.size() > 15;
            });
            user.shoot("live-walk");

            user.click("#live");
            user.until("the cloth has settled", () -> user.simulation.phase() == Phase.DRAPED);
            Fitting settled = user.get(user.simulation::result).orElseThrow().fitting();
            assertEquals(List.of(), settled.problems());
            assertEquals(Solver.IMPLICIT, settled.request().solver());
            assertEquals(user.project().edge(), settled.request().edge());
            assertTrue(user.find("#live-wind").isEmpty());
        }
    }

    @Test
    void anEditKeepsItLiveAndCancelSwitchesItOff() {
        try (User user = new User(home, "pleated-skirt")) {
            user.chooseDraftQuality();
            user.shortcut(KeyCode.L);
            user.choose("#quality", "Standard (10 mm)");
            awaitLive(user);
            assertTrue(user.text("#notice-drape").contains("cannot hold"));
            user.click("#cancel");
            assertFalse(user.get(((ToggleButton) user.find("#live").orElseThrow())::isSelected));
            user.until("the thread is free", user.simulation::isIdle);
        }
    }
}
