package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Toile;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

class InspectCommandTest {
    @Test
    void aPatternsPiecesAreMeasuredAndTheirNamesStayPlain(@TempDir Path folder) throws IOException {
        String name = "前 \"a\" \u001b[31m";
        Outline triangle = Outline.polygon(List.of(new Point(0, 0), new Point(0.3, 0), new Point(0, 0.4)));
        Path file = folder.resolve("a.toile.json");
        Toile.writePattern(List.of(Pattern.of("a", List.of(Piece.of(name, triangle)), List.of())), file);

        JsonNode piece = Run.of("inspect", file, "--json").json().at("/pieces/0");
        assertEquals(name, piece.get("name").asText());
        assertEquals(600, piece.get("area_cm2").asDouble(), 1e-9);
        assertEquals(120, piece.get("perimeter_cm").asDouble(), 1e-9);
        assertFalse(Run.of("inspect", file).says("600.0").out().contains("\u001b"));
    }

    @Test
    void aDrawingsPiecesAreListedAsDrawnAndItsUnitCanBeGiven(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("PIECE.SVG"), """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 50 50">
                  <path id="sleeve" d="M5 5h30v40h-30z" fill="none" stroke="black"/>
                </svg>""");
        JsonNode pieces =
                Run.of("inspect", file, "--json", "--pattern-units=cm").json().get("pieces");
        assertEquals(1, pieces.size());
        assertEquals(1200, pieces.at("/0/area_cm2").asDouble(), 0.1);
    }

    @Test
    void anAvatarIsMeasured() throws IOException {
        JsonNode man = Run.of("inspect", "man", "--json").json();
        assertEquals(
                100 * Measurements.MAN.get(Measure.HEIGHT), man.get("height_cm").asDouble(), 1);
        assertEquals(
                100 * Measurements.MAN.get(Measure.BUST), man.get("bust_cm").asDouble(), 1);
        assertEquals(
                100 * Measurements.MAN.get(Measure.WAIST), man.get("waist_cm").asDouble(), 1);
        assertEquals(
                100 * Measurements.MAN.get(Measure.HIPS), man.get("hips_cm").asDouble(), 1);
    }

    @Test
    void measurementsInJsonAreTakenForAnAvatar(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("me.json"), "{\"waist\": 81}");
        assertEquals(
                81, Run.of("inspect", file, "--json").json().get("waist_cm").asDouble(), 1);
    }

    @Test
    void measurementsOfAnyKindAreAnAvatarWithTheirNotesAndFaults(@TempDir Path folder) throws IOException {
        JsonNode read = Run.of("inspect", Files.writeString(folder.resolve("me.txt"), "Hip 40\"\nKnee 15\""), "--json")
                .json();
        assertEquals(101.6, read.get("hips_cm").asDouble(), 1);
        assertEquals("Not used: Knee.", read.at("/notes/0").asText());
        Run.of("inspect", Files.writeString(folder.resolve("me.json"), "{\"height\": 165, \"hipz\": 99}"))
                .refusedWith("me.json", "'hipz' is not a measurement");
    }

    @Test
    void helpNamesEveryCommand() {
        Run.of("--help")
                .exits(Main.CLEAN)
                .says("drape")
                .says("inspect")
                .says("convert")
                .says("batch");
        Run.of("drape", "--help").exits(Main.CLEAN).says("--run-on").says("denim");
    }
}
