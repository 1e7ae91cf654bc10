package org.toile.app.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.toile.app.Toile;
import org.toile.app.project.ProjectFile;
import org.toile.app.report.Report;
import org.toile.app.report.Summary;
import org.toile.avatars.Avatar;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** The ease of real drapes against lengths taken from their flat patterns alone. Metres. */
class DrapedEaseTest {
    private static final double EDGE = 0.025;

    /** For a line that the pattern fixes: the mesh cuts the corners of curves. */
    private static final double ON_A_SEAM = 0.003;

    /** For a line across the pieces, which moves a little with the drape. */
    private static final double ACROSS = 0.02;

    /** Sleeves and legs are measured this far under the armhole or the crotch. */
    private static final double UNDER = 0.025;

    @Test
    void theWaistOfAGatheredDressIsItsBodicesOnATallBody() throws IOException {
        Avatar body = avatar("tall.yaml");
        Pattern dress = Toile.sample("dress", body);
        Fitting fitting = drape(dress, body);
        assertEquals(0.03, at("waist", fitting).room(), ON_A_SEAM);
        assertEquals(chest(dress), at("bust", fitting).cloth(), ACROSS);

        JsonNode garment =
                new ObjectMapper().readTree(Report.of(fitting, Map.of()).text()).at("/garments/0");
        JsonNode waist = garment.at("/ease/1");
        assertEquals("seam", waist.get("line").asText());
        assertEquals("[\"front\",\"back\"]", waist.get("pieces").toString());
        assertEquals(100 * body.landmarks().waist(), waist.get("height_cm").asDouble(), 8);
        double skirt = 100 * piece(dress, "skirt-front").edges().get(1).trace().length();
        assertEquals(
                waist.get("height_cm").asDouble() - skirt,
                garment.get("hem_height_cm").asDouble(),
                5);
        String summary = String.join("\n", Summary.of(fitting).list());
        assertTrue(summary.contains("waist +3.0 cm: 85.0 cm along the seam of front, back, "), summary);
    }

    @Test
    void aTuckLowersTheWaistEaseByWhatItTakesOut() {
        var project = ProjectFile.read(shared("released/8912283/project.toile.json"))
                .orElseThrow()
                .project();
        Pattern tucked = project.patterns().get(0);
        List<Seam> seams = tucked.seams();
        Seam tuck = seams.get(seams.size() - 1);
        Avatar body = project.body().avatar();
        double before = at("waist", drape(tucked.withSeams(seams.subList(0, seams.size() - 1)), body))
                .room();
        double after = at("waist", drape(tucked, body)).room();
        assertEquals(tucked.length(tuck.a()) + tucked.length(tuck.b()), before - after, ON_A_SEAM);
    }

    @ParameterizedTest
    @CsvSource({"t-shirt, woman", "hoodie, belly.yaml"})
    void aTopMeasuresAsItsPattern(String sample, String wearer) {
        Avatar body = avatar(wearer);
        Pattern top = Toile.sample(sample, body);
        Fitting fitting = drape(top, body);
        double waist = body.landmarks().waist() - body.landmarks().neckBase();
        assertEquals(chest(top), at("bust", fitting).cloth(), ACROSS);
        assertEquals(width(top, waist, "front", "back"), at("waist", fitting).cloth(), ACROSS);
        assertEquals(
                width(top, leftmost(top, "sleeve-left").y() - UNDER, "sleeve-left"),
                at("upper arm", fitting).cloth(),
                ACROSS);
        assertEquals(neckSeam(top), at("neck", fitting).cloth(), ON_A_SEAM);
        assertEquals(body.landmarks().hips(), fitting.hem(0).orElseThrow(), 0.06);
    }

    @ParameterizedTest
    @CsvSource({"man", "belly.yaml"})
    void trousersMeasureAsTheirPattern(String wearer) {
        Avatar body = avatar(wearer);
        Pattern trousers = Toile.sample("trousers", body);
        Fitting fitting = drape(trousers, body);
        assertEquals(0.02, at("waist", fitting).room(), ON_A_SEAM);
        double hips = body.landmarks().hips() - body.landmarks().waist();
        assertEquals(
                2 * width(trousers, hips, "front-left", "back-left"),
                at("hips", fitting).cloth(),
                ACROSS);
        double fork = leftmost(trousers, "front-left").y();
        assertEquals(
                width(trousers, fork - UNDER, "front-left", "back-left"),
                at("thigh", fitting).cloth(),
                ACROSS);
    }

    @Test
    void aFlaredSkirtMeasuresAsItsPattern() {
        Avatar body = avatar("woman");
        Pattern skirt = Toile.sample("skirt", body);
        Fitting fitting = drape(skirt, body);
        assertEquals(0.02, at("waist", fitting).room(), ON_A_SEAM);
        double[] gore = piece(skirt, "front").edges().stream()
                .mapToDouble(edge -> edge.trace().length())
                .toArray();
        double hem = gore[0], side = gore[1], waist = gore[2], halfBand = 0.0175;
        double down = body.landmarks().waist() - body.landmarks().hips() - halfBand;
        // The skirt widens by 2.4 cm for each that it falls, so its line may be only 2 cm off.
        assertEquals(
                6 * (waist + (hem - waist) * down / side), at("hips", fitting).cloth(), 2.4 * ACROSS);
    }

    @Test
    void theMannequinsLimbsMeasureAsAPersonsOfThatSize() {
        Avatar body = avatar("woman");
        Fitting fitting =
                Toile.drape(List.of(Toile.sample("trousers", body), Toile.sample("t-shirt", body)), body, 0.04);
        assertEquals(0.29, at("upper arm", fitting).body(), 0.04);
        assertEquals(0.57, at("thigh", fitting).body(), 0.04);
        assertEquals(0.34, at("neck", fitting).body(), 0.03);
    }

    /** Across front and back, 4 cm under the armholes. */
    private static double chest(Pattern top) {
        double underarm = top.seams().stream()
                .filter(seam -> seam.a().get(0).piece() == 0 && seam.b().get(0).piece() == 1)
                .flatMap(seam -> top.trace(seam.b().get(0)).points().stream())
                .mapToDouble(Point::y)
                .filter(y -> y < -0.1)
                .max()
                .orElseThrow();
        return width(top, underarm - 0.04, "front", "back");
    }

    /** The shorter side of the seams that hold a neckband or a hood. */
    private static double neckSeam(Pattern top) {
        return top.seams().stream()
                .filter(seam -> joins(top, seam, "neckband|hood.*") && joins(top, seam, "front|back"))
                .mapToDouble(seam -> Math.min(top.length(seam.a()), top.length(seam.b())))
                .sum();
    }

    private static boolean joins(Pattern pattern, Seam seam, String names) {
        return Stream.of(seam.a(), seam.b())
                .anyMatch(
                        side -> pattern.pieces().get(side.get(0).piece()).name().matches(names));
    }

    private static double width(Pattern pattern, double y, String... pieces) {
        GeometryFactory shapes = new GeometryFactory();
        var ruler = shapes.createLineString(new Coordinate[] {new Coordinate(-9, y), new Coordinate(9, y)});
        double width = 0;
        for (String name : pieces) {
            List<Point> outline = piece(pattern, name).outline().points();
            Coordinate[] ring = Stream.concat(outline.stream(), Stream.of(outline.get(0)))
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new);
            width += shapes.createPolygon(ring).intersection(ruler).getLength();
        }
        return width;
    }

    private static Point leftmost(Pattern pattern, String piece) {
        return Collections.min(piece(pattern, piece).outline().points(), Comparator.comparingDouble(Point::x));
    }

    private static Piece piece(Pattern pattern, String name) {
        return pattern.pieces().stream()
                .filter(piece -> piece.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Ease at(String level, Fitting fitting) {
        return fitting.ease().stream()
                .filter(ease -> ease.level().equals(level))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no ease at the " + level));
    }

    private static Fitting drape(Pattern garment, Avatar body) {
        return Toile.drape(List.of(garment), body, EDGE);
    }

    private static Avatar avatar(String name) {
        return Toile.avatar(name.contains(".") ? shared("corpus/hard/" + name).toString() : name);
    }

    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("toile.root", ".."), "../shared", name);
        assertFalse(!Files.exists(file) && "true".equals(System.getenv("CI")), "CI needs " + file);
        assumeTrue(Files.exists(file), "this test needs " + file);
        return file;
    }
}
