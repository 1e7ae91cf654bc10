package org.toile.patterns.samples;

import static org.toile.patterns.BodyPart.HIPS;
import static org.toile.patterns.samples.Draft.on;
import static org.toile.patterns.samples.Shape.metres;
import static org.toile.patterns.samples.Shape.point;

import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;

/** Knife pleats to the knee, from a yoke that takes them clear of the hips. Centimetres. */
final class PleatedSkirt {
    /** In the front, and as many in the back. A small skirt has fewer, so that this much of each shows. */
    private static final int PLEATS = 11;

    private static final double NARROWEST = 3.2;

    /** A pleat's depth as a share of the width that shows, at the yoke and at the hem. The difference is the flare. */
    private static final double DEPTH = 0.7, HEM_DEPTH = 0.55;

    private PleatedSkirt() {}

    static Pattern draft(Wearer body) {
        double waist = Bottoms.bandLength(body), depth = 0.6 * body.waistToHip();
        double girth = Math.max(body.hips() + 2, waist + 0.3 * depth);
        double sweep = (girth - waist) / depth / 4;
        Bow bow = new Bow(waist / 4, sweep);
        Shape yoke = new Shape(0, -depth)
                .arc("lower", sweep, bow.at(waist / 4, -depth))
                .line("side", bow.at(waist / 4, 0))
                .arc("waist", -sweep, 0, 0);
        int count = Math.min(PLEATS, (int) (girth / 2 / NARROWEST));
        double shows = girth / 2 / count, repeat = (1 + 2 * DEPTH) * shows;
        double length = 0.53 * body.waistToFloor() - depth;
        // The side seams fall just after a pleat, where its neighbour's fold all but hides them.
        List<Pleat> pleats = IntStream.range(0, count)
                .mapToDouble(i -> (i - count / 2.0) * repeat + (0.75 + DEPTH) * shows)
                .mapToObj(x -> new Pleat(
                        Pleat.Kind.KNIFE_LEFT,
                        point(x, 0),
                        point(x, -length),
                        metres(DEPTH * shows),
                        metres(HEM_DEPTH * shows),
                        Double.POSITIVE_INFINITY,
                        0))
                .toList();
        Shape panel = Shape.band(count * repeat, length);
        double top = Bottoms.BAND / 2;
        Draft draft = new Draft("pleated-skirt", "wool-suiting")
                .cut("yoke-front", yoke.asFront(), on(HIPS, top, 0))
                .cut("yoke-back", yoke.asBack(), on(HIPS, top, 180))
                .cut("front", panel, on(HIPS, top + depth, 0))
                .cut("back", panel, on(HIPS, top + depth, 180))
                .with("front", Features.NONE.withPleats(pleats))
                .with("back", Features.NONE.withPleats(pleats))
                .sewPair("yoke-front.side-*", "yoke-back.side-*")
                .sew("yoke-front.lower-right yoke-front.lower-left", "front.upper")
                .sew("yoke-back.lower-left yoke-back.lower-right", "back.upper")
                .sew("front.end", "back.start")
                .sew("back.end", "front.start");
        new Finishing(draft).topstitch("yoke-front.lower-* yoke-back.lower-*", 0.5);
        Shape half = Shape.band(waist / 2, Bottoms.BAND);
        draft.cut("waistband-front", half, on(HIPS, -top, 0))
                .cut("waistband-back", half, on(HIPS, -top, 180))
                .with("waistband-front", Finishing.STIFFENED)
                .with("waistband-back", Finishing.STIFFENED);
        return Bottoms.sewBand(
                        draft,
                        "yoke-front.waist-right yoke-front.waist-left",
                        "yoke-back.waist-left yoke-back.waist-right")
                .finish();
    }
}
