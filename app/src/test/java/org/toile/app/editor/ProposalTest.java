package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Toile;
import org.toile.app.Tunic;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Seam;

/** Putting a proposal right, in the real window. */
class ProposalTest {
    @TempDir
    Path folder;

    static User opening(Pattern pattern, Path folder) throws IOException {
        Path file = folder.resolve("tunic.toile.json");
        Toile.writePattern(List.of(pattern), file);
        User user = new User(folder, file.toString());
        user.until("the tunic is open", () -> !user.document.pattern().pieces().isEmpty());
        user.awaitQuiet();
        return user;
    }

    @Test
    void theMostDoubtfulSeamComesFirstAndOneClickMendsTheGarment() throws IOException {
        try (User user = opening(Tunic.crossed(), folder)) {
            Project before = user.project();
            assertEquals(Tunic.DOUBT, user.text(Tunic.DOUBT));
            assertTrue(user.text("#proposals").contains("2 in doubt"));
            List<Double> heights = List.of("30%", "45%", "Pieces").stream()
                    .map(text -> user.find(text).orElseThrow())
                    .map(node -> user.get(() -> node.localToScreen(0, 0).getY()))
                    .toList();
            assertEquals(heights.stream().sorted().toList(), heights);

            user.click("30%");
            assertEquals("30%", user.text("#seam-confidence"));
            user.click("#partner-0");
            user.awaitQuiet();
            assertEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(user.pattern()));
            assertEquals(List.of(), user.pattern().doubts());
            assertFalse(user.pattern()
                    .seams()
                    .get(user.get(user.document::selection).index())
                    .proposed());
            assertEquals(
                    before.garments().get(0).layout(),
                    user.project().garments().get(0).layout());

            user.shortcut(KeyCode.Z);
            assertEquals(before, user.project());
        }
    }

    @Test
    void sewingByHandProposesTheRest() throws IOException {
        Pattern crossed = Tunic.crossed();
        int count = crossed.seams().size();
        Seam side = crossed.seams().get(count - 1);
        try (User user = opening(crossed.withSeams(crossed.seams().subList(0, count - 2)), folder)) {
            user.click("#tool-sew");
            user.pick(new Seam(side.a(), side.alternatives().get(0), false));
            user.awaitQuiet();
            assertEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(user.pattern()));
            // The seam, and its image on the other side.
            assertEquals(
                    2,
                    user.pattern().seams().stream()
                            .filter(seam -> !seam.proposed())
                            .count());
        }
    }

    @Test
    void sayingWhatAPieceIsTurnsTheGarmentRoundAndIsSaved() throws IOException {
        try (User user = opening(Tunic.proposed(), folder)) {
            for (Map.Entry<String, String> said : List.of(Map.entry("FRONT", "Back"), Map.entry("BACK", "Front"))) {
                int piece = user.piece(said.getKey());
                user.run(() -> user.document.select(user.document.selection().atPiece(piece)));
                user.choose("#piece-kind", said.getValue());
                user.awaitQuiet();
            }
            Piece front = user.pattern().pieces().get(user.piece("FRONT"));
            assertEquals(-1, Math.cos(((Placement.OnBody) front.placement()).around()), 0.1);

            Path file = folder.resolve("saved.toile.json");
            user.willPick(file);
            user.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.S);
            user.awaitQuiet();
            assertEquals(
                    Map.of("FRONT", "back", "BACK", "front"),
                    ProjectFile.read(file)
                            .orElseThrow()
                            .project()
                            .garments()
                            .get(0)
                            .hints()
                            .pieces());
        }
    }

    @Test
    void acceptingTheSeamsMakesTheDrapeClean() throws IOException {
        try (User user = opening(Tunic.proposed().withDoubts(List.of(Tunic.DOUBT)), folder)) {
            user.chooseDraftQuality();
            assertEquals(1, user.drape().problems().size());
            assertTrue(user.text("#notice-drape").contains(Tunic.DOUBT));
            user.click("#accept-all");
            assertEquals(List.of(), user.result().problems());
            assertEquals(
                    "",
                    user.get(() -> user.window.session.notices().at(Place.DRAPE).get()));
        }
    }
}
