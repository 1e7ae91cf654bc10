package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** Plain rings of whole panels: one that closes on itself, a front and a back, or many alike. */
final class Rings {
    private static final int MOST = 300;

    /** A skirt of gores with no quantity is tried with these. */
    private static final int[] USUAL_GORES = {4, 6, 8};

    /** Of a piece that is sewn to itself, since most pieces have two sides alike. */
    private static final double SYMMETRICAL = -0.5;

    private record Ring(List<Reading> panels, List<Boolean> flipped, double cost) {}

    private Rings() {}

    static List<Part> of(List<Reading> readings) {
        List<Reading> tubes =
                readings.stream().filter(reading -> reading.form() == Form.TUBE).toList();
        List<Ring> rings = new ArrayList<>();
        for (Reading front : tubes) {
            double own = front.cost() + upright(front),
                    left = front.left().get(0).length(),
                    right = front.right().get(0).length();
            double closing = Math.abs(left - right) < 0.001 ? SYMMETRICAL : Evidence.alike(left, right);
            Cut cut = front.cuts().get(0);
            rings.add(new Ring(
                    List.of(front),
                    List.of(false),
                    own
                            + closing
                            + (cut.isListed() ? 2 : 0)
                            + Math.abs(cut.caption.between(Word.FRONT, Word.BACK)) * 4));
            for (int count : cut.quantity() == 0 ? USUAL_GORES : new int[] {cut.quantity()}) {
                if (count > 2 && cut.caption.kind() != Word.CUFF && count * front.length(Side.TOP) > 0.5) {
                    rings.add(new Ring(
                            Collections.nCopies(count, front),
                            Collections.nCopies(count, false),
                            count * (own + (closing == SYMMETRICAL ? Evidence.twins(cut) : closing))
                                    + (count == 4 ? (left < 0.25 ? 6 : 2) : 0)));
                }
            }
            for (Reading back : tubes) {
                for (boolean flipped : new boolean[] {false, true}) {
                    rings.add(
                            new Ring(List.of(front, back), List.of(false, flipped), own + pair(front, back, flipped)));
                }
            }
        }
        return Shortlist.of(rings, Ring::cost, ring -> Shortlist.cuts(ring.panels), 6, MOST).stream()
                .map(Rings::part)
                .toList();
    }

    /** Darts are at the top, and cloth flares downward. */
    private static double upright(Reading tube) {
        double lopsided = Math.abs(
                Math.log(tube.left().get(0).length() / tube.right().get(0).length()));
        // One cut alone is in the middle, where a slit goes and a dart does not.
        return (tube.bottom().darts() > 1 ? 2.5 : 0)
                + (tube.top().get(0).darts() == 1 ? 2 : 0)
                + (flare(tube) < (isShaped(tube) ? -0.3 : -0.01)
                        ? (tube.left().get(0).length() > 0.4 ? 1 - 6 * flare(tube) : 2.8)
                        : 0)
                + Math.min(2 + 5 * lopsided, 40 * lopsided);
    }

    /** Whether it is fitted over the hip, and so may well narrow again below. */
    private static boolean isShaped(Reading tube) {
        return tube.top().get(0).darts() > 0 || tube.left().get(0).steps().size() > 1;
    }

    private static double flare(Reading tube) {
        return Math.log(tube.bottom().length() / tube.length(Side.TOP));
    }

    private static double pair(Reading front, Reading back, boolean flipped) {
        Reading.Stretch facing = (flipped ? back.right() : back.left()).get(0);
        Cut a = front.cuts().get(0), b = back.cuts().get(0);
        if (Evidence.alike(front.right().get(0).length(), facing.length()) > 4
                || (a.equals(b) && (!front.equals(back) || a.overdraft(4) > 0))
                || (a.caption.kind() != b.caption.kind() && a.caption.kind() != null && b.caption.kind() != null)) {
            return Double.POSITIVE_INFINITY;
        }
        Laid one = Laid.of(front, false), other = Laid.of(back, flipped);
        double share = front.length(Side.TOP) / back.length(Side.TOP);
        return back.cost()
                + upright(back)
                + Evidence.seam(one.right(Side.SEAM), other.left(Side.SEAM))
                + Evidence.seam(one.left(Side.SEAM), other.right(Side.SEAM))
                + Faces.cost(List.of(front), List.of(back))
                + Evidence.within(share, 0.72, 1.4) / 2
                + (flare(front) * flare(back) < -1e-4 && !isShaped(front) ? 1.5 : 0)
                + (flipped ? 0 : 0.01);
    }

    private static Part part(Ring ring) {
        Part part = new Part(Kind.RING);
        part.cost = ring.cost;
        int count = ring.panels.size();
        List<Laid> laid = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Reading reading = ring.panels.get(i);
            Point middle = new Trace(reading.top().get(0).points().toList()).at(0.5);
            laid.add(
                    Laid.of(reading, ring.flipped.get(i), 0, middle, 0, 2 * Math.PI * (i + 0.5) / count - Math.PI / 2));
            part.add(laid.get(i));
        }
        for (int i = 0; i < count; i++) {
            Join seam = new Join(
                    laid.get(i).right(Side.SEAM), laid.get((i + 1) % count).left(Side.SEAM));
            part.joins.add(count == 2 && isNarrowSkirt(ring.panels.get(0)) ? aboveSlit(seam) : seam);
        }
        part.repeats = count > 2 ? count : 1;
        part.inlet = loop(laid, panel -> panel.top(Side.TOP));
        part.outlets.add(new Outlet(
                Place.HEM,
                loop(laid, Laid::bottom),
                0,
                ring.panels.get(0).left().get(0).length(),
                true));
        return part;
    }

    private static boolean isNarrowSkirt(Reading tube) {
        return tube.cuts().get(0).caption.isBlank() && tube.bottom().length() < 0.8 && tube.length(Side.TOP) > 0.3;
    }

    /** One notch on a narrow skirt's side is for the hip. Another below it, on both sides of the seam, is the top of a slit. */
    private static Join aboveSlit(Join seam) {
        double[] one = seam.a().breaks(), other = seam.b().breaks();
        if (one.length != 2 || other.length != 2) {
            return seam;
        }
        return new Join(seam.a().between(0, one[1]), seam.b().between(0, other[1]));
    }

    private static Loop loop(List<Laid> laid, Function<Laid, Run> side) {
        return laid.size() == 2
                ? new Loop(side.apply(laid.get(0)), side.apply(laid.get(1)), true)
                : Loop.of(Half.along(laid, side));
    }
}
