package org.toile.app.fit;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Tells ease that no garment is cut with, and that therefore betrays pieces sewn into the wrong one. */
final class AbsurdEase {
    /** Of the body's girth. Swimwear and leggings are cut to about 0.7, and their elastic to 0.6. */
    private static final double LEAST = 0.55;

    /** A shorter line has only grazed a corner of the cloth, as under the arm of a sleeveless tunic. */
    private static final double NO_LINE = 0.1;

    /**
     * Times the body's girth, for each line that has a limit. A tunic of rectangles is twice the bust, a skirt may be
     * gathered three to one onto elastic, and a kimono's sleeve is over three times the arm. A circular skirt leaves
     * the hips no limit, and a cowl the neck.
     */
    private static final Map<String, Double> MOST = Map.of("bust", 2.5, "waist", 3.5, "upper arm", 4.0, "thigh", 4.0);

    private AbsurdEase() {}

    /** Where and why, if it is absurd. A line that is open does not have to go round. */
    static Optional<String> of(Ease ease) {
        double ratio = ease.cloth() / ease.body();
        String reason;
        if (ratio > NO_LINE && ratio < LEAST && !ease.line().open()) {
            reason = String.format(Locale.ROOT, "only %.0f%% of it, which no cloth is cut to", 100 * ratio);
        } else if (ratio > MOST.getOrDefault(ease.level(), Double.POSITIVE_INFINITY)) {
            reason = String.format(Locale.ROOT, "%.1f times as much, which no style needs", ratio);
        } else {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "absurd ease at the %s: %.0f cm of cloth round %.0f cm of body is %s",
                ease.level(),
                100 * ease.cloth(),
                100 * ease.body(),
                reason));
    }
}
