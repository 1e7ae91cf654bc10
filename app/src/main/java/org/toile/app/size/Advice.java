package org.toile.app.size;

import java.util.ArrayList;
import java.util.List;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.report.Lines;

/**
 * An alteration that a drape calls for.
 *
 * @param amount to add to the girth at the ease's line, m
 */
public record Advice(Ease ease, double amount) {
    /** Less than this is within what a tape or a cutter can tell, m. */
    static final double TOLERANCE = 0.005;

    /** For each line of a garment that has less than comfortable ease, rounded up to half a centimetre. */
    public static List<Advice> of(Fitting fitting, int garment) {
        Comfort comfort = Comfort.of(fitting.request().garments().get(garment));
        List<Advice> advice = new ArrayList<>();
        for (Ease ease : fitting.ease()) {
            double lack = comfort.least(ease.level(), ease.body()).orElse(ease.room()) - ease.room();
            if (ease.garment() == garment && lack > TOLERANCE) {
                advice.add(new Advice(ease, TOLERANCE * Math.ceil(lack / TOLERANCE)));
            }
        }
        return advice;
    }

    /** As "add 3 cm at the hips". */
    public String sentence() {
        return "add " + Lines.decimal(100 * amount, 1).replace(".0", "") + " cm at the " + ease.level();
    }
}
