package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;

/** Sleeves for the left arm, whose front is towards -x: in one piece, in a front and a back, or in a top and an under. */
final class Sleeves {
    private static final int MOST = 90;

    /** A cap is searched for its highest and its lowest point in steps of this length, m. */
    private static final double STEP = 0.003;

    /** The notches that mark the back of a cap are a pair within this distance, m. */
    private static final double DOUBLE_NOTCH = 0.016;

    private record Pair(Reading one, Reading other, double cost) {}

    private Sleeves() {}

    static List<Part> of(List<Reading> readings) {
        Function<Form, List<Reading>> all = form ->
                readings.stream().filter(reading -> reading.form() == form).toList();
        List<Part> parts = new ArrayList<>();
        for (Reading whole : Stream.concat(all.apply(Form.SLEEVE).stream(), all.apply(Form.RAGLAN_SLEEVE).stream())
                .toList()) {
            parts.add(whole(whole, false));
            parts.add(whole(whole, true));
        }
        pairs(all.apply(Form.HALF_SLEEVE), all.apply(Form.HALF_SLEEVE))
                .forEach(pair -> parts.add(halves(pair.one, pair.other)));
        pairs(all.apply(Form.TOP_SLEEVE), all.apply(Form.UNDER_SLEEVE))
                .forEach(pair -> parts.add(tailored(pair.one, pair.other)));
        return Shortlist.of(parts, part -> part.cost, part -> part.halves().keySet(), 6, MOST);
    }

    /** The likeliest, by the lengths of their two seams. */
    private static List<Pair> pairs(List<Reading> ones, List<Reading> others) {
        List<Pair> pairs = new ArrayList<>();
        for (Reading one : ones) {
            for (Reading other : others) {
                double seams = Evidence.alike(
                                one.right().get(0).length(),
                                other.right().get(0).length())
                        + Evidence.alike(
                                one.left().get(0).length(), other.left().get(0).length());
                if (seams < 4) {
                    pairs.add(new Pair(one, other, seams + one.cost() + other.cost()));
                }
            }
        }
        return Shortlist.of(pairs, Pair::cost, pair -> Shortlist.cuts(List.of(pair.one, pair.other)), 12, 6 * MOST);
    }

    private static Laid laid(Reading reading, boolean flipped, double around) {
        Point apex = reading.top().stream()
                .flatMap(Reading.Stretch::points)
                .max(Comparator.comparingDouble(Point::y))
                .orElseThrow();
        Point middle = reading.bottom().start().towards(reading.bottom().end(), 0.5);
        return Laid.of(reading, flipped, 0, new Point(middle.x(), apex.y()), 0, around);
    }

    private static Part part(List<Laid> ring, Loop cap, Loop wrist) {
        Part part = new Part(Kind.SLEEVE);
        for (int i = 0; i < ring.size(); i++) {
            part.add(ring.get(i));
            Run one = ring.get(i).right(Side.SEAM),
                    other = ring.get((i + 1) % ring.size()).left(Side.SEAM);
            part.sew(one, other);
            part.cost += ring.get(i).reading().cost() + Evidence.seam(one, other);
        }
        part.inlet = cap;
        Reading first = ring.get(0).reading();
        double length = ring.get(0).panels().get(0).anchor.y()
                - ring.get(0).bottom().at(first.bottom().length() / 2).y();
        part.outlets.add(new Outlet(Place.WRIST, wrist, 0, Math.abs(length), true));
        return part;
    }

    private static Part whole(Reading reading, boolean flipped) {
        Laid laid = laid(reading, flipped, Math.PI / 2);
        boolean raglan = reading.form() == Form.RAGLAN_SLEEVE;
        Run cap = laid.top(raglan ? Side.RAGLAN : Side.CAP);
        double apex = raglan ? reading.top().get(flipped ? 0 : 2).length() : extreme(cap, 1);
        Loop inlet = new Loop(cap.between(0, apex), cap.between(apex, cap.length()), raglan);
        Part part = part(List.of(laid), inlet, Loop.of(laid.bottom()));
        part.cost += (hasDoubleNotch(inlet.first()) ? 1.5 : 0)
                - (hasDoubleNotch(inlet.second()) ? 1.5 : 0)
                + (flipped ? 0.01 : 0);
        if (raglan) {
            part.outlets.add(new Outlet(Place.NECK, new Loop(laid.top(Side.NECK), Run.NONE, true), 0, 0, true));
        }
        return part;
    }

    private static boolean hasDoubleNotch(Run side) {
        double[] breaks = side.breaks();
        return IntStream.range(1, breaks.length).anyMatch(i -> breaks[i] - breaks[i - 1] < DOUBLE_NOTCH);
    }

    private static Part halves(Reading frontHalf, Reading backHalf) {
        Laid front = laid(frontHalf, true, 0), back = laid(backHalf, false, Math.PI);
        Part part = part(
                List.of(front, back),
                new Loop(front.top(Side.CAP), back.top(Side.CAP), true),
                new Loop(front.bottom(), back.bottom(), true));
        part.cost += Faces.cost(List.of(frontHalf), List.of(backHalf));
        return part;
    }

    /** Both are read with their longer seam, which is at the back, on the right. */
    private static Part tailored(Reading topSleeve, Reading underSleeve) {
        Laid top = laid(topSleeve, false, Math.PI / 2), under = laid(underSleeve, true, -Math.PI / 2);
        Run hollow = under.top(Side.CAP), crown = top.top(Side.CAP);
        double underarm = Math.min(extreme(hollow, -1), 0.8 * hollow.length()), apex = extreme(crown, 1);
        Loop cap = new Loop(
                hollow.between(underarm, hollow.length()).then(crown.between(0, apex)),
                crown.between(apex, crown.length()).then(hollow.between(0, underarm)),
                false);
        return part(
                List.of(top, under),
                cap,
                Loop.of(top.bottom().then(under.bottom()).from(-under.bottom().length() / 2)));
    }

    /** The distance along a run of one panel to its highest point, or to its lowest if {@code way} is -1. */
    static double extreme(Run run, int way) {
        int steps = (int) (run.length() / STEP);
        double[] heights = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> way * run.at(i * STEP).y())
                .toArray();
        double most = Arrays.stream(heights).max().orElseThrow();
        // A cap may be flat on top.
        return STEP
                * IntStream.rangeClosed(0, steps)
                        .filter(i -> heights[i] > most - 0.002)
                        .average()
                        .orElseThrow();
    }
}
