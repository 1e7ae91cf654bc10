package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Form.Family;
import org.toile.patterns.propose.read.Reader;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Word;

/** What is sewn to a neckline, as rows from the front to the centre back: one panel to each half, or two. */
final class Necks {
    private static final int MOST = 90;

    private record Candidate(List<Reading> row, double cost) {}

    private Necks() {}

    static List<Part> of(List<Reading> readings, List<Cut> cuts) {
        List<Reading> own = readings.stream()
                .filter(reading -> reading.form().family == Family.NECK)
                .toList();
        List<Candidate> rows = new ArrayList<>();
        for (Reading back : own) {
            boolean foldBehind = back.right().get(0).isFold();
            if (foldBehind || !back.figure().isHalved()) {
                rows.add(new Candidate(List.of(back), back.cost() + (foldBehind || back.form() == Form.HOOD ? 0 : 1)));
            }
            for (Reading front :
                    back.form() == Form.COLLAR && (foldBehind || !back.figure().isHalved())
                            ? own
                            : List.<Reading>of()) {
                boolean halvedWell = !front.figure().isHalved()
                        || (!front.left().isEmpty() && front.left().get(0).isFold());
                double seam = Evidence.alike(
                        front.right().get(0).length(), back.left().get(0).length());
                if (front.form() != Form.HOOD
                        && halvedWell
                        && seam < 0
                        && !front.cuts().equals(back.cuts())
                        && front.cuts().get(0).caption.kind()
                                == back.cuts().get(0).caption.kind()) {
                    boolean listed = front.cuts().get(0).isListed();
                    rows.add(new Candidate(
                            List.of(front, back),
                            front.cost()
                                    + back.cost()
                                    + (listed ? seam : 4)
                                    + Faces.named(List.of(front), 1)
                                    + Faces.named(List.of(back), -1)));
                }
            }
        }
        return Shortlist.of(rows, Candidate::cost, row -> Shortlist.cuts(row.row), 8, MOST).stream()
                .map(row -> part(row, cuts))
                .toList();
    }

    private static Part part(Candidate candidate, List<Cut> cuts) {
        Part part = new Part(Kind.NECK);
        List<Laid> left = lay(candidate.row, 1), right = new ArrayList<>(lay(candidate.row, -1));
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i).reading().figure().isHalved()) {
                right.set(i, left.get(i).otherHalf());
            }
        }
        for (List<Laid> half : List.of(left, right)) {
            half.forEach(part::add);
            if (half.size() == 2) {
                part.sew(half.get(0).right(Side.SEAM), half.get(1).left(Side.SEAM));
            }
        }
        Run leftBack = left.get(left.size() - 1).right(Side.SEAM),
                rightBack = right.get(left.size() - 1).right(Side.SEAM);
        if (!(part.has(Form.HOOD) && addCrown(part, leftBack, rightBack, cuts))) {
            part.sew(leftBack, rightBack);
        }
        Run leftEnd = left.get(0).left(Side.SEAM), rightEnd = right.get(0).left(Side.SEAM);
        part.open = candidate.row.get(0).form() != Form.COLLAR
                || part.says() == Word.STAND
                || (part.says() == Word.COLLAR && !isBand(part));
        if (!part.open && !leftEnd.spans().isEmpty()) {
            part.fronts.add(new Join(leftEnd, rightEnd));
        }
        // A stand leans in to the neck, and a collar spreads over the shoulders.
        double spread = left.get(0).reading().length(Side.TOP)
                - left.get(0).reading().bottom().length();
        part.cost += (part.says() == Word.STAND && spread > 0.002) || (part.says() == Word.COLLAR && spread < -0.002)
                ? 3
                : 0;
        Reading.Stretch foot = left.get(0).reading().bottom();
        double sag = foot.end()
                .minus(foot.start())
                .unit()
                .cross(foot.start().minus(new Trace(foot.points().toList()).at(0.5)));
        part.cost += part.says() == Word.COLLAR && part.open && sag > 0.03 * foot.length() ? 3 : 0;
        part.cost += (part.panels.size() > candidate.row.size() ? 2 : 1) * candidate.cost
                + (leftBack.spans().isEmpty() ? 0 : Evidence.TWINS);
        Loop edge = new Loop(Half.along(left, Laid::bottom), Half.along(right, Laid::bottom), true);
        part.inlet = part.inlet == null
                ? edge
                : new Loop(edge.first().then(part.inlet.first()), edge.second().then(part.inlet.second()), true);
        if (part.says() == Word.STAND) {
            Loop top = new Loop(
                    Half.along(left, laid -> laid.top(Side.TOP)), Half.along(right, laid -> laid.top(Side.TOP)), true);
            part.outlets.add(
                    new Outlet(Place.NECK, top, 0, -part.panels.get(0).cut.breadth(), false));
        }
        return part;
    }

    /** A neckband is a narrow rectangle. */
    private static boolean isBand(Part part) {
        Cut cut = part.panels.get(0).cut;
        return cut.caption.says(Word.BAND) || (cut.breadth() < 0.05 && cut.contour.isRectangle());
    }

    private static List<Laid> lay(List<Reading> row, int side) {
        double
                length =
                        row.stream()
                                .mapToDouble(reading -> reading.bottom().length())
                                .sum(),
                reached = 0;
        List<Laid> laid = new ArrayList<>();
        for (Reading reading : row) {
            boolean foldInFront =
                    !reading.left().isEmpty() && reading.left().get(0).isFold();
            double share = foldInFront ? 0 : reading.figure().isHalved() ? 1 : 0.5;
            Point anchor = new Trace(reading.bottom().points().toList()).at(share);
            double around = Math.PI * (reached + share * reading.bottom().length()) / length;
            laid.add(Laid.of(reading, false, reading.figure().isHalved() ? 1 : side, anchor, 0, around));
            reached += reading.bottom().length();
        }
        return laid;
    }

    /** A strip between a hood's two sides, whose lower end becomes part of the inlet. */
    private static boolean addCrown(Part part, Run left, Run right, List<Cut> cuts) {
        Reading strip = cuts.stream()
                .filter(cut -> cut.caption.kind() == Word.HOOD && cut.contour.isRectangle())
                .flatMap(cut -> Reader.asTube(cut).stream())
                .filter(reading -> Evidence.alike(reading.left().get(0).length(), left.length()) < 2)
                .findFirst()
                .orElse(null);
        if (strip != null) {
            Laid crown = Laid.of(
                    strip,
                    false,
                    0,
                    strip.bottom().start().towards(strip.bottom().end(), 0.5),
                    0,
                    Math.PI);
            part.add(crown);
            part.sew(left, crown.left(Side.SEAM));
            part.sew(right, crown.right(Side.SEAM));
            Loop end = Loop.of(crown.bottom());
            part.inlet = new Loop(end.first(), end.second().reversed(), true);
        }
        return strip != null;
    }
}
