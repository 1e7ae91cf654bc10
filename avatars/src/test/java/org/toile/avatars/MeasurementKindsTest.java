package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measurements as people and other programs keep them. In the tables, ¶ ends a line and → is a tab. */
class MeasurementKindsTest {
    private static final String SEAMLY = """
            <?xml version="1.0" encoding="UTF-8"?>
            <vit><!--saved--><version>0.3.3</version><unit>inch</unit>
              <personal><given-name>Zoë</given-name><gender>male</gender></personal>
              <body-measurements>
                <m name="height" value="70"/>
                <m name="bust_circ" value="(@half + 1) * 2 - -1/2"/>
                <m name="@half" value="19"/>
                <m name="waist_circ" value="34.5"/>
                <m name="hip_circ" value="0"/>
                <m name="neck_circ" value="17"/>
                <m name="neck_mid_circ" value="15.5"/>
                <m name="leg_knee_circ" value="sqrt(200)"/>
              </body-measurements>
            </vit>""";
    private static final String FREESEWING = """
            {"id": 7, "name": "Sam", "imperial": true, "measies": {"chest": 930, "waist": 750, "hips": 880,
             "seat": 1000, "waistToFloor": 1040, "shoulderSlope": 13, "waistToSeat": 250, "crotchDepth": 260}}""";

    @TempDir
    Path folder;

    private Path file(String extension, String text) throws IOException {
        return Files.writeString(
                folder.resolve("me." + extension), text.replace('¶', '\n').replace('→', '\t'));
    }

    private static void assertMeasures(double centimetres, Measurements read, Measure measure) {
        assertEquals(centimetres, 100 * read.given().getOrDefault(measure, 0.0), 1e-6, measure.key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
            yaml ! figure: man¶height: 0165.1¶hip: 92.71
            yaml ! Sex:→M¶Height:→5'5"¶Hips:→36½"
            yaml ! figure: man¶height: 5’5”¶seat: 36 1/2
            yaml ! ---¶figure: man¶body:¶→height: “165,1”¶→hip circumference: 92.71¶---
            yaml ! figure: man¶units: mm¶measurements: {height: 1651, hips: 927.1}
            yaml ! figure: man¶body: {height: 165.1, hip: 92.71, arm_pose_angle: 45}
            yaml ! figure = man¶height = 165.1¶hips = 92.71
            json ! [{"gender": "male", "height_in": 65, "hipsCm": 9.271e1}]
            json ! {“figure”: “man”, “height”: “5’5””, “hips”: 92.71}
            json ! {"Al": {"figure": "man", "measurements": {"height": 165.1, "hips": 92.71}}}
            csv  ! measurement,cm¶height,165.1¶hips,92.71¶figure,man
            csv  ! \uFEFFsep=;¶Maß;Wert (cm)¶;¶Height;165,1¶Hip;92,71¶Bust;¶Sex;m
            csv  ! Name,Value,Unit,Notes¶Height,1.651,m,2 cm less at night¶Hips,36.5,in,¶Figure,man,,
            csv  ! No,Measurement (inches),Al¶1,Height,65¶2,Hips,36 1/2¶3,Figure,man
            csv  ! ,cm,inches¶Height,165.1,65¶Hips,92.71,36.5¶Figure,man,
            csv  ! "Height","5'5\"""¶"Hips","92,71"¶"Figure","man"
            csv  ! Name,Sex,Height (mm),Hips [in]¶Al,M,"1,651",36.5
            csv  ! All in inches,,¶Figure: man,,¶,,¶Date,Height,Hips¶2024-05-01,65,36½
            csv  ! height,hips¶m,cm¶1.651,92.71¶figure,man
            csv  ! unit,value,what¶m,1.651,height¶in,36.5,hips¶,man,figure
            yaml ! ```yaml¶figure: Man.¶height: 165.1¶hips: 92.71¶```
            tsv  ! height→hips→figure¶165,1→92,71→man
            txt  ! My measurements (in)¶¶Figure: man¶- Height 65¶* Hips - 36 1/2 (over jeans)
            txt  ! figure: man¶height: 165.1 cm (5'5"), hips: 92.71 cm
            txt  ! 1. Height = 5 ft 5 in¶2. Hips = 92,71¶sex male
            txt  ! | Measure | cm |¶|---|---|¶| Height | 165.1 |¶| Hips | 92.71 |¶| Figure | man |
            txt  ! Figure   Height   Hips¶man      165.1    92.71
            """)
    void everyLayoutGivesTheSameMan(String extension, String text) throws IOException {
        Path file = file(extension, text);
        Measurements read = Avatars.readMeasurements(file);
        assertEquals(Figure.MAN, read.figure());
        assertEquals(Set.of(Measure.HEIGHT, Measure.HIPS), read.given().keySet());
        assertMeasures(165.1, read, Measure.HEIGHT);
        assertMeasures(92.71, read, Measure.HIPS);
        assertTrue(Avatars.isAvatarFile(file));
    }

    @Test
    void aSpreadsheetMayBeSavedInAWindowsCodePageOrUtf16() throws IOException {
        for (Charset charset : List.of(Charset.forName("windows-1252"), StandardCharsets.UTF_16)) {
            Path file = Files.writeString(folder.resolve("me.CSV"), "Größe;38\r\nBust;36½”\r\n", charset);
            assertMeasures(92.71, Avatars.readMeasurements(file), Measure.BUST);
            assertEquals(List.of("Not used: Größe."), Avatars.notes(file.toString()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
            yaml ! name: Al¶height: 160¶---¶name: Bo¶waist: 90   ! 2 people or sets of measurements (Al, Bo)
            yaml ! Al: {height: 160}¶Bo: {waist: 90}             ! (Al, Bo)
            yaml ! height: 160¶body: {waist: 70}¶Bo: {hips: 90}  ! 2 people
            yaml ! measurements: {Al: {bust: 90}, Bo: {hip: 99}} ! Al, Bo
            json ! {"height": 160} {"waist": 90}                 ! 2 people
            json ! {"sets": [{"measies": {"chest": 900}}, {"measies": {"waist": 800}}]} ! 2 people
            csv  ! name,height,bust¶Al,160,¶Bo,,100              ! (Al, Bo)
            csv  ! ,Al,Bo¶height,160,190                         ! (Al, Bo)
            csv  ! ,Al (cm),Bo (in)¶height,160,70                ! 2 people
            csv  ! name,what,cm¶Al,height,160¶Bo,waist,90        ! (Al, Bo)
            csv  ! Al,what,Bo¶160,height,190                     ! (Al, Bo)
            csv  ! height¶160¶190                                ! 2 people
            csv  ! height,160¶waist,72,5                         ! 2 people
            txt  ! Al¶height 160¶¶Bo¶height 190                  ! height is given twice
            txt  ! Name: Al¶height: 160¶Name: Bo¶waist: 90       ! (Al, Bo)
            txt  ! height: 160 (Bo 190)                          ! not a length
            smis ! <smis><body-measurements/><body-measurements/></smis> ! 2 people
            csv  ! height,165¶wasit,72                           ! 'wasit' is not a measurement
            csv  ! height,165¶waist,about 72                     ! not a length
            csv  ! part,price¶zip,3                              ! no measurements
            yaml ! height: 65¶bust: 36                           ! add the line 'units: in'
            txt  ! waist: -72                                    ! -72.0 cm
            txt  ! {\\rtf1 height: 165}                          ! not plain text
            vit  ! <vst><unit>cm</unit></vst>                    ! multisize
            vit  ! <vit><unit>cm</vit>                           ! line 1: not valid XML
            """)
    void aSecondPersonOrADoubtfulValueIsRefused(String extension, String text, String expected) throws IOException {
        MeshFilesTest.assertRefused(file(extension, text), expected);
    }

    @Test
    void whatIsAssumedOrUnusedIsSaid() throws IOException {
        assertEquals(
                List.of(
                        "Values with no unit are taken as inches.",
                        "Left blank, and so estimated: waist.",
                        "Not used: inseam."),
                Avatars.notes(file("yaml", "height: 5'5\"¶bust: 36¶inseam: 30¶waist: n/a")
                        .toString()));
        assertEquals(
                List.of("Passed over, with no measurement that Toile uses: 'Bo'."),
                Avatars.notes(file("csv", "name,height¶Al,165¶Bo,").toString()));
        assertEquals(
                List.of("The values before and after the name are taken as one person's."),
                Avatars.notes(file("txt", "height 165¶Name: Bo¶waist 80").toString()));
        assertEquals(List.of(), Avatars.notes(file("csv", "what,cm¶height,165").toString()));
    }

    @Test
    void seamlyAndValentinaHaveUnitsAndFormulas() throws IOException {
        Measurements read = Avatars.readMeasurements(file("vit", SEAMLY));
        assertEquals(Figure.MAN, read.figure());
        assertMeasures(177.8, read, Measure.HEIGHT);
        assertMeasures(40.5 * 2.54, read, Measure.BUST);
        assertMeasures(15.5 * 2.54, read, Measure.NECK);
        assertFalse(read.given().containsKey(Measure.HIPS));

        MeshFilesTest.assertRefused(file("vit", SEAMLY.replace("\"19\"", "\"bust_circ\"")), "depends on itself");
        MeshFilesTest.assertRefused(file("vit", SEAMLY.replace("34.5", "max(1;34)")), "waist_circ: the formula");
    }

    @Test
    void noEntityIsFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("unit.txt"), "inch");
        String doctype = "<!DOCTYPE vit [<!ENTITY u SYSTEM \"" + other.toUri() + "\">]><vit>";
        MeshFilesTest.assertRefused(file("vit", SEAMLY.replace("<vit>", doctype).replace("inch", "&u;")), "DOCTYPE");
    }

    @Test
    void freeSewingIsInMillimetresAndItsSeatIsTheHips() throws IOException {
        for (String text : List.of(
                FREESEWING,
                "{\"settings\": " + FREESEWING.replace("measies", "measurements") + ", \"design\": \"tee\"}",
                FREESEWING.substring(FREESEWING.lastIndexOf('{'), FREESEWING.length() - 1))) {
            Path file = file("json", text);
            Measurements read = Avatars.readMeasurements(file);
            assertMeasures(93, read, Measure.BUST);
            assertMeasures(100, read, Measure.HIPS);
            assertEquals(1.68, read.get(Measure.HEIGHT), 1e-9);
            String notes = String.join(" ", Avatars.notes(file.toString()));
            assertTrue(
                    notes.contains("no height") && notes.contains("no figure") && notes.contains("Waist to hip"),
                    notes);
        }
    }

    @Test
    void aPatternInJsonIsNoAvatarButFaultyMeasurementsAre() throws IOException {
        assertFalse(Avatars.isAvatarFile(file("json", "{\"pattern\": {\"panels\": {\"waist\": {}}}}")));
        assertTrue(Avatars.isAvatarFile(file("json", "{\"heigth\": 165,,")));
    }

    @Test
    @Timeout(30)
    void largeFilesAreRefusedByTheLimitsName() throws IOException {
        MeshFilesTest.assertRefused(file("csv", "x".repeat(1 << 21)), "limit of 1 MB");
        MeshFilesTest.assertRefused(file("csv", "height,165¶".repeat(3000)), "limit of 2000 rows");
        MeshFilesTest.assertRefused(file("yaml", "[".repeat(5000)), "limit of 100 levels");
        MeshFilesTest.assertRefused(file("vit", SEAMLY.replace("34.5", "(".repeat(5000))), "limit of 100 levels");
    }

    @Test
    @Timeout(60)
    void mutationsGiveMeasurementsOrOneLine() throws IOException {
        List<Map.Entry<String, String>> samples = List.of(
                Map.entry("vit", SEAMLY),
                Map.entry("json", FREESEWING),
                Map.entry("yaml", "figure: man\nbody:\n  height: 5'9\"\n  chest: &a 40½ in\n  leg_circ: 57\n"),
                Map.entry("csv", "Name;\"Height (cm)\";Bust;Sex\nAl;165,5;\"92\";f\n"),
                Map.entry("csv", "what,value,unit\nheight,165,cm\nwaist,29 1/2,in\n"),
                Map.entry("txt", "Me (cm)\nheight: 165 (5'5\"), bust 92\n"));
        String marks = "\"',;:\n\t {}[]<>&/()-.09e½#|*\0";
        Random random = new Random(14);
        int read = 0, refused = 0;
        for (int trial = 0; trial < 10 * Integer.getInteger("toile.mutations", 60); trial++) {
            Map.Entry<String, String> sample = samples.get(trial % samples.size());
            StringBuilder text = new StringBuilder(sample.getValue());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(text.length()), end = Math.min(text.length(), at + random.nextInt(9));
                switch (random.nextInt(3)) {
                    case 0 -> text.delete(at, end);
                    case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                    default -> text.setCharAt(at, marks.charAt(random.nextInt(marks.length())));
                }
            }
            Path file = file(sample.getKey(), text.toString());
            try {
                assertTrue(Avatars.readMeasurements(file).get(Measure.HEIGHT) > 0.5, text::toString);
                read++;
            } catch (AvatarException e) {
                assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                refused++;
            }
        }
        assertTrue(read > 50 && refused > 50, read + " read, " + refused + " refused");
    }

    @Test
    void aSecondPoseInAFileIsRefused() throws IOException {
        String poses = file("yaml", "left_elbow: 90¶---¶left_elbow: 20").toString();
        assertTrue(assertThrows(AvatarException.class, () -> Avatars.pose(poses))
                .getMessage()
                .contains("2 documents"));
    }
}
