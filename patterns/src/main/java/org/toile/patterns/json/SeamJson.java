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
        seam.allowing("a", "b", "proposed", "confidence", "alternatives");
        Seam accepted = new Seam(side(seam.get("a"), 0), side(seam.get("b"), 1), false);
        // To accept a seam by hand, it is enough to take away the one key.
        if (!seam.get("proposed").flag()) {
            return accepted;
        }
        return new Seam(
                accepted.a(),
                accepted.b(),
                true,
                seam.get("confidence").share(1),
                seam.get("alternatives").itemsIfAny().stream()
                        .map(other -> side(other, 1))
                        .toList());
    }

    private List<Seam.Part> side(Field side, int start) {
        return side.oneOrMore().stream().map(part -> part(part, start)).toList();
    }

    private Seam.Part part(Field part, int start) {
        part.allowing("piece", "edge", "from", "to");
        int piece = piece(part.get("piece"), pieces);
        return new Seam.Part(
                piece,
                edge(part.get("edge"), pieces.get(piece)),
                part.get("from").number(start),
                part.get("to").number(1 - start));
    }

    static int piece(Field name, List<Piece> pieces) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            if (pieces.get(piece).name().equals(name.text())) {
                return piece;
            }
        }
        throw name.expected("the name of one of the pieces");
    }

    static int edge(Field given, Piece piece) {
        Field edge = given.inPiece(piece.name());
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

    /** By its name, if that is the piece's only edge of the name. */
    static void putEdge(ObjectNode node, Piece piece, int edge) {
        String name = piece.edgeLabels().get(edge);
        if (name != null && edgesNamed(piece, name).size() == 1) {
            node.put("edge", name);
        } else {
            node.put("edge", edge);
        }
    }

    ObjectNode write(Seam seam) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        write(seam.a(), 0, node.putArray("a"));
        write(seam.b(), 1, node.putArray("b"));
        if (seam.proposed()) {
            node.put("proposed", true);
        }
        if (seam.proposed() && seam.confidence() < 1) {
            node.set("confidence", Unit.ONE.write(seam.confidence()));
        }
        if (seam.proposed() && !seam.alternatives().isEmpty()) {
            ArrayNode others = node.putArray("alternatives");
            seam.alternatives().forEach(other -> write(other, 1, others.addArray()));
        }
        return node;
    }

    private void write(List<Seam.Part> side, int start, ArrayNode list) {
        for (Seam.Part part : side) {
            Piece piece = pieces.get(part.piece());
            ObjectNode node = list.addObject().put("piece", piece.name());
            putEdge(node, piece, part.edge());
            if (part.from() != start || part.to() != 1 - start) {
                node.set("from", Unit.ONE.write(part.from()));
                node.set("to", Unit.ONE.write(part.to()));
            }
        }
    }
}
