package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.app.project.Garment;
import org.toile.app.project.Source;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.mesh.PatternMesher;
import org.toile.patterns.samples.Samples;

/** Edits keep what they should: area, the lengths of seams, and a pattern that can be sewn. */
class EditsTest {
    private static final double CLOSE = 2e-4;
    private static final Garment SQUARE = Pieces.draw(
            Garment.blank(0), List.of(new Point(0, 0), new Point(0.4, 0), new Point(0.4, 0.4), new Point(0, 0.4)));

    static List<String> samples() {
        return Samples.names();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void addingPointsFlippingAndSplittingLeaveEverySeamItsLength(String sample) {
        Random random = new Random(sample.hashCode());
        Pattern first = Samples.named(sample);
        Garment garment = Garment.of(first, 0, Source.NONE);
        int splits = 0;
        for (int step = 0; step < 30; step++) {
            Pattern pattern = garment.pattern();
            int piece = random.nextInt(pattern.pieces().size());
            Supplier<Spot> spot = () -> new Spot(
                    piece, random.nextInt(pattern.pieces().get(piece).edges().size()), random.nextDouble(0.2, 0.8));
            if (step % 3 == 0) {
                garment = garment.withPattern(Corners.add(pattern, spot.get()));
            } else if (step % 3 == 1) {
                garment = garment.withPattern(Pieces.flip(pattern, piece));
            } else {
                try {
                    garment = Cutting.split(garment, spot.get(), spot.get());
                    splits++;
                } catch (PatternException refused) {
                    assertTrue(refused.reason().startsWith("a cut must"), refused.reason());
                }
            }
            Pattern edited = PatternCheck.check(garment.pattern());
            assertEquals(first.area(), edited.area(), 1e-3 * first.area());
            assertEquals(first.seams().size() + splits, edited.seams().size());
            for (int i = 0; i < first.seams().size(); i++) {
                assertEquals(
                        first.length(first.seams().get(i).a()),
                        edited.length(edited.seams().get(i).a()),
                        CLOSE);
                assertEquals(
                        first.length(first.seams().get(i).b()),
                        edited.length(edited.seams().get(i).b()),
                        CLOSE);
            }
        }
        assertTrue(splits > 0);
        assertTrue(PatternMesher.levels(garment.pattern(), 0.03).get(0).vertexCount() > 0);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyEdgeTakesATypedLength(String sample) {
        for (Piece piece : Samples.named(sample).pieces()) {
            for (int edge = 0; edge < piece.edges().size(); edge++) {
                Edge old = piece.edges().get(edge);
                Edge longer = Shaping.withLength(piece, edge, old.length() + 0.01, Shaping.Moving.END)
                        .edges()
                        .get(edge);
                assertEquals(old.length() + 0.01, longer.length(), 1e-5);
                assertEquals(0, old.start().distance(longer.start()), 1e-12);
            }
        }
    }

    @Test
    void removingAnAddedPointRestoresTheSeams() {
        Pattern sewn = Seams.sew(SQUARE.pattern(), List.of(new Part(0, 1, 0.1, 0.9)), List.of(Part.forward(0, 3)));
        Pattern restored = Corners.remove(Corners.add(sewn, new Spot(0, 1, 0.25)), 0, 2);
        assertEquals(sewn.pieces(), restored.pieces());
        for (double share : new double[] {0, 0.4, 1}) {
            assertEquals(
                    0,
                    Seams.along(sewn, sewn.seams().get(0).a(), share)
                            .in(sewn)
                            .distance(Seams.along(
                                            restored, restored.seams().get(0).a(), share)
                                    .in(restored)),
                    1e-9);
        }
        Pattern triangle = Corners.remove(SQUARE.pattern(), 0, 0);
        assertThrows(PatternException.class, () -> Corners.remove(triangle, 0, 0));
    }

    @Test
    void unfoldingReflectsDartsAndNeedsAStraightEdge() {
        Pattern darted =
                Seams.sew(SQUARE.pattern(), List.of(new Part(0, 0, 0.2, 0.4)), List.of(new Part(0, 0, 0.4, 0.6)));
        Pattern whole = PatternCheck.check(Cutting.unfold(darted, 0, 3));
        assertEquals(0.32, whole.area(), 1e-12);
        assertEquals(2, whole.seams().size());
        Piece square = SQUARE.pattern().pieces().get(0);
        Edge bent = Curves.withHandle(Curves.toggled(square.edges().get(3)), 0, new Point(-0.3, 0.1));
        assertThrows(
                PatternException.class,
                () -> Cutting.unfold(Pieces.with(darted, 0, Shaping.withEdge(square, 3, bent)), 0, 3));
    }

    @Test
    void severalEdgesMakeTheSameSeamWhicheverEndTheyAreClickedFrom() {
        Pattern pair = Pieces.duplicate(SQUARE.pattern(), 0);
        List<Part> single = List.of(Part.forward(1, 0));
        Pattern sewn = Seams.sew(pair, List.of(Part.forward(0, 0), Part.forward(0, 1)), single);
        assertEquals(sewn, Seams.sew(pair, List.of(Part.forward(0, 1), Part.forward(0, 0)), single));
        assertEquals(0.4, Seams.difference(sewn, sewn.seams().get(0)), 1e-12);
        assertThrows(
                PatternException.class,
                () -> Seams.sew(sewn, List.of(new Part(0, 1, 0.5, 1)), List.of(Part.forward(1, 2))));
    }

    @Test
    void aMirroredSleeveGoesToTheOtherArmAndADeletedOneTakesItsSeams() {
        Pattern shirt = Samples.named("t-shirt");
        int sleeve = shirt.pieces().stream().map(Piece::name).toList().indexOf("sleeve-left");
        Pattern mirrored = PatternCheck.check(Pieces.mirror(shirt, sleeve));
        assertEquals(
                BodyPart.RIGHT_ARM,
                ((Placement.OnBody) mirrored.pieces().get(shirt.pieces().size()).placement()).part());
        assertEquals(shirt.seams().size() + 1, mirrored.seams().size());
        assertEquals(
                shirt.seams().size() - 3,
                PatternCheck.check(Pieces.remove(shirt, sleeve)).seams().size());
    }

    @Test
    void aPieceInSpaceTurnsAboutItsMiddle() {
        Placement.InSpace start = new Placement.InSpace(0.1, 1, 0.3, 0.2, Math.PI / 2, -0.4);
        Piece turned = Placing.turned(SQUARE.pattern().pieces().get(0).withPlacement(start), Math.PI / 2);
        assertEquals(
                0,
                ((Placement.InSpace) turned.placement())
                        .locate(new Point(0.1, 0))
                        .distance(start.locate(new Point(0, 0.1))),
                1e-9);
    }

    @Test
    void anotherSizeKeepsTheUsersSeamsFabricAndBodyPart() {
        Pattern shirt = Samples.named("t-shirt");
        Garment edited = Pieces.change(
                Garment.of(
                        shirt.withSeams(shirt.seams().subList(0, 2)).withFabric(Fabrics.resolve("denim")),
                        0,
                        Source.NONE),
                0,
                piece -> Placing.sendTo(piece, BodyPart.HIPS, 0));
        Pattern larger = Sizes.regraded(edited, Samples.named("t-shirt", 1.8, 1.1, 0.9, 1.1))
                .pattern();
        assertTrue(larger.area() > 1.1 * shirt.area());
        assertEquals(edited.pattern().seams(), larger.seams());
        assertEquals("denim", larger.pieces().get(0).fabric().name());
        assertEquals(BodyPart.HIPS, ((Placement.OnBody) larger.pieces().get(0).placement()).part());
    }
}
