package org.toile.patterns;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.toile.patterns.TestData.assertRefused;
import static org.toile.patterns.TestData.outline;
import static org.toile.patterns.TestData.rectangle;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;

/** The piece at fault is always "front", 40 cm square, with a hole near its top right corner. */
class ConstructionCheckTest {
    private static final Line ROLL = line(Line.Kind.GUIDE, 0, 0, 5, 40, 5);
    private static final Track EDGE = Track.onEdge(0, 0);
    private static final Track LINE = Track.onLine(0, ROLL.name());
    private static final Spot SPOT = new Spot(0, cm(5, 5));

    private static Point cm(double x, double y) {
        return new Point(x / 100, y / 100);
    }

    private static Line line(Line.Kind kind, double width, double... ends) {
        return new Line(kind.name(), new Edge.Line(cm(ends[0], ends[1]), cm(ends[2], ends[3])), kind, width / 100);
    }

    private static Pleat pleat(double x, double depth) {
        return Pleat.of(Pleat.Kind.KNIFE_LEFT, cm(x, 40), cm(x, 0), depth / 100);
    }

    private static Features lines(Line... lines) {
        return Features.NONE.withLines(List.of(lines));
    }

    private static Features pleats(Pleat... pleats) {
        return Features.NONE.withPleats(List.of(pleats));
    }

    private static Pattern pattern(Features features, Construction... steps) {
        Piece front = rectangle("front", 40, 40)
                .withHoles(List.of(outline(32, 32, 38, 32, 38, 38, 32, 38)))
                .withFeatures(features);
        return Pattern.of("a", List.of(front, rectangle("b", 40, 40), rectangle("c", 40, 40)), List.of())
                .withConstruction(List.of(steps));
    }

    @Test
    void soundConstructionPasses() {
        Pattern pattern = pattern(
                lines(ROLL, line(Line.Kind.DART, 2, 25, 10, 25, 30), line(Line.Kind.SLIT, 0, 30, 0, 30, 10))
                        .withPleats(List.of(pleat(5, 2), pleat(12, 2))),
                new Fold(LINE, -Math.PI, 0.2),
                new Ply(1, 0, false),
                new Stitching(List.of(Track.onEdge(2, 0)), List.of(LINE)),
                new Button(SPOT, new Spot(1, SPOT.point()), 0.012, true));
        assertSame(pattern, PatternCheck.check(pattern));
    }

    static Stream<Arguments> features() {
        Line slit = line(Line.Kind.SLIT, 0, 5, 20, 25, 20);
        return Stream.of(
                arguments("outside", lines(line(Line.Kind.GUIDE, 0, 5, 5, 45, 5))),
                arguments("outside", lines(line(Line.Kind.GUIDE, 0, 20, 35, 39, 35))),
                arguments("outside", lines(line(Line.Kind.GUIDE, 0, 5, 5, Double.NaN, 5))),
                arguments("under 5 mm", lines(line(Line.Kind.GUIDE, 0, 5, 5, 5, 5.2))),
                arguments("name of its own", lines(ROLL, ROLL)),
                arguments("cut it in two", lines(line(Line.Kind.SLIT, 0, 0, 5, 40, 5))),
                arguments("width must be", lines(line(Line.Kind.DART, 0, 5, 5, 5, 25))),
                arguments("not wholly inside", lines(line(Line.Kind.DART, 4, 1, 5, 1, 25))),
                arguments("crosses", lines(slit, line(Line.Kind.DART, 2, 15, 10, 15, 30))),
                arguments("crosses", lines(slit).withPleats(List.of(pleat(15, 2)))),
                arguments("a point is outside", Features.NONE.withPoints(List.of(cm(35, 35)))),
                arguments("limit of 200", Features.NONE.withPoints(Collections.nCopies(201, cm(5, 5)))),
                arguments("limit of 8", Features.NONE.withLayers(Collections.nCopies(9, Layer.SELF))),
                arguments("depth must be", pleats(pleat(10, 0.2))),
                arguments("5 mm apart", pleats(Pleat.of(Pleat.Kind.BOX, cm(9, 9), cm(9, 9), 0.01))),
                arguments("reaches outside", pleats(pleat(1, 3))),
                arguments("overlap", pleats(pleat(10, 2), pleat(12, 2))),
                arguments("overlap", pleats(pleat(10, 2), pleat(10, 2))),
                arguments("less than 0", pleats(new Pleat(Pleat.Kind.BOX, cm(9, 40), cm(9, 0), 0.01, 0.01, 1, -1))),
                arguments(
                        "tapers", pleats(new Pleat(Pleat.Kind.KNIFE_LEFT, cm(15, 40), cm(15, 30), 0.02, 0.01, 1, 0))));
    }

    @ParameterizedTest
    @MethodSource("features")
    void aFeatureThatDoesNotFitIsRefused(String cause, Features features) {
        assertRefused(() -> PatternCheck.check(pattern(features)), "\"front\"", cause);
    }

    static Stream<Arguments> steps() {
        List<Track> along = List.of(EDGE);
        return Stream.of(
                arguments("on itself", new Ply(0, 0, true)),
                arguments("-180 to 180", new Fold(LINE, 4, 1)),
                arguments("firmness", new Fold(LINE, 1, 0)),
                arguments("no line", new Fold(Track.onLine(0, "roll"), 1, 1)),
                arguments("no edge 4", new Fold(Track.onEdge(0, 4), 1, 1)),
                arguments("different shares", new Fold(LINE.between(0.5, 0.5), 1, 1)),
                arguments("different shares", new Fold(LINE.between(0, 1.5), 1, 1)),
                arguments("at least 4.0 cm", new Elastic(along, 0.03, 20)),
                arguments("stiffness", new Elastic(along, 0.3, 0)),
                arguments("hem's depth", new Hem(along, 0.3)),
                arguments("within 20 cm", new Topstitching(along, -0.3)),
                arguments("no partner", new Button(SPOT, SPOT, 0.01, true)),
                arguments("buttonhole is outside", new Button(new Spot(0, cm(50, 5)), SPOT, 0.01, true)),
                arguments("diameter", new Button(new Spot(1, cm(5, 5)), SPOT, 0, true)),
                arguments("no partner", new Zip(along, List.of(), true)),
                arguments("edges alone", new Zip(along, List.of(LINE), true)),
                arguments("not an edge", new Lap(LINE, EDGE)));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void aStepThatCannotBeSewnIsRefused(String cause, Construction step) {
        assertRefused(() -> PatternCheck.check(pattern(lines(ROLL), step)), "\"front\"", cause);
    }

    @Test
    void pliesMustHaveAnOrderAndNoPleats() {
        Pattern ring = pattern(Features.NONE, new Ply(0, 1, true), new Ply(1, 2, true), new Ply(0, 2, false));
        assertRefused(() -> PatternCheck.check(ring), "circular", "\"front\" on \"b\" on \"c\" on \"front\"");
        Pattern pleated = pattern(pleats(pleat(10, 2)), new Ply(0, 1, true));
        assertRefused(() -> PatternCheck.check(pleated), "\"front\"", "only the shell");
    }

    @Test
    void aZipCannotShareAnEdgeWithASeam() {
        Pattern pattern = pattern(Features.NONE, new Zip(List.of(EDGE), List.of(Track.onEdge(1, 0)), true))
                .withSeams(List.of(Seam.joining(0, 0, 2, 0)));
        assertRefused(() -> PatternCheck.check(pattern), "\"front\"", "edge 0");
    }
}
