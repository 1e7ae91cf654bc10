package org.toile.app.editor.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Steps;
import org.toile.app.project.Garment;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;

/** The colours of what the views draw. */
public final class Palette {
    public static final Color ACCENT = Color.web("#0969da");
    public static final Color INK = Color.web("#24292f");
    public static final Color MUTED = Color.web("#57606a");
    public static final Color DOUBT = Color.web("#d4a72c");
    public static final Color FAULT = Color.web("#cf222e");

    public static final Color GUIDE = Color.web("#8c959f");
    public static final Color FOLD = Color.web("#5a32a3");
    private static final Color ELASTIC = Color.web("#bc4c00");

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

    /** Each stitching has its own colour, and an open fastener is grey. */
    public static Color of(Pattern pattern, Detail detail) {
        return switch (detail.kind()) {
            case LINE -> detail.line(pattern).kind() == Line.Kind.GUIDE ? GUIDE : INK;
            case POINT -> INK;
            case PLEAT -> FOLD;
            case STEP -> {
                Construction step = detail.step(pattern);
                if (step instanceof Stitching) {
                    yield seam(pattern.construction(Stitching.class).indexOf(step));
                } else if (step instanceof Fold || step instanceof Elastic) {
                    yield step instanceof Fold ? FOLD : ELASTIC;
                }
                yield Steps.isFastener(step, true) ? INK : Steps.isFastener(step, false) ? GUIDE : MUTED;
            }
        };
    }

    /** The piece's own colour, or else the garment's. */
    public static Color cloth(Garment garment, int piece) {
        return of(Objects.requireNonNullElse(
                garment.pattern().pieces().get(piece).features().colour(),
                garment.look().colour()));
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
