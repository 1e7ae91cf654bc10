package org.toile.avatars.measures;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.io.Trees;

/** GarmentCode's body file: one map, {@code body}, in centimetres. */
final class GarmentCodeBody {
    private static final Map<String, Measure> OWN_KEYS = Map.of(
            "shoulder_w", Measure.SHOULDER_WIDTH,
            "waist_line", Measure.NECK_TO_WAIST,
            "hips_line", Measure.WAIST_TO_HIP,
            "leg_circ", Measure.THIGH);

    private GarmentCodeBody() {}

    /** By a key that nobody else uses, since people write {@code body:} too. */
    static boolean recognises(JsonNode body) {
        return Stream.concat(OWN_KEYS.keySet().stream(), Stream.of("head_l", "bust_line", "arm_pose_angle"))
                .anyMatch(body::has);
    }

    static Reading read(JsonNode root) {
        JsonNode body = root.path("body");
        Person person = new Person(true);
        // Its other keys are angles and the like. One that Toile knows was added by hand, and is meant.
        for (JsonNode map : List.of(root, body)) {
            for (Map.Entry<String, JsonNode> entry : map.properties()) {
                Measure own = OWN_KEYS.get(entry.getKey());
                Label label = Label.of(entry.getKey());
                if (own != null || label.measure().isPresent() || label.isFigure() || label.isUnits()) {
                    person.put(own == null ? entry.getKey() : own.key(), Trees.text(entry.getValue()), null);
                }
            }
        }
        Map<Measure, Double> sums = new EnumMap<>(Measure.class);
        sums.put(Measure.WAIST_TO_FLOOR, number(body, "height") - number(body, "head_l") - number(body, "waist_line"));
        sums.put(Measure.WAIST_TO_CROTCH, number(body, "hips_line") + number(body, "crotch_hip_diff"));
        sums.forEach((measure, centimetres) -> {
            if (!centimetres.isNaN() && !person.has(measure)) {
                person.put(measure.key(), centimetres.toString(), null);
            }
        });
        person.assume(Foreign.figureByChest(number(body, "bust"), number(body, "underbust")));
        return person.read();
    }

    /** In centimetres; NaN where the key is absent, which carries through sums. */
    private static double number(JsonNode body, String key) {
        return 100 * Foreign.metres(body, key, LengthUnit.CENTIMETRE);
    }
}
