package org.toile.app.editor.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/** The colours of what the views draw. */
public final class Palette {
    public static final Color ACCENT = Color.web("#0969da");
    public static final Color INK = Color.web("#24292f");
    public static final Color MUTED = Color.web("#57606a");
    public static final Color FAULT = Color.web("#cf222e");

    /** Dark enough to carry a white number. Neighbours in the list differ most. */
    private static final List<Color> SEAMS = Stream.of(
                    "#d9480f", "#0b8a6b", "#7048e8", "#a87900", "#1c7ed6", "#c2255c", "#4d8a13", "#364fc7", "#8a5a36",
                    "#ae3ec9", "#0b7f95", "#5c677d", "#a61e1e")
            .map(Color::web)
            .toList();

    private Palette() {}

    public static Color seam(int index) {
        return SEAMS.get(index % SEAMS.size());
    }

    /** Of the line along which the ease at a level was measured. */
    public static Color tape(String level) {
        return Color.web(
                switch (level) {
                    case "bust" -> "#c2255c";
                    case "waist" -> "#24292f";
                    case "hips" -> "#0b7a5e";
                    case "upper arm" -> "#c2410c";
                    case "thigh" -> "#6741d9";
                    default -> "#8a5a00";
                });
    }

    public static Color of(int rgb) {
        return Color.rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255);
    }

    public static int rgb(Color colour) {
        return (channel(colour.getRed()) << 16) | (channel(colour.getGreen()) << 8) | channel(colour.getBlue());
    }

    private static int channel(double share) {
        return (int) Math.round(255 * share);
    }
}
