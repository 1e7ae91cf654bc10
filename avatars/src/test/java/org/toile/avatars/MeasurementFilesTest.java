package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementFilesTest {
    private static final String YAML =
            "figure: man\nunits: in\nHeight: 70\nchest: 104,5 cm\nshoulder width: 18\nhips:\n";

    @TempDir
    Path folder;

    @Test
    void yamlAndJsonTakeUnitsAndLooseSpelling() throws IOException {
        String json = "{\t\"figure\": \"man\", \"height\": 177.8, \"bust\": 104.5, \"shoulder_width\": \"18in\"}";
        for (Path file : new Path[] {
            Files.writeString(folder.resolve("a.YML"), YAML.replace("\n", "\r\n"), StandardCharsets.UTF_16),
            Files.writeString(folder.resolve("a.json"), "\uFEFF" + json),
            Files.writeString(folder.resolve("typed.json"), "// me\n" + json.replace("}", ",}")),
            Files.writeString(folder.resolve("pasted.yaml"), YAML.replace(' ', '\u00a0'))
        }) {
            Measurements read = Avatars.readMeasurements(file);
            assertEquals(Figure.MAN, read.figure());
            assertEquals(3, read.given().size());
            assertEquals(0.4572, read.get(Measure.SHOULDER_WIDTH), 1e-9);
            Landmarks marks = Avatars.load(file.toString()).landmarks();
            assertEquals(1.778, marks.height(), 0.01);
            assertEquals(1.045, marks.bustGirth(), 0.01);
        }
    }

    @Test
    void garmentCodeLengthsAddUp() throws IOException {
        String text =
                "body: {height: 170, head_l: 26, waist_line: 37, hips_line: 23, crotch_hip_diff: 8, bust: 100, underbust: 94, _x: a}";
        Measurements read = Avatars.readMeasurements(Files.writeString(folder.resolve("a.yaml"), text));
        assertEquals(Figure.MAN, read.figure());
        assertEquals(1.07, read.get(Measure.WAIST_TO_FLOOR), 1e-9);
        assertEquals(0.31, read.get(Measure.WAIST_TO_CROTCH), 1e-9);
    }

    @Test
    void estimatesStartFromTheStandardAndFollowWhatIsGiven() {
        for (Measure measure : Measure.values()) {
            assertEquals(measure.standard(Figure.WOMAN), Measurements.WOMAN.get(measure), 1e-12);
            assertEquals(measure.standard(Figure.MAN), Measurements.MAN.get(measure), 1e-12);
            assertTrue(Measurements.WOMAN.with(Measure.HEIGHT, 1.8).get(measure) > measure.standard(Figure.WOMAN));
        }
        Measurements fuller = Measurements.WOMAN.with(Measure.BUST, 1.1);
        assertTrue(fuller.get(Measure.WAIST) > 0.85 && fuller.get(Measure.HIPS) > 1.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            height: 1.68            | height is 1.7 cm, but must be from 90 to 220 cm
            heigth: 168             | 'heigth' is not a measurement
            waist: slim             | waist: 'slim' is not a length
            waist: .nan             | nan
            bust: 90;chest: 95      | bust is given twice
            waist: 70;waist: 75     | line 2
            height: 168;waist: [70  | not valid YAML
            figure: cat             | should be woman or man
            units: ell              | not a unit of length
            "# nothing"             | no measurements
            """)
    void mistakesAreNamed(String lines, String expected) throws IOException {
        MeshFilesTest.assertRefused(Files.writeString(folder.resolve("a.yaml"), lines.replace(';', '\n')), expected);
    }

    @Test
    void damagedFilesGiveAMannequinOrAMessage() throws IOException {
        MeshFilesTest.assertSurvivesDamage(folder.resolve("a.yaml"), Samples.bytes(YAML), new Random(5));
    }
}
