package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.propose.Joins.assertJoinsAlike;
import static org.toile.patterns.propose.Joins.joins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement.OnBody;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.TestData;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.propose.stock.Pieces;

class ProposerTest {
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
    @ValueSource(
            strings = {
                "svg/freesewing_teagan_cisMaleAdult40_sa0.svg",
                "svg/freesewing_titan_cisFemaleAdult38_sa0.svg",
                "svg/freesewing_bella_cisFemaleAdult38_sa0.svg",
                "real/freesewing_bent.svg",
                "real/freesewing_noble.svg",
                "real/gerber_racer_tank.dxf"
            })
    void namesOrderAndLayoutChangeNothing(String design) {
        List<Piece> drawn = Exports.read(Exports.path(design)).unsewn().pieces();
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
                    named.pieces().stream().map(Piece::name).sorted().toList(),
                    renamed.stream().map(Piece::name).sorted().toList());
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
    void doesNotMirrorAPieceThatIsCutOnce() {
        Pattern shirt = Joins.real("freesewing_simon.svg");
        assertEquals(
                List.of("simon.frontLeft", "simon.frontRight"),
                shirt.pieces().stream()
                        .map(Piece::name)
                        .filter(name -> name.contains("front"))
                        .toList());
    }

    @Test
    void returnsItsBestWithANoteAtItsLimit() {
        List<Piece> pieces =
                Exports.read(Exports.path("real/freesewing_brian.svg")).unsewn().pieces();
        Predicate<Pattern> stopped =
                pattern -> pattern.notes().stream().anyMatch(note -> note.contains("stopped at its limit"));
        Pattern full = Proposer.propose("full", pieces), hurried = Proposer.propose("hurried", pieces, 1);
        assertFalse(stopped.test(full));
        assertTrue(stopped.test(hurried));
        assertJoinsAlike(full, hurried);
    }

    @Test
    void anyShapesGiveASoundPatternThatKeepsThemAll() {
        Random random = new Random(7);
        List<String> words = List.of(
                "",
                "",
                "front",
                "back",
                "sleeve",
                "collar",
                "stand",
                "cuff",
                "waistband",
                "hood",
                "yoke",
                "gusset",
                "pocket",
                "placket",
                "skirt",
                "leg");
        for (int trial = 0; trial < 150; trial++) {
            List<Piece> pieces = new ArrayList<>();
            for (int i = random.nextInt(5); i >= 0; i--) {
                int corners = 3 + random.nextInt(6);
                double wide = 0.02 + 0.4 * random.nextDouble(), tall = 0.02 + 0.5 * random.nextDouble();
                double rough = random.nextBoolean() ? 0 : 0.6;
                List<Point> points = IntStream.range(0, corners)
                        .mapToObj(k -> new Point(1 - rough * random.nextDouble(), 0)
                                .turned(Math.PI * (2 * k + 0.5 * corners - 1) / corners))
                        .map(point -> new Point(wide * point.x(), tall * point.y()))
                        .toList();
                pieces.add(Piece.of(i + " " + words.get(random.nextInt(words.size())), Outline.polygon(points)));
            }
            Pattern pattern = PatternCheck.check(Proposer.propose("any", pieces));
            assertEquals(
                    pieces.stream().map(Piece::name).collect(Collectors.toSet()),
                    pattern.allPieces().stream()
                            .map(piece -> piece.name().replaceFirst(" \\(\\w+\\)$", ""))
                            .collect(Collectors.toSet()));
        }
    }
}
