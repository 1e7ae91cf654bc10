package org.toile.avatars.mannequin;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.shape.Hull;

/** Sculpts, takes the girths, corrects them and sculpts again, until the solid measures what was asked. */
final class Fitting {
    private static final List<Measure> GIRTHS = List.of(
            Measure.BUST, Measure.WAIST, Measure.HIPS, Measure.THIGH, Measure.NECK, Measure.UPPER_ARM, Measure.WRIST);
    private static final int ROUNDS = 12;
    private static final int RAYS = 64;
    private static final double TOLERANCE_CM = 0.1;

    private Fitting() {}

    static Sculpture fit(Measurements measurements) {
        Map<Measure, Double> corrections = new EnumMap<>(Measure.class);
        Measure worst = Measure.BUST;
        for (int round = 0; round < ROUNDS; round++) {
            Sculpture sculpture = new Sculpture(new Proportions(measurements, corrections));
            double worstError = 0;
            for (Measure measure : GIRTHS) {
                double wanted = sculpture.body.cm(measure);
                double taken = girth(sculpture, measure);
                double corrected = corrections.getOrDefault(measure, 1.0) * wanted / taken;
                corrections.put(measure, Math.max(0.7, Math.min(1.3, corrected)));
                if (Math.abs(taken - wanted) > worstError) {
                    worstError = Math.abs(taken - wanted);
                    worst = measure;
                }
            }
            if (worstError < TOLERANCE_CM) {
                return sculpture;
            }
        }
        throw misfit(measurements, worst);
    }

    private static AvatarException misfit(Measurements measurements, Measure measure) {
        return new AvatarException(String.format(
                Locale.ROOT,
                "no mannequin has a %s of %.1f cm together with the other measurements; check them",
                measure.label().toLowerCase(Locale.ROOT),
                100 * measurements.get(measure)));
    }

    private static double girth(Sculpture solid, Measure measure) {
        Proportions body = solid.body;
        double reach = 0.3 * body.cm(measure);
        double neck = solid.head.neckLevel();
        return switch (measure) {
            case BUST -> tape((u, v) -> solid.withoutArms(u, body.bust, v), reach);
            case WAIST -> tape((u, v) -> solid.withoutArms(u, body.waist, v), reach);
            case HIPS -> tape((u, v) -> solid.withoutArms(u, body.hips, v), reach);
            case THIGH -> tape((u, v) -> solid.withoutArms(Math.max(0, solid.leg.thighX + u), body.thigh, v), reach);
            case NECK -> tape((u, v) -> solid.withoutArms(u, neck, solid.head.neckZ(neck) + v), reach);
            case UPPER_ARM -> tape((u, v) -> solid.arm.local(solid.arm.upperArm, u, v), reach);
            case WRIST -> tape((u, v) -> solid.arm.local(solid.arm.wrist, u, solid.arm.wristV + v), reach);
            default -> throw new IllegalArgumentException(measure + " is not a girth");
        };
    }

    /** The girth of a plane shape round the origin, from rays that bisect for its edge. */
    private static double tape(DoubleBinaryOperator distance, double reach) {
        double[] outline = new double[2 * RAYS];
        for (int ray = 0; ray < RAYS; ray++) {
            double cos = Math.cos(2 * Math.PI * ray / RAYS);
            double sin = Math.sin(2 * Math.PI * ray / RAYS);
            double radius = reach / 2;
            for (double step = reach / 4; step > 0.004; step /= 2) {
                radius += distance.applyAsDouble(radius * cos, radius * sin) < 0 ? step : -step;
            }
            outline[2 * ray] = radius * cos;
            outline[2 * ray + 1] = radius * sin;
        }
        return Hull.perimeter(outline);
    }
}
