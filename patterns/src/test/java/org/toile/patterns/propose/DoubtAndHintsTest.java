package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.propose.Joins.joins;
import static org.toile.patterns.propose.Joins.piece;
import static org.toile.patterns.propose.Joins.real;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Hints;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement.OnBody;
import org.toile.patterns.Seam;
import org.toile.patterns.TestData;
import org.toile.patterns.drawing.Exports;
import org.toile.patterns.propose.stock.Pieces;

class DoubtAndHintsTest {
    private static List<Piece> block() {
        return Exports.read(Exports.path("real/freesewing_brian.svg")).unsewn().pieces();
    }

    private static Piece named(List<Piece> pieces, String end) {
        return pieces.stream()
                .filter(piece -> piece.name().endsWith(end))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aSleeveThatDoesNotFitIsADoubt() {
        List<Piece> drawn = block();
        Piece small = Pieces.mapped(named(drawn, "sleeve"), point -> point.times(0.55));
        Pattern top = Proposer.propose("top", List.of(named(drawn, "front"), named(drawn, "back"), small));
        assertEquals(
                List.of(small.name()), top.leftOut().stream().map(Piece::name).toList());
        assertEquals(List.of("\"library.sleeve\" is left out, since no edge of the garment fits it"), top.doubts());
    }

    @Test
    void makesNoGarmentOfTriangles() {
        Outline triangle = TestData.outline(0, 0, 50, 0, 20, 60);
        Pattern pattern = Proposer.propose("bunting", List.of(Piece.of("front", triangle), Piece.of("back", triangle)));
        assertEquals(List.of(), pattern.seams());
        assertTrue(pattern.notes().get(0).startsWith("No seams are proposed"));
    }

    @Test
    void aPlainRectangleIsASkirtOnlyIfItIsSaidToBe() {
        Outline rectangle = TestData.outline(0, 0, 90, 0, 90, 60, 0, 60);
        assertTrue(Proposer.propose("apron", List.of(Piece.of("a", rectangle)))
                .doubts()
                .get(0)
                .contains("nothing but their size"));
        assertEquals(
                List.of(),
                Proposer.propose("skirt", List.of(Piece.of("skirt", rectangle))).doubts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"freesewing_bruce.svg", "freesewing_jane.svg", "valentina_jacket.dxf"})
    void whatIsNotUnderstoodIsNotPassedOff(String file) {
        Pattern pattern = real(file);
        assertTrue(pattern.seams().isEmpty() || !pattern.doubts().isEmpty());
    }

    @Test
    void everyPieceHasARole() {
        Pattern jacket = real("freesewing_jaeger.svg");
        assertEquals(Role.FACING, piece(jacket, "jaeger.frontFacing").features().role());
        assertEquals(Role.LINING, piece(jacket, "jaeger.frontLining").features().role());
        assertEquals(
                Role.INTERFACING, piece(jacket, "jaeger.chestPiece").features().role());
        // It is to be cut from interfacing as well as from the main fabric.
        assertEquals(
                Role.SHELL,
                piece(real("freesewing_simon.svg"), "simon.collar").features().role());
    }

    @ParameterizedTest
    @CsvSource({"GMX1006S18SS, GMX1006S18ST", "GMX1006S18ST, GMX1006S18SS"})
    void theSleeveThatIsAskedForIsWorn(String wanted, String other) {
        Pattern tee = real("gerber_long_tee.dxf", Hints.NONE.wearing(wanted, true));
        assertTrue(tee.pieces().contains(piece(tee, wanted + " (left)")));
        assertEquals(Role.ALTERNATIVE, piece(tee, other).features().role());
        assertEquals(List.of(), tee.doubts());
    }

    @Test
    void aPieceThatIsNotWantedIsNoDoubt() {
        Pattern top = real("freesewing_brian.svg", Hints.NONE.wearing("library.sleeve", false));
        assertEquals(Set.of("brian.back + brian.front"), joins(top).keySet());
        assertEquals(List.of(), top.doubts());
    }

    @Test
    void sayingWhatAPieceIsTurnsTheGarmentRound() {
        Pattern top = real(
                "freesewing_brian.svg",
                Hints.NONE.calling("brian.front", "back").calling("brian.back", "front"));
        assertEquals(Math.PI, Math.abs(((OnBody) piece(top, "brian.front").placement()).around()), 1e-9);
    }

    @Test
    void aSeamThatIsGivenIsSewnWhateverTheSearchThinks() {
        Piece a = Piece.of("skirt a", TestData.outline(0, 0, 60, 0, 52, 50, 8, 50)),
                b = Piece.of("skirt b", TestData.outline(0, 0, 58, 0, 50, 50, 8, 50));
        Pattern loose = Pattern.of("skirt", List.of(a, b), List.of());
        Hints.Joint hems = new Hints.Joint(
                List.of(new Hints.Stretch("skirt a", 0, 0, 1)), List.of(new Hints.Stretch("skirt b", 0, 1, 0)));
        Pattern sewn = Proposer.propose(loose, new Hints(Map.of(), Set.of(), Set.of(), List.of(hems)));
        List<Seam> given =
                sewn.seams().stream().filter(seam -> !seam.proposed()).toList();
        assertEquals(1, given.size());
        assertEquals(
                1.18, sewn.length(given.get(0).a()) + sewn.length(given.get(0).b()), 1e-6);
    }

    @Test
    void aSeamThatCouldGoElsewhereIsLessSureAndOffersItsRival() {
        // Nothing says which half of the skirt goes on which half of the band.
        List<Piece> pieces = List.of(
                Piece.of("a", TestData.outline(0, 0, 45, 0, 45, 5, 0, 5)),
                Piece.of("b", TestData.outline(0, 0, 39, 0, 39, 5, 0, 5)),
                Piece.of("c", TestData.outline(-30, 0, 30, 0, 21, 50, -21, 50)),
                Piece.of("d", TestData.outline(-31, 0.2, 31, 0.2, 21, 50, -21, 50)));
        Pattern tiers = Proposer.propose(Pattern.of("tiers", pieces, List.of()), Hints.NONE);
        Seam least = Collections.min(tiers.seams(), Comparator.comparingDouble(Seam::confidence));
        assertTrue(least.confidence() < 0.9, () -> "" + least.confidence());
        assertTrue(tiers.seams().stream().anyMatch(seam -> !seam.alternatives().isEmpty()));
        assertTrue(real("freesewing_lily.svg").seams().stream().noneMatch(Seam::isDoubtful));
    }
}
