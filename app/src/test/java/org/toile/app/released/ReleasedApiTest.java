package org.toile.app.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Jvm;
import org.toile.app.Toile;
import org.toile.app.export.ObjFile;

/** Programs and scripts written for the release go on working. */
class ReleasedApiTest {
    private static List<String> breaks(Collection<String> released, Collection<String> today) {
        Set<String> subjects = released.stream().map(ReleasedApiTest::subject).collect(Collectors.toSet());
        Stream<String> lost = released.stream().filter(line -> !isDemand(line) && !today.contains(line));
        Stream<String> demanded = today.stream()
                .filter(line -> isDemand(line) && subjects.contains(subject(line)) && !released.contains(line));
        return Stream.concat(lost.map(line -> "lost " + line), demanded.map(line -> "new " + line))
                .toList();
    }

    private static String subject(String line) {
        return line.substring(0, line.indexOf(": "));
    }

    private static boolean isDemand(String line) {
        return line.contains(": " + ApiListing.DEMANDS);
    }

    @Test
    void nothingReleasedIsRemovedOrChanged() throws Exception {
        List<String> released = Files.readAllLines(Release.kept("api.txt"));
        assertTrue(released.contains("toile drape: --edge takes a value"), "the released listing is incomplete");
        List<String> breaks = breaks(released, ApiListing.of(Release.ROOT.resolve("docs/api.md")));
        assertTrue(breaks.isEmpty(), "the released API is broken:\n" + String.join("\n", breaks) + "\n");
    }

    @Test
    void onlyLossesAndNewDemandsOnOldSubjectsAreBreaks() {
        assertEquals(
                List.of("lost A: void gone()", "new A: demands void more()"),
                breaks(
                        List.of("A: void kept()", "A: void gone()", "A: demands void eased()"),
                        List.of(
                                "A: void kept()",
                                "A: void added()",
                                "A: demands void more()",
                                "B: demands void own()")));
    }

    @Test
    void aUsersProgramCompilesAndDrapesCleanly(@TempDir Path folder) throws Exception {
        String hoodie = Release.shared("hoodie.toile.json").toString();
        Jvm.run(folder, Release.shared("Program.java").toString(), hoodie, folder.toString());
        assertEquals(
                10,
                ObjFile.read(folder.resolve("a.obj")).values("g").stream()
                        .filter(group -> !group.equals("avatar") && !group.startsWith("trim"))
                        .count());
        assertEquals(
                Toile.pattern(hoodie).seams(),
                Toile.pattern(folder.resolve("a.toile.json").toString()).seams());
        assertTrue(Files.readString(folder.resolve("a.json")).contains("\"mine\""));
    }
}
