package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TestData;
import org.toile.patterns.TextFiles;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.patterns.samples.Samples;

/** JSON patterns as they arrive on disk: saved in odd ways, cut short or garbled. */
class SavedFilesTest {
    private static final String SKIRT = TestData.example("file-format.md").replace("gathered skirt", "jupe froncée");
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "3",
            "0.001",
            "37.01",
            "359.99",
            "900",
            "1e300",
            "1e-400",
            "1e99999999999",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "\"\"",
            "\"front\"");

    @TempDir
    Path folder;

    @Test
    void encodingAndLineEndsChangeNothing() throws IOException {
        Pattern expected = ToileJson.read(Json.parse(SKIRT)).get(0);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] bytes = (mark + SKIRT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
                assertEquals(expected, PatternFiles.read(Files.write(folder.resolve("My Skirt.TOILE.JSON"), bytes)));
            }
        }
        assertEquals(expected, PatternFiles.read(Files.writeString(folder.resolve("skirt.txt"), SKIRT)));
    }

    @Test
    void refusesWhatIsNotAPattern() throws IOException {
        Path file = folder.resolve("skirt.json");
        assertRefused(() -> PatternFiles.read(file), "skirt.json", "no such file");
        assertRefused(() -> PatternFiles.read(folder), "folder");
        assertRefused(() -> PatternFiles.read(Files.writeString(file, "")), "empty");
        assertRefused(() -> PatternFiles.read(Files.writeString(file, "{\"a\": 1}")), "neither");
        assertRefused(() -> PatternFiles.read(Files.writeString(file, SKIRT, StandardCharsets.ISO_8859_1)), "UTF-8");
        assertRefused(
                () -> PatternFiles.read(Files.writeString(file, SKIRT), ReadOptions.DEFAULT.withSize("XL")), "XL");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TextFiles.MAX_BYTES + 1L);
        }
        assertRefused(() -> PatternFiles.read(file), "64 MB");
    }

    @Test
    void severalGarmentsAreNeverCutDownToOne() throws IOException {
        List<Pattern> outfit = List.of(Samples.named("skirt"), Samples.named("t-shirt"));
        Path file = Files.writeString(folder.resolve("outfit.toile.json"), ToileJson.text(outfit));
        assertEquals(outfit, PatternFiles.readAll(file, ReadOptions.DEFAULT));
        assertRefused(() -> PatternFiles.read(file), "2 garments");
    }

    @Test
    void aGarbledFileGivesAMeshOrAMessage() throws IOException {
        Random random = new Random(1);
        int cases = 4 * Integer.getInteger("toile.cases", 150);
        int refused = 0;
        for (int i = 0; i < cases; i++) {
            String text = garbled(i % 2 == 0 ? SKIRT : GarmentCodeReaderTest.SQUARES, random);
            try {
                PatternMesher.levels(PatternFiles.read(Files.writeString(folder.resolve("garbled.json"), text)), 0.1);
            } catch (PatternException expected) {
                refused++;
            }
        }
        assertTrue(refused > cases / 2 && refused < cases, refused + " were refused");
    }

    private static String garbled(String text, Random random) {
        int at = random.nextInt(text.length());
        List<MatchResult> values = java.util.regex.Pattern.compile("-?[0-9.]+|\"\\w+\"(?!:)|\\[[^\\[\\]]*]")
                .matcher(text)
                .region(at, text.length())
                .results()
                .toList();
        int kind = random.nextInt(8);
        if (kind < 2 || values.isEmpty()) {
            return text.substring(0, at) + (kind == 0 ? "" : text.substring(at + 1));
        }
        MatchResult value = values.get(0);
        return text.substring(0, value.start())
                + VALUES.get(random.nextInt(VALUES.size()))
                + text.substring(value.end());
    }
}
