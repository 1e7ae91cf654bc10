package org.toile.avatars.measures;

import static org.toile.avatars.Measure.BUST;
import static org.toile.avatars.Measure.HEIGHT;
import static org.toile.avatars.Measure.HIPS;
import static org.toile.avatars.Measure.WAIST;
import static org.toile.avatars.Measure.WAIST_TO_FLOOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.io.InputFiles;
import org.toile.avatars.io.Trees;
import org.toile.avatars.mannequin.Plausibility;

/** What the readers of other programs' measurements share. */
final class Foreign {
    /** A bust that exceeds the underbust by less than this share is taken for a man's. */
    private static final double LEAST_BUST_FULLNESS = 0.12;

    private Foreign() {}

    /** For a file that names no figure. With NaN for either, it is a woman's. */
    static Figure figureByChest(double bust, double underbust) {
        return bust / underbust < 1 + LEAST_BUST_FULLNESS ? Figure.MAN : Figure.WOMAN;
    }

    /** NaN where the key is absent. */
    static double metres(JsonNode map, String key, LengthUnit unit) {
        String text = Trees.text(map.path(key));
        return text.isEmpty()
                ? Double.NaN
                : TypedLength.parse(text)
                        .orElseThrow(
                                () -> new AvatarException(key + ": " + InputFiles.quoted(text) + " is not a length"))
                        .metres(unit);
    }

    /**
     * Makes one person of another program's values. Its lesser measurements often follow the body where Toile's are
     * straight, so one that no mannequin can have beside the others is estimated instead, with a note.
     *
     * @param names for each measure, the program's names for it, the nearest in meaning first
     * @param metres a name's value; NaN or 0 if it was not measured
     */
    static Reading person(
            Figure figure, Map<Measure, List<String>> names, ToDoubleFunction<String> metres, List<String> notes) {
        Map<Measure, Double> found = new EnumMap<>(Measure.class);
        names.forEach((measure, choices) -> choices.stream()
                .mapToDouble(metres)
                .filter(value -> value != 0 && !Double.isNaN(value))
                .findFirst()
                .ifPresent(value -> found.put(measure, value)));
        if (found.isEmpty()) {
            throw new AvatarException("there are no measurements in it that Toile uses, such as "
                    + String.join(" or ", names.getOrDefault(WAIST, List.of())));
        }
        Map<Measure, Double> main = new EnumMap<>(found);
        main.keySet().retainAll(List.of(found.containsKey(HEIGHT) ? HEIGHT : WAIST_TO_FLOOR, BUST, WAIST, HIPS));
        Measurements kept = new Measurements(figure, main);
        if (found.entrySet().stream().allMatch(entry -> entry.getKey().admits(entry.getValue()))
                && Plausibility.holds(new Measurements(figure, found))) {
            return new Reading(new Measurements(figure, found), notes);
        }
        List<String> all = new ArrayList<>(notes);
        // From the legs up, since the rise matters more than where the hips lie on it.
        Map<Measure, Double> rest = new TreeMap<>(Comparator.<Measure>reverseOrder());
        rest.putAll(found);
        rest.keySet().removeAll(main.keySet());
        for (Map.Entry<Measure, Double> lesser : rest.entrySet()) {
            Measure measure = lesser.getKey();
            if (measure.admits(lesser.getValue()) && Plausibility.holds(kept.with(measure, lesser.getValue()))) {
                kept = kept.with(measure, lesser.getValue());
            } else {
                all.add(String.format(
                        Locale.ROOT,
                        "%s is %.1f cm, which does not go with the other measurements; it is estimated instead.",
                        measure.label(),
                        100 * lesser.getValue()));
            }
        }
        return new Reading(kept, all);
    }
}
