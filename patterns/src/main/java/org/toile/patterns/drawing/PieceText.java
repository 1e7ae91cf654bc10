package org.toile.patterns.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a piece's name, quantity and material from the text written on it. */
public final class PieceText {
    private static final Set<String> DESCRIPTIVE = Set.of("", "category", "annotation", "material", "fabric");
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,3})(?: ?, ?(\\d{1,3}))?");
    private static final List<String> NUMBER_WORDS = List.of("a", "one", "two", "three", "four", "five", "six");
    private static final Pattern CUT = Pattern.compile("(?i)\\b(?:cut|couper|coupez|cortar|corta|zuschnitt|zuschneiden"
            + "|knip|tagliare|qty)[ ,.:=(x×–-]{0,4}(\\d{1,2}|(?<= )(?:a(?= pair)|one|two|three|four|five|six))"
            + "(?: ?[x×])?\\b(?![.,/]\\d| ?(?:cm|mm|inch))\\)?( (?:mirror(?:ed)? )?pairs?)?");

    /** {@code 2x}, but not the size 2XL. */
    private static final Pattern TIMES = Pattern.compile("(?i)\\b(\\d{1,2}) ?[x×](?! ?\\d|[sl]\\b)");

    /** Gerber's "2XFABRIC", and its "10X2", where 10 stands for a fabric. */
    private static final List<Pattern> ANNOTATIONS = List.of(
            Pattern.compile("(?i)\\b(\\d{1,2}) ?x ?(?:fabric|self|shell)"),
            Pattern.compile("(?:^|; )\\d{1,3} ?X ?([1-8])(?:;|$)"));

    private static final Pattern NAME = Pattern.compile(
            "(?iu)front|back|sleeve|skirt|yoke|collar|cuff|band|pocket|facing|vorder|rück|ärmel|devant|\\bdos\\b|manche");
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?iu)cent(er|re)|\\bline\\b|grain|\\bfold\\b|\\bcut\\b|seam|notch|dart|mitte|milieu");

    private PieceText() {}

    /** Fills in what the text says; a piece that has a name keeps it unless the text has a {@code Piece Name}. */
    public static void apply(Tracing piece, List<Label> texts) {
        String keyed = Label.find(texts, "piecename");
        if (!keyed.isEmpty()) {
            piece.name = keyed;
        } else if (piece.name.isEmpty()) {
            piece.name = texts.stream()
                    .filter(label -> label.key().isEmpty() && couldBeName(label.text()))
                    .max(Comparator.comparing((Label label) -> isPieceName(label.text()))
                            .thenComparingDouble(Label::height))
                    .map(Label::text)
                    .orElse("");
        }
        piece.label = texts.stream()
                .filter(label -> keyed.isEmpty() || !label.key().isEmpty())
                .map(PieceText::description)
                .filter(text -> !text.isEmpty() && !text.equals(piece.name))
                .distinct()
                .limit(20)
                .collect(Collectors.joining("; "));
        piece.quantity = quantity(Label.find(texts, "quantity"), piece.label);
        // "# 12" numbers a grade point.
        texts.stream()
                .map(Label::text)
                .filter(text -> !text.isEmpty() && !text.startsWith("#"))
                .forEach(piece.inside.words::add);
    }

    /** A cutting instruction may look like a key and its value, as {@code Cut: 2} does. */
    private static String description(Label label) {
        if (DESCRIPTIVE.contains(label.key())) {
            return label.value();
        }
        return !label.key().equals("piecename") && CUT.matcher(label.text()).find() ? label.text() : "";
    }

    static boolean isPieceName(String text) {
        return couldBeName(text) && NAME.matcher(text).find();
    }

    public static boolean couldBeName(String text) {
        return text.length() <= 40
                && text.chars().anyMatch(Character::isLetter)
                && !INSTRUCTION.matcher(text).find();
    }

    /** {@code 1,1} is one as drawn and one mirrored, not a decimal number. */
    private static int quantity(String keyed, String freeText) {
        Matcher counts = COUNTS.matcher(keyed);
        if (counts.lookingAt()) {
            return Integer.parseInt(counts.group(1))
                    + (counts.group(2) == null ? 0 : Integer.parseInt(counts.group(2)));
        }
        return quantityIn(freeText);
    }

    /** What a label says is cut, of the main fabric if it names several; 0 if it does not say. */
    static int quantityIn(String label) {
        for (Pattern annotation : ANNOTATIONS) {
            Matcher count = annotation.matcher(label);
            if (count.find()) {
                return Integer.parseInt(count.group(1));
            }
        }
        Matcher cut = CUT.matcher(label);
        if (cut.find()) {
            int word = NUMBER_WORDS.indexOf(cut.group(1).toLowerCase(Locale.ROOT));
            return (word < 0 ? Integer.parseInt(cut.group(1)) : Math.max(1, word)) * (cut.group(2) == null ? 1 : 2);
        }
        Matcher times = TIMES.matcher(label);
        return times.find() ? Integer.parseInt(times.group(1)) : 0;
    }
}
