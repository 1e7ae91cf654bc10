package org.toile.patterns.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.toile.patterns.PatternException;
import org.toile.patterns.samples.Samples;

class TileLayoutTest {
    @Test
    void piecesLieApartOnAtMostTwiceTheirAreaOfTiles() {
        List<Geometry> shapes = CuttingListTest.list(Samples.named("jacket"), PrintOptions.DEFAULT).cuttings().stream()
                .<Geometry>map(cutting -> cutting.stencil().cut())
                .toList();
        for (Paper paper : Paper.values()) {
            TileLayout layout = TileLayout.of(shapes, paper);
            List<Geometry> laid = IntStream.range(0, shapes.size())
                    .mapToObj(i -> layout.moves().get(i).transform(shapes.get(i)))
                    .toList();
            for (int i = 0; i < laid.size(); i++) {
                Geometry piece = laid.get(i);
                double printed = IntStream.range(0, layout.tiles())
                        .mapToDouble(tile -> Geometries.FACTORY
                                .toGeometry(layout.tile(tile))
                                .intersection(piece)
                                .getArea())
                        .sum();
                assertEquals(shapes.get(i).getArea(), printed, 1e-3);
                assertEquals(1, layout.moves().get(i).getDeterminant(), 1e-12);
                laid.subList(0, i).forEach(other -> assertTrue(other.distance(piece) > 5));
                assertTrue(paper != Paper.A0 || layout.isOnOneTile(piece.getEnvelopeInternal()));
            }
            double covered = Geometries.all(laid).getArea() / layout.tile(0).getArea();
            assertTrue(layout.tiles() <= Math.ceil(2 * covered), paper + " " + layout.tiles());
        }
    }

    @Test
    void aPieceIsTurnedToFitOneSheet() {
        assertEquals(
                1,
                TileLayout.of(List.of(Geometries.box(0, 0, 250, 170)), Paper.A4).tiles());
    }

    @Test
    void rowsGoOnPastTheAlphabet() {
        TileLayout layout = new TileLayout(Paper.A4, List.of(), 3, 90);
        assertEquals(
                List.of("A1", "B3", "Z3", "AA1"),
                IntStream.of(0, 5, 77, 78).mapToObj(layout::name).toList());
    }

    @Test
    void tooManySheetsAreRefusedByTheLimitsName() {
        List<Geometry> huge = Collections.nCopies(2, Geometries.box(0, 0, 6000, 6000));
        String message = assertThrows(PatternException.class, () -> TileLayout.of(huge, Paper.A4))
                .getMessage();
        assertTrue(message.contains("the limit is 1000"), message);
    }
}
