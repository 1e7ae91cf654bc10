package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.joml.Matrix4d;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;
import org.toile.avatars.AvatarOptions;
import org.toile.avatars.Avatars;
import org.toile.avatars.Axis;
import org.toile.avatars.Figure;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;
import org.toile.avatars.rig.Skin;
import org.toile.patterns.PatternException;

/** A project's avatar: a mannequin's measurements, or a whole mesh. */
final class BodyJson {
    private BodyJson() {}

    static void write(Body body, ObjectNode node) {
        if (body instanceof Body.Measured measured) {
            node.put("figure", key(measured.measurements().figure()));
            ObjectNode given = node.putObject("measurements");
            measured.measurements().given().forEach((measure, metres) -> given.put(measure.key(), metres));
        } else {
            Avatar avatar = body.avatar();
            node.put("name", avatar.name());
            Values.putNumbers(node, "toFileAxes", avatar.toFileAxes().get(new double[16]));
            Values.pack(node, avatar.mesh());
            if (avatar.skin() != null) {
                SkinJson.write(avatar.skin(), node.putObject("skin"));
            }
        }
    }

    static Body read(JsonNode node) {
        try {
            return node.has("positions") ? imported(node) : measured(node);
        } catch (AvatarException e) {
            throw new PatternException("the project's avatar: " + e.getMessage());
        }
    }

    private static Body imported(JsonNode node) {
        AvatarOptions upright = new AvatarOptions(LengthUnit.parse("m"), Axis.parse("y"), Axis.parse("z"));
        Avatar avatar = Avatars.fromMesh(node.path("name").asText("avatar"), Values.mesh(node), upright);
        Matrix4d toFileAxes = new Matrix4d().set(Values.numbers(node, "toFileAxes", 16));
        Skin skin = node.has("skin")
                ? SkinJson.read(node.path("skin"), avatar.mesh().vertexCount())
                : null;
        return new Body.Imported(
                new Avatar(avatar.name(), avatar.mesh(), avatar.skeleton(), avatar.landmarks(), toFileAxes, skin));
    }

    private static Body measured(JsonNode node) {
        Figure figure = Arrays.stream(Figure.values())
                .filter(known -> key(known).equals(node.path("figure").asText()))
                .findFirst()
                .orElseThrow(() -> Values.fault("figure", "woman or man"));
        Map<Measure, Double> given = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            if (node.path("measurements").has(measure.key())) {
                given.put(measure, Values.number(node.path("measurements"), measure.key()));
            }
        }
        return new Body.Measured(new Measurements(figure, given));
    }

    private static String key(Figure figure) {
        return figure.name().toLowerCase(Locale.ROOT);
    }
}
