package org.toile.avatars.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;

/** Reads Toile's and GarmentCode's measurement files. Messages leave it to the caller to name the file. */
public final class MeasurementFiles {
    public static final List<String> EXTENSIONS = List.of("yaml", "yml", "json");

    private static final Pattern LENGTH = Pattern.compile("\\s*(\\d{1,9}(?:[.,]\\d+)?)\\s*([a-zA-Z]*)\\s*");
    private static final Map<String, Measure> GARMENT_CODE_KEYS = Map.of(
            "height", Measure.HEIGHT,
            "bust", Measure.BUST,
            "waist", Measure.WAIST,
            "hips", Measure.HIPS,
            "shoulder_w", Measure.SHOULDER_WIDTH,
            "waist_line", Measure.NECK_TO_WAIST,
            "hips_line", Measure.WAIST_TO_HIP,
            "wrist", Measure.WRIST,
            "arm_length", Measure.ARM_LENGTH,
            "leg_circ", Measure.THIGH);
    /** GarmentCode names no figure; a bust that exceeds the underbust by less than this share is taken for a man's. */
    private static final double LEAST_BUST_FULLNESS = 0.12;

    private MeasurementFiles() {}

    public static Measurements read(Path file) {
        JsonNode root = Trees.parse(Trees.handTyped(file), Trees.handTypedText(file));
        Measurements measurements = root.path("body").isObject() ? garmentCode(root.path("body")) : own(root);
        if (measurements.given().isEmpty() && !root.has("figure")) {
            throw new AvatarException("there are no measurements in it; write lines such as 'height: 168'");
        }
        return measurements;
    }

    private static Measurements own(JsonNode root) {
        Figure figure = Figure.WOMAN;
        LengthUnit units = LengthUnit.CENTIMETRE;
        Map<Measure, Map.Entry<String, JsonNode>> entries = new EnumMap<>(Measure.class);
        for (Map.Entry<String, JsonNode> entry : root.properties()) {
            String key = Trees.key(entry.getKey());
            switch (key) {
                case "figure" -> figure = figure(entry.getValue().asText());
                case "units" ->
                    units = LengthUnit.parse(
                            InputFiles.printable(entry.getValue().asText(), 40));
                case "name", "notes" -> {}
                default -> {
                    if (!entry.getValue().isNull() && entries.put(measure(key), entry) != null) {
                        throw new AvatarException(measure(key).key() + " is given twice");
                    }
                }
            }
        }
        Map<Measure, Double> given = new EnumMap<>(Measure.class);
        for (Map.Entry<Measure, Map.Entry<String, JsonNode>> entry : entries.entrySet()) {
            given.put(
                    entry.getKey(),
                    metres(entry.getValue().getKey(), entry.getValue().getValue(), units));
        }
        return new Measurements(figure, given);
    }

    private static Figure figure(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "woman", "female" -> Figure.WOMAN;
            case "man", "male" -> Figure.MAN;
            default -> throw new AvatarException("figure: " + InputFiles.quoted(text) + " should be woman or man");
        };
    }

    private static Measure measure(String key) {
        for (Measure measure : Measure.values()) {
            if (measure.key().equals(key.equals("chest") ? "bust" : key)) {
                return measure;
            }
        }
        throw new AvatarException(InputFiles.quoted(key) + " is not a measurement; use figure, units, "
                + String.join(
                        ", ", Arrays.stream(Measure.values()).map(Measure::key).toList()));
    }

    /** A number, or text such as "72,5" or "36 in". */
    private static double metres(String key, JsonNode value, LengthUnit units) {
        if (value.isNumber()) {
            return value.doubleValue() * units.metres();
        }
        Matcher length = LENGTH.matcher(value.asText());
        if (!length.matches()) {
            throw new AvatarException(InputFiles.printable(key, 40) + ": "
                    + InputFiles.quoted(value.isValueNode() ? value.asText() : value.toString()) + " is not a length");
        }
        LengthUnit unit = length.group(2).isEmpty() ? units : LengthUnit.parse(length.group(2));
        return Double.parseDouble(length.group(1).replace(',', '.')) * unit.metres();
    }

    private static Measurements garmentCode(JsonNode body) {
        Map<Measure, Double> given = new EnumMap<>(Measure.class);
        GARMENT_CODE_KEYS.forEach((key, measure) -> putIfKnown(given, measure, length(body, key)));
        putIfKnown(
                given,
                Measure.WAIST_TO_FLOOR,
                length(body, "height") - length(body, "head_l") - length(body, "waist_line"));
        putIfKnown(given, Measure.WAIST_TO_CROTCH, length(body, "hips_line") + length(body, "crotch_hip_diff"));
        boolean flatChested = length(body, "bust") / length(body, "underbust") < 1 + LEAST_BUST_FULLNESS;
        return new Measurements(flatChested ? Figure.MAN : Figure.WOMAN, given);
    }

    /** NaN where the key is absent, which carries through sums. */
    private static double length(JsonNode body, String key) {
        return body.hasNonNull(key) ? metres("body." + key, body.path(key), LengthUnit.CENTIMETRE) : Double.NaN;
    }

    private static void putIfKnown(Map<Measure, Double> given, Measure measure, double metres) {
        if (!Double.isNaN(metres)) {
            given.put(measure, metres);
        }
    }
}
