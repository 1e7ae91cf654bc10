package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** Reads the specifications of GarmentCode and of its forerunner, Garment-Pattern-Generator. */
public final class GarmentCodeReader {
    /** Height above the floor of the origin of the body that the forerunner's patterns are placed round, m. */
    private static final double CHEST_ORIGIN = 1.12;

    private GarmentCodeReader() {}

    public static boolean recognises(JsonNode root) {
        return root.path("pattern").isObject();
    }

    public static Pattern read(JsonNode root, String name) {
        Field file = Field.root(root);
        Field panels = file.get("pattern").get("panels");
        GarmentCodePanels reader = new GarmentCodePanels(file.get("properties"));
        List<String> names = panels.keys();
        if (names.size() > PatternCheck.MAX_PIECES) {
            throw panels.error("has more than the limit of " + PatternCheck.MAX_PIECES + " pieces");
        }
        List<Piece> pieces = new ArrayList<>();
        for (String panel : names) {
            pieces.add(reader.read(panel, panels.get(panel).asPiece(panel)));
        }
        List<Seam> seams = new ArrayList<>();
        for (Field stitch : file.get("pattern").get("stitches").itemsIfAny()) {
            seams.add(seam(stitch, names));
        }
        if (isPlacedAboutChest(root, pieces)) {
            pieces.replaceAll(GarmentCodeReader::lifted);
        }
        Pattern pattern = PatternCheck.check(Pattern.of(name, pieces, seams));
        StitchCheck.check(pattern);
        return pattern;
    }

    private static Seam seam(Field stitch, List<String> names) {
        List<Field> items = stitch.items();
        if (items.size() < 2) {
            throw stitch.expected("a list of two edges");
        }
        for (Field flag : items.subList(2, items.size())) {
            if (!flag.node().asText().equals("right_wrong")) {
                throw flag.expected("\"right_wrong\"");
            }
        }
        Seam.Part first = part(items.get(0), names);
        Seam.Part second = part(items.get(1), names);
        return new Seam(List.of(first), List.of(items.size() > 2 ? second : second.reversed()), false);
    }

    private static Seam.Part part(Field side, List<String> names) {
        String panel = side.get("panel").text();
        if (!names.contains(panel)) {
            throw side.error("names the panel \"" + panel + "\", which the file does not have");
        }
        return Seam.Part.forward(names.indexOf(panel), side.get("edge").integer());
    }

    /**
     * No file names its body. Round one that stands on the floor, a garment's top is at the hips or higher. Round one
     * with its origin in the chest, the top is lower than that unless there is a tall hood, and then the file's
     * parameters, which only the forerunner writes, settle the matter.
     */
    private static boolean isPlacedAboutChest(JsonNode root, List<Piece> pieces) {
        double top = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            if (piece.placement() instanceof Placement.InSpace place) {
                for (Point point : piece.outline().points()) {
                    top = Math.max(top, place.locate(point).y);
                }
            }
        }
        return top < (root.path("parameters").isEmpty() ? 0.6 : 1.0);
    }

    private static Piece lifted(Piece piece) {
        return piece.placement() instanceof Placement.InSpace at
                ? piece.withPlacement(new Placement.InSpace(
                        at.x(), at.y() + CHEST_ORIGIN, at.z(), at.aboutX(), at.aboutY(), at.aboutZ()))
                : piece;
    }
}
