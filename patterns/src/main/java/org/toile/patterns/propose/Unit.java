package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a front or a back is made from: a whole piece, a half, or a half and its twin for the other side. */
record Unit(Fit fit, @Nullable Fit twin) {
    /** Pairs up twins, unless that would leave fewer units than are needed. */
    static List<Unit> group(List<Fit> fits, int needed) {
        List<Unit> units = new ArrayList<>();
        List<Fit> left = new ArrayList<>(fits);
        while (!left.isEmpty()) {
            Fit fit = left.remove(0);
            Fit twin = left.stream()
                    .filter(other -> areTwins(fit, other))
                    .min(Comparator.comparingDouble(other -> difference(fit, other)))
                    .orElse(null);
            left.remove(twin);
            units.add(new Unit(fit, twin));
        }
        boolean named = fits.stream()
                .anyMatch(fit -> fit.cut().says(Hint.FRONT) || fit.cut().says(Hint.BACK));
        return units.size() >= needed || named
                ? units
                : fits.stream().map(fit -> new Unit(fit, null)).toList();
    }

    private static double difference(Fit one, Fit other) {
        return one.sides().stream()
                .mapToDouble(side -> Math.abs(one.length(side) - other.length(side)))
                .sum();
    }

    private static boolean areTwins(Fit one, Fit other) {
        if (one.shape() != other.shape()
                || one.whole() != other.whole()
                || one.cut().between(Hint.FRONT, Hint.BACK) != other.cut().between(Hint.FRONT, Hint.BACK)) {
            return false;
        }
        int sides = one.cut().between(Hint.LEFT, Hint.RIGHT) * other.cut().between(Hint.LEFT, Hint.RIGHT);
        boolean named = sides < 0;
        boolean limb =
                one.shape() == Shape.SLEEVE || one.shape() == Shape.RAGLAN_SLEEVE || one.shape() == Shape.WHOLE_LEG;
        if (sides > 0 || (one.whole() ? !limb : !named && one.flipped() == other.flipped())) {
            return false;
        }
        // A left and a right front may differ by a button stand.
        return named
                ? Math.abs(one.piece().area() / other.piece().area() - 1) < 0.3
                : Math.abs(one.piece().perimeter() - other.piece().perimeter()) < 0.002
                        && Math.abs(one.piece().area() / other.piece().area() - 1) < 0.002;
    }

    Cut cut() {
        return fit.cut();
    }

    /** Of two equal readings, a piece that is cut wins over one whose quantity is 0 or missing. */
    double cost() {
        return fit.cost() + (cut().quantity() == 0 ? 0.1 : 0);
    }

    /** 0 if two lengths are equal, and 1 if they differ by a share {@code tolerance} and a centimetre. */
    static double mismatch(double one, double other, double tolerance) {
        return Math.pow((one - other) / (0.01 + tolerance * Math.max(one, other)), 2);
    }
}
