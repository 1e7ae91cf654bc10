package org.toile.patterns.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;
import org.toile.patterns.print.PrintOptions.EdgeAllowance;
import org.toile.patterns.samples.Samples;

/** Lengths are in millimetres, and a stencil is centred on the box round its sew line. */
class CuttingListTest {
    private static final PrintOptions WHOLE = new PrintOptions(Paper.A4, 0.01, null, List.of(), true);
    private static final PrintOptions SAVING = new PrintOptions(Paper.A4, 0.01, null, List.of(), false);
    private static final Piece PANEL = piece("panel", 0, 0, 300, 0, 300, 400, 0, 400);

    @Test
    void aSquareCornerIsMitredAndAHoleShrinks() {
        Outline hole = piece("hole", 100, 100, 200, 100, 200, 200, 100, 200).outline();
        Stencil stencil = only(garment(PANEL.withHoles(List.of(hole))), WHOLE);
        assertEquals(300 * 400 - 100 * 100, stencil.sew().getArea(), 1e-3);
        assertEquals(320 * 420 - 80 * 80, stencil.cut().getArea(), 1e-3);
    }

    @Test
    void aSharpCornerMakesNoSpike() {
        Stencil stencil = only(garment(piece("godet", 0, 0, 60, 0, 30, 400)), WHOLE);
        assertEquals(200 + 15, stencil.cut().getEnvelopeInternal().getMaxY(), 1);
    }

    @Test
    void noCutLineOfASampleComesNearerToItsSeamThanTheAllowance() {
        for (String name : List.of("dress", "trousers", "hoodie")) {
            for (CutEntry cutting : list(Samples.named(name), WHOLE).cuttings()) {
                Stencil stencil = cutting.stencil();
                assertTrue(stencil.cut().isValid(), cutting.name());
                assertEquals(10, stencil.cut().getBoundary().distance(stencil.sew()), 0.03, cutting.name());
            }
        }
    }

    @Test
    void aHemTakesItsDepthAndMirrorsATaperedSide() {
        Pattern leg = garment(piece("leg", 40, 0, 260, 0, 300, 400, 0, 400))
                .withConstruction(List.of(new Hem(List.of(Track.onEdge(0, 0)), 0.04)));
        Geometry cut = only(leg, WHOLE).cut();
        assertEquals(-240, cut.getEnvelopeInternal().getMinY(), 1e-6);
        assertEquals(width(cut, -161), width(cut, -239), 0.01);
        assertTrue(width(cut, -239) > width(cut, -200) + 7);
        assertFalse(only(leg, PrintOptions.DEFAULT).hasAllowance());
    }

    @Test
    void aHemOnPartOfAnEdgeMakesAStep() {
        Pattern panel = garment(PANEL)
                .withConstruction(List.of(new Hem(List.of(Track.onEdge(0, 0).between(0.5, 0)), 0.03)));
        assertEquals(320 * 420 + 160 * 20, only(panel, WHOLE).cut().getArea(), 1e-3);
    }

    @Test
    void theNarrowestChoiceOfAllowanceWins() {
        Pattern tube = garment(PANEL).withSeams(List.of(Seam.joining(0, 1, 0, 3)));
        Pattern hemmed = tube.withConstruction(List.of(new Hem(List.of(Track.onEdge(0, 0)), 0.02)));
        PrintOptions hems = new PrintOptions(Paper.A4, 0.01, 0.03, List.of(), true);
        PrintOptions edge =
                new PrintOptions(Paper.A4, 0.01, 0.03, List.of(new EdgeAllowance("panel", "0", 0.05)), true);
        assertEquals(
                new Envelope(-160, 160, -230, 210), rounded(only(tube, hems).cut()));
        assertEquals(
                new Envelope(-160, 160, -220, 210), rounded(only(hemmed, hems).cut()));
        assertEquals(
                new Envelope(-160, 160, -250, 210), rounded(only(hemmed, edge).cut()));
        assertEquals(List.of(), list(tube, hems).notes());
        assertTrue(list(hemmed, hems).notes().get(0).startsWith("No edge took"));
    }

    @Test
    void aDartIsCappedButANecklineOfItsShapeIsNot() {
        Piece darted = piece("back", 0, 0, 300, 0, 300, 400, 180, 400, 150, 200, 120, 400, 0, 400);
        Geometry dart = only(garment(darted).withSeams(List.of(Seam.joining(0, 3, 0, 4))), WHOLE)
                .cut();
        // The waist, reflected in a leg, rises by twice the leg's slant.
        double slant = 2 * Math.atan(30 / 200.0);
        assertEquals(
                200 + 30 * Math.tan(slant) + 10 / Math.cos(slant),
                dart.getEnvelopeInternal().getMaxY(),
                0.01);
        Geometry neck = only(garment(darted).withSeams(List.of(Seam.joining(0, 1, 0, 6))), WHOLE)
                .cut();
        assertFalse(neck.intersects(Geometries.dots(List.of(new Point(0, 150)))));
    }

    @Test
    void aFoldHasNoAllowance() {
        CutEntry cutting = list(garment(PANEL), SAVING).cuttings().get(0);
        assertEquals("Cut 1 on the fold", cutting.instruction());
        assertEquals(new Envelope(0, 160, -210, 210), rounded(cutting.stencil().cut()));
        assertEquals(new Envelope(0, 150, -200, 200), rounded(cutting.stencil().sew()));
    }

    @Test
    void aMarkOnOneSideOrAnOffGrainAxisKeepsAPieceWhole() {
        List<List<Mark>> pocket = List.of(List.of(Mark.point(new Point(0.05, 0.1))));
        assertFalse(CuttingList.of(List.of(garment(PANEL)), unused -> pocket, SAVING)
                .cuttings()
                .get(0)
                .stencil()
                .isHalf());
        assertFalse(only(garment(PANEL.withGrain(new Point(1, 1))), SAVING).isHalf());
    }

    @Test
    void onlyTrueMirrorImagesAreCutAsAPair() {
        Piece left = piece("leg-left", 0, 0, 200, 0, 300, 400, 0, 400);
        Piece right = piece("leg-right", -200, 0, 0, 0, 0, 400, -300, 400);
        CutEntry pair = list(garment(left, right), SAVING).cuttings().get(0);
        assertEquals("leg: Cut 2, mirrored", pair.name() + ": " + pair.instruction());
        assertEquals(2, list(garment(left, right), WHOLE).size());
        assertEquals(
                2,
                list(garment(left, right.withNotches(List.of(new Point(0, 0.1)))), SAVING)
                        .size());
        assertEquals(
                2,
                list(garment(left, piece("leg-right", -201, 0, 0, 0, 0, 400, -300, 400)), SAVING)
                        .size());
    }

    @Test
    void aNotchIsCutFromTheCutLineAndStopsShortOfTheSeam() {
        List<LineString> ticks = Geometries.lines(only(garment(PANEL.withNotches(List.of(new Point(0.3, 0.25)))), WHOLE)
                .notches());
        assertEquals(1, ticks.size());
        assertEquals(new Envelope(154, 160, 50, 50), rounded(ticks.get(0)));
    }

    @Test
    void aSleeveWithNoNotchesGetsOneInFrontOneOnTopAndTwoBehind() {
        Pattern shirt = BalanceNotches.addedTo(Samples.named("t-shirt"));
        Piece sleeve = shirt.pieces().stream()
                .filter(piece -> piece.name().equals("sleeve-left"))
                .findFirst()
                .orElseThrow();
        assertEquals(4, sleeve.notches().size());
        assertEquals(shirt, BalanceNotches.addedTo(shirt));
    }

    @Test
    void anAllowanceForNoEdgeIsRefused() {
        PrintOptions options =
                new PrintOptions(Paper.A4, 0, null, List.of(new EdgeAllowance("panel", "4", 0.02)), false);
        String message = assertThrows(PatternException.class, () -> list(garment(PANEL), options))
                .getMessage();
        assertTrue(message.contains("\"panel\"") && message.endsWith("its edges are 0, 1, 2, 3"), message);
    }

    static Piece piece(String name, double... millimetres) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < millimetres.length; i += 2) {
            corners.add(new Point(millimetres[i] / 1000, millimetres[i + 1] / 1000));
        }
        return Piece.of(name, Outline.polygon(corners));
    }

    static Pattern garment(Piece... pieces) {
        return Pattern.of("test", List.of(pieces), List.of());
    }

    static CuttingList list(Pattern garment, PrintOptions options) {
        return CuttingList.of(
                List.of(garment), all -> Collections.nCopies(all.allPieces().size(), List.of()), options);
    }

    private static Stencil only(Pattern garment, PrintOptions options) {
        return list(garment, options).cuttings().get(0).stencil();
    }

    private static double width(Geometry shape, double y) {
        return shape.intersection(Geometries.line(List.of(new Point(-1000, y), new Point(1000, y))))
                .getLength();
    }

    private static Envelope rounded(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        return new Envelope(tenth(box.getMinX()), tenth(box.getMaxX()), tenth(box.getMinY()), tenth(box.getMaxY()));
    }

    private static double tenth(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
