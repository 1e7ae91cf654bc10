package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.dxf.DxfText;

/** A truncated or mutated file gives a pattern or a message. The system property toile.mutations asks for more. */
class DamagedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("toile.mutations", 100);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> ODD = List.of("0", "-1", "1e308", "NaN", "1e-9", "", "99999", "8", "14", "250");
    private static final String STROKES = """
            <svg width="1000mm" height="1000mm" viewBox="0 0 1000 1000"><g stroke="black" transform="rotate(10)">
            <path d="M0 630H250V250Q180 240 180 30"/><path d="M180 30 90 0A90 110 0 0 1 0 120"/><line y1="120" y2="630"/>
            <path d="M400 630H650V250C600 240 580 200 580 30L490 0 400 20z"/><path d="M90 630 100 500 110 630"/></g>
            <text x="-30" y="300">Front</text><text x="-60" y="400">on fold</text></svg>""";

    @TempDir
    Path folder;

    @Test
    void smallFiles() throws IOException {
        damage(DxfText.vest().getBytes(StandardCharsets.UTF_8), "dxf", 3 * MUTATIONS);
        damage(DxfText.binary(DxfText.vest(), true), "dxf", 3 * MUTATIONS);
        damage(STROKES.getBytes(StandardCharsets.UTF_8), "svg", 3 * MUTATIONS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dxf/gerber_tank_inch.dxf",
                "dxf/valentina_tshirt_aama_r2013.dxf",
                "dxf/valentina_skirt_flat.dxf",
                "svg/freesewing_penelope_cisFemaleAdult38_sa10.svg",
                "svg/valentina_tshirt.svg"
            })
    void realExports(String name) throws IOException {
        damage(Files.readAllBytes(Exports.path(name)), name.substring(0, 3), MUTATIONS / 2);
    }

    private void damage(byte[] clean, String extension, int count) throws IOException {
        Path file = folder.resolve("damaged." + extension);
        int refused = 0;
        for (int seed = 0; seed < count; seed++) {
            Files.write(file, mutate(clean, new Random(seed * 7919L), seed % 4));
            try {
                PatternFiles.read(file, ReadOptions.DEFAULT.withAllowance(seed % 5 == 0 ? 0.01 : 0));
            } catch (PatternException e) {
                assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                fail("seed " + seed + " crashed", e);
            }
        }
        assertTrue(refused > 0 && refused < count, "the damage should range from harmless to fatal");
    }

    private static byte[] mutate(byte[] clean, Random random, int kind) {
        String text = new String(clean, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(clean.length);
        if (kind == 0) {
            return Arrays.copyOf(clean, at);
        } else if (kind == 1) {
            text = text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
        } else if (kind == 2) {
            text = text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(200)));
        } else {
            for (int i = random.nextInt(4); i >= 0; i--) {
                List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                text = text.substring(0, number.start())
                        + ODD.get(random.nextInt(ODD.size()))
                        + text.substring(number.end());
            }
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
