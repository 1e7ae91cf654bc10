package org.toile.patterns.propose;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Loop;
import org.toile.patterns.propose.search.Panel;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Wearing;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Stock;
import org.toile.patterns.propose.stock.Word;

/** Reasons to think that the best garment found is not the one that was meant, though it leaves nothing out. */
final class Misgivings {
    /** A reading or a fitment that costs more than this is too strange to trust. */
    private static final double STRANGE = 6;

    /** A rival that costs less than this more is about as likely. */
    private static final double CLOSE = 1.5;

    /** A small child's, m. */
    private static final double LEAST_WAIST = 0.48;

    private Misgivings() {}

    static List<String> of(List<Garment> found, Stock stock) {
        Garment best = found.get(0);
        Set<String> doubts = new LinkedHashSet<>();
        for (Use use : best.uses()) {
            String first = '"' + use.part().panels.get(0).cut.name() + '"';
            for (Panel panel : use.part().panels) {
                if (panel.reading != null && panel.reading.cost() > strange(panel.reading)) {
                    doubts.add('"' + panel.cut.name() + "\" has a shape that is very unusual for its place");
                }
                if (isMirroredWrongly(best, use, panel)) {
                    doubts.add(
                            '"' + panel.cut.name() + "\" is to be cut once, and nothing was found for the other side");
                }
            }
            use.part().joins.stream()
                    .filter(Misgivings::isUneven)
                    .forEach(join -> doubts.add(String.format(
                            Locale.ROOT,
                            "%.0f cm of \"%s\" is sewn to %.0f cm of \"%s\"",
                            100 * join.a().length(),
                            join.a().spans().get(0).panel().cut.name(),
                            100 * join.b().length(),
                            join.b().spans().get(0).panel().cut.name())));
            Loop edge = use.part().inlet;
            if (use.fitment().cost() > STRANGE || (use.parent() < 0 && edge != null && edge.length() < LEAST_WAIST)) {
                doubts.add(first
                        + (use.parent() < 0
                                ? " is of no size to hang a garment from"
                                : " fits badly where it is sewn on"));
            }
        }
        if (!Wearing.isDeepEnough(best)) {
            doubts.add("the pieces make only a band");
        }
        if (best.uses().stream().allMatch(Misgivings::isAnyTube)) {
            doubts.add("nothing but their size says that the pieces make a skirt; if they do, say so");
        }
        if (stock.mentions(Word.FLY)
                && best.uses().stream().allMatch(use -> use.part().kind != Kind.LEGS)
                && best.uses().get(0).part().kind == Kind.TRUNK) {
            doubts.add("there is a piece for a fly, but the others do not make trousers");
        }
        found.stream()
                .filter(rival ->
                        rival.cost() < best.cost() + CLOSE && !kind(rival).equals(kind(best)))
                .findFirst()
                .ifPresent(rival -> doubts.add(
                        "the pieces make " + kind(best) + ", but would make " + kind(rival) + " about as well"));
        return List.copyOf(doubts);
    }

    /** A plain four-sided shape has so little to be recognised by that less will do. */
    private static double strange(Reading reading) {
        Cut cut = reading.cuts().get(0);
        boolean plain = reading.form() == Form.TUBE
                && cut.members.size() == 1
                && cut.quantity() == 1
                && reading.left().get(0).length() < 0.2
                && cut.caption.kind() != Word.WAISTBAND;
        return plain ? STRANGE / 2.5 : STRANGE * reading.cuts().size();
    }

    /** Panels side by side are not gathered onto each other, as one may be onto its yoke. */
    private static boolean isUneven(Join join) {
        double shorter = Math.min(join.a().length(), join.b().length()),
                gap = Math.abs(join.a().length() - join.b().length());
        Reading one = join.a().spans().get(0).panel().reading,
                other = join.b().spans().get(0).panel().reading;
        return gap > 0.03 + 0.1 * shorter && one != null && !one.equals(other);
    }

    /** Any piece with four sides can be rolled into a tube: an apron, a cloak, a bag. */
    private static boolean isAnyTube(Use use) {
        Cut cut = use.part().panels.get(0).cut;
        return use.part().kind == Kind.RING
                && use.part().says() == null
                && (!cut.isListed() || use.part().panels.size() == 1)
                && cut.wedges.isEmpty()
                && use.part().panels.size() <= 2
                && use.part().panels.stream().allMatch(panel -> panel.cut.equals(cut));
    }

    /** A half with a straight centre goes on the fold, and a limb's pieces come in pairs whatever the file says. */
    private static boolean isMirroredWrongly(Garment garment, Use use, Panel panel) {
        Reading reading = panel.reading;
        if (reading == null
                || use.part().kind != Kind.TRUNK
                || panel.cut.quantity() == 0
                || garment.count(panel.cut) <= panel.cut.quantity()) {
            return false;
        }
        Reading.Stretch centre = reading.left().get(0);
        return centre.length() > 1.002 * centre.start().distance(centre.end());
    }

    private static String kind(Garment garment) {
        boolean legs = garment.uses().stream().anyMatch(use -> use.part().kind == Kind.LEGS);
        return garment.uses().get(0).part().kind == Kind.TRUNK
                ? (legs ? "a jumpsuit" : "a garment for the shoulders")
                : legs ? "trousers" : "a skirt or a strapless garment";
    }
}
