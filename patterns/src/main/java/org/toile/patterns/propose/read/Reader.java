package org.toile.patterns.propose.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Pieces;
import org.toile.patterns.propose.stock.Word;

/** Finds the best ways to divide figures into the sides of each form, by branch and bound. */
public final class Reader {
    /** No reading that costs more is kept, nor one that costs this much more than the best of its form. */
    private static final double LIMIT = 9, MARGIN = 3.5;

    /** Nearly anything reads as a gore, any way up. */
    private static final double GORE_MARGIN = 2.5;

    private static final int KEPT = 6;

    /** The most sides that are tried for one cut and form. */
    private static final int MOST_TRIES = 150_000;

    private final Form form;
    private final List<Reading> found = new ArrayList<>();
    private double bound = LIMIT;
    private int tries;

    private Reader(Form form) {
        this.form = form;
    }

    /** Of figures of one cut, or of one pair of cuts. */
    public static List<Reading> read(List<Figure> figures) {
        List<Reading> all = new ArrayList<>();
        for (Form form : Form.values()) {
            Reader reader = new Reader(form);
            figures.forEach(reader::read);
            // A half is read apart from the whole, since they go into different garments.
            for (boolean halved : new boolean[] {false, true}) {
                reader.found.stream()
                        .filter(reading -> reading.figure().isHalved() == halved && reading.cost() <= reader.bound)
                        .sorted(Comparator.comparingLong(reading -> Math.round(1e4 * reading.cost())))
                        .filter(distinct())
                        .limit(form == Form.TOP_SLEEVE ? 3 * KEPT : KEPT)
                        .forEach(all::add);
            }
        }
        // A sleeve with a cap is no plain tube, though it has four sides too.
        boolean capped = all.stream()
                .anyMatch(reading -> reading.cuts().get(0).caption.kind() == Word.SLEEVE
                        && reading.form().family == Family.SLEEVE
                        && reading.cost() < 1
                        && !reading.cuts().get(0).contour.isRectangle()
                        && reading.length(Side.CAP) + reading.length(Side.RAGLAN)
                                > 1.1 * reading.bottom().length());
        all.removeIf(reading -> capped && reading.form() == Form.TUBE);
        return all;
    }

    /** A strip or a patch with four sides, each way up, whatever it is called. */
    public static List<Reading> asTube(Cut cut) {
        Reader reader = new Reader(Form.TUBE);
        Figures.of(cut).stream().filter(figure -> !figure.isHalved()).forEach(figure -> reader.read(figure, 0));
        return reader.found.stream()
                .sorted(Comparator.comparingDouble(Reading::cost))
                .toList();
    }

    /** A symmetrical piece reads the same when it is turned over. */
    private static Predicate<Reading> distinct() {
        Set<List<Long>> seen = new HashSet<>();
        return reading -> {
            List<Long> key = new ArrayList<>();
            for (Reading.Stretch side : reading.sides()) {
                double reached = 0, marks = 0;
                for (Figure.Step step : side.steps()) {
                    marks += reached;
                    reached += step.length();
                }
                key.addAll(List.of(Math.round(1e3 * reached), Math.round(1e2 * marks), side.isFold() ? 1L : 0));
            }
            return seen.add(key);
        };
    }

    private void read(Figure figure) {
        double cost = form.cost
                + figure.cost
                + figure.poses.stream()
                        .mapToDouble(pose -> suits(pose.cut(), figure))
                        .sum();
        boolean allowed = figure.isHalved()
                ? form.family != Family.TUBE
                        && form.family != Family.SLEEVE
                        && form.family != Family.LEG
                        && form != Form.HOOD
                : form.family != Family.NECK
                        || form == Form.HOOD
                        || figure.poses.get(0).turn() == uprightTurn(figure);
        boolean rectangle = figure.poses.get(0).cut().contour.isRectangle();
        if (allowed
                && !(rectangle && (form.family == Family.LEG || form == Form.LAPEL))
                && (figure.splice.isEmpty() || form.family == Family.TRUNK || form.family == Family.LEG)) {
            read(figure, cost);
        }
    }

    private void read(Figure figure, double cost) {
        int[] knots = new int[form.rules.size() + 1];
        for (knots[0] = 0; knots[0] < figure.steps.size(); knots[0]++) {
            extend(figure, knots, 0, cost + figure.cornerCost(knots[0]), 0);
        }
    }

    private static double uprightTurn(Figure figure) {
        return Math.PI / 2 - Pieces.angle(figure.poses.get(0).cut().piece.grain());
    }

    /** What its words and its grain say against this form. */
    private double suits(Cut cut, Figure figure) {
        Word kind = cut.caption.kind();
        Set<Word> kinds = switch (form.family) {
            case TRUNK -> EnumSet.of(Word.BODICE, Word.YOKE);
            case LEG -> EnumSet.of(Word.LEG, Word.YOKE);
            case GORE -> EnumSet.of(Word.SKIRT, Word.BODICE, Word.WAISTBAND, Word.YOKE);
            case TUBE -> EnumSet.of(Word.SKIRT, Word.WAISTBAND, Word.CUFF, Word.YOKE, Word.SLEEVE);
            case SLEEVE -> EnumSet.of(Word.SLEEVE);
            case NECK -> form == Form.HOOD ? EnumSet.of(Word.HOOD) : EnumSet.of(Word.COLLAR, Word.STAND);
        };
        boolean tail = kind == Word.SKIRT
                && figure.poses.size() > 1
                && cut.equals(figure.poses.get(1).cut());
        if (kind != null && !kinds.contains(kind) && !tail) {
            return Double.POSITIVE_INFINITY;
        }
        boolean strip = kind == Word.WAISTBAND || kind == Word.CUFF || kind == Word.YOKE || form.family == Family.NECK;
        return !figure.crossGrain || (strip && form != Form.HOOD) ? 0 : cut.hasGrain() ? 3 : 1;
    }

    private void extend(Figure figure, int[] knots, int side, double cost, double zero) {
        int count = form.rules.size(), end = knots[0] + figure.steps.size(), from = knots[side];
        if (cost > bound) {
            return;
        }
        if (side == count) {
            found.add(Reading.of(figure, form, knots, cost));
            bound = Math.min(bound, cost + (form == Form.GORE ? GORE_MARGIN : MARGIN));
            return;
        }
        Rule rule = form.rules.get(side);
        // A crotch comes to a point.
        if (form.family == Family.LEG && side == count - 1 && figure.turns[from % figure.steps.size()] < 20) {
            return;
        }
        boolean onFold = figure.step(from).pose() < 0;
        // A collar's fold is at the centre back, and any other at the start of its row.
        if (figure.isHalved() && form.family != Family.NECK && onFold != (side == form.left)) {
            return;
        }
        for (int to = from + 1; to <= end - (count - side - 1) && tries++ < MOST_TRIES; to++) {
            if ((figure.step(to - 1).pose() < 0) != onFold
                    || (figure.step(to - 1).isGodet()
                            && (side > 0 || form.family == Family.NECK || form.family == Family.SLEEVE))) {
                break;
            }
            if (side < count - 1 || to == end) {
                double own = side == 0 && form.family == Family.NECK ? figure.heading(from, to) : zero;
                knots[side + 1] = to;
                double more = figure.cost(rule, from, to, own) + (to < end ? figure.cornerCost(to) : 0);
                if (!onFold || rule.side() == Side.SEAM || rule.side() == Side.CENTRE) {
                    extend(figure, knots, side + 1, cost + more, own);
                }
            }
        }
    }
}
