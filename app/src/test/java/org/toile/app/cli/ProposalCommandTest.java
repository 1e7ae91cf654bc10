package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Toile;
import org.toile.app.Tunic;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** Hints, doubts and the fabric that suits, on the command line. */
class ProposalCommandTest {
    @TempDir
    Path folder;

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private Run drape(Object pattern, String name, Object... more) {
        List<Object> args = new ArrayList<>(List.of("drape", pattern, "--edge", 40, "-o", folder.resolve(name)));
        args.addAll(List.of(more));
        return Run.of(args.toArray());
    }

    @Test
    void aDrapeInDoubtIsNotCleanAndSaysWhy() throws IOException {
        Pattern right = Tunic.proposed();
        List<Seam> seams = new ArrayList<>(right.seams());
        seams.replaceAll(seam -> new Seam(seam.a(), seam.b(), true));
        seams.set(1, new Seam(seams.get(1).a(), seams.get(1).b(), true, 0.4, List.of()));
        Path file = folder.resolve("a.toile.json"), report = folder.resolve("r.json");
        Toile.writePattern(List.of(right.withSeams(seams).withDoubts(List.of("\"Tail\" found no place."))), file);

        drape(file, "a.obj", "--report", report)
                .exits(Main.NOT_CLEAN)
                .says("it may be the wrong garment: \"Tail\" found no place")
                .says("doubtful   seam 1, ");
        JsonNode json = new ObjectMapper().readTree(report.toFile());
        assertEquals(1, json.get("problems").size());
        assertEquals(List.of("0.4"), json.at("/garments/0/doubtful_seams").findValuesAsText("confidence"));
        Run.of("inspect", file).says("0.40  doubtful").says("doubt      \"Tail\"");
        JsonNode listed = Run.of("inspect", file, "--json").json();
        assertEquals(0.4, listed.at("/seam_confidence/1/confidence").asDouble());
        assertEquals("shell", listed.at("/pieces/0/role").asText());
    }

    @Test
    void inspectNumbersTheEdgesThatHintsName() throws IOException {
        JsonNode side = Run.of("inspect", Tunic.FILE, "--json").json().at("/pieces/0/outline/1");
        assertEquals("right", side.get("faces").asText());
        assertEquals(60.3, side.get("length_cm").asDouble(), 0.01);
        Run.of("inspect", Tunic.FILE, "--edges").says("FRONT      1  60.3  right   straight  60.0, 0.0   54.0, 60.0");
    }

    @Test
    void anOptionWinsOverTheHintsFile() throws IOException {
        Path hints = save("h.json", "{'without': ['SLEEVE']}"), out = folder.resolve("a.toile.json");
        Run.of("convert", Tunic.FILE, "--hints", hints, "-o", out).exits(Main.CLEAN);
        assertEquals(
                List.of("SLEEVE"),
                PatternFiles.read(out).leftOut().stream().map(Piece::name).toList());
        Run.of("convert", Tunic.FILE, "--hints", hints, "--with", "SLEEVE", "-o", out)
                .exits(Main.CLEAN);
        assertEquals(Tunic.pairings(Tunic.proposed()), Tunic.pairings(PatternFiles.read(out)));
    }

    @Test
    void hintsThatCannotBeFollowedAreRefused() throws IOException {
        Run.of("inspect", Tunic.FILE, "--without", "CUFF").refusedWith("tunic.dxf", "\"CUFF\"", "\"SLEEVE\"");
        Run.of("inspect", Tunic.FILE, "--with", "BACK", "--without", "BACK").refusedWith("both name \"BACK\"");
        drape("skirt", "a.obj", "--without", "back").refusedWith("DXF, SVG or PDF");
        Path hints =
                save("h.json", "{'seams': [{'a': {'piece': 'FRONT', 'edge': 8}, 'b': {'piece': 'BACK', 'edge': 1}}]}");
        drape(Tunic.FILE, "a.obj", "--hints", hints).refusedWith("\"FRONT\"", "in the hints", "edges are 0 to 7");
        Run.of("convert", Tunic.FILE, "--hints", hints, "-o", hints).refusedWith("h.json");
        Run.of("inspect", Tunic.FILE, "--hints", folder.resolve("none.json")).refusedWith("none.json");
    }

    @Test
    void aBatchDrapesAgainWhenItsHintsChange() throws IOException {
        Files.copy(Tunic.FILE, folder.resolve("tunic.dxf"));
        Path hints = save("h.json", "{'without': ['SLEEVE', 'CUFF']}"), out = folder.resolve("out");
        Object[] args = {"batch", folder, "-o", out, "--edge", 40, "--hints", hints};
        Run.of(args).says("1 pattern: 1 clean");
        assertTrue(Files.readString(out.resolve("tunic.report.json")).contains("CUFF"));
        Run.of(args).says("already done");
        save("h.json", "{'without': 'SLEEVE'}");
        assertFalse(Run.of(args).exits(Main.CLEAN).out().contains("already done"));
    }

    @Test
    void aGarmentCutUnderTheBodyIsAKnitWhetherConvertedOrNot() throws IOException {
        Path body = save("body.yaml", "bust: 124\nwaist: 100\nhips: 112"), converted = folder.resolve("a.toile.json");
        Run.of("convert", Tunic.FILE, "-o", converted).exits(Main.CLEAN);
        drape(Tunic.FILE, "a.obj", "--avatar", body).says("taken for a knit").says("garment    cotton-jersey");
        byte[] direct = Files.readAllBytes(folder.resolve("a.obj"));
        drape(converted, "a.obj", "--avatar", body).says("taken for a knit");
        assertArrayEquals(direct, Files.readAllBytes(folder.resolve("a.obj")));

        Run.of("convert", Tunic.FILE, "--fabric", "cotton-poplin", "-o", converted)
                .exits(Main.CLEAN);
        assertFalse(PatternFiles.read(converted).fabricAssumed());
    }
}
