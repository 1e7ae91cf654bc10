package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.simulation.Reading;
import org.toile.app.editor.ui.Palette;
import org.toile.app.fit.Bearing;
import org.toile.app.render.Paint;
import org.toile.app.render.Ramp;
import org.toile.patterns.Fabric;

/**
 * One fit map. Red always means tight.
 *
 * @param values for each surface vertex, in {@code unit}
 * @param top where the legend ends
 * @param lowIsTight as with distance
 * @param limit values are not measured beyond this
 * @param tightness the place of each vertex on the ramp, 0 to 1
 */
record Shading(
        String title, String unit, double[] values, double top, boolean lowIsTight, double limit, double[] tightness) {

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
        double[] tightness = Arrays.stream(values)
                .map(value -> Math.min(1, value / top))
                .map(share -> lowIsTight ? 1 - share : share)
                .toArray();
        return new Shading(title, unit, values, top, lowIsTight, Double.POSITIVE_INFINITY, tightness);
    }

    /** Each piece is red at what its own fabric can bear. The legend is that of the main fabric. */
    static Shading ofStrain(Reading strain, DrapedMesh cloth) {
        Fabric main = Bearing.mainFabric(cloth);
        return new Shading(
                "Strain: red is all that " + main.name().replace('-', ' ') + " can bear",
                "%",
                Arrays.stream(strain.values())
                        .map(value -> Math.max(0, 100 * value))
                        .toArray(),
                Math.rint(100 * Bearing.of(main)),
                false,
                Double.POSITIVE_INFINITY,
                Arrays.stream(Bearing.shares(cloth, strain.values()))
                        .map(share -> Math.min(1, share))
                        .toArray());
    }

    Shading cutOffAt(double end) {
        return new Shading(title, unit, values, top, lowIsTight, end, tightness);
    }

    Paint paint(DrapedMesh cloth) {
        return Paint.byVertex(
                cloth, Arrays.stream(tightness).mapToInt(Ramp::colour).toArray());
    }

    String text(double value) {
        return (value > limit - 1e-6 ? "over " : "")
                + String.format(Locale.ROOT, top < 5 ? "%.2f %s" : "%.1f %s", value, unit);
    }

    static Color colour(double tightness) {
        return Palette.of(Ramp.colour(tightness));
    }
}
