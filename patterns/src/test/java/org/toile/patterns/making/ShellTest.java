package org.toile.patterns.making;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.mesh.SewnMesh;
import org.toile.patterns.samples.Samples;

class ShellTest {
    private static Pattern pleated(Pleat pleat) {
        Outline outline =
                Outline.polygon(List.of(new Point(0, 0), new Point(0.5, 0), new Point(0.5, 0.4), new Point(0, 0.4)));
        Piece band = Piece.of("band", outline);
        Piece panel = band.withName("panel").withFeatures(Features.NONE.withPleats(List.of(pleat)));
        return PatternCheck.check(Pattern.of("sampler", List.of(panel, band), List.of(Seam.joining(0, 2, 1, 0))));
    }

    private static List<String> origins(Shell shell) {
        return IntStream.range(0, shell.pattern.pieces().size())
                .mapToObj(panel -> shell.whole.pieces().get(shell.origin(panel)).name())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"KNIFE_LEFT, 2", "KNIFE_RIGHT, 2", "BOX, 4", "INVERTED, 4"})
    void aPleatTakesItsDepthsOutOfTheSeamAndOfTheShell(Pleat.Kind kind, int depths) {
        Pattern pattern = pleated(Pleat.of(kind, new Point(0.25, 0.3), new Point(0.25, 0.1), 0.03));
        double shows = 0.5 - depths * 0.03;
        assertEquals(shows, pattern.length(Seams.takenUp(pattern).get(0).a()), 1e-9);
        Shell shell = Shell.of(pattern);
        assertEquals((shows + 0.5) * 0.4, shell.pattern.area(), 1e-9);
        assertEquals(1, SewnMesh.sound(shell.pattern, 0.04).get(0).eulerNumber());
    }

    @Test
    void aKnifePleatsOuterFoldPointsTheWayThatItsKindSays() {
        Pattern pattern = pleated(Pleat.of(Pleat.Kind.KNIFE_LEFT, new Point(0.25, 0.3), new Point(0.25, 0.1), 0.03));
        Tuck tuck = Tuck.all(pattern.pieces().get(0)).get(0);
        // Looking down the piece, left is +x: the cloth from smaller x comes over and ends in the fold.
        assertEquals(0, tuck.outer().at(0).distance(new Point(0.22, 0.4)), 1e-9);
        assertEquals(0, tuck.cover(new Point(0.25, 0.2)).distance(new Point(0.19, 0.2)), 1e-9);
        assertEquals(0, tuck.cover(new Point(0.27, 0.2)).distance(new Point(0.21, 0.2)), 1e-9);
    }

    @Test
    void aReleasedPleatGivesRoomWhenMeasured() {
        Pattern pattern =
                pleated(new Pleat(Pleat.Kind.BOX, new Point(0.25, 0.3), new Point(0.25, 0.1), 0.03, 0.03, 0.05, 0));
        assertEquals(pattern.area(), Shell.asMeasured(pattern).pattern.area(), 1e-9);
        assertEquals(pattern.area() - 0.12 * 0.4, Shell.of(pattern).pattern.area(), 1e-9);
    }

    @Test
    void aShirtsShellHasNoCollarOrPocketAndLapsAtItsFrontItsStandAndItsCuffs() {
        Shell shell = Shell.of(Samples.named("shirt"));
        assertEquals(
                List.of(
                        "front-left",
                        "front-right",
                        "back",
                        "yoke",
                        "sleeve-left",
                        "sleeve-right",
                        "cuff-left",
                        "cuff-right",
                        "stand"),
                origins(shell));
        assertEquals(4, shell.overlaps.size());
        assertTrue(shell.panelAt(0, new Point(0.005, -0.3)).isPresent());
        assertTrue(shell.panelAt(0, new Point(-0.005, -0.3)).isEmpty());
    }

    @Test
    void anUnbuttonedJacketKeepsItsExtensionsAndIsOpenFromNeckToHem() {
        Shell shell = Shell.of(Samples.named("jacket").withFastened(false));
        assertTrue(shell.panelAt(0, new Point(-0.01, -0.55)).isPresent());
        assertEquals(3, SewnMesh.sound(shell.pattern, 0.04).get(0).openings().size());
    }

    @Test
    void aFacingFoldsWhereItsFrontDoesAndTheOtherWaySeenFromItsOwnRightSide() {
        Pattern jacket = Samples.named("jacket");
        List<FoldLine> folds = FoldLine.all(jacket, new PlyOrder(jacket));
        Function<String, FoldLine> of = name -> folds.stream()
                .filter(fold -> jacket.pieces().get(fold.piece()).name().equals(name))
                .findFirst()
                .orElseThrow();
        FoldLine front = of.apply("front-left"), facing = of.apply("facing-left");
        assertEquals(-front.angle(), facing.angle());
        assertEquals(0, front.trace().at(0.5).mirrored().distance(facing.trace().at(0.5)), 1e-3);
    }

    @Test
    void aPlyOnALiningStaysInsideTheShellAndAFlapGoesOverItsPocket() {
        Pattern order = Samples.named("t-shirt")
                .withConstruction(List.of(
                        new Ply(1, 0, false),
                        new Ply(2, 1, true),
                        new Ply(3, 0, true),
                        new Ply(4, 0, true),
                        new Ply(4, 3, true)));
        assertArrayEquals(
                new double[] {0, -1, -0.5, 1, 2},
                IntStream.range(0, 5).mapToDouble(new PlyOrder(order)::level).toArray());
    }
}
