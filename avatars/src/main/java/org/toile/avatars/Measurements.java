package org.toile.avatars;

import static org.toile.avatars.Measure.BUST;
import static org.toile.avatars.Measure.HEIGHT;
import static org.toile.avatars.Measure.HIPS;
import static org.toile.avatars.Measure.NECK_TO_WAIST;
import static org.toile.avatars.Measure.WAIST;
import static org.toile.avatars.Measure.WAIST_TO_CROTCH;
import static org.toile.avatars.Measure.WAIST_TO_FLOOR;
import static org.toile.avatars.Measure.WAIST_TO_HIP;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a mannequin should measure.
 *
 * @param given the values that are known, in metres; the rest are estimated from them
 */
public record Measurements(Figure figure, Map<Measure, Double> given) {
    public static final Measurements WOMAN = new Measurements(Figure.WOMAN, Map.of());
    public static final Measurements MAN = new Measurements(Figure.MAN, Map.of());

    /** Throws {@link AvatarException} for a value outside its measure's range. */
    public Measurements {
        Map<Measure, Double> copy = new EnumMap<>(Measure.class);
        copy.putAll(given);
        for (Map.Entry<Measure, Double> entry : copy.entrySet()) {
            Measure measure = entry.getKey();
            double value = entry.getValue();
            if (!measure.admits(value)) {
                throw new AvatarException(String.format(
                        Locale.ROOT,
                        "%s is %.1f cm, but must be from %.0f to %.0f cm",
                        measure.label().toLowerCase(Locale.ROOT),
                        100 * value,
                        100 * measure.min(),
                        100 * measure.max()));
            }
        }
        given = Collections.unmodifiableMap(copy);
    }

    public Measurements with(Measure measure, double metres) {
        Map<Measure, Double> changed = new EnumMap<>(Measure.class);
        changed.putAll(given);
        changed.put(measure, metres);
        return new Measurements(figure, changed);
    }

    /** The given value or else the estimate, m. */
    public double get(Measure measure) {
        Double known = given.get(measure);
        return known != null ? known : measure.standard(figure) * estimatedRatio(measure);
    }

    private double ratio(Measure measure) {
        return get(measure) / measure.standard(figure);
    }

    /** Lengths follow height, and girths the nearest girth; bony parts grow less than fleshy ones. */
    private double estimatedRatio(Measure measure) {
        return switch (measure) {
            case HEIGHT -> given.containsKey(WAIST_TO_FLOOR) ? ratio(WAIST_TO_FLOOR) : 1;
            case BUST, HIPS -> bulk();
            case WAIST -> bulk() * Math.pow(Math.max(1, bulk() / ratio(HEIGHT)), 0.4) / Math.pow(adulthood(), 0.45);
            case SHOULDER_WIDTH -> Math.pow(ratio(HEIGHT), 0.5) * Math.pow(ratio(BUST), 0.45);
            case NECK -> Math.pow(ratio(HEIGHT), 0.15) * Math.pow(ratio(BUST), 0.5);
            case WRIST -> Math.pow(ratio(HEIGHT), 0.2) * Math.pow(ratio(BUST), 0.4);
            case UPPER_ARM -> ratio(BUST);
            case THIGH -> ratio(HIPS);
            case ARM_LENGTH -> Math.pow(ratio(HEIGHT), 1.05);
            case WAIST_TO_HIP -> given.containsKey(WAIST_TO_CROTCH) ? ratio(WAIST_TO_CROTCH) : ratio(HEIGHT);
            case WAIST_TO_CROTCH -> given.containsKey(WAIST_TO_HIP) ? ratio(WAIST_TO_HIP) : ratio(HEIGHT);
            case NECK_TO_WAIST -> restUnderNeck(NECK_TO_WAIST, WAIST_TO_FLOOR);
            case WAIST_TO_FLOOR -> restUnderNeck(WAIST_TO_FLOOR, NECK_TO_WAIST);
        };
    }

    /** 1 for adults and less for children, who have hardly any waist. */
    private double adulthood() {
        return Math.min(1, get(HEIGHT) / 1.5);
    }

    /** The mean ratio of the given trunk girths to the standard ones. */
    private double bulk() {
        double sum = 0;
        int count = 0;
        for (Measure girth : List.of(BUST, HIPS)) {
            if (given.containsKey(girth)) {
                sum += ratio(girth);
                count++;
            }
        }
        if (count > 0) {
            return sum / count;
        }
        return given.containsKey(WAIST)
                ? Math.pow(ratio(WAIST), 0.75) * Math.pow(adulthood(), 0.5)
                : Math.pow(ratio(HEIGHT), 0.6) * Math.pow(adulthood(), 0.6);
    }

    /** The two lengths and the head add up to the height, and heads vary far less than heights do. */
    private double restUnderNeck(Measure wanted, Measure other) {
        double standard = wanted.standard(figure) + other.standard(figure);
        double underNeck = get(HEIGHT) - (HEIGHT.standard(figure) - standard) * Math.pow(ratio(HEIGHT), 0.4);
        return given.containsKey(other) ? (underNeck - get(other)) / wanted.standard(figure) : underNeck / standard;
    }
}
