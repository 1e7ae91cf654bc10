package org.toile.avatars;

import java.util.Locale;

/** A measurement that a mannequin is made to. Lengths down the body are vertical; girths are a taut tape's. */
public enum Measure {
    HEIGHT("Height", 168, 180, 90, 220),
    BUST("Bust or chest", 90, 100, 48, 170),
    WAIST("Waist", 72, 85, 44, 170),
    HIPS("Hips", 98, 100, 50, 180),
    /** Straight across, from shoulder point to shoulder point. */
    SHOULDER_WIDTH("Shoulder width", 38, 45, 20, 62),
    NECK("Neck girth", 35, 39, 20, 58),
    /** From where the shoulder line meets the neck. */
    NECK_TO_WAIST("Neck base to waist", 41, 46, 18, 62),
    WAIST_TO_HIP("Waist to hip", 21, 19.5, 8, 34),
    WAIST_TO_CROTCH("Waist to crotch", 27, 27, 12, 44),
    WAIST_TO_FLOOR("Waist to floor", 104, 109, 48, 145),
    UPPER_ARM("Upper arm girth", 28, 32, 13, 58),
    WRIST("Wrist girth", 16, 17.5, 9, 26),
    /** From the shoulder point to the wrist. */
    ARM_LENGTH("Arm length", 58, 62, 26, 84),
    /** Just under the crotch. */
    THIGH("Thigh girth", 56, 57, 26, 105);

    private final String label;
    private final double womanCm;
    private final double manCm;
    private final double minCm;
    private final double maxCm;

    Measure(String label, double womanCm, double manCm, double minCm, double maxCm) {
        this.label = label;
        this.womanCm = womanCm;
        this.manCm = manCm;
        this.minCm = minCm;
        this.maxCm = maxCm;
    }

    public String label() {
        return label;
    }

    /** Its name in a measurements file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The built-in mannequin's value, m. */
    public double standard(Figure figure) {
        return (figure == Figure.WOMAN ? womanCm : manCm) / 100;
    }

    /** Whether a length in metres is from {@link #min} to {@link #max}. */
    public boolean admits(double metres) {
        return metres > min() - 1e-9 && metres < max() + 1e-9;
    }

    /** The least value accepted, m. */
    public double min() {
        return minCm / 100;
    }

    /** The greatest value accepted, m. */
    public double max() {
        return maxCm / 100;
    }
}
