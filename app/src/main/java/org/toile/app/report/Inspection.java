package org.toile.app.report;

import static org.toile.app.report.Lines.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toile.app.files.Json;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** What a pattern or an avatar holds, as JSON or as text. */
public final class Inspection {
    private Inspection() {}

    public static Json json(Avatar avatar) {
        Landmarks body = avatar.landmarks();
        return new Json()
                .with("name", avatar.name())
                .with("height_cm", 100 * body.height(), 2)
                .with("bust_cm", 100 * body.bustGirth(), 2)
                .with("waist_cm", 100 * body.waistGirth(), 2)
                .with("hips_cm", 100 * body.hipGirth(), 2)
                .with("triangles", avatar.mesh().triangleCount());
    }

    public static Lines text(Avatar avatar) {
        Landmarks body = avatar.landmarks();
        return new Lines()
                .add(avatar.name() + ": an avatar of " + avatar.mesh().triangleCount() + " triangles")
                .add("height", centimetres(body.height()))
                .add("bust", girth(body.bustGirth(), body.bust() - body.floor()))
                .add("waist", girth(body.waistGirth(), body.waist() - body.floor()))
                .add("hips", girth(body.hipGirth(), body.hips() - body.floor()));
    }

    /** The fields of the innermost garment, with any others under {@code outer_layers}. */
    public static Json json(List<Pattern> garments) {
        Json first = json(garments.get(0));
        List<Json> others = garments.stream().skip(1).map(Inspection::json).toList();
        return others.isEmpty() ? first : first.with("outer_layers", others);
    }

    private static Json json(Pattern pattern) {
        List<Json> pieces = new ArrayList<>();
        pattern.pieces().forEach(piece -> pieces.add(json(piece).with("draped", true)));
        pattern.leftOut().forEach(piece -> pieces.add(json(piece).with("draped", false)));
        return new Json()
                .with("name", pattern.name())
                .with("size", pattern.size())
                .with("sizes", pattern.sizes())
                .with("pieces", pieces)
                .with("seams", pattern.seams().size())
                .with(
                        "proposed_seams",
                        pattern.seams().stream().filter(Seam::proposed).count())
                .with(
                        "seam_confidence",
                        ProposedSeam.in(pattern).stream()
                                .map(ProposedSeam::json)
                                .toList())
                .with("doubts", pattern.doubts())
                .with(
                        "unequal_seams",
                        UnequalSeam.in(pattern).stream().map(UnequalSeam::json).toList())
                .with("construction", ConstructionInspection.json(pattern))
                .with("notes", pattern.notes());
    }

    public static Lines text(Pattern pattern) {
        Lines lines = heading(pattern);
        if (pattern.sizes().size() > 1) {
            lines.add("sizes", String.join(", ", pattern.sizes()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("piece", "area cm2", "perimeter cm", "edges", "notches", "role", "fabric"));
        pattern.pieces().forEach(piece -> rows.add(row(piece, piece.fabric().name())));
        pattern.leftOut().forEach(piece -> rows.add(row(piece, "(left out)")));
        FeatureInspection.addTo(lines.add("").table(rows), pattern);
        return addSeams(ConstructionInspection.addTo(lines, pattern), pattern);
    }

    /** Those that are proposed, and those of unequal length. */
    static Lines addSeams(Lines lines, Pattern pattern) {
        ProposedSeam.addTable(lines, pattern);
        List<List<String>> seams = new ArrayList<>();
        seams.add(List.of("unequal seam", "cm", "sewn to", "cm"));
        for (UnequalSeam seam : UnequalSeam.in(pattern)) {
            seams.add(List.of(
                    seam.piecesA(),
                    decimal(100 * seam.lengthA(), 1),
                    seam.piecesB(),
                    decimal(100 * seam.lengthB(), 1)));
        }
        return seams.size() > 1 ? lines.add("").table(seams) : lines;
    }

    /** The pattern's name, what it holds, and what reading it left out or assumed. */
    public static Lines heading(Pattern pattern) {
        Lines lines = new Lines().add(pattern.name() + ": " + Summary.contents(pattern));
        return Summary.addDoubts(Summary.addRemarks(lines, pattern), pattern);
    }

    static Json measured(String name, double area, double perimeter) {
        return new Json().with("name", name).with("area_cm2", 1e4 * area, 3).with("perimeter_cm", 100 * perimeter, 3);
    }

    private static Json json(Piece piece) {
        Json json = measured(piece.name(), piece.area(), piece.perimeter())
                .with("edges", piece.edges().size())
                .with("notches", piece.notches().size())
                .with("fabric", piece.fabric().name());
        return FeatureInspection.addTo(json, piece.features());
    }

    private static List<String> row(Piece piece, String last) {
        return List.of(
                piece.name(),
                decimal(1e4 * piece.area(), 1),
                decimal(100 * piece.perimeter(), 1),
                Integer.toString(piece.edges().size()),
                Integer.toString(piece.notches().size()),
                role(piece),
                last);
    }

    static String role(Piece piece) {
        return piece.features().role().name().toLowerCase(Locale.ROOT);
    }

    private static String girth(double girth, double level) {
        return centimetres(girth) + " round, " + centimetres(level) + " above the floor";
    }

    private static String centimetres(double metres) {
        return decimal(100 * metres, 1) + " cm";
    }
}
