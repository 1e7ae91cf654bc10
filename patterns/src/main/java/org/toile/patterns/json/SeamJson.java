package org.toile.patterns.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** The seams of one garment in a Toile file. Unless told otherwise, side a runs forwards and side b backwards. */
record SeamJson(List<Piece> pieces) {
    Seam read(Field seam) {
        seam.allowing("a", "b", "proposed");
        return new Seam(
                side(seam.get("a"), 0),
                side(seam.get("b"), 1),
                seam.get("proposed").flag());
    }

    private List<Seam.Part> side(Field side, int start) {
        List<Field> parts = side.node().isObject() ? List.of(side) : side.items();
        if (parts.isEmpty()) {
            throw side.expected("at least one edge");
        }
        return parts.stream().map(part -> part(part, start)).toList();
    }

    private Seam.Part part(Field part, int start) {
        part.allowing("piece", "edge", "from", "to");
        String name = part.get("piece").text();
        for (int piece = 0; piece < pieces.size(); piece++) {
            if (pieces.get(piece).name().equals(name)) {
                int edge = edge(
                        new Field(
                                part.get("edge").node(), name, part.get("edge").path()),
                        pieces.get(piece));
                return new Seam.Part(
                        piece,
                        edge,
                        part.get("from").number(start),
                        part.get("to").number(1 - start));
            }
        }
        throw part.get("piece").expected("the name of one of the pieces");
    }

    private static int edge(Field edge, Piece piece) {
        if (edge.node().isTextual()) {
            List<Integer> matches = edgesNamed(piece, edge.text());
            if (matches.size() != 1) {
                throw edge.expected("the name of exactly one of the piece's edges");
            }
            return matches.get(0);
        }
        if (edge.integer() < 0 || edge.integer() >= piece.edges().size()) {
            throw edge.expected("from 0 to " + (piece.edges().size() - 1));
        }
        return edge.integer();
    }

    private static List<Integer> edgesNamed(Piece piece, String name) {
        return piece.edgeLabels().entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .toList();
    }

    ObjectNode write(Seam seam) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        write(seam.a(), 0, node.putArray("a"));
        write(seam.b(), 1, node.putArray("b"));
        return seam.proposed() ? node.put("proposed", true) : node;
    }

    private void write(List<Seam.Part> side, int start, ArrayNode list) {
        for (Seam.Part part : side) {
            Piece piece = pieces.get(part.piece());
            ObjectNode node = list.addObject().put("piece", piece.name());
            String name = piece.edgeLabels().get(part.edge());
            if (name != null && edgesNamed(piece, name).size() == 1) {
                node.put("edge", name);
            } else {
                node.put("edge", part.edge());
            }
            if (part.from() != start || part.to() != 1 - start) {
                node.set("from", Unit.ONE.write(part.from()));
                node.set("to", Unit.ONE.write(part.to()));
            }
        }
    }
}
