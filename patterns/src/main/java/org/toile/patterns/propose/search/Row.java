package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/**
 * Half of a part, from the centre front to the centre back: panels side by side, of which those behind the side seam
 * are turned over.
 *
 * @param front from the centre front outward
 * @param back from the centre back outward
 */
record Row(List<Reading> front, List<Reading> back, double cost) {
    /** The most chains of panels that are paired, and the most panels in one. */
    private static final int MOST_CHAINS = 70, LONGEST = 4;

    /** No dearer row is kept. */
    private static final double LIMIT = 22;

    private record Chain(List<Reading> panels, double cost, Run outer) {
        Chain(List<Reading> panels, double cost) {
            this(panels, cost, Laid.of(panels.get(panels.size() - 1), false).right(Side.SEAM));
        }

        Reading last() {
            return panels.get(panels.size() - 1);
        }

        double length(Side side) {
            double length = 0;
            for (Reading reading : panels) {
                length += reading.length(side);
            }
            return length;
        }
    }

    /** The best rows of one family's panels. */
    static List<Row> of(List<Reading> readings, Family family, int most) {
        List<Reading> own = readings.stream()
                .filter(reading -> reading.form().family == family && reading.form() != Form.WHOLE_LEG)
                .toList();
        List<Chain> chains = chains(own, family);
        List<Row> rows = new ArrayList<>();
        for (Chain front : chains) {
            for (Chain back : chains) {
                double cost = front.cost + back.cost + pairing(front, back);
                if (cost < LIMIT) {
                    rows.add(new Row(front.panels, back.panels, cost));
                }
            }
        }
        readings.stream()
                .filter(reading -> family == Family.LEG && reading.form() == Form.WHOLE_LEG)
                .map(leg -> new Row(List.of(leg), List.of(), leg.cost() + wholeLeg(leg)))
                .forEach(rows::add);
        // Longer rows have more seams to gain by, and would crowd out the plain ones.
        return Stream.of(true, false)
                .flatMap(plain -> Shortlist.of(
                        rows.stream()
                                .filter(row -> (row.all().size() <= 2) == plain)
                                .toList(),
                        Row::cost,
                        row -> Shortlist.cuts(row.all()),
                        5,
                        plain ? most : most / 2)
                        .stream())
                .toList();
    }

    List<Reading> all() {
        return Stream.concat(front.stream(), back.stream()).toList();
    }

    private static List<Chain> chains(List<Reading> readings, Family family) {
        List<Chain> growing = readings.stream()
                .filter(reading -> family == Family.GORE || reading.length(Side.CENTRE) > 0)
                .map(reading -> new Chain(
                        List.of(reading),
                        reading.cost() + (family == Family.GORE ? straightCentre(reading) + upright(reading) : 0)))
                .toList();
        List<Chain> complete = new ArrayList<>();
        for (int length = 1; !growing.isEmpty(); length++) {
            growing = Shortlist.of(growing, Chain::cost, chain -> Shortlist.cuts(chain.panels), 8, 2 * MOST_CHAINS);
            complete.addAll(Shortlist.of(
                    growing.stream()
                            .filter(chain -> family != Family.TRUNK || isComplete(chain))
                            .toList(),
                    Chain::cost,
                    chain -> Shortlist.cuts(chain.panels),
                    length < 3 ? 6 : 3,
                    length == 1 ? MOST_CHAINS : MOST_CHAINS / 3));
            growing = length == LONGEST || family == Family.LEG
                    ? List.of()
                    : growing.stream()
                            .flatMap(chain -> extended(chain, readings))
                            .toList();
        }
        return complete;
    }

    private static double straightCentre(Reading gore) {
        Reading.Stretch centre = gore.left().get(0);
        boolean darted =
                centre.steps().stream().limit(centre.steps().size() - 1).anyMatch(step -> step.after() != null);
        // A symmetrical piece that is cut once lies across the centre.
        Cut cut = gore.cuts().get(0);
        boolean whole = !gore.figure().isHalved()
                && cut.quantity() == 1
                && !cut.contour.axes().isEmpty();
        return darted || whole
                ? 5
                : Math.min(5, 800 * (centre.length() / centre.start().distance(centre.end()) - 1));
    }

    /** A long gore is a skirt's, and narrows to the waist. A short one that slants at one end is a bodice's, and that is its top. */
    private static double upright(Reading gore) {
        Reading.Stretch top = gore.top().get(0), bottom = gore.bottom();
        if (gore.right().get(0).length() > 0.4) {
            return top.darts() == 0 && (bottom.darts() > 0 || bottom.length() < top.length()) ? 2.5 : 0;
        }
        ToDoubleFunction<Reading.Stretch> slant =
                side -> Math.abs(side.end().minus(side.start()).unit().y());
        return slant.applyAsDouble(bottom) > slant.applyAsDouble(top) + 0.08 && bottom.length() < 0.4 ? 1.5 : 0;
    }

    private static boolean isComplete(Chain chain) {
        return chain.length(Side.ARMHOLE) + chain.length(Side.RAGLAN) > 0;
    }

    /** Outward, the top of a trunk goes neck, shoulder, armhole. */
    private static Stream<Chain> extended(Chain chain, List<Reading> readings) {
        Set<Form> next = switch (chain.last().form()) {
            case INNER_PRINCESS -> EnumSet.of(Form.OUTER_PRINCESS);
            case BODICE, OUTER_PRINCESS -> EnumSet.of(Form.SIDE_PANEL);
            case GORE -> EnumSet.of(Form.GORE);
            default -> EnumSet.noneOf(Form.class);
        };
        double seam = chain.last().right().get(0).length();
        return readings.stream()
                .filter(reading ->
                        next.contains(reading.form()) && !reading.figure().isHalved())
                .filter(reading -> reading.cuts().get(0).overdraft(4) == 0)
                .filter(reading -> Evidence.alike(seam, reading.left().get(0).length()) < 2)
                .filter(reading -> chain.panels.stream()
                        .noneMatch(own -> own.cuts().contains(reading.cuts().get(0))))
                .map(reading -> new Chain(
                        Stream.concat(chain.panels.stream(), Stream.of(reading)).toList(),
                        chain.cost
                                + reading.cost()
                                + (reading.form() == Form.GORE
                                                && reading.cuts().get(0).quantity() > 0
                                        ? 2.5
                                        : 1)
                                + inSequence(chain.last(), reading)
                                + trued(chain.last(), reading, false)
                                + Evidence.seam(
                                        chain.outer, Laid.of(reading, false).left(Side.SEAM))));
    }

    /** Gores are so alike that it takes this too to order them: the edges run on smoothly across both ends of a seam. */
    private static double trued(Reading one, Reading next, boolean flipped) {
        if (one.form() != Form.GORE || one.cuts().get(0).isListed()) {
            return 0;
        }
        return DoubleStream.of(
                        one.corner(1) + next.corner(flipped ? 1 : 0), one.corner(2) + next.corner(flipped ? 2 : 3))
                .map(turn -> Math.min(2, Math.max(0, Math.abs(turn - 180) - 4) / 6))
                .sum();
    }

    /** Panels that are numbered are numbered in their order, from the front. */
    private static double inSequence(Reading one, Reading other) {
        return number(one) < 0 || number(other) < 0 ? 0 : Math.abs(number(one) - number(other)) <= 1 ? -1.5 : 1.5;
    }

    private static int number(Reading reading) {
        return reading.cuts().get(0).caption.number();
    }

    private static double pairing(Chain front, Chain back) {
        boolean legged = front.length(Side.INSEAM) > 0;
        if (legged != (back.length(Side.INSEAM) > 0)
                || (front.length(Side.RAGLAN) > 0) != (back.length(Side.RAGLAN) > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double one = front.last().right().get(0).length(),
                other = back.last().right().get(0).length();
        if (Math.abs(one - other)
                > (front.last().form() == Form.GORE ? 0.02 + 0.05 * one : 0.08 + 0.3 * Math.min(one, other))) {
            return Double.POSITIVE_INFINITY;
        }
        if (areViews(front.last(), back.last())) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = Evidence.seam(front.outer, back.outer)
                + inSequence(front.last(), back.last())
                + trued(front.last(), back.last(), true)
                + Faces.cost(front.panels, back.panels)
                + (number(front.panels.get(0)) > number(back.panels.get(0)) ? 3 : 0);
        boolean twins = front.panels.equals(back.panels);
        for (Side side : List.of(Side.SHOULDER, Side.INSEAM)) {
            double a = front.length(side), b = back.length(side);
            cost += a == 0
                    ? 0
                    : twins
                            ? Evidence.twins(front.last().cuts().get(0))
                            : Math.min(
                                    side == Side.INSEAM && front.last().form() != Form.LEG ? 0 : 9,
                                    Evidence.alike(a, b));
        }
        // A piece that is both a front and a back is needed twice on each side.
        for (Reading reading : front.panels) {
            for (Cut cut : reading.cuts()) {
                if (back.panels.stream().anyMatch(behind -> behind.cuts().contains(cut))) {
                    cost += cut.overdraft(
                                    reading.figure().isHalved() ? 4 : cut.isListed() && cut.quantity() == 2 ? 4 : 8)
                            / 2;
                }
            }
        }
        return cost + Faces.girth(front.panels, back.panels);
    }

    /** Two pieces, each cut as a pair, whose tops are the same are a choice, and not a front and a back. */
    private static boolean areViews(Reading one, Reading other) {
        return !one.cuts().equals(other.cuts())
                && one.cuts().get(0).quantity() != one.cuts().get(0).members.size()
                && one.cuts().get(0).caption.between(Word.FRONT, Word.BACK)
                                * other.cuts().get(0).caption.between(Word.FRONT, Word.BACK)
                        >= 0
                && one.form() == Form.LEG
                && Stream.of(Side.TOP, Side.CENTRE)
                        .allMatch(side -> Math.abs(one.length(side) - other.length(side)) < 0.003);
    }

    private static double wholeLeg(Reading leg) {
        double frontRise = leg.left().get(0).length(),
                backRise = leg.right().get(1).length();
        return Evidence.alike(leg.left().get(1).length(), leg.right().get(0).length()) + (frontRise > backRise ? 2 : 0);
    }
}
