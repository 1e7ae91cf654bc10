package org.toile.avatars.mannequin;

import java.util.Locale;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;

/** Refuses measurements that no one body has together, which is mostly a typing mistake. The bounds are chosen. */
public final class Plausibility {
    private Plausibility() {}

    public static boolean holds(Measurements asked) {
        try {
            check(asked);
            return true;
        } catch (AvatarException contradiction) {
            return false;
        }
    }

    static void check(Measurements asked) {
        double height = asked.get(Measure.HEIGHT);
        double bust = asked.get(Measure.BUST);
        double hips = asked.get(Measure.HIPS);
        double rise = asked.get(Measure.WAIST_TO_CROTCH);
        double upperArm = asked.get(Measure.UPPER_ARM);
        double head = height - asked.get(Measure.WAIST_TO_FLOOR) - asked.get(Measure.NECK_TO_WAIST);
        require("the height left for the head and neck", head, 0.11 * height, 0.23 * height);
        require(asked, Measure.NECK_TO_WAIST, 0.18 * height, 0.32 * height);
        require(asked, Measure.WAIST_TO_CROTCH, 0.11 * height, 0.23 * height);
        require(asked, Measure.WAIST_TO_HIP, 0.45 * rise, rise - 0.018 * height);
        require(asked, Measure.ARM_LENGTH, 0.26 * height, 0.42 * height);
        require(asked, Measure.BUST, 0.38 * height, height);
        require(asked, Measure.HIPS, 0.75 * bust, 1.5 * bust);
        require(asked, Measure.WAIST, 0.52 * Math.max(bust, hips), 1.25 * Math.min(bust, hips));
        require(
                asked,
                Measure.SHOULDER_WIDTH,
                Math.max(0.17 * height, 0.29 * bust),
                Math.min(0.33 * height, 0.56 * bust));
        require(asked, Measure.NECK, 0.25 * bust, 0.56 * bust);
        require(asked, Measure.THIGH, 0.45 * hips, 0.68 * hips);
        require(asked, Measure.UPPER_ARM, 0.22 * bust, 0.43 * bust);
        require(asked, Measure.WRIST, 0.34 * upperArm, 0.85 * upperArm);
    }

    private static void require(Measurements asked, Measure measure, double least, double most) {
        String what = measure.label().toLowerCase(Locale.ROOT);
        require(asked.given().containsKey(measure) ? what : "the estimate of " + what, asked.get(measure), least, most);
    }

    private static void require(String what, double value, double least, double most) {
        if (value < least || value > most) {
            throw new AvatarException(String.format(
                    Locale.ROOT,
                    "%s is %.1f cm, but the other measurements need it to be from %.1f to %.1f cm",
                    what,
                    100 * value,
                    100 * least,
                    100 * most));
        }
    }
}
