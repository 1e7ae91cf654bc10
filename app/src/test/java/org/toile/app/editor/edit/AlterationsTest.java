package org.toile.app.editor.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Wearers;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Source;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;
import org.toile.patterns.samples.Samples;

class AlterationsTest {
    private static Symmetry symmetry(Pattern pattern) {
        return new Symmetry(Garment.of(pattern, 0, Source.NONE));
    }

    private static int index(Pattern pattern, String name) {
        return pattern.pieces().stream().map(Piece::name).toList().indexOf(name);
    }

    private static Extent box(Pattern pattern, int piece) {
        return Extent.of(pattern.pieces().get(piece).outline().points());
    }

    private static List<Slash> cuts(Pattern pattern, int piece, Point at, Point along, boolean onward) {
        return Slashing.cuts(pattern, symmetry(pattern), new Slash(piece, at, along), onward);
    }

    /** No seam is worse matched than it was, the pattern is sound, and what was symmetric still is. */
    private static void assertFollowed(Pattern before, Pattern after, double tolerance) {
        PatternCheck.check(after);
        assertEquals(before.construction().size(), after.construction().size());
        for (int seam = 0; seam < before.seams().size(); seam++) {
            assertEquals(
                    Seams.difference(before, before.seams().get(seam)),
                    Seams.difference(after, after.seams().get(seam)),
                    tolerance,
                    "seam " + seam);
        }
        assertStillLinked(before, after);
    }

    private static void assertStillLinked(Pattern before, Pattern after) {
        for (int piece = 0; piece < before.pieces().size(); piece++) {
            assertEquals(
                    symmetry(before).of(piece).map(Mirror::twin),
                    symmetry(after).of(piece).map(Mirror::twin),
                    before.pieces().get(piece).name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"t-shirt", "trousers", "skirt", "dress", "shirt", "jacket", "joggers", "pleated-skirt"})
    void aLevelCutGoesRoundTheGarment(String sample) {
        Pattern pattern = Samples.named(sample);
        int largest = IntStream.range(0, pattern.pieces().size())
                .boxed()
                .max(Comparator.comparingDouble(
                        piece -> pattern.pieces().get(piece).area()))
                .orElseThrow();
        Extent box = box(pattern, largest);
        List<Slash> cuts = cuts(
                pattern,
                largest,
                new Point(box.centre().x(), box.low().y() + 0.3 * box.height()),
                new Point(1, 0),
                true);
        for (double gap : new double[] {0.05, -0.02}) {
            Pattern altered = Slashing.parted(pattern, cuts, gap);
            assertFollowed(pattern, altered, 0.002);
            assertEquals(box.height() + gap, box(altered, largest).height(), 1e-4);
            assertEquals(box.high().y(), box(altered, largest).high().y(), 1e-4);
        }
    }

    @Test
    void widthIsAddedOnBothSidesOfFrontAndBack() {
        Pattern tee = Samples.named("t-shirt");
        int front = index(tee, "front"), back = index(tee, "back");
        Pattern wider = Slashing.parted(tee, cuts(tee, front, new Point(0.14, -0.4), new Point(0, -1), true), 0.01);
        assertFollowed(tee, wider, 0.001);
        assertEquals(box(tee, front).width() + 0.02, box(wider, front).width(), 1e-4);
        assertEquals(box(tee, back).width() + 0.02, box(wider, back).width(), 1e-4);
    }

    @Test
    void aSpreadLengthensOneEdgeAndLeavesTheHinge() {
        Pattern skirt = Samples.named("dress");
        int piece = index(skirt, "skirt-front");
        Trace chord = new Area(skirt.pieces().get(piece).outline())
                .chord(new Point(0.1, -0.2), new Point(0.1, -0.3))
                .orElseThrow();
        Pattern flared = Slashing.spread(skirt, cuts(skirt, piece, chord.at(0), new Point(0, -1), false), 0.08);
        assertFollowed(skirt, flared, 0.002);
        assertEquals(
                skirt.pieces().get(piece).perimeter() + 0.16,
                flared.pieces().get(piece).perimeter(),
                0.004);
    }

    @Test
    void shorteningThroughAPointIsRefused() {
        Pattern tee = Samples.named("t-shirt");
        List<Slash> cuts = cuts(tee, 0, new Point(0, box(tee, 0).low().y() + 0.01), new Point(1, 0), true);
        assertTrue(assertThrows(PatternException.class, () -> Slashing.parted(tee, cuts, -0.05))
                .getMessage()
                .contains("move the line"));
    }

    /** Wherever it goes, a dart takes its angle with it, and leaves the cloth and the other seams as they were. */
    @Test
    void aDartSwingsToAnyEdgeWithoutChangingTheGarment() {
        Pattern dress = Samples.named("dress");
        Piece front = dress.pieces().get(0);
        Random random = new Random(5);
        List<Dart> darts = Dart.all(dress, 0).toList();
        int swung = 0;
        for (int trial = 0; trial < 80; trial++) {
            Dart dart = darts.get(random.nextInt(darts.size()));
            Point target = new Spot(0, random.nextInt(front.edges().size()), 0.1 + 0.8 * random.nextDouble()).on(front);
            Pattern moved;
            try {
                moved = Soundness.kept(dress, Darts.moved(dress, dart, target));
            } catch (PatternException outOfReach) {
                continue;
            }
            swung++;
            assertEquals(front.area(), moved.pieces().get(0).area(), 2e-5);
            assertEquals(
                    dart.angle(dress),
                    Dart.ofSeam(moved, moved.seams().size() - 1).orElseThrow().angle(moved),
                    0.005);
            List<Seam> others = Lists.without(dress.seams(), dart.seam());
            for (int seam = 0; seam < others.size(); seam++) {
                assertEquals(
                        dress.length(Seams.parts(others.get(seam))),
                        moved.length(Seams.parts(moved.seams().get(seam))),
                        0.001);
            }
        }
        assertTrue(swung > 25, swung + " swings");
    }

    @Test
    void aDartIsMadeResizedReleasedAndClosed() {
        Pattern tee = Samples.named("t-shirt");
        int seam = IntStream.range(0, tee.seams().size())
                .filter(i -> Seams.parts(tee.seams().get(i)).size() == 2
                        && tee.trace(tee.seams().get(i).a().get(0)).at(0.5).y() < -0.3)
                .findFirst()
                .orElseThrow();
        Part side = tee.seams().get(seam).a().get(0);
        Point mouth = tee.trace(side).at(0.5), tip = new Point(0.5 * mouth.x(), mouth.y());
        Pattern darted = symmetry(tee)
                .onBothSides(
                        side.piece(),
                        List.of(mouth, tip),
                        (pattern, piece, points) -> Darts.make(pattern, piece, points.get(0), points.get(1), 0.03));
        PatternCheck.check(darted);
        assertStillLinked(tee, darted);
        assertEquals(2, Dart.all(darted, side.piece()).count());
        assertEquals(0.03, Seams.difference(darted, darted.seams().get(seam)), 0.001);

        Dart dart = Dart.nearest(darted, side.piece(), mouth);
        assertEquals(0, Seams.difference(darted, darted.seams().get(dart.seam())), 1e-6);
        Pattern resized = Darts.resized(darted, dart, 0.04, 0.07);
        assertEquals(0.04, dart.width(resized), 1e-9);
        assertEquals(0.07, dart.length(resized), 1e-9);

        Pattern released = Darts.released(darted, dart);
        PatternCheck.check(released);
        assertEquals(0, Seams.difference(released, released.seams().get(seam)), 0.001);
        for (boolean lengthen : List.of(true, false)) {
            Pattern trued = Truing.trued(darted, seam, lengthen);
            assertEquals(0, Seams.difference(trued, trued.seams().get(seam)), 1e-4);
            assertEquals(lengthen, trued.area() > darted.area());
        }
    }

    @Test
    void seamsKeepTheirEdgesInEverySize() {
        Path file = Path.of(Wearers.inCorpus("dxf/gerber_tee_inch.dxf"));
        Garment base = Garment.of(Seams.acceptAll(PatternFiles.read(file)), 0, Source.NONE);
        for (String size : List.of("42", "48", "52", "56", "70")) {
            Pattern own = PatternFiles.read(file, ReadOptions.DEFAULT.withSize(size)),
                    regraded = Sizes.regraded(base, own).pattern();
            for (Seam seam : regraded.seams()) {
                assertEquals(1, regraded.length(seam.a()) / regraded.length(seam.b()), 0.25, size);
            }
            assertEquals(own.length(Seams.parts(own)), regraded.length(Seams.parts(regraded)), 0.005, size);
            // The largest size has other edges, and so its own proposal.
            assertEquals(size.equals("70"), regraded.seams().get(0).proposed(), size);
        }
    }

    @Test
    void closingAWaistDartFlaresTheHem() {
        Piece panel = Piece.of("panel", Outline.polygon(new Extent(new Point(0, -0.6), new Point(0.27, 0)).corners()));
        Pattern skirt = Darts.make(
                Pattern.of("skirt", List.of(panel), List.of()), 0, new Point(0.16, 0), new Point(0.16, -0.12), 0.024);
        Dart dart = Dart.ofSeam(skirt, 0).orElseThrow();
        Pattern flared = Darts.closed(skirt, dart);
        PatternCheck.check(flared);
        assertEquals(skirt.seams().size() - 1, flared.seams().size());
        // The hem is four times as far from the tip as the mouth is.
        assertEquals(
                panel.perimeter() - 0.024 + 4 * 0.024, flared.pieces().get(0).perimeter(), 0.002);
    }
}
