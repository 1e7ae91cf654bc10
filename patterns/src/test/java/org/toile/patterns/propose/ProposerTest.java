package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement.OnBody;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Seam;
import org.toile.patterns.TestData;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.mesh.PatternMesher;

class ProposerTest {
    /** The counts are model-labelled, from drawings of the pieces. Ribbing and pleats make seams of unequal sides. */
    @ParameterizedTest
    @CsvSource({
        "svg/freesewing_teagan_cisMaleAdult40_sa10.svg, 4, 10, 0, 0",
        "svg/freesewing_aaron_cisMaleAdult40_sa10.svg, 2, 4, 0, 2",
        "svg/freesewing_sven_cisMaleAdult40_sa10.svg, 7, 16, 3, 0",
        "svg/freesewing_titan_cisFemaleAdult38_sa10.svg, 4, 6, 0, 0",
        "svg/freesewing_bella_cisFemaleAdult38_sa0.svg, 5, 17, 0, 0",
        "svg/freesewing_penelope_cisFemaleAdult38_sa0.svg, 4, 13, 0, 0",
        "svg/freesewing_sandy_cisFemaleAdult38_sa0.svg, 2, 3, 0, 0",
        "svg/freesewing_simon_cisMaleAdult40_sa0.svg, 8, 16, 2, 4",
        "svg/valentina_tshirt.svg, 4, 10, 0, 2",
        "dxf/gerber_tee_inch.dxf, 5, 12, 1, 3",
        "dxf/gerber_tank_inch.dxf, 2, 4, 0, 0",
        "dxf/gerber_allowance_aama.dxf, 8, 16, 4, 4",
        "dxf/gerber_leggings_astm.dxf, 3, 6, 0, 0",
        "dxf/optitex_tee_plain.dxf, 4, 10, 0, 1",
        "dxf/clo_pattern.dxf, 6, 12, 0, 3",
        "dxf/valentina_skirt_flat.dxf, 2, 2, 0, 0",
        "dxf/valentina_trousers_astm.dxf, 6, 16, 0, 7"
    })
    void realExportsBecomeGarments(String file, int pieces, int seams, int gathered, int leftOut) {
        Pattern pattern = PatternFiles.read(Exports.path(file));
        assertEquals(pieces, pattern.pieces().size());
        assertEquals(seams, pattern.seams().size());
        assertEquals(leftOut, pattern.leftOut().size());
        assertEquals(
                gathered,
                pattern.seams().stream()
                        .filter(seam -> Math.abs(Math.log(pattern.length(seam.a()) / pattern.length(seam.b()))) > 0.09)
                        .count());
        assertTrue(pattern.seams().stream().allMatch(Seam::proposed));
        assertTrue(pattern.seams().stream().noneMatch(Seam::rightToWrong));
        pattern.seams().forEach(seam -> assertOnOneSideOfTheBody(pattern, seam));
        assertFalse(PatternMesher.levels(pattern, 0.03).isEmpty());
    }

    /** A sleeve is sewn to its own side of the body, front to front. */
    private static void assertOnOneSideOfTheBody(Pattern pattern, Seam seam) {
        for (List<Seam.Part> side : List.of(seam.a(), seam.b())) {
            Seam.Part limb = side.get(0);
            Seam.Part body = (side == seam.a() ? seam.b() : seam.a()).get(0);
            OnBody arm = (OnBody) pattern.pieces().get(limb.piece()).placement();
            OnBody torso = (OnBody) pattern.pieces().get(body.piece()).placement();
            if (torso.part() == BodyPart.TORSO && arm.part() != BodyPart.TORSO && arm.part() != BodyPart.NECK) {
                double onTorso = around(pattern, body, 0.2);
                assertEquals(arm.part() == BodyPart.LEFT_ARM, Math.sin(onTorso) > 0);
                assertEquals(Math.cos(onTorso) > 0, Math.cos(around(pattern, limb, 0.08)) > 0, "front to front");
            }
        }
    }

    private static double around(Pattern pattern, Seam.Part part, double radius) {
        OnBody place = (OnBody) pattern.pieces().get(part.piece()).placement();
        return place.around()
                + (pattern.trace(part).at(0.5).x() - place.anchor().x()) / radius;
    }

    @Test
    void everySizeOfANestGetsTheSameSeams() {
        for (String name :
                List.of("dxf/gerber_tee_inch.dxf", "dxf/gerber_tank_inch.dxf", "dxf/optitex_tee_plain.dxf")) {
            Pattern sample = PatternFiles.read(Exports.path(name));
            for (String size : sample.sizes()) {
                Pattern graded = PatternFiles.read(Exports.path(name), ReadOptions.DEFAULT.withSize(size));
                assertEquals(joins(sample).keySet(), joins(graded).keySet(), name + " " + size);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "garmentcode/shirt_mean_specification.json",
                "garmentcode/js_mean_all_specification.json",
                "garmentcode/flare_skirt_specification.json",
                "garmentcode/to_waist_levels_circle2_specification.json",
                "legacy/wb_dress_sleeveless.json",
                "legacy/wb_pants_straight.json",
                "legacy/skirt_4_panels.json"
            })
    void recoversTheSeamsThatADesignerMade(String file) {
        Pattern designed = PatternFiles.read(Exports.path("garments/" + file));
        assertJoinsAlike(designed, Proposer.propose("loose", designed.pieces()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"teagan_cisMaleAdult40", "titan_cisFemaleAdult38", "bella_cisFemaleAdult38"})
    void namesOrderAndLayoutChangeNothing(String design) {
        List<Piece> drawn = Exports.read(Exports.path("svg/freesewing_" + design + "_sa0.svg"))
                .unsewn()
                .pieces();
        Pattern named = Proposer.propose("named", drawn);
        Random random = new Random(1);
        for (int trial = 0; trial < 4; trial++) {
            List<Piece> scattered = new ArrayList<>();
            for (Piece piece : drawn) {
                Piece turned =
                        Pieces.turned(random.nextBoolean() ? piece : Pieces.mirrored(piece), 7 * random.nextDouble());
                scattered.add(turned.withName("#" + scattered.size()));
            }
            Collections.shuffle(scattered, random);
            Pattern anonymous = Proposer.propose("anonymous", scattered);
            List<Piece> renamed = anonymous.pieces().stream()
                    .map(piece -> piece.withName(
                            drawn.get(piece.name().charAt(1) - '0').name()
                                    + piece.name().substring(2)))
                    .toList();
            assertEquals(
                    named.pieces().stream().map(Piece::name).toList(),
                    renamed.stream().map(Piece::name).toList());
            assertJoinsAlike(named, anonymous.withPieces(renamed));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void joinsPrincessPanels(boolean toShoulder) {
        List<Piece> pieces = new ArrayList<>();
        for (double neck : new double[] {42, 49}) {
            double bust = neck == 42 ? 1.5 : 0;
            double[] centre = toShoulder
                    ? new double[] {0, 0, 10, 0, 9, 12, 10, 26, 13, 49 + bust, 7, 51 + bust, 5, neck + 1, 0, neck}
                    : new double[] {
                        0, 0, 10, 0, 9, 12, 10, 26, 12, 32, 17, 36 + bust, 17, 42, 19, 47 + bust, 7, 51 + bust, 5,
                        neck + 1, 0, neck
                    };
            double[] side = toShoulder
                    ? new double[] {11, 0, 25, 0, 24, 28, 19, 31, 17, 37, 19, 47 + bust, 13, 49 + bust, 10, 26, 12, 12}
                    : new double[] {11, 0, 25, 0, 24, 28, 20, 30.5, 17, 36 + bust, 12, 32, 10, 26, 12, 12};
            pieces.add(Piece.of("centre " + pieces.size(), TestData.outline(centre)));
            pieces.add(Piece.of("side " + pieces.size(), TestData.outline(side)));
        }
        Pattern top = Proposer.propose("princess", pieces);
        assertEquals(List.of(), top.leftOut());
        assertEquals(6, top.pieces().size());
        Map<String, Double> joins = joins(top);
        double sideAndShoulder = 0.28 + (toShoulder ? Math.hypot(0.06, 0.02) : 0);
        assertEquals(sideAndShoulder, joins.get("side 1 (left) + side 3 (left)"), 0.005);
        assertEquals(toShoulder ? 0.5 : 0.4, joins.get("centre 0 + side 1 (right)"), 0.015);
        assertTrue(top.seams().stream().noneMatch(Seam::rightToWrong));
    }

    @Test
    void setsInATwoPieceSleeve() {
        List<Piece> pieces = new ArrayList<>(Exports.read(Exports.path("svg/freesewing_teagan_cisMaleAdult40_sa0.svg"))
                .unsewn()
                .pieces()
                .subList(0, 2));
        pieces.add(Piece.of(
                "a", TestData.outline(2, 0, 18, 0, 25, 30, 25, 55, 21, 60, 16, 63, 10, 63, 5, 60, 2, 54, 0, 46)));
        pieces.add(Piece.of("b", TestData.outline(6, 0, 16, 0, 23, 30, 23, 55, 18, 49, 13, 46, 8, 45, 4, 46)));
        Pattern jacket = Proposer.propose("jacket", pieces);
        Map<String, Double> joins = joins(jacket);
        assertEquals(0.46 + 0.558, joins.get("a (left) + b (left)"), 0.005);
        assertTrue(joins.get("b (right) + teagan.back") > 2 * joins.get("b (right) + teagan.front"));
        assertTrue(jacket.seams().stream().noneMatch(Seam::rightToWrong));
    }

    @Test
    void foldsAwayAPocketExtension() {
        Piece front = Piece.of(
                "a",
                TestData.outline(4, 0, 24, 0, 28, 78, 31, 76, 31, 95, 28, 95, 28, 98, 6, 98, 5, 82, 3, 77, -2, 75));
        Piece back = Piece.of(
                "b",
                TestData.outline(2, 0, 26, 0, 30, 78, 33, 76, 33, 95, 30, 95, 30, 98, 7, 101, 3, 82, 0, 77, -8, 74));
        Pattern trousers = Proposer.propose("trousers", List.of(front, back));
        assertEquals(BodyPart.LEFT_LEG, ((OnBody) trousers.pieces().get(1).placement()).part());
        assertEquals(0.981 + 0.748, joins(trousers).get("a (left) + b (left)"), 0.005);
        assertTrue(trousers.notes().stream().anyMatch(note -> note.contains("\"a\" is draped without its extension")));
    }

    @Test
    void saysWhatIsMissing() {
        List<Piece> drawn = Exports.read(Exports.path("svg/freesewing_teagan_cisMaleAdult40_sa0.svg"))
                .unsewn()
                .pieces();
        Pattern noBack = Proposer.propose("no back", List.of(drawn.get(0), drawn.get(2)));
        assertEquals(List.of(), noBack.seams());
        assertEquals(2, noBack.pieces().size());
        assertTrue(noBack.notes().get(0).contains("\"teagan.front\" could be the front or back of a top"));

        Piece sleeve = drawn.get(2);
        Piece small = sleeve.withOutline(sleeve.outline().mapped(point -> point.times(0.7)));
        Pattern sleeveless = Proposer.propose("small sleeve", List.of(drawn.get(0), drawn.get(1), small));
        assertEquals(List.of(small), sleeveless.leftOut());
        assertTrue(sleeveless.notes().get(0).contains("No sleeve fits the armholes of 56.0 cm"));
    }

    @Test
    void makesNoGarmentOfTriangles() {
        Outline triangle = Outline.polygon(List.of(new Point(0, 0), new Point(0.5, 0), new Point(0.2, 0.6)));
        Pattern pattern = Proposer.propose("bunting", List.of(Piece.of("front", triangle), Piece.of("back", triangle)));
        assertEquals(List.of(), pattern.seams());
        assertTrue(pattern.notes().get(0).contains("no piece has the shape"));
    }

    /** What is missing and what is added come to under 3% of the length sewn. */
    private static void assertJoinsAlike(Pattern expected, Pattern actual) {
        Map<String, Double> want = joins(expected);
        Map<String, Double> wrong = joins(actual);
        want.forEach((pair, length) -> wrong.merge(pair, -length, Double::sum));
        double total = want.values().stream().mapToDouble(Math::abs).sum();
        assertEquals(0, wrong.values().stream().mapToDouble(Math::abs).sum(), 0.03 * total, wrong::toString);
    }

    /** Metres of seam between each two pieces. */
    private static Map<String, Double> joins(Pattern pattern) {
        Map<String, Double> joins = new TreeMap<>();
        for (Seam seam : pattern.seams()) {
            double length = Math.min(pattern.length(seam.a()), pattern.length(seam.b()));
            for (double share = 0.025; share < 1; share += 0.05) {
                String pair = Stream.of(pieceAt(pattern, seam.a(), share), pieceAt(pattern, seam.b(), share))
                        .sorted()
                        .collect(Collectors.joining(" + "));
                joins.merge(pair, length / 20, Double::sum);
            }
        }
        return joins;
    }

    private static String pieceAt(Pattern pattern, List<Seam.Part> side, double share) {
        double left = share * pattern.length(side);
        int index = 0;
        while ((left -= pattern.trace(side.get(index)).length()) > 0) {
            index++;
        }
        return pattern.pieces().get(side.get(index).piece()).name();
    }
}
