package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Word;

/** Closes the front of a trunk that has two: with the buttons that are marked, as a wrap, or with a zip. */
final class Fronts {
    /** A front that is this much wider than half the back is a wrap, m. */
    private static final double WRAP = 0.07;

    /** Marks that differ less than this in height are a button and its hole, m. */
    private static final double LEVEL = 0.02;

    /** A button is at least this far inside an edge, m. */
    private static final double INSET = 0.012;

    /** A front edge that goes on this far above its top button is a lapel, m. */
    private static final double LAPEL = 0.12;

    /** A lapel's roll line aims this far inside the neck point, m. */
    private static final double STAND = 0.024;

    /** One front. Its edge runs downward, and {@code outward} is the sign of x towards its side seam. */
    private record Front(Made made, Trace edge, int outward) {
        Reading reading() {
            return Objects.requireNonNull(made.panel().reading);
        }
    }

    private final Sewing sewing;
    private final Use trunk;
    private final Front left, right;

    private Fronts(Sewing sewing, Use trunk, Join centre) {
        this.sewing = sewing;
        this.trunk = trunk;
        left = front(centre.a(), 1);
        right = front(centre.b(), -1);
    }

    /** Returns how far each front reaches past the centre, m, or nothing if they are left to be sewn together. */
    static OptionalDouble fasten(Sewing sewing) {
        Use trunk = sewing.garment.uses().get(0);
        boolean banded = sewing.garment.uses().stream()
                .anyMatch(use -> use.outlet() != null && use.outlet().place() == Place.HEM);
        if (trunk.part().kind != Kind.TRUNK || trunk.part().fronts.isEmpty()) {
            return OptionalDouble.empty();
        }
        Fronts fronts = new Fronts(sewing, trunk, trunk.part().fronts.get(0));
        OptionalDouble extension = banded ? OptionalDouble.empty() : fronts.overlap();
        if (extension.isEmpty() && fronts.zip()) {
            return OptionalDouble.of(0);
        }
        if (extension.isEmpty() && fronts.left.made.member().loose().quantity() > 1) {
            sewing.notes.add("The fronts are joined edge to edge; any overlap for buttons adds to the width.");
        }
        return extension;
    }

    private Front front(Run edge, int side) {
        return new Front(
                sewing.panels.of(trunk, edge.spans().get(0).panel(), side),
                sewing.panels.trace(sewing.panels.parts(trunk, edge, side)),
                side);
    }

    private boolean zip() {
        if (!sewing.stock.mentions(Word.ZIP)) {
            return false;
        }
        Join centre = trunk.part().fronts.get(0);
        sewing.construction.add(new Zip(sewing.tracks(trunk, centre.a()), sewing.tracks(trunk, centre.b()), true));
        return true;
    }

    private OptionalDouble overlap() {
        boolean rightOver = right.made.marks().buttonholes().size()
                > left.made.marks().buttonholes().size();
        Front over = rightOver ? right : left, under = rightOver ? left : right;
        List<Button> buttons = marked(over, under);
        double extension = buttons.stream()
                .mapToDouble(button -> (past(over, button.hole().point())
                                + past(under, button.button().point()))
                        / 2)
                .average()
                .orElseGet(this::excess);
        if (buttons.isEmpty() && extension < WRAP) {
            return OptionalDouble.empty();
        }
        if (buttons.isEmpty()) {
            buttons = tied(over, under, extension);
            sewing.notes.add("The fronts are taken to wrap, and are held at their ends.");
        }
        sewing.construction.addAll(buttons);
        if (extension > 2 * STAND) {
            centre(over, extension)
                    .ifPresent(one ->
                            centre(under, extension).ifPresent(other -> sewing.construction.add(new Lap(one, other))));
        }
        double highest = buttons.stream()
                .mapToDouble(button -> button.hole().point().y())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double lapel = over.edge.at(0).y() - highest;
        if (lapel > LAPEL
                && sewing.garment.uses().stream()
                        .anyMatch(use -> use.part().says() == Word.COLLAR && use.part().open)) {
            turnLapel(left, lapel);
            turnLapel(right, lapel);
        }
        return OptionalDouble.of(extension);
    }

    /** Each mark on the upper front with the one on the lower that is level with it, and is as far the other way. */
    private List<Button> marked(Front over, Front under) {
        List<Point> holes = marks(over), buttons = marks(under);
        double rise = under.edge.at(1).y() - over.edge.at(1).y();
        boolean rows = holes.stream()
                .anyMatch(one -> holes.stream()
                        .anyMatch(other -> one.distance(other) > 0.05 && Math.abs(one.y() - other.y()) < LEVEL));
        List<Button> pairs = new ArrayList<>();
        for (Point hole : holes) {
            boolean taken = pairs.stream().anyMatch(pair -> pair.hole().point().distance(hole) < 2 * LEVEL);
            buttons.stream()
                    .filter(button -> !taken && Math.abs(button.y() - rise - hole.y()) < LEVEL)
                    .max(Comparator.comparingDouble(button -> Math.abs(past(under, button) - past(over, hole))))
                    .filter(button -> rows || past(over, hole) + past(under, button) < WRAP)
                    .ifPresent(button ->
                            pairs.add(button(over, hole, under, button, holes.size() > 5 && !rows ? 0.011 : 0.018)));
        }
        // One mark at the tip of a wrap goes to a far button, and not to its own image.
        return pairs.size() < 2 && excess() > WRAP ? List.of() : pairs;
    }

    private List<Point> marks(Front front) {
        Area area = new Area(sewing.pieces.get(front.made.index()).outline());
        return Stream.of(front.made.marks().buttonholes(), front.made.marks().buttons())
                .flatMap(marks -> front.made.mapped(marks).stream())
                .map(mark -> mark.plus(new Point(front.outward * Math.max(0, INSET - front.edge.distance(mark)), 0)))
                .filter(area::contains)
                .toList();
    }

    /** How far a point is from a front's furthest edge, m. */
    private static double past(Front front, Point point) {
        return front.outward * (point.x() - tip(front).x());
    }

    /** The top of the furthest stretch of its edge. */
    private static Point tip(Front front) {
        return Collections.min(
                front.edge.points(), Comparator.comparingDouble(point -> front.outward * point.x() - 0.02 * point.y()));
    }

    /** By how much a front is wider than half the back, where each is one panel. */
    private double excess() {
        List<Reading> panels = trunk.part().panels.stream()
                .map(panel -> panel.reading)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (panels.size() != 2) {
            return 0;
        }
        ToDoubleFunction<Reading> width = reading -> reading.right()
                        .get(0)
                        .end()
                        .x()
                - reading.left().get(0).points().mapToDouble(Point::x).min().orElseThrow();
        return width.applyAsDouble(panels.get(0)) - width.applyAsDouble(panels.get(1));
    }

    private List<Button> tied(Front over, Front under, double extension) {
        BiFunction<Front, Double, Point> at = (front, past) -> tip(front).plus(new Point(front.outward * past, -INSET));
        Area one = new Area(sewing.pieces.get(over.made.index()).outline());
        return Stream.of(2 * INSET, 2 * extension - 2 * INSET)
                .filter(past ->
                        one.contains(at.apply(over, past)) && one.contains(at.apply(over, 2 * extension - past)))
                .map(past -> button(over, at.apply(over, past), under, at.apply(under, 2 * extension - past), 0.016))
                .toList();
    }

    private static Button button(Front over, Point hole, Front under, Point button, double diameter) {
        return new Button(new Spot(over.made.index(), hole), new Spot(under.made.index(), button), diameter, true);
    }

    private Optional<Track> centre(Front front, double extension) {
        Point on = tip(front).plus(new Point(front.outward * extension, 0));
        return sewing.markAcross(front.made.index(), "centre", on.plus(new Point(0, -0.1)), on);
    }

    private void turnLapel(Front front, double length) {
        double level = front.edge.at(0).y() - length + 0.015;
        Point breakPoint = Collections.min(
                IntStream.range(0, 200).mapToObj(i -> front.edge.at(i / 200.0)).toList(),
                Comparator.comparingDouble(point -> Math.abs(point.y() - level)));
        List<Reading.Stretch> top = front.reading().top();
        Reading.Stretch neck = top.get(top.size() - 1);
        Point reach = neck.start().minus(neck.end());
        Point aim = front.edge.at(0).plus(new Point(front.outward * (reach.x() - STAND), reach.y()));
        // Its facing is not worn, yet the lapel has to show a right side.
        if (sewing.stock.patches.stream()
                .noneMatch(worn -> sewing.stock.caption(worn).kind() == Word.FACING)) {
            sewing.change(front.made.index(), features -> features.withLayers(List.of(Layer.SELF)));
        }
        sewing.markAcross(front.made.index(), "roll", breakPoint, breakPoint.towards(aim, 0.5))
                .ifPresent(roll -> sewing.construction.add(new Fold(roll, Math.toRadians(172), 0.4)));
    }
}
