package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** The parts that are a left row and a right one: trunks, trousers, and rings of several panels. */
final class Bodies {
    private static final int MOST_ROWS = 40;

    /** Of a garment whose two sides are cut from different pieces. */
    private static final double UNLIKE = 2;

    private Bodies() {}

    static List<Part> of(List<Reading> readings, List<Cut> cuts) {
        List<Row> trunks = Row.of(readings, Family.TRUNK, MOST_ROWS),
                gores = Row.of(readings, Family.GORE, 2 * MOST_ROWS);
        List<Row> legs = Row.of(readings, Family.LEG, MOST_ROWS / 2);
        List<Part> parts = new ArrayList<>();
        for (Row row : Stream.of(trunks, legs, gores).flatMap(List::stream).toList()) {
            // A whole front and a whole back are a plain ring, which is read as such.
            if (row.front().get(0).form() != Form.GORE
                    || !row.all().stream().allMatch(reading -> reading.figure().isHalved())) {
                parts.add(part(row, row, 2 * row.cost(), cuts));
            }
        }
        record Pair(Row left, Row right, double cost) {}
        List<Pair> pairs = new ArrayList<>();
        List<Row> tops = Stream.concat(
                        trunks.stream(), gores.stream().filter(row -> row.all().size() == 2))
                .toList();
        for (List<Row> rows : List.of(tops, legs)) {
            for (int i = 0; i < rows.size(); i++) {
                for (Row other : rows.subList(i + 1, rows.size())) {
                    Row one = rows.get(i);
                    boolean swap = one.front().get(0).cuts().get(0).caption.says(Word.RIGHT);
                    pairs.add(new Pair(swap ? other : one, swap ? one : other, unlike(one, other)));
                }
            }
        }
        Shortlist.of(
                        pairs,
                        Pair::cost,
                        pair -> List.of(Shortlist.cuts(pair.left.all()), Shortlist.cuts(pair.right.all())),
                        4,
                        MOST_ROWS)
                .forEach(pair -> parts.add(part(pair.left, pair.right, pair.cost, cuts)));
        return parts;
    }

    private static double unlike(Row left, Row right) {
        if (left.back().isEmpty()
                || right.back().isEmpty()
                || Math.abs(left.front().get(0).left().get(0).length()
                                - right.front().get(0).left().get(0).length())
                        > 0.05
                || Shortlist.cuts(left.all()).equals(Shortlist.cuts(right.all()))) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = left.cost() + right.cost() + UNLIKE;
        Map<Cut, Integer> halves = new HashMap<>();
        for (Reading reading :
                Stream.concat(left.all().stream(), right.all().stream()).toList()) {
            reading.cuts().forEach(cut -> halves.merge(cut, reading.figure().isHalved() ? 1 : 2, Integer::sum));
        }
        for (Function<Row, List<Reading>> chain : List.<Function<Row, List<Reading>>>of(Row::front, Row::back)) {
            Reading a = chain.apply(left).get(0), b = chain.apply(right).get(0);
            if ((a.figure().isHalved() || b.figure().isHalved()) && !a.equals(b)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += a.cuts().equals(b.cuts())
                    ? 0
                    : Evidence.alike(a.left().get(0).length(), b.left().get(0).length()) - Evidence.TWINS;
        }
        // Both sides end at the waist, and so do their darts.
        cost += Math.abs(left.front().get(0).bottom().darts()
                        - right.front().get(0).bottom().darts())
                * 2;
        // Only pieces that come once each call for unlike sides.
        boolean feasible =
                halves.entrySet().stream().allMatch(use -> use.getKey().overdraft(use.getValue()) == 0);
        boolean single = halves.entrySet().stream().anyMatch(use -> use.getKey().quantity() == 1 && use.getValue() == 2)
                || halves.keySet().stream().anyMatch(cut -> cut.caption.between(Word.LEFT, Word.RIGHT) != 0);
        return feasible && single ? cost : Double.POSITIVE_INFINITY;
    }

    private static Part part(Row leftRow, Row rightRow, double cost, List<Cut> cuts) {
        Half left = Half.of(leftRow, 1), right = left.opposite(rightRow);
        Set<Family> families = EnumSet.of(
                leftRow.front().get(0).form().family, rightRow.front().get(0).form().family);
        Part part = new Part(
                families.contains(Family.TRUNK) ? Kind.TRUNK : families.contains(Family.LEG) ? Kind.LEGS : Kind.RING);
        part.symmetrical = leftRow.equals(rightRow);
        left.addTo(part);
        right.addTo(part);
        // A piece that is read by its half has been counted on both sides, and one without a centre seam gains none.
        part.cost = cost
                + Stream.of(leftRow.front(), leftRow.back())
                        .filter(chain -> !chain.isEmpty())
                        .mapToDouble(chain ->
                                chain.get(0).figure().isHalved() ? -chain.get(0).cost() / 2 : Evidence.TWINS)
                        .sum();
        Run leftFront = centre(left::leading), rightFront = centre(right::leading);
        if (part.kind == Kind.TRUNK && !leftFront.spans().isEmpty()) {
            part.fronts.add(new Join(leftFront, rightFront));
        } else {
            part.sew(leftFront, rightFront);
        }
        part.sew(centre(left::trailing), centre(right::trailing));
        if (part.kind != Kind.TRUNK) {
            part.inlet = loop(left, right, laid -> laid.top(Side.TOP));
        }
        if (left.leading(Side.INSEAM).spans().isEmpty()) {
            part.outlets.add(new Outlet(Place.HEM, loop(left, right, Laid::bottom), 0, left.height(), true));
        } else {
            Crotch.close(part, left, right, cuts);
        }
        if (part.kind == Kind.TRUNK) {
            addTop(part, left, right);
        }
        return part;
    }

    private static Run centre(Function<Side, Run> edge) {
        return edge.apply(Side.CENTRE).then(edge.apply(Side.SEAM));
    }

    private static Loop loop(Half left, Half right, Function<Laid, Run> side) {
        Run front = Half.along(right.front(), side).reversed().then(Half.along(left.front(), side));
        Run back = Half.along(left.back(), side)
                .then(Half.along(right.back(), side).reversed());
        if (left.back().isEmpty()) {
            Run whole = Half.along(left.front(), side)
                    .then(Half.along(right.front(), side).reversed());
            return Loop.of(whole.from(-whole.length() / 4));
        }
        // A corset's panels may part anywhere.
        double share = front.length() / (front.length() + back.length());
        return new Loop(front, back, share > 0.35 && share < 0.65);
    }

    private static void addTop(Part part, Half left, Half right) {
        for (Half half : List.of(left, right)) {
            Side hole = half.frontTop(Side.RAGLAN).spans().isEmpty() ? Side.ARMHOLE : Side.RAGLAN;
            Run front = half.frontTop(hole), back = half.backTop(hole);
            if (!front.spans().isEmpty()) {
                part.outlets.add(new Outlet(
                        Place.ARMHOLE,
                        armhole(half, front, back),
                        half.equals(left) ? 1 : -1,
                        0,
                        hole == Side.ARMHOLE));
            }
        }
        if (part.outlets.stream()
                        .filter(outlet -> outlet.place() == Place.ARMHOLE)
                        .count()
                == 2) {
            Function<Half, Run> neck = half -> half.frontTop(Side.NECK).then(half.backTop(Side.NECK));
            part.outlets.add(new Outlet(Place.NECK, new Loop(neck.apply(left), neck.apply(right), true), 0, 0, true));
        }
    }

    /** It starts at the underarm, which is on the side panel if there is one. */
    private static Loop armhole(Half half, Run front, Run back) {
        boolean panelled = half.all().stream().anyMatch(laid -> laid.reading().form() == Form.SIDE_PANEL);
        if (!panelled) {
            return new Loop(front.reversed(), back.reversed(), true);
        }
        Run whole = front.then(back);
        Run under = Half.along(
                half.all().stream()
                        .filter(laid -> laid.reading().form() == Form.SIDE_PANEL)
                        .toList(),
                laid -> laid.top(Side.ARMHOLE));
        double before = Half.along(
                        half.front().stream()
                                .filter(laid -> laid.reading().form() != Form.SIDE_PANEL)
                                .toList(),
                        laid -> laid.top(Side.ARMHOLE))
                .length();
        boolean both = half.front().size() > 1 && half.back().size() > 1;
        double underarm = both ? front.length() : before + Sleeves.extreme(under, -1);
        return new Loop(
                whole.between(0, underarm).reversed(),
                whole.between(underarm, whole.length()).reversed(),
                true);
    }
}
