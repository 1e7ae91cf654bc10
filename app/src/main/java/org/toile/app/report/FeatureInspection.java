package org.toile.app.report;

import static org.toile.app.report.Lines.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.toile.app.files.Json;
import org.toile.patterns.Fabric;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;

/** The roles and features of pieces, as JSON or as text. */
final class FeatureInspection {
    private FeatureInspection() {}

    static Json addTo(Json piece, Features features) {
        piece.with("role", word(features.role()));
        Integer colour = features.colour();
        if (colour != null) {
            piece.with("colour", hex(colour));
        }
        return piece.with(
                        "lines",
                        features.lines().stream().map(FeatureInspection::json).toList())
                .with("points", features.points().size())
                .with(
                        "pleats",
                        features.pleats().stream().map(FeatureInspection::json).toList())
                .with(
                        "layers",
                        features.layers().stream().map(FeatureInspection::json).toList());
    }

    /** Plain pieces are not listed. */
    static Lines addTo(Lines lines, Pattern pattern) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("piece", "role", "features"));
        Stream.concat(pattern.pieces().stream(), pattern.leftOut().stream())
                .filter(piece -> !piece.features().equals(Features.NONE))
                .forEach(piece ->
                        rows.add(List.of(piece.name(), word(piece.features().role()), text(piece.features()))));
        return rows.size() > 1 ? lines.add("").table(rows) : lines;
    }

    private static String text(Features features) {
        List<String> words = new ArrayList<>();
        Integer colour = features.colour();
        if (colour != null) {
            words.add(hex(colour));
        }
        for (Line.Kind kind : Line.Kind.values()) {
            long lines = features.lines().stream()
                    .filter(line -> line.kind() == kind)
                    .count();
            addCount(words, lines, kind == Line.Kind.GUIDE ? "line" : word(kind));
        }
        addCount(words, features.points().size(), "point");
        for (Pleat.Kind kind : Pleat.Kind.values()) {
            addCount(
                    words,
                    features.pleats().stream()
                            .filter(pleat -> pleat.kind() == kind)
                            .count(),
                    word(kind) + " pleat");
        }
        features.layers().forEach(layer -> words.add((layer.fused() ? "fused to " : "layer of ") + fabric(layer)));
        return String.join(", ", words);
    }

    private static void addCount(List<String> words, long number, String noun) {
        if (number > 0) {
            words.add(count(number, noun));
        }
    }

    private static Json json(Line line) {
        return new Json()
                .with("name", line.name())
                .with("kind", word(line.kind()))
                .with("length_cm", 100 * line.curve().length(), 2);
    }

    private static Json json(Pleat pleat) {
        return new Json().with("kind", word(pleat.kind())).with("depth_cm", 100 * pleat.depth(), 2);
    }

    private static Json json(Layer layer) {
        return new Json().with("fabric", fabric(layer)).with("fused", layer.fused());
    }

    private static String fabric(Layer layer) {
        Fabric fabric = layer.fabric();
        return fabric == null ? "self" : fabric.name();
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06X", colour & 0xFFFFFF);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
