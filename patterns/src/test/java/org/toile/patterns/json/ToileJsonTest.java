package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.TestData.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabric;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.TestData;
import org.toile.patterns.mesh.PatternMesh;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.patterns.mesh.SewnMesh;
import org.toile.patterns.samples.Samples;

class ToileJsonTest {
    private static final String EXAMPLE = TestData.example("file-format.md");

    private static List<Pattern> read(String text) {
        return ToileJson.read(Json.parse(text));
    }

    @Test
    void theManualsExampleIsASkirt() {
        Pattern skirt = read(EXAMPLE).get(0);
        assertEquals(0.74 * 0.04, skirt.pieces().get(2).area(), 1e-12);
        assertEquals(
                List.of("linen", "linen", "cotton-twill"),
                skirt.pieces().stream().map(p -> p.fabric().name()).toList());
        SewnMesh mesh = SewnMesh.sound(skirt, 0.02).get(1);
        mesh.assertFaithfulTo(skirt);
        assertEquals(3, mesh.openings().size());
        assertEquals(-1, mesh.eulerNumber());
        assertEquals(
                2.54 * 2.54 * skirt.area(),
                read(EXAMPLE.replace("\"cm\"", "\"in\"")).get(0).area(),
                1e-9);
    }

    @Test
    void everythingSurvivesSaving() {
        Piece odd = Piece.of(
                        "袖 \"1\"\n",
                        new Outline(List.of(
                                new Edge.Polyline(
                                        List.of(new Point(0, 0), new Point(0.1, -1e-19), new Point(1.0 / 3, 0))),
                                new Edge.Arc(new Point(1.0 / 3, 1e-7), new Point(0, 0), Math.E))))
                .withGrain(new Point(1, 3))
                .withNotches(List.of(new Point(0.1, 0)))
                .withFabric(new Fabric("denim", 0.1 / 3, 1e-3 / 7, 100, 90, 30, 1e-5 / 3, 2e-6, 0.3));
        Seam seam = new Seam(List.of(new Seam.Part(0, 0, 0.9, 1.0 / 7)), List.of(Seam.Part.backward(1, 1)), true);
        Pattern pattern = new Pattern(
                "odd",
                List.of(rectangle("plain", 10, 10), odd),
                List.of(seam),
                "M",
                List.of("S", "M"),
                List.of(rectangle("pocket", 5, 5)),
                List.of("A note."));
        List<Pattern> garments = List.of(pattern, read(EXAMPLE).get(0), Samples.named("hoodie"));
        assertEquals(garments, read(ToileJson.text(garments)));
        assertEquals(pattern, ToileJson.readGarment(ToileJson.writeGarment(pattern)));
    }

    @Test
    void aConvertedPatternMeshesToTheSameBits() {
        for (TestData.Garment garment : TestData.garments()) {
            Pattern original = PatternFiles.read(garment.file());
            Pattern converted = read(ToileJson.text(List.of(original))).get(0);
            assertEquals(original.seams(), converted.seams());
            PatternMesh expected = PatternMesher.levels(original, 0.02).get(1);
            PatternMesh actual = PatternMesher.levels(converted, 0.02).get(1);
            assertArrayEquals(expected.flat(), actual.flat());
            assertArrayEquals(expected.triangles(), actual.triangles());
            assertEquals(original, converted);
        }
    }

    @Test
    void toleratesCommentsAndOtherKeysAtTheTop() {
        assertEquals(read(EXAMPLE), read(EXAMPLE.replace("\"toile\": 1,", "\"toile\": 1, // mine\n\"avatar\": [1,],")));
    }

    @Test
    void refusesNewerVersionsAndSlips() {
        assertRefused(() -> read(EXAMPLE.replace("\"toile\": 1", "\"toile\": 3")), "version 3", "update");
        assertRefused(() -> read(EXAMPLE.replace("\"grain\"", "\"grian\"")), "\"band\"", "grian");
        assertRefused(
                () -> read(EXAMPLE.replace("\"edge\": 3", "\"edge\": 4")), "\"band\"", "seams[4].b.edge", "0 to 3");
        assertRefused(() -> read(EXAMPLE.replace("\"edge\": \"waist\"", "\"edge\": \"top\"")), "\"front\"", "\"top\"");
        assertRefused(() -> read(EXAMPLE.replace("\"hips\"", "\"hip\"")), "placement.on", "left-arm");
        assertRefused(() -> read(EXAMPLE.replace("\"name\": \"back\"", "\"name\": \"front\"")), "same name");
    }
}
