package org.toile.patterns.samples;

/**
 * The measurements that the samples are drafted from, in centimetres as drafts are. Those that are not given follow
 * from the height or the nearest girth, in the proportions of {@link #STANDARD}.
 */
record Wearer(double height, double bust, double waist, double hips) {
    /** The default mannequin. */
    static final Wearer STANDARD = new Wearer(168, 90, 72, 98);

    Wearer times(double factor) {
        return new Wearer(factor * height, factor * bust, factor * waist, factor * hips);
    }

    /** A length down the standard body, on this one. */
    double tall(double standard) {
        return standard * height / STANDARD.height;
    }

    /** A width across the standard shoulders or neck, which grow with both height and bust. */
    double broad(double standard) {
        return standard * (0.55 * height / STANDARD.height + 0.45 * bust / STANDARD.bust);
    }

    double shoulderWidth() {
        return broad(38);
    }

    double neckGirth() {
        return broad(35);
    }

    double neckToWaist() {
        return tall(41);
    }

    double waistToHip() {
        return tall(21);
    }

    double waistToCrotch() {
        return 0.75 * tall(27) + 0.25 * 27 * hips / STANDARD.hips;
    }

    double waistToFloor() {
        return tall(104);
    }

    double upperArm() {
        return 28 * bust / STANDARD.bust;
    }

    double wrist() {
        return broad(16);
    }

    double armLength() {
        return tall(58);
    }

    double ankle() {
        return broad(23);
    }

    double thigh() {
        return 56 * hips / STANDARD.hips;
    }
}
