package org.toile.patterns.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Fabric;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** The pieces of one garment in a Toile file, which share its unit and its usual fabric. */
record PieceJson(Unit unit, Fabric usual) {
    private static final Point UP = new Point(0, 1);

    Piece read(Field item) {
        String name = item.get("name").text();
        Field piece = item.asPiece(name)
                .allowing(
                        "name",
                        "label",
                        "fabric",
                        "grain",
                        "placement",
                        "edges",
                        "holes",
                        "notches",
                        "role",
                        "colour",
                        "lines",
                        "points",
                        "pleats",
                        "layers");
        return new Piece(
                name,
                OutlineJson.read(piece.get("edges"), unit),
                piece.get("holes").itemsIfAny().stream()
                        .map(hole -> OutlineJson.read(hole, unit))
                        .toList(),
                piece.get("grain").isPresent() ? Unit.ONE.readPoint(piece.get("grain")) : UP,
                unit.readPoints(piece.get("notches")),
                piece.get("fabric").isPresent() ? FabricJson.read(piece.get("fabric"), name) : usual,
                piece.get("placement").isPresent() ? placement(piece.get("placement")) : Piece.UNPLACED,
                piece.get("label").text(""),
                OutlineJson.names(piece.get("edges")),
                new FeaturesJson(unit).read(piece, name));
    }

    private Placement placement(Field place) {
        if (place.get("translation").isPresent()) {
            place.allowing("translation", "rotation");
            double[] at = triple(place.get("translation"), unit);
            double[] turn =
                    place.get("rotation").isPresent() ? triple(place.get("rotation"), Unit.DEGREE) : new double[3];
            return new Placement.InSpace(at[0], at[1], at[2], turn[0], turn[1], turn[2]);
        }
        place.allowing("on", "anchor", "down", "around", "turn");
        return new Placement.OnBody(
                place.get("on").choice(BodyPart.class),
                place.get("anchor").isPresent() ? unit.readPoint(place.get("anchor")) : new Point(0, 0),
                unit.read(place.get("down"), 0),
                Unit.DEGREE.read(place.get("around"), 0),
                Unit.DEGREE.read(place.get("turn"), 0));
    }

    private static double[] triple(Field field, Unit unit) {
        return field.items(3).stream().mapToDouble(unit::read).toArray();
    }

    ObjectNode write(Piece piece) {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("name", piece.name());
        if (!piece.label().isEmpty()) {
            node.put("label", piece.label());
        }
        if (!piece.fabric().equals(usual)) {
            node.set("fabric", FabricJson.write(piece.fabric()));
        }
        node.set("grain", Unit.ONE.write(piece.grain()));
        if (!piece.placement().equals(Piece.UNPLACED)) {
            write(piece.placement(), node.putObject("placement"));
        }
        node.set("edges", OutlineJson.write(piece.outline(), piece.edgeLabels(), unit));
        if (!piece.holes().isEmpty()) {
            ArrayNode holes = node.putArray("holes");
            piece.holes().forEach(hole -> holes.add(OutlineJson.write(hole, Map.of(), unit)));
        }
        if (!piece.notches().isEmpty()) {
            node.set("notches", unit.write(piece.notches()));
        }
        new FeaturesJson(unit).write(piece.features(), node);
        return node;
    }

    private void write(Placement placement, ObjectNode node) {
        if (placement instanceof Placement.OnBody on) {
            node.put("on", Field.word(on.part()));
            node.set("anchor", unit.write(on.anchor()));
            node.set("down", unit.write(on.down()));
            node.set("around", Unit.DEGREE.write(on.around()));
            node.set("turn", Unit.DEGREE.write(on.turn()));
        } else if (placement instanceof Placement.InSpace at) {
            node.putArray("translation")
                    .add(unit.write(at.x()))
                    .add(unit.write(at.y()))
                    .add(unit.write(at.z()));
            node.putArray("rotation")
                    .add(Unit.DEGREE.write(at.aboutX()))
                    .add(Unit.DEGREE.write(at.aboutY()))
                    .add(Unit.DEGREE.write(at.aboutZ()));
        }
    }
}
