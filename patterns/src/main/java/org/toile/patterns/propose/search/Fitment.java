package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/**
 * How a part is sewn to an outlet of another, and what that costs.
 *
 * @param joins each with the outlet's side first
 */
public record Fitment(double cost, List<Join> joins) {
    static final Fitment NONE = new Fitment(Double.POSITIVE_INFINITY, List.of());

    /** No dearer fitment is worked out in full. */
    private static final double LIMIT = 9;

    /** A garment is seldom gathered in to less than this round the body, m. */
    private static final double WAIST = 0.72;

    /** The usual range of the part's edge over the outlet's, and what is against such a part in such a place. */
    private record Usual(double least, double most, double cost) {}

    static Fitment of(Outlet outlet, Part part) {
        Loop inlet = part.inlet;
        Usual usual = inlet == null ? null : usual(outlet, part, inlet.length());
        if (inlet == null || usual == null) {
            return NONE;
        }
        Loop edge = outlet.loop();
        if (edge.first().spans().isEmpty()) {
            return NONE;
        }
        if (usual.cost + Evidence.gathered(edge.length(), inlet.length(), usual.least, usual.most)
                > (isGuess(part) ? LIMIT / 3 : LIMIT)) {
            return NONE;
        }
        // Copies of one piece agree in length without being meant for each other.
        boolean copies = part.halves().containsKey(edge.first().spans().get(0).panel().cut);
        List<List<Join>> ways = new ArrayList<>();
        if (outlet.place() == Place.NECK) {
            ways.add(List.of(
                    fromBehind(edge.first(), inlet.first(), part), fromBehind(edge.second(), inlet.second(), part)));
        } else {
            boolean faced = outlet.place() == Place.ARMHOLE || (edge.seamed() && inlet.seamed());
            if (faced) {
                ways.add(List.of(new Join(edge.first(), inlet.first()), new Join(edge.second(), inlet.second())));
            }
            // A cuff's seams need not meet those of a leg whose back is wider than its front.
            if (!faced || (outlet.place() != Place.HEM && !part.has(Form.RAGLAN_SLEEVE))) {
                starts(edge, part)
                        .forEach(start -> ways.add(List.of(new Join(edge.whole().from(start), inlet.whole()))));
            }
        }
        return ways.stream()
                .map(joins ->
                        new Fitment(usual.cost + Math.max(copies ? 4 : -99, cost(joins, usual, outlet, part)), joins))
                .min(Comparator.comparingLong(fitment -> Math.round(1e4 * fitment.cost)))
                .orElseThrow();
    }

    /** Whether nothing says what the part is, nor even that it belongs in the garment. */
    private static boolean isGuess(Part part) {
        Cut cut = part.panels.get(0).cut;
        return part.kind != Kind.LEGS && cut.caption.isBlank() && !cut.isListed();
    }

    private static double cost(List<Join> joins, Usual usual, Outlet outlet, Part part) {
        double one = outlet.loop().length(),
                other = Objects.requireNonNull(part.inlet).length();
        double cost = Evidence.gathered(one, other, usual.least, usual.most);
        Join first = joins.get(0);
        if (joins.size() == 1) {
            return cost
                    + Evidence.breaks(first.a(), first.b())
                    + (outlet.loop().seamed() && part.inlet.seamed() ? (outlet.place() == Place.ANKLE ? 2 : 1) : 0);
        }
        // Front and back are gathered about alike.
        double uneven = Math.abs(Math.log(first.b().length()
                / first.a().length()
                * joins.get(1).a().length()
                / joins.get(1).b().length()));
        boolean limb = outlet.place() != Place.HEM && outlet.place() != Place.ANKLE;
        return cost
                + Math.min(3, uneven / (limb ? 0.08 : 0.35))
                - (uneven < 0.002
                                && outlet.place() != Place.NECK
                                && Math.abs(first.a().length() - one / 2) > 0.003
                        ? 3.5
                        : 0)
                + joins.stream()
                        .mapToDouble(join -> Evidence.breaks(join.a(), join.b()))
                        .sum();
    }

    /** Where round the outlet the inlet may begin. Like panels may begin at any notch near the side. */
    private static DoubleStream starts(Loop edge, Part part) {
        if (part.repeats == 1) {
            return DoubleStream.of(0);
        }
        double panel = edge.length() / part.repeats, centre = edge.first().length() / 2;
        return DoubleStream.concat(
                        DoubleStream.of(centre + panel / 2, 0),
                        Arrays.stream(edge.whole().breaks()))
                .map(start -> Math.IEEEremainder(start, panel));
    }

    /** An open collar is sewn from the centre back for as far as it goes. */
    private static Join fromBehind(Run neckline, Run edge, Part part) {
        double one = neckline.length(), other = edge.length();
        if (!part.open
                || part.says() == null
                || Math.abs(one - other) < 0.015 * one
                || (part.has(Form.HOOD) && other > 0.85 * one)) {
            return new Join(neckline, edge);
        }
        double shared = Math.min(one, other);
        return new Join(neckline.between(one - shared, one), edge.between(other - shared, other));
    }

    private static @Nullable Usual usual(Outlet outlet, Part part, double girth) {
        Word says = part.says();
        boolean faced = part.says(Word.FRONT) || part.says(Word.BACK), ring = part.kind == Kind.RING;
        boolean plain = ring && part.repeats == 1 && !part.has(Form.GORE);
        return switch (outlet.place()) {
            case HEM -> {
                double girths = Evidence.within(
                                girth, Math.min(WAIST, 0.9 * outlet.loop().length()), 99)
                        + Evidence.within(outlet.loop().length(), 0.5, 99);
                if (part.kind == Kind.LEGS) {
                    yield part.panels.get(0).cut.isListed()
                            ? new Usual(0.52, 2.1, girths)
                            : new Usual(0.85, 1.5, girths);
                }
                yield !ring || says == Word.CUFF || says == Word.SLEEVE || says == Word.BODICE
                        ? null
                        : says == Word.WAISTBAND
                                ? new Usual(0.55, 1.15, girths - 1)
                                : new Usual(
                                        part.panels.get(0).cut.isListed() ? 0.52 : 0.78,
                                        says == Word.SKIRT ? 3.5 : 2.05,
                                        girths);
            }
            case WRIST, ANKLE -> {
                double size = Evidence.within(girth, 0.13, 1.1) + Evidence.within(part.depth(), 0.005, 0.4);
                yield !plain || (says != null && says != Word.CUFF && says != Word.SLEEVE)
                        ? null
                        : new Usual(
                                0.33,
                                says != null || part.panels.get(0).cut.isListed() ? 1.45 : 1.02,
                                size + (says == null && faced ? 4 : says == null ? 0 : -1));
            }
            case ARMHOLE -> {
                if (part.kind == Kind.SLEEVE) {
                    yield part.has(Form.RAGLAN_SLEEVE) == outlet.closed()
                                    || girth < 0.82 * outlet.loop().length()
                            ? null
                            : new Usual(0.94, part.has(Form.HALF_SLEEVE) ? 2.05 : 1.4, faced && says == null ? 5 : 0);
                }
                yield plain && outlet.closed() && (says == Word.SLEEVE || (says == null && !faced))
                        ? new Usual(0.95, 1.1, says == null ? 2.5 : 0)
                        : null;
            }
            case NECK -> {
                if (part.kind != Kind.NECK || (!outlet.closed() && says != Word.COLLAR)) {
                    yield null;
                }
                yield says == null
                        ? new Usual(part.open ? 0.98 : 0.72, 1.02, faced ? 5 : 0.5)
                        : part.open
                                ? new Usual(
                                        part.has(Form.HOOD) ? 0.3 : 0.55,
                                        outlet.closed() ? 1.25 : 1.6,
                                        says == Word.STAND || !outlet.closed() ? -1 : 0)
                                : new Usual(0.62, 1.05, -1);
            }
        };
    }
}
