package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Finds the way up, and the division of an outline into sides, that suit a shape's rules best. */
final class Matcher {
    /** A piece that costs more than this is not of the shape. */
    static final double LIMIT = 2.5;

    private static final double OFF_GRAIN = 0.3;
    private static final double STRAIGHT = 0.0015;

    private record Match(int[] corners, double turn, double cost) {}

    private final Cut cut;
    private final Piece piece;
    private final boolean flipped;
    private final Contour contour;
    private final Stretch[][] stretches;
    private final List<Double> turns = new ArrayList<>();

    Matcher(Cut cut, Piece piece, boolean flipped) {
        this.cut = cut;
        this.piece = piece;
        this.flipped = flipped;
        contour = new Contour(piece);
        int count = contour.corners.size();
        stretches = new Stretch[count][count];
        for (int i = 0; i < count; i++) {
            for (int step = 1; step < count; step++) {
                stretches[i][(i + step) % count] = Stretch.of(contour, i, (i + step) % count);
            }
        }
        chooseTurns();
    }

    /** Every shape that a piece could be, each in its cheapest reading. */
    static List<Fit> fits(Cut cut) {
        Matcher asDrawn = new Matcher(cut, cut.piece(), false);
        Matcher mirrored = new Matcher(cut, Pieces.mirrored(cut.piece()), true);
        List<Fit> fits = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            Stream.of(asDrawn.fit(shape, true), asDrawn.fit(shape, false), mirrored.fit(shape, false))
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingDouble(Fit::cost))
                    .ifPresent(fits::add);
        }
        return fits;
    }

    Optional<Fit> fit(Shape shape, boolean whole) {
        List<Rule> rules = whole ? shape.whole() : shape.half();
        Match best = null;
        for (int start = 0; start < stretches.length && !rules.isEmpty(); start++) {
            for (double turn : turns) {
                Match match = match(rules, start, turn);
                if (match.cost() <= LIMIT) {
                    double cost = match.cost() + shape.doubt(cut) + proportions(shape, whole, match) + lean(turn);
                    best = cost < (best == null ? LIMIT : best.cost()) ? new Match(match.corners(), turn, cost) : best;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(upright(shape, whole, rules, best));
    }

    /** Up is along or across the grain, or one of its longest sides. */
    private void chooseTurns() {
        List<Double> headings = new ArrayList<>(List.of(grain()));
        List<Stretch> sides = new ArrayList<>();
        for (int i = 0; i < stretches.length && stretches.length > 1; i++) {
            sides.add(stretches[i][(i + 1) % stretches.length]);
        }
        sides.sort(Comparator.comparingDouble(side -> -side.length()));
        sides.stream().limit(4).forEach(side -> headings.add(side.heading()));
        for (double heading : headings) {
            if (turns.stream().allMatch(turn -> Math.abs(Math.IEEEremainder(turn + heading, 90)) > 3)) {
                turns.addAll(List.of(-heading, 90 - heading, 180 - heading, 270 - heading));
            }
        }
    }

    private double grain() {
        return Math.toDegrees(Math.atan2(piece.grain().y(), piece.grain().x()));
    }

    /** Other things being equal, the grain runs up a piece, and the piece was drawn the right way up. */
    private double lean(double turn) {
        double off = Math.abs(Math.IEEEremainder(grain() + turn - 90, 180));
        return (off < 3 ? 0 : OFF_GRAIN) + 1e-4 * Math.abs(Math.IEEEremainder(turn, 360));
    }

    /** Dynamic programming over the corners, once round from {@code start}. */
    private Match match(List<Rule> rules, int start, double turn) {
        int count = stretches.length;
        double[][] cost = new double[rules.size() + 1][count + 1];
        int[][] before = new int[rules.size() + 1][count + 1];
        Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        cost[0][0] = 0;
        for (int side = 0; side < rules.size(); side++) {
            for (int from = 0; from < count; from++) {
                for (int to = from + 1; to <= count && to - from < count && cost[side][from] <= LIMIT; to++) {
                    Stretch stretch = stretches[(start + from) % count][(start + to) % count];
                    double total = cost[side][from] + rules.get(side).cost(stretch, turn);
                    if (total < cost[side + 1][to]) {
                        cost[side + 1][to] = total;
                        before[side + 1][to] = from;
                    }
                }
            }
        }
        int[] corners = new int[rules.size()];
        for (int side = rules.size(), at = count; side > 0; side--) {
            at = before[side][at];
            corners[side - 1] = (start + at) % count;
        }
        return new Match(corners, turn, cost[rules.size()][count]);
    }

    /** What the sides must be to one another, which no one rule can see. */
    private double proportions(Shape shape, boolean whole, Match match) {
        int count = match.corners().length;
        double cost = whole ? 0 : 0.05;
        for (int i = 1; whole && i < count / 2; i++) {
            double ratio =
                    Math.log(side(match, i).length() / side(match, count - i).length());
            boolean lopsided = i == 2 && (shape == Shape.WHOLE_LEG || shape == Shape.RAGLAN_SLEEVE);
            cost += lopsided ? 0 : Math.pow(ratio / 0.2, 2);
        }
        if (shape == Shape.SKIRT || shape == Shape.BAND) {
            // These have four plain sides, so only their taper and their symmetry tell top from hem and half from
            // whole.
            double taper = Math.log(side(match, 2).length() / side(match, 0).length());
            Stretch side = side(match, 1);
            // A pegged skirt narrows to its hem, but the curve of its hip is still in its upper half.
            boolean hipped = shape == Shape.SKIRT && side.bulge() > 0.008 && Math.abs(side.peak() - 0.5) > 0.06;
            cost += hipped ? (side.peak() < 0.5 ? 0.6 : 0) + Math.max(0, taper) : Math.max(0, 4 * taper);
            if (whole) {
                Coordinate left = contour.corners.get(match.corners()[0]).at();
                Coordinate right = contour.corners.get(match.corners()[1]).at();
                LineSegment hem = new LineSegment(left, right);
                cost += Math.pow(
                        contour.asymmetry(new LineSegment(hem.midPoint(), hem.pointAlongOffset(0.5, 1))) / 0.015, 2);
            } else {
                cost += 20 * side(match, 3).wander();
            }
            cost += shape == Shape.BAND
                            && side(match, 1).length() > side(match, 0).length()
                    ? LIMIT
                    : 0;
        }
        return cost;
    }

    private Stretch side(Match match, int index) {
        return stretches[match.corners()[index]][match.corners()[(index + 1) % match.corners().length]];
    }

    /** Stands the piece exactly: on a level hem, or with its centre plumb. */
    private Fit upright(Shape shape, boolean whole, List<Rule> rules, Match match) {
        List<Side> sides = rules.stream().map(Rule::side).toList();
        boolean plumb = !whole && shape.hasStraightCentre();
        Stretch reference = side(match, plumb ? sides.indexOf(Side.CENTRE) : 0);
        double turn = Math.toRadians((plumb ? 270 : 0) - reference.heading());
        List<Point> corners = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            corners.add(
                    Pieces.point(contour.corners.get(match.corners()[i]).at()).turned(turn));
            lengths.add(side(match, i).length());
        }
        boolean foldable =
                plumb && shape != Shape.VENTED_SKIRT && reference.wander() < STRAIGHT && reference.darts() == 0;
        return new Fit(
                cut,
                shape,
                whole,
                Pieces.turned(piece, turn),
                flipped,
                sides,
                corners,
                lengths,
                foldable,
                match.cost());
    }
}
