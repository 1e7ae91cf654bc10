package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.json.HintsJson;
import org.toile.patterns.pdf.PageRanges;
import org.toile.patterns.samples.Samples;

/** What a project adds to a pattern: its look, its layout, its hints and where it came from. */
final class GarmentJson {
    private GarmentJson() {}

    static void write(Garment garment, Path folder, ObjectNode node) {
        node.put("colour", String.format(Locale.ROOT, "#%06x", garment.look().colour()));
        Print print = garment.look().print();
        if (print != null) {
            write(print, node.putObject("print"));
        }
        new TreeMap<>(garment.look().piecePrints())
                .forEach((piece, own) ->
                        write(own, node.withObjectProperty("prints").putObject(piece)));
        new TreeSet<>(garment.unlinked())
                .forEach(piece -> node.withArrayProperty("unlinked").add(piece));
        Source origin = garment.source();
        if (origin.isSample()) {
            node.put("sample", origin.name());
        } else if (!origin.name().isEmpty()) {
            Path source = Path.of(origin.name());
            boolean sameDrive = Objects.equals(source.getRoot(), folder.getRoot());
            node.put(
                    "source",
                    (sameDrive ? folder.relativize(source) : source).toString().replace(File.separatorChar, '/'));
            node.put("unit", origin.unit()).put("allowance", origin.allowance());
            if (!origin.pages().isEmpty() || origin.columns() > 0) {
                node.put("pages", PageRanges.format(origin.pages())).put("columns", origin.columns());
            }
        }
        if (!garment.hints().equals(Hints.NONE)) {
            node.set("hints", HintsJson.writePieces(garment.hints()));
        }
        ObjectNode layout = node.putObject("layout");
        new TreeMap<>(garment.layout()).forEach((name, at) -> Values.putNumbers(layout, name, at.x(), at.y()));
    }

    private static void write(Print print, ObjectNode node) {
        Values.pack(node.put("width", print.width()), "picture", print.file());
    }

    static Garment read(Pattern pattern, int layer, Path folder, JsonNode node) {
        Map<String, Point> layout = new HashMap<>();
        for (Piece piece : pattern.pieces()) {
            if (node.path("layout").has(piece.name())) {
                layout.put(piece.name(), Values.point(node.path("layout"), piece.name()));
            }
        }
        Hints hints = node.has("hints") ? HintsJson.read(node.path("hints")) : Hints.NONE;
        Set<String> unlinked = new HashSet<>();
        node.path("unlinked").forEach(piece -> unlinked.add(piece.asText()));
        return new Garment(pattern, look(node, layer), layout, source(node, folder), hints, unlinked);
    }

    private static Source source(JsonNode node, Path folder) {
        if (!node.has("source")) {
            return Samples.has(node.path("sample").asText())
                    ? Source.of(node.path("sample").asText())
                    : Source.NONE;
        }
        try {
            return new Source(
                    folder.resolve(node.path("source").asText()).normalize().toString(),
                    node.has("unit") ? Values.number(node, "unit", 0, 1) : 0,
                    node.has("allowance") ? Values.number(node, "allowance", 0, Source.MAX_ALLOWANCE) : 0,
                    PageRanges.parse(node.path("pages").asText()),
                    node.has("columns") ? (int) Values.number(node, "columns", 0, PageRanges.MAX_CELLS) : 0);
        } catch (InvalidPathException e) {
            return Source.NONE;
        }
    }

    private static Look look(JsonNode node, int layer) {
        String colour = node.path("colour").asText();
        if (node.has("colour") && !colour.matches("#\\p{XDigit}{6}")) {
            throw Values.fault("colour", "like #5b8db8");
        }
        int rgb = colour.isEmpty() ? Look.standard(layer).colour() : Integer.parseInt(colour.substring(1), 16);
        Map<String, Print> prints = new HashMap<>();
        node.path("prints").properties().forEach(piece -> prints.put(piece.getKey(), print(piece.getValue(), layer)));
        return new Look(rgb, node.path("print").isObject() ? print(node.path("print"), layer) : null, prints);
    }

    private static Print print(JsonNode node, int layer) {
        try {
            return Print.of(Values.bytes(node, "picture"), Values.number(node, "width", 0.001, 10));
        } catch (IOException e) {
            throw new PatternException("the print of garment " + layer + ": " + e.getMessage());
        }
    }
}
