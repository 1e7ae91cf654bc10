package org.toile.avatars.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;
import org.toile.avatars.rig.Pose;

/** Reads a pose's angles from YAML or JSON. Messages leave it to the caller to name the file. */
public final class PoseFiles {
    public static final List<String> EXTENSIONS = List.of("yaml", "yml", "json");

    private static final Pattern DEGREES = Pattern.compile(
            "([-+]?\\d{1,9}(?:[.,]\\d+)?(?:e[-+]?\\d{1,3})?)\\s*(?:°|deg|degrees)?", Pattern.CASE_INSENSITIVE);

    private PoseFiles() {}

    public static Pose read(Path file) {
        Map<String, Double> degrees = new HashMap<>();
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        boolean seated = false;
        for (Map.Entry<String, String> entry : Trees.handTypedValues(file).entrySet()) {
            String value = entry.getValue();
            switch (entry.getKey()) {
                case "name" -> name = value;
                case "notes" -> {}
                case "seated" -> seated = isYes(value);
                default -> degrees.put(InputFiles.printable(entry.getKey(), 40), degrees(entry.getKey(), value));
            }
        }
        if (degrees.isEmpty()) {
            throw new AvatarException("there are no angles in it; write lines such as 'left_elbow: 90'");
        }
        return new Pose(name, degrees, seated);
    }

    private static boolean isYes(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw new AvatarException("seated must be yes or no");
        };
    }

    private static double degrees(String key, String value) {
        Matcher number = DEGREES.matcher(value.replace('\u2212', '-'));
        if (!number.matches()) {
            throw new AvatarException(InputFiles.printable(key, 40) + " must be a number of degrees, not \""
                    + InputFiles.printable(value, 40) + "\"");
        }
        return Double.parseDouble(number.group(1).replace(',', '.'));
    }
}
