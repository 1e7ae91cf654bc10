package org.toile.avatars.measures;

import static org.toile.avatars.LengthUnit.CENTIMETRE;
import static org.toile.avatars.LengthUnit.INCH;
import static org.toile.avatars.LengthUnit.MILLIMETRE;
import static org.toile.avatars.io.InputFiles.printable;
import static org.toile.avatars.io.InputFiles.quoted;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;

/** Gathers the named values that somebody typed into one person's measurements. */
final class Person {
    /** One length in two units may differ by this much through rounding, m. */
    static final double ROUNDING = 0.014;

    private static final int MOST_LISTED = 12;
    private static final Pattern WITH_ASIDE = Pattern.compile("([^()]{1,40}?) ?(?:\\(([^()]*)\\)|/ ([^()]*))");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d{1,9}([.,]\\d+)?[eE][-+]?\\d{1,2}");
    private static final Pattern THOUSANDS = Pattern.compile("^(\\d)[., '’](\\d{3})(?!\\d)");

    /** @param unit the one named by its label, row or column */
    private record Entry(
            String name, String value, @Nullable LengthUnit unit) {}

    private final Map<Measure, Entry> entries = new EnumMap<>(Measure.class);
    private final Set<String> unused = new LinkedHashSet<>();
    private final Set<Measure> blank = EnumSet.noneOf(Measure.class);
    private final boolean strict;
    private @Nullable Figure figure;
    private @Nullable LengthUnit units;
    private @Nullable LengthUnit titleUnit;
    private @Nullable String called;
    private boolean namedLate;
    private boolean namedBetween;

    /** A strict one refuses a name that it does not know. A spreadsheet has many such, so there they are listed. */
    Person(boolean strict) {
        this.strict = strict;
    }

    static AvatarException several(int count, List<String> names) {
        List<String> known = names.stream().filter(name -> !name.isBlank()).toList();
        return new AvatarException("it holds " + count + " people or sets of measurements"
                + (known.isEmpty() ? "" : " (" + listed(known) + ")") + "; keep one in each file");
    }

    static String listed(Collection<String> names) {
        return names.stream()
                        .limit(MOST_LISTED)
                        .map(name -> printable(name, 40))
                        .collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    static Figure figure(String text) {
        return switch (Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceFirst("\\.$", "")
                .toLowerCase(Locale.ROOT)) {
            case "woman", "women", "female", "girl", "f", "w" -> Figure.WOMAN;
            case "man", "men", "male", "boy", "m" -> Figure.MAN;
            default -> throw new AvatarException("figure: " + quoted(text) + " should be woman or man");
        };
    }

    void put(String name, String typed, @Nullable LengthUnit unit) {
        Label label = Label.of(name);
        String value = typed.strip().replaceFirst("^[\"“„‘'](.{1,80})[\"”“’']$", "$1");
        Optional<Measure> measure = label.measure();
        if (value.matches("(?i)[-–—?]?|n/?a")) {
            measure.ifPresent(blank::add);
            if (measure.isEmpty() && !label.isKnownButUnused() && !strict) {
                pass("", name);
            }
        } else if (measure.isPresent()) {
            namedBetween |= namedLate;
            Entry earlier = entries.put(measure.get(), new Entry(name, value, unit == null ? label.unit() : unit));
            if (earlier != null) {
                throw new AvatarException(
                        measure.get().key() + " is given twice, as " + shown(earlier.name, earlier.value) + " and "
                                + shown(name, value) + "; keep one person, and one value for each, in a file");
            }
        } else if (label.isSetting()) {
            set(label, value);
        } else if (label.isKnownButUnused() || (!strict && !label.isMisspelt())) {
            pass(name, value);
        } else {
            throw new AvatarException(quoted(name) + " is not a measurement; use figure, units, "
                    + Arrays.stream(Measure.values()).map(Measure::key).collect(Collectors.joining(", ")));
        }
    }

    boolean has(Measure measure) {
        return entries.containsKey(measure);
    }

    /** The figure, unless the file names one. */
    void assume(Figure likely) {
        figure = Objects.requireNonNullElse(figure, likely);
    }

    private static String shown(String name, String value) {
        return quoted(name + " " + value);
    }

    private void set(Label label, String value) {
        if (label.isFigure()) {
            figure = once("the figure", figure, figure(value));
        } else if (label.isUnits()) {
            String name = value.replaceFirst("(?i)^metric$", "cm").replaceFirst("(?i)^imperial$", "in");
            units = once(
                    "the unit", units, TypedLength.unit(name).orElseGet(() -> LengthUnit.parse(printable(name, 40))));
        } else if (label.isPerson()) {
            if (called != null && !called.equals(value) && !entries.isEmpty() && !strict) {
                throw several(2, List.of(called, value));
            }
            called = value;
            namedLate = !entries.isEmpty() && !strict;
        }
    }

    private static <T> T once(String what, @Nullable T earlier, T value) {
        if (earlier != null && !earlier.equals(value)) {
            throw new AvatarException(what + " is given twice; keep one in each file");
        }
        return value;
    }

    /** A line with no number is a title or a heading, which may name the unit. */
    private void pass(String name, String value) {
        if (strict || value.chars().anyMatch(Character::isDigit)) {
            unused.add(name.isBlank() ? value : name.strip());
        }
        if (!strict
                && !Label.of(name).isKnownButUnused()
                && TypedLength.parse(value).isEmpty()) {
            for (String part : List.of(name, value)) {
                LengthUnit unit = Label.of(part).unit();
                titleUnit = unit == null || titleUnit != null ? titleUnit : unit;
            }
        }
    }

    Reading read() {
        if (entries.isEmpty() && figure == null) {
            throw new AvatarException("there are no measurements in it"
                    + (unused.isEmpty() ? "" : " that Toile uses, only " + listed(unused))
                    + "; write lines such as 'height: 168'");
        }
        LengthUnit declared = units == null ? titleUnit : units;
        Map<Measure, TypedLength> lengths = new EnumMap<>(Measure.class);
        entries.forEach((measure, entry) -> lengths.put(measure, length(entry, declared)));
        List<String> notes = new ArrayList<>();
        boolean inches = areInches(lengths);
        if (inches) {
            notes.add("Values with no unit are taken as inches.");
        }
        if (namedBetween) {
            notes.add("The values before and after the name are taken as one person's.");
        }
        blank.removeAll(entries.keySet());
        if (!blank.isEmpty()) {
            notes.add("Left blank, and so estimated: "
                    + listed(blank.stream().map(Measure::key).toList()) + ".");
        }
        if (!unused.isEmpty()) {
            notes.add("Not used: " + listed(unused) + ".");
        }
        Map<Measure, Double> given = new EnumMap<>(Measure.class);
        lengths.forEach((measure, length) -> given.put(measure, length.metres(inches ? INCH : CENTIMETRE)));
        try {
            return new Reading(new Measurements(Objects.requireNonNullElse(figure, Figure.WOMAN), given), notes);
        } catch (AvatarException outOfRange) {
            String advice = Arrays.stream(LengthUnit.values())
                    .filter(unit -> allFit(lengths, unit))
                    .findFirst()
                    .map(unit -> "; if the unit is " + unit + ", add the line 'units: " + unit + "'")
                    .orElse("");
            throw new AvatarException(outOfRange.getMessage() + advice, outOfRange);
        }
    }

    /** Whether bare numbers can only be inches, in a file that shows inches elsewhere. */
    private static boolean areInches(Map<Measure, TypedLength> lengths) {
        return !allFit(lengths, CENTIMETRE)
                && allFit(lengths, INCH)
                && lengths.values().stream()
                        .anyMatch(length ->
                                length.fraction() || length.unit() == INCH || length.unit() == LengthUnit.FOOT);
    }

    private static boolean allFit(Map<Measure, TypedLength> lengths, LengthUnit usual) {
        return lengths.entrySet().stream()
                .allMatch(entry -> entry.getKey().admits(entry.getValue().metres(usual)));
    }

    private static TypedLength length(Entry entry, @Nullable LengthUnit declared) {
        LengthUnit unit = entry.unit == null ? declared : entry.unit;
        return parse(entry.value, unit)
                .or(() -> withAside(entry.value, unit))
                .orElseThrow(() -> new AvatarException(
                        printable(entry.name.strip(), 40) + ": " + quoted(entry.value) + " is not a length"));
    }

    /** No body has a length of 1.650 mm, so there the mark groups thousands. */
    private static Optional<TypedLength> parse(String value, @Nullable LengthUnit usual) {
        if (SCIENTIFIC.matcher(value).matches()) {
            return Optional.of(new TypedLength(Double.parseDouble(value.replace(',', '.')), usual, false));
        }
        return inUnit(THOUSANDS.matcher(value).replaceFirst("$1$2"), usual)
                .filter(length -> length.unit() == MILLIMETRE)
                .or(() -> inUnit(value, usual));
    }

    private static Optional<TypedLength> inUnit(String value, @Nullable LengthUnit usual) {
        return TypedLength.parse(value)
                .map(length ->
                        length.unit() == null ? new TypedLength(length.number(), usual, length.fraction()) : length);
    }

    /** "92 (over a bra)", "36 (in)", or the same length again: "165 cm (5'5")". */
    private static Optional<TypedLength> withAside(String value, @Nullable LengthUnit usual) {
        Matcher parts = WITH_ASIDE.matcher(value);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String aside = Objects.requireNonNullElse(parts.group(2), parts.group(3));
        Optional<TypedLength> length =
                parse(parts.group(1), TypedLength.unit(aside).orElse(usual));
        if (aside.chars().noneMatch(Character::isDigit)) {
            return length;
        }
        return length.filter(first -> parse(aside, null)
                .filter(again -> again.unit() != null
                        && Math.abs(again.metres(CENTIMETRE) - first.metres(CENTIMETRE)) < ROUNDING)
                .isPresent());
    }
}
