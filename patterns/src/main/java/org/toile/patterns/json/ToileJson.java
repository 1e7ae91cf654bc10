package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;

/**
 * Toile's own format, described in docs/file-format.md. Reading here checks the form but not the geometry, so that
 * unfinished work can be saved and opened; {@link PatternCheck} does the rest.
 *
 * <p>Numbers survive to the last bit if trees pass through {@link JsonText#of} and {@link Json#parse}.
 */
public final class ToileJson {
    public static final int VERSION = 2;

    static final int MAX_GARMENTS = 32;

    private ToileJson() {}

    public static boolean recognises(JsonNode root) {
        return root.has("toile") || root.has("garments");
    }

    /** The garments of a whole file, innermost first. Other keys at its top level are left to the caller. */
    public static List<Pattern> read(JsonNode root) {
        Field file = Field.root(root);
        int version = file.get("toile").integer();
        if (version > VERSION) {
            throw new PatternException("the file is in version " + version + " of the format, and this Toile reads up"
                    + " to version " + VERSION + "; update Toile");
        }
        if (version < 1) {
            throw file.get("toile").expected("the version of the format, 1 or " + VERSION);
        }
        List<Field> garments = file.get("garments").items();
        if (garments.size() > MAX_GARMENTS) {
            throw file.get("garments").error("has more than the limit of " + MAX_GARMENTS);
        }
        return garments.stream().map(ToileJson::readGarment).toList();
    }

    /** One item of a file's garments. */
    public static Pattern readGarment(JsonNode garment) {
        return readGarment(Field.root(garment));
    }

    private static Pattern readGarment(Field garment) {
        garment.allowing(
                "name",
                "units",
                "size",
                "sizes",
                "notes",
                "doubts",
                "fabric",
                "fabricAssumed",
                "pieces",
                "seams",
                "construction",
                "leftOut");
        String name = garment.get("name").text("garment");
        Field fabric = garment.get("fabric");
        Unit unit = Unit.ofLength(garment.get("units"));
        PieceJson pieceJson =
                new PieceJson(unit, fabric.isPresent() ? FabricJson.read(fabric, name) : Fabrics.standard());
        if (garment.get("pieces").items().size() > PatternCheck.MAX_PIECES) {
            throw garment.get("pieces").error("has more than the limit of " + PatternCheck.MAX_PIECES);
        }
        List<Piece> pieces = each(garment.get("pieces"), pieceJson::read);
        requireDistinctNames(pieces);
        return new Pattern(
                name,
                pieces,
                each(garment.get("seams"), new SeamJson(pieces)::read),
                garment.get("size").text(""),
                each(garment.get("sizes"), Field::text),
                each(garment.get("leftOut"), pieceJson::read),
                each(garment.get("notes"), Field::text),
                each(garment.get("construction"), new ConstructionJson(pieces, unit)::read),
                each(garment.get("doubts"), Field::text),
                garment.get("fabricAssumed").flag());
    }

    private static <T> List<T> each(Field list, Function<Field, T> reader) {
        return list.itemsIfAny().stream().map(reader).toList();
    }

    /** Seams find their pieces by name. */
    private static void requireDistinctNames(List<Piece> pieces) {
        Set<String> names = new HashSet<>();
        for (Piece piece : pieces) {
            if (!names.add(piece.name())) {
                throw PatternException.inPiece(piece.name(), "another piece has the same name");
            }
        }
    }

    /** The text of a whole file, to be saved as UTF-8. */
    public static String text(List<Pattern> garments) {
        return JsonText.of(write(garments));
    }

    /** A whole file in the oldest version that can hold it, to which a caller may add keys of its own. */
    public static ObjectNode write(List<Pattern> garments) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("toile", garments.stream().allMatch(ToileJson::isPlain) ? 1 : VERSION);
        root.putArray("garments")
                .addAll(garments.stream().map(ToileJson::writeGarment).toList());
        return root;
    }

    private static boolean isPlain(Pattern pattern) {
        return pattern.construction().isEmpty()
                && pattern.doubts().isEmpty()
                && !pattern.fabricAssumed()
                && pattern.seams().stream()
                        .allMatch(seam ->
                                seam.confidence() == 1 && seam.alternatives().isEmpty())
                && pattern.allPieces().stream()
                        .allMatch(piece -> piece.features().equals(Features.NONE));
    }

    public static ObjectNode writeGarment(Pattern pattern) {
        requireDistinctNames(pattern.pieces());
        ObjectNode node = JsonNodeFactory.instance
                .objectNode()
                .put("name", pattern.name())
                .put("units", "cm");
        if (!pattern.size().isEmpty()) {
            node.put("size", pattern.size());
        }
        putAny(node, "sizes", pattern.sizes(), node::textNode);
        putAny(node, "notes", pattern.notes(), node::textNode);
        putAny(node, "doubts", pattern.doubts(), node::textNode);
        Fabric usual = pattern.pieces().isEmpty()
                ? Fabrics.standard()
                : pattern.pieces().get(0).fabric();
        node.set("fabric", FabricJson.write(usual));
        if (pattern.fabricAssumed()) {
            node.put("fabricAssumed", true);
        }
        PieceJson pieceJson = new PieceJson(Unit.CENTI, usual);
        node.putArray("pieces")
                .addAll(pattern.pieces().stream().map(pieceJson::write).toList());
        node.putArray("seams")
                .addAll(pattern.seams().stream()
                        .map(new SeamJson(pattern.pieces())::write)
                        .toList());
        putAny(node, "construction", pattern.construction(), new ConstructionJson(pattern.pieces(), Unit.CENTI)::write);
        putAny(node, "leftOut", pattern.leftOut(), pieceJson::write);
        return node;
    }

    private static <T> void putAny(ObjectNode node, String key, List<T> items, Function<T, JsonNode> writer) {
        if (!items.isEmpty()) {
            node.putArray(key).addAll(items.stream().map(writer).toList());
        }
    }
}
