package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.app.editor.edit.Waistcoat.BACK;
import static org.toile.app.editor.edit.Waistcoat.BOTTOM;
import static org.toile.app.editor.edit.Waistcoat.EAST;
import static org.toile.app.editor.edit.Waistcoat.LEFT;
import static org.toile.app.editor.edit.Waistcoat.LINING;
import static org.toile.app.editor.edit.Waistcoat.POCKET;
import static org.toile.app.editor.edit.Waistcoat.RIGHT;
import static org.toile.app.editor.edit.Waistcoat.TOP;
import static org.toile.app.editor.edit.Waistcoat.WEST;
import static org.toile.app.editor.edit.Waistcoat.assertAt;
import static org.toile.app.editor.edit.Waistcoat.line;
import static org.toile.app.editor.edit.Waistcoat.only;
import static org.toile.app.editor.edit.Waistcoat.spot;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.app.project.Garment;
import org.toile.app.project.Source;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.samples.Samples;

/** Edits of pieces and outlines leave features and construction where they were on the cloth. */
class KeepingConstructionTest {
    private static final Pattern MADE = Waistcoat.made();
    private static final Garment GARMENT = Garment.of(MADE, 0, Source.NONE);

    @Test
    void pointsAndFlipsAndCutsKeepEveryStepItsLength() {
        Random random = new Random(11);
        Garment garment = GARMENT;
        for (int step = 0; step < 45; step++) {
            Pattern pattern = garment.pattern();
            int piece = random.nextInt(pattern.pieces().size());
            Supplier<Spot> spot = () -> new Spot(
                    piece, random.nextInt(pattern.pieces().get(piece).edges().size()), random.nextDouble(0.2, 0.8));
            try {
                garment = switch (step % 3) {
                    case 0 -> garment.withPattern(Corners.add(pattern, spot.get()));
                    case 1 -> Pieces.flip(garment, piece);
                    default -> Cutting.split(garment, spot.get(), spot.get());
                };
            } catch (PatternException refused) {
                assertTrue(refused.reason().startsWith("a cut must"), refused.reason());
            }
            Pattern edited = PatternCheck.check(garment.pattern());
            for (Class<? extends Construction> kind : List.of(
                    Stitching.class, Fold.class, Elastic.class, Hem.class, Topstitching.class, Zip.class, Lap.class)) {
                assertEquals(length(MADE, kind), length(edited, kind), 1e-6, kind + " after step " + step);
            }
        }
        assertTrue(garment.pattern().pieces().size() > MADE.pieces().size() + 3);
    }

    @Test
    void aPointThatIsAddedAndRemovedLeavesTheElasticWhereItWas() {
        Pattern restored = PatternCheck.check(Corners.remove(Corners.add(MADE, new Spot(LEFT, BOTTOM, 0.4)), LEFT, 1));
        assertEquals(length(MADE, Elastic.class), length(restored, Elastic.class), 1e-9);
        assertEquals(only(MADE, Zip.class), only(restored, Zip.class));
    }

    @Test
    void aDeletedPieceTakesItsShareOfEachStep() {
        Pattern left = PatternCheck.check(Pieces.remove(MADE, RIGHT));
        assertEquals(0.8 * 0.86, only(left, Elastic.class).length(), 1e-9);
        assertEquals(new Ply(POCKET - 1, LEFT, true), only(left, Ply.class));
        assertEquals(List.of(LEFT, BACK - 1), Steps.pieces(only(left, Hem.class)));
        assertEquals(
                0,
                length(left, Zip.class)
                        + length(left, Lap.class)
                        + left.construction(Construction.Button.class).size());
    }

    @Test
    void aPocketsLineGoesWhenItIsDeletedAndStaysWhenItIsLeftOut() {
        assertTrue(Pieces.remove(MADE, POCKET)
                .pieces()
                .get(LEFT)
                .features()
                .line("pocket")
                .isEmpty());
        Pattern back = PatternCheck.check(Pieces.bringBack(Pieces.leaveOut(MADE, POCKET), 0));
        assertEquals(MADE.pieces().get(LEFT), back.pieces().get(LEFT));
        assertEquals(new Ply(LINING - 1, RIGHT, false), only(back, Ply.class));
    }

    @Test
    void aFlippedPieceTakesItsFeaturesItsButtonholeAndItsPocketOver() {
        Pattern flipped = PatternCheck.check(Pieces.flip(MADE, LEFT));
        assertAt(-0.02, 0.4, only(flipped, Construction.Button.class).hole().point());
        assertEquals(0.01, only(flipped, Topstitching.class).inset());
        Stitching pocket = flipped.construction(Stitching.class).get(0);
        assertAt(-0.1, 0.24, flipped.trace(pocket.sewn().get(0)).at(0));
        assertAt(-0.1, 0.24, flipped.trace(pocket.onto().get(0)).at(0));
    }

    @Test
    void aMirroredCopyHasWhatWasOnThePieceAlone() {
        int copy = MADE.pieces().size();
        Pattern paired = PatternCheck.check(Pieces.mirror(MADE, BACK));
        assertEquals(
                Pleat.Kind.KNIFE_RIGHT,
                paired.pieces().get(copy).features().pleats().get(0).kind());
        Elastic elastic = paired.construction(Elastic.class).get(1);
        assertEquals(0.8 * 0.56, elastic.length(), 1e-9);
        assertAt(-0.28, 0, paired.trace(elastic.along().get(0)).at(0.5));
        assertEquals(
                MADE.construction(),
                paired.construction().subList(0, MADE.construction().size()));
        assertEquals(
                2,
                PatternCheck.check(Pieces.duplicate(MADE, LEFT))
                        .construction(Fold.class)
                        .size());
    }

    @Test
    void unfoldingReflectsFeaturesAndStepsAndDropsWhatWasOnTheFold() {
        Pattern whole = PatternCheck.check(Cutting.unfold(MADE, LEFT, WEST));
        assertEquals(List.of(), whole.construction(Zip.class));
        assertAt(
                -0.1,
                0.6,
                whole.trace(whole.construction(Fold.class).get(1).along()).at(1));
        assertEquals(length(MADE, Elastic.class) + 0.3, length(whole, Elastic.class), 1e-9);

        Pattern tucked = Marking.pleat(Waistcoat.plain(), LEFT, line(0, 0.3, 0.3, 0.3), Pleat.Kind.BOX);
        assertEquals(
                1,
                Cutting.unfold(tucked, LEFT, WEST)
                        .pieces()
                        .get(LEFT)
                        .features()
                        .pleats()
                        .size());
    }

    @Test
    void aCutSharesOutLinesPleatsButtonsAndPlies() {
        int added = MADE.pieces().size();
        Pattern front = PatternCheck.check(Cutting.split(GARMENT, new Spot(LEFT, EAST, 0.5), new Spot(LEFT, WEST, 0.5))
                .pattern());
        assertEquals(List.of(new Ply(POCKET, added, true)), Plies.hosts(front, POCKET));
        assertEquals(LEFT, only(front, Construction.Button.class).hole().piece());
        assertEquals(2, front.construction(Lap.class).size());
        for (Lap lap : front.construction(Lap.class)) {
            assertEquals(
                    front.trace(lap.over()).at(1).y(),
                    front.trace(lap.under()).at(1).y(),
                    1e-9);
        }

        Pattern back = PatternCheck.check(Cutting.split(GARMENT, new Spot(BACK, EAST, 0.5), new Spot(BACK, WEST, 0.5))
                .pattern());
        assertAt(0.28, 0.3, back.pieces().get(BACK).features().pleats().get(0).end());
        assertAt(0.28, 0.3, back.pieces().get(added).features().pleats().get(0).start());
        assertEquals(List.of(), back.pieces().get(added).features().points());

        assertThrows(
                PatternException.class,
                () -> Cutting.split(GARMENT, new Spot(BACK, BOTTOM, 0.51), new Spot(BACK, TOP, 0.49)));
        assertThrows(
                PatternException.class,
                () -> Cutting.split(GARMENT, new Spot(RIGHT, EAST, 0.75), new Spot(RIGHT, WEST, 0.25)));
    }

    @Test
    void aLiningThatIsCutDownKeepsTheStitchingOfWhatIsLeft() {
        Pattern halves = Cutting.split(GARMENT, new Spot(LINING, 0, 0.5), new Spot(LINING, 2, 0.5))
                .pattern();
        Pattern half = PatternCheck.check(Pieces.remove(halves, LINING));
        Stitching stitching = half.construction(Stitching.class).get(1);
        assertEquals(0.6, Tracks.length(half, stitching.sewn()), 1e-9);
        assertEquals(0.6, Tracks.length(half, stitching.onto()), 1e-9);
        assertEquals(List.of(new Ply(LINING, RIGHT, false)), Plies.hosts(half, LINING));
    }

    @Test
    void linesRunOnToAMovedEdgeAndEverythingMovesWithAWholePiece() {
        Pattern longer = PatternCheck.check(
                Pieces.with(MADE, LEFT, Shaping.extend(MADE.pieces().get(LEFT), BOTTOM, 0.1)));
        assertAt(0.02, -0.1, longer.trace(Track.onLine(LEFT, "line")).at(0));
        assertAt(0.1, 0.24, longer.trace(Track.onLine(LEFT, "pocket")).at(0));

        Set<Corner> all = IntStream.range(0, 4)
                .mapToObj(corner -> new Corner(LEFT, corner))
                .collect(Collectors.toSet());
        Pattern moved = PatternCheck.check(Shaping.move(MADE, all, new Point(1, 0)));
        assertAt(1.02, 0.4, only(moved, Construction.Button.class).hole().point());
        assertAt(1.1, 0.24, moved.trace(Track.onLine(LEFT, "pocket")).at(0));
    }

    @Test
    void anotherSizeKeepsTheUsersConstruction() {
        Pattern plain = Waistcoat.plain();
        Pattern graded = plain.withPieces(plain.pieces().stream()
                .map(piece -> piece.withOutline(piece.outline().mapped(point -> point.times(1.5))))
                .toList());
        Garment coloured = GARMENT.withPattern(Marking.change(MADE, BACK, features -> features.withColour(0x123456)));
        Pattern larger = PatternCheck.check(Sizes.regraded(coloured, graded).pattern());

        assertEquals(MADE.construction().size(), larger.construction().size());
        assertAt(0.03, 0.6, only(larger, Construction.Button.class).hole().point());
        assertAt(0.42, 0.9, larger.pieces().get(BACK).features().pleats().get(0).start());
        assertEquals(
                1.5 * only(MADE, Elastic.class).length(),
                only(larger, Elastic.class).length(),
                1e-9);
        assertEquals(0.4, larger.trace(Track.onLine(LEFT, "pocket")).length(), 1e-9);
        assertEquals(
                larger.pieces().get(RIGHT).area(), larger.pieces().get(LINING).area(), 1e-9);
        assertEquals(0x123456, larger.pieces().get(BACK).features().colour());
    }

    @ParameterizedTest
    @MethodSource("org.toile.app.editor.edit.EditsTest#samples")
    void aRedraftedSampleIsTheNewDraftLeftOpenIfItWas(String sample) {
        Garment open = Garment.of(Samples.named(sample).withFastened(false), 0, Source.NONE);
        Pattern draft = Samples.named(sample, 1.8, 1.1, 0.9, 1.1);
        Pattern redrafted = PatternCheck.check(Sizes.regraded(open, draft).pattern());
        assertEquals(
                draft.pieces().stream().map(Piece::features).toList(),
                redrafted.pieces().stream().map(Piece::features).toList());
        assertEquals(draft.withFastened(false).construction(), redrafted.construction());
    }

    private static double length(Pattern pattern, Class<? extends Construction> kind) {
        return pattern.construction(kind).stream()
                .mapToDouble(step -> Tracks.length(pattern, step.tracks()))
                .sum();
    }
}
