package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.toile.app.editor.simulation.Reading;

/**
 * One fit map. Red always means tight.
 *
 * @param values for each surface vertex, in {@code unit}
 * @param top where the legend ends
 * @param lowIsTight as with distance
 * @param limit values are not measured beyond this
 */
record Shading(String title, String unit, double[] values, double top, boolean lowIsTight, double limit) {
    static final List<Color> RAMP = Stream.of("#3b6fc4", "#4fb5c9", "#8fd17a", "#f5d94e", "#f08a3c", "#d1262b")
            .map(Color::web)
            .toList();

    /** The legend ends at a round number above 99% of the cloth; never below {@code leastTop}, lest slack look tight. */
    static Shading of(String title, String unit, Reading measured, double scale, double leastTop, boolean lowIsTight) {
        double[] values = Arrays.stream(measured.values())
                .map(value -> Math.max(0, value * scale))
                .toArray();
        double most = Math.max(leastTop, measured.most() * scale);
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double top = DoubleStream.of(1, 1.5, 2, 3, 4, 5, 6, 8)
                .map(step -> step * decade)
                .filter(round -> round >= most - 1e-9)
                .findFirst()
                .orElse(10 * decade);
        return new Shading(title, unit, values, top, lowIsTight, Double.POSITIVE_INFINITY);
    }

    Shading cutOffAt(double end) {
        return new Shading(title, unit, values, top, lowIsTight, end);
    }

    /** The place of a value on the ramp, 0 to 1. */
    double tightness(double value) {
        double share = value < top ? value / top : 1;
        return lowIsTight ? 1 - share : share;
    }

    String text(double value) {
        return (value > limit - 1e-6 ? "over " : "")
                + String.format(Locale.ROOT, top < 5 ? "%.2f %s" : "%.1f %s", value, unit);
    }

    static Color colour(double tightness) {
        double place = tightness * (RAMP.size() - 1);
        int below = Math.min(RAMP.size() - 2, (int) place);
        return RAMP.get(below).interpolate(RAMP.get(below + 1), place - below);
    }
}
