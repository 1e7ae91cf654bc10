package org.toile.patterns.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Fabric;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Features.Role;

/** The keys of a piece that hold its features. One that has its default is not written. */
record FeaturesJson(Unit unit) {
    private static final String SELF = "self";

    Features read(Field piece, String name) {
        return new Features(
                piece.get("role").choice(Role.class, Role.SHELL),
                colour(piece.get("colour")),
                piece.get("lines").itemsIfAny().stream().map(this::line).toList(),
                unit.readPoints(piece.get("points")),
                piece.get("pleats").itemsIfAny().stream().map(this::pleat).toList(),
                piece.get("layers").itemsIfAny().stream()
                        .map(layer -> layer(layer, name))
                        .toList());
    }

    private static @Nullable Integer colour(Field colour) {
        if (!colour.isPresent()) {
            return null;
        }
        String digits = colour.text().strip().replaceFirst("^#", "");
        if (!digits.matches("[0-9a-fA-F]{6}")) {
            throw colour.expected("a colour such as \"#5B8DB8\"");
        }
        return Integer.parseInt(digits, 16);
    }

    private Line line(Field line) {
        line.allowing("name", "kind", "width", "from", "to", "arc", "controls", "through");
        Line.Kind kind = line.get("kind").choice(Line.Kind.class, Line.Kind.GUIDE);
        if (kind != Line.Kind.DART && line.get("width").isPresent()) {
            throw line.get("width").error("is only for a line of the kind \"dart\"");
        }
        return new Line(
                line.get("name").text(),
                OutlineJson.edge(line, unit.readPoint(line.get("from")), unit.readPoint(line.get("to")), unit),
                kind,
                kind == Line.Kind.DART ? unit.read(line.get("width")) : 0);
    }

    private Pleat pleat(Field pleat) {
        pleat.allowing("kind", "from", "to", "depth", "endDepth", "pressed", "stitched");
        double depth = unit.read(pleat.get("depth"));
        return new Pleat(
                pleat.get("kind").choice(Pleat.Kind.class, Pleat.Kind.KNIFE_LEFT),
                unit.readPoint(pleat.get("from")),
                unit.readPoint(pleat.get("to")),
                depth,
                unit.read(pleat.get("endDepth"), depth),
                unit.read(pleat.get("pressed"), Double.POSITIVE_INFINITY),
                unit.read(pleat.get("stitched"), 0));
    }

    private static Layer layer(Field layer, String name) {
        Field fabric = layer.allowing("fabric", "fused").get("fabric");
        boolean own = !fabric.isPresent() || fabric.node().asText().strip().equalsIgnoreCase(SELF);
        return new Layer(
                own ? null : FabricJson.read(fabric, name), layer.get("fused").flag());
    }

    void write(Features features, ObjectNode piece) {
        if (features.role() != Role.SHELL) {
            piece.put("role", Field.word(features.role()));
        }
        if (features.colour() != null) {
            piece.put("colour", String.format(Locale.ROOT, "#%06X", features.colour() & 0xFFFFFF));
        }
        features.lines().forEach(line -> write(line, piece.withArrayProperty("lines")));
        if (!features.points().isEmpty()) {
            piece.set("points", unit.write(features.points()));
        }
        features.pleats().forEach(pleat -> write(pleat, piece.withArrayProperty("pleats")));
        for (Layer layer : features.layers()) {
            ObjectNode node = piece.withArrayProperty("layers").addObject();
            Fabric fabric = layer.fabric();
            node.set("fabric", fabric == null ? node.textNode(SELF) : FabricJson.write(fabric));
            if (layer.fused()) {
                node.put("fused", true);
            }
        }
    }

    private void write(Line line, ArrayNode list) {
        ObjectNode node = list.addObject().put("name", line.name());
        if (line.kind() != Line.Kind.GUIDE) {
            node.put("kind", Field.word(line.kind()));
        }
        if (line.kind() == Line.Kind.DART) {
            node.set("width", unit.write(line.width()));
        }
        OutlineJson.write(line.curve(), node, unit);
        node.set("to", unit.write(line.curve().end()));
    }

    private void write(Pleat pleat, ArrayNode list) {
        ObjectNode node = list.addObject().put("kind", Field.word(pleat.kind()));
        node.set("from", unit.write(pleat.start()));
        node.set("to", unit.write(pleat.end()));
        node.set("depth", unit.write(pleat.depth()));
        if (pleat.endDepth() != pleat.depth()) {
            node.set("endDepth", unit.write(pleat.endDepth()));
        }
        if (pleat.pressed() != Double.POSITIVE_INFINITY) {
            node.set("pressed", unit.write(pleat.pressed()));
        }
        if (pleat.stitched() != 0) {
            // No piece is longer than this, and JSON has no infinity.
            node.set("stitched", unit.write(Math.min(pleat.stitched(), 100)));
        }
    }
}
