package org.toile.avatars.measures;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;

/**
 * What stands before or above a value, such as "Hip circumference (cm)".
 *
 * @param key its telling words, in lower case and run together: "hip"
 * @param unit the unit that it names, if any
 */
record Label(String key, @Nullable LengthUnit unit) {
    private static final int MAX_CHARACTERS = 200;
    private static final Pattern NUMBERING = Pattern.compile("^\\s*(\\d{1,2}|[A-Z])[.)]\\s");
    private static final Pattern INCH_MARK = Pattern.compile("[(\\[](\"|”|′′)[)\\]]");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SIZE_M = Pattern.compile("\\bM\\s*$");
    private static final Set<String> FILLERS =
            Set.of("circumference", "circ", "girth", "measurement", "round", "around", "my", "your", "the");

    private static final Map<String, Measure> MEASURES = measures(Map.ofEntries(
            Map.entry(Measure.HEIGHT, "stature bodyheight totalheight heighttotal fullheight"),
            Map.entry(Measure.BUST, "chest fullbust fullchest bustchest chestbust bustorchest chestorbust"),
            Map.entry(Measure.WAIST, "naturalwaist"),
            Map.entry(Measure.HIPS, "hip seat fullhip fullhips lowhip lowhips hipseat hipsseat seathip"),
            Map.entry(
                    Measure.SHOULDER_WIDTH,
                    "shoulders shouldertoshoulder acrossshoulder acrossshoulders widthshoulder"),
            Map.entry(Measure.NECK, "collar midneck"),
            Map.entry(Measure.NECK_TO_WAIST, "neckbasetowaist shouldertowaist hpstowaist hpstowaistback"),
            Map.entry(Measure.WAIST_TO_HIP, "waisttohips waisttoseat hipdepth"),
            Map.entry(Measure.WAIST_TO_CROTCH, "crotchdepth bodyrise"),
            Map.entry(Measure.WAIST_TO_FLOOR, "waistheight outseam outsideleg heightwaistside"),
            Map.entry(Measure.UPPER_ARM, "bicep biceps toparm armupper"),
            Map.entry(Measure.WRIST, "wrists armwrist"),
            Map.entry(Measure.ARM_LENGTH, "shouldertowrist armshouldertiptowrist"),
            Map.entry(Measure.THIGH, "thighs upperthigh upperleg legthighupper")));

    /** Often measured, but no part of a mannequin. */
    private static final Set<String> UNUSED = Set.of(("inseam insideleg underbust highbust upperbust overbust highhip"
                    + " knee calf ankle elbow forearm head hand foot armhole sleeve sleevelength shoulder"
                    + " shoulderlength shoulderslope backwidth backlength backwaistlength napetowaist bustspan"
                    + " waisttoknee crotchlength rise weight age size shoesize cup cupsize")
            .split(" "));

    static Label of(String typed) {
        String start = typed.substring(0, Math.min(typed.length(), MAX_CHARACTERS));
        String text = NUMBERING
                .matcher(Normalizer.normalize(start, Normalizer.Form.NFKC))
                .replaceFirst("");
        List<String> words = GAP.splitAsStream(INCH_MARK.matcher(text).replaceAll(" in"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .collect(Collectors.toCollection(ArrayList::new));
        // A lone "in" is a unit only at the end, and a capital M is a size.
        boolean sizeM = SIZE_M.matcher(text).find();
        LengthUnit unit = words.isEmpty() || sizeM
                ? null
                : LengthUnit.named(words.get(words.size() - 1)).orElse(null);
        if (unit != null) {
            words.remove(words.size() - 1);
            words.remove("in");
        }
        return new Label(String.join("", words), unit);
    }

    Optional<Measure> measure() {
        return Optional.ofNullable(MEASURES.get(key));
    }

    boolean isFigure() {
        return key.matches("figure|gender|sex");
    }

    boolean isUnits() {
        return key.matches("units?");
    }

    boolean isPerson() {
        return key.matches("name|person|client|customer");
    }

    boolean isRemark() {
        return key.matches("notes?|comments?|remarks?|description|date");
    }

    boolean isSetting() {
        return isFigure() || isUnits() || isPerson() || isRemark();
    }

    boolean isKnownButUnused() {
        return UNUSED.contains(key);
    }

    /** Whether it is a measure's name with one letter dropped, added, changed or swapped with the next. */
    boolean isMisspelt() {
        return key.length() > 3
                && measure().isEmpty()
                && !isKnownButUnused()
                && MEASURES.keySet().stream().anyMatch(this::isOneSlipFrom);
    }

    private boolean isOneSlipFrom(String name) {
        int at = Arrays.mismatch(key.toCharArray(), name.toCharArray());
        String typed = key.substring(at), meant = name.substring(at);
        if (typed.isEmpty() || meant.isEmpty()) {
            return typed.length() + meant.length() == 1;
        }
        return typed.substring(1).equals(meant)
                || typed.equals(meant.substring(1))
                || typed.substring(1).equals(meant.substring(1))
                || (typed.length() > 1 && meant.equals("" + typed.charAt(1) + typed.charAt(0) + typed.substring(2)));
    }

    private static Map<String, Measure> measures(Map<Measure, String> synonyms) {
        Map<String, Measure> measures = new HashMap<>();
        synonyms.forEach((measure, names) -> {
            measures.put(measure.key().replace("_", ""), measure);
            Arrays.stream(names.split(" ")).forEach(name -> measures.put(name, measure));
        });
        return Map.copyOf(measures);
    }
}
