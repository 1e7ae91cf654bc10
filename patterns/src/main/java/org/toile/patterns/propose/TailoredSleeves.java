package org.toile.patterns.propose;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;

/** Sleeves of two pieces, whose seams run down the front and the back of the arm. */
record TailoredSleeves(Unit top, Unit under) {
    /** False if no top and under sleeve suit the armholes, which run from the underarm up the front. */
    static boolean attach(Sewing sewing, Run left, Run right) {
        var best = Unit.group(sewing.available(Shape.TOP_SLEEVE), 1).stream()
                .flatMap(top -> Unit.group(sewing.available(Shape.UNDER_SLEEVE), 1).stream()
                        .filter(under -> !under.cut().equals(top.cut()))
                        .map(under -> new TailoredSleeves(top, under)))
                .filter(sleeve -> sleeve.mismatch(left) < 1.5)
                .min(Comparator.comparingDouble(sleeve -> sleeve.mismatch(left)));
        best.ifPresent(sleeve -> {
            sleeve.setIn(sewing, left, true);
            sleeve.setIn(sewing, right, false);
        });
        return best.isPresent();
    }

    private double mismatch(Run armhole) {
        return Unit.mismatch(top.fit().length(Side.SIDE), under.fit().length(Side.SIDE), 0.03)
                + Unit.mismatch(top.fit().length(Side.CENTRE), under.fit().length(Side.CENTRE), 0.03)
                + Unit.mismatch(top.fit().length(Side.TOP) + under.fit().length(Side.TOP), armhole.length(), 0.12);
    }

    private void setIn(Sewing sewing, Run armhole, boolean left) {
        Half outer = sewing.half(top, !left, left);
        Half inner = sewing.half(under, left, left);
        sewing.sew(outer.get(Side.SIDE), inner.get(Side.SIDE));
        sewing.sew(outer.get(Side.CENTRE), inner.get(Side.CENTRE));
        // Both tops run from the back seam to the front. The side seam meets the lowest point of the under sleeve's.
        Run cap = outer.get(Side.TOP);
        Run hollow = inner.get(Side.TOP);
        double underarm = extreme(hollow, -1);
        sewing.sew(hollow.slice(underarm, 1).then(cap.reversed()).then(hollow.slice(0, underarm)), armhole);

        BodyPart arm = left ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        double outside = left ? Math.PI / 2 : -Math.PI / 2;
        double down = cap.at(extreme(cap, 1)).y() - cap.at(1).y();
        outer.panel().place(arm, level(cap), down, outside);
        inner.panel().place(arm, level(hollow), down, -outside);
    }

    /** Midway between the seams, at the height of the top of the front one. */
    private static Point level(Run top) {
        return new Point((top.at(0).x() + top.at(1).x()) / 2, top.at(1).y());
    }

    /** The share at which a run is highest, or lowest if {@code up} is -1. */
    private static double extreme(Run run, int up) {
        return IntStream.range(1, 20)
                .mapToObj(i -> i / 20.0)
                .max(Comparator.comparingDouble(share -> up * run.at(share).y()))
                .orElseThrow();
    }
}
