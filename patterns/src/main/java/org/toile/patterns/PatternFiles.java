package org.toile.patterns;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.json.GarmentCodeReader;
import org.toile.patterns.json.Json;
import org.toile.patterns.json.ToileJson;
import org.toile.patterns.propose.Proposer;

/** Opens a pattern file of any kind that Toile reads. */
public final class PatternFiles {
    private PatternFiles() {}

    public static Pattern read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /** Reads one garment, or throws a {@link PatternException} naming the file, the place in it and the cause. */
    public static Pattern read(Path file, ReadOptions options) {
        try {
            Optional<Drawing> drawing = DrawingFiles.read(file, options);
            if (drawing.isPresent()) {
                return propose(drawing.get(), options.hints());
            }
            return switch (extension(file)) {
                case "json" -> readJson(file, options);
                default -> readByContent(file, options);
            };
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /** The garment that loose pieces make. Their file names no fabric. */
    public static Pattern propose(Drawing drawing, Hints hints) {
        if (!hints.equals(Hints.NONE)) {
            HintCheck.check(hints, drawing.unsewn());
        }
        Pattern proposed = Proposer.propose(drawing, hints).withFabricAssumed(true);
        return proposed.withDoubts(Stream.concat(drawing.doubts().stream(), proposed.doubts().stream())
                .toList());
    }

    /** The file's name without its extension and the suffixes that formats add: a name for the garment. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.toile|_specification)?\\.[^.]*$", "");
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Pattern readByContent(Path file, ReadOptions options) {
        String text = TextFiles.unicode(TextFiles.bytes(file)).orElse("").stripLeading();
        if (text.startsWith("{")) {
            return readJson(file, options);
        }
        throw new PatternException(UnreadFormats.reason(file));
    }

    private static Pattern readJson(Path file, ReadOptions options) {
        List<Pattern> garments = readGarments(file, options);
        if (garments.size() > 1) {
            throw new PatternException("the file holds " + garments.size() + " garments, and one is needed here");
        }
        return garments.get(0);
    }

    /** Every garment of a file, innermost first. Only a Toile file can hold more than one. */
    public static List<Pattern> readAll(Path file, ReadOptions options) {
        try {
            return extension(file).equals("json") ? readGarments(file, options) : List.of(read(file, options));
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    private static List<Pattern> readGarments(Path file, ReadOptions options) {
        JsonNode root = Json.parse(TextFiles.read(file));
        List<Pattern> garments;
        if (ToileJson.recognises(root)) {
            garments = ToileJson.read(root).stream().map(PatternCheck::check).toList();
        } else if (GarmentCodeReader.recognises(root)) {
            garments = List.of(GarmentCodeReader.read(root, stem(file)));
        } else {
            throw new PatternException("this JSON is neither a Toile pattern nor a GarmentCode specification");
        }
        if (garments.isEmpty()) {
            throw new PatternException("the file holds no garment");
        }
        for (Pattern garment : garments) {
            if (options.size() != null && !options.size().equalsIgnoreCase(garment.size())) {
                throw new PatternException("there is no size \"" + options.size() + "\"; the file holds "
                        + (garment.size().isEmpty() ? "one size only" : "only \"" + garment.size() + "\""));
            }
        }
        return garments;
    }
}
