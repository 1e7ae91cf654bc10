package org.toile.app.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.toile.avatars.AvatarException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads and checks the values of options. */
final class Values {
    private Values() {}

    /** Takes a decimal point or comma. "1,000" is refused, since it means 1 to some and 1000 to others. */
    static double number(String text) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+|\\d+,\\d{1,2})([eE][-+]?\\d{1,2})?")) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    static double within(String option, double value, double low, double high, String unit) {
        if (!(value >= low && value <= high)) {
            throw new BadInput(option + " is " + shortest(value) + ", but must be from " + shortest(low) + " to "
                    + shortest(high) + unit);
        }
        return value;
    }

    /** Reads RRGGBB or RGB, with or without a leading '#'. */
    static int colour(String text) {
        String digits = text.replaceFirst("^#", "");
        if (!digits.matches("(\\p{XDigit}{3}){1,2}")) {
            throw new BadInput("--colour is '" + text + "', but must be hexadecimal RRGGBB, such as 1f4e79");
        }
        return Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16);
    }

    /** A layer's value of an option that is given once for all layers, or once for each. */
    static <T> Optional<T> ofLayer(String option, List<T> values, int layer, int layers) {
        if (values.size() > 1 && values.size() != layers) {
            throw new BadInput(
                    option + " is given " + values.size() + " times; give it once, or once for each pattern");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() == 1 ? 0 : layer));
    }

    static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + name + "' is not an encoding that Java knows");
        }
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInput(text + ": this cannot be the name of a file: " + e.getReason());
        }
    }

    /** In lower case and without the dot; empty if there is none. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    static <T> ITypeConverter<T> converter(Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (AvatarException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static String shortest(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
