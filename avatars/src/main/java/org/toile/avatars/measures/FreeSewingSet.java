package org.toile.avatars.measures;

import static org.toile.avatars.LengthUnit.MILLIMETRE;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.io.Trees;

/**
 * FreeSewing's measurement sets and pattern settings. They are in millimetres even where they say "imperial". Their
 * {@code hips} lie high, on the hip bones; Toile's are their {@code seat}.
 */
final class FreeSewingSet {
    private static final Map<Measure, List<String>> NAMES = Map.ofEntries(
            Map.entry(Measure.HEIGHT, List.of("height")),
            Map.entry(Measure.BUST, List.of("chest", "chestCircumference")),
            Map.entry(Measure.WAIST, List.of("waist", "naturalWaist")),
            Map.entry(Measure.HIPS, List.of("seat", "seatCircumference")),
            Map.entry(Measure.SHOULDER_WIDTH, List.of("shoulderToShoulder")),
            Map.entry(Measure.NECK, List.of("neck", "neckCircumference")),
            Map.entry(Measure.NECK_TO_WAIST, List.of("hpsToWaistBack")),
            Map.entry(Measure.WAIST_TO_HIP, List.of("waistToSeat", "naturalWaistToSeat")),
            Map.entry(Measure.WAIST_TO_CROTCH, List.of("waistToUpperLeg", "crotchDepth")),
            Map.entry(Measure.WAIST_TO_FLOOR, List.of("waistToFloor", "naturalWaistToFloor")),
            Map.entry(Measure.UPPER_ARM, List.of("biceps", "bicepsCircumference")),
            Map.entry(Measure.WRIST, List.of("wrist", "wristCircumference")),
            Map.entry(Measure.ARM_LENGTH, List.of("shoulderToWrist")),
            Map.entry(Measure.THIGH, List.of("upperLeg", "upperLegCircumference")));

    private FreeSewingSet() {}

    /** By its names with millimetres for values. A map that stands alone must have a name that is FreeSewing's own. */
    static boolean recognises(JsonNode set, JsonNode values) {
        if (set.has("measies")) {
            return true;
        }
        boolean wrapped = set.has("measurements");
        boolean unitNamed = Stream.of(set.path("units"), set.path("unit"), values.path("units"))
                .anyMatch(unit -> LengthUnit.named(unit.asText()).isPresent());
        boolean ownName =
                values.properties().stream().anyMatch(entry -> entry.getKey().matches("seat|[a-z]+[A-Z]\\w*"));
        return (wrapped || ownName)
                && !unitNamed
                && !values.has("bust")
                && NAMES.entrySet().stream()
                        .anyMatch(entry -> entry.getValue().stream()
                                .flatMap(name -> TypedLength.parse(Trees.text(values.path(name))).stream())
                                .anyMatch(length ->
                                        length.unit() == null && entry.getKey().admits(length.metres(MILLIMETRE))));
    }

    static Reading read(JsonNode set, JsonNode values) {
        Optional<Figure> named = Stream.of(set, values)
                .flatMap(map -> map.properties().stream())
                .filter(entry -> Label.of(entry.getKey()).isFigure())
                .map(entry -> Person.figure(Trees.text(entry.getValue())))
                .findFirst();
        Figure figure = named.orElseGet(() -> set.path("breasts").asBoolean(true)
                ? Foreign.figureByChest(
                        Foreign.metres(values, "chest", MILLIMETRE), Foreign.metres(values, "underbust", MILLIMETRE))
                : Figure.MAN);
        Reading reading = Foreign.person(figure, NAMES, name -> Foreign.metres(values, name, MILLIMETRE), List.of());
        Measurements person = reading.measurements();
        List<String> notes = new ArrayList<>(reading.notes());
        if (named.isEmpty()) {
            notes.add("FreeSewing names no figure, so it is taken for a "
                    + figure.name().toLowerCase(Locale.ROOT) + "'s; add \"figure\" to choose.");
        }
        if (!person.given().containsKey(Measure.HEIGHT)) {
            notes.add(String.format(
                    Locale.ROOT,
                    "FreeSewing gives no height, so it is estimated at %.0f cm; add \"height\", in mm.",
                    100 * person.get(Measure.HEIGHT)));
        }
        if (!person.given().containsKey(Measure.HIPS)) {
            notes.add("The hips are estimated, since they are FreeSewing's \"seat\", which is not given.");
        }
        return new Reading(person, notes);
    }
}
