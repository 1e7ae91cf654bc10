package org.toile.patterns.drawing;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/** A line of text in a drawing; {@code height} is that of its letters. */
public record Label(String text, Coordinate at, double height) {
    /** For {@code Key: value} text, the key in lower case without spaces; otherwise empty. */
    public String key() {
        int colon = text.indexOf(':');
        return colon < 0 ? "" : text.substring(0, colon).replace(" ", "").toLowerCase(Locale.ROOT);
    }

    public String value() {
        return text.substring(text.indexOf(':') + 1).strip();
    }

    /** The first value that is not empty under any of the keys, or else the empty string. */
    public static String find(Iterable<Label> labels, String... keys) {
        for (String key : keys) {
            for (Label label : labels) {
                if (label.key().equals(key) && !label.value().isEmpty()) {
                    return label.value();
                }
            }
        }
        return "";
    }
}
