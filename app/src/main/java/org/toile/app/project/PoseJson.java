package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import org.toile.avatars.AvatarException;
import org.toile.avatars.rig.Pose;
import org.toile.patterns.PatternException;

/** A project's pose, with all its angles, so that it needs neither its file nor a built-in pose of that name. */
final class PoseJson {
    private PoseJson() {}

    static void write(Pose pose, ObjectNode node) {
        node.put("name", pose.name()).put("seated", pose.seated());
        pose.degrees().forEach(node.putObject("degrees")::put);
    }

    static Pose read(JsonNode node) {
        JsonNode angles = node.path("degrees");
        if (!node.path("name").isTextual() || !angles.isObject()) {
            throw Values.fault("pose", "an object with a \"name\", and its angles under \"degrees\"");
        }
        Map<String, Double> degrees = new HashMap<>();
        angles.fieldNames().forEachRemaining(key -> degrees.put(key, Values.number(angles, key)));
        try {
            return new Pose(node.path("name").asText(), degrees, Values.flag(node, "seated", false));
        } catch (AvatarException e) {
            throw new PatternException("the project's pose: " + e.getMessage());
        }
    }
}
