package org.toile.patterns;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Locale;
import org.toile.patterns.json.GarmentCodeReader;
import org.toile.patterns.json.Json;

/** Opens a pattern file of any kind that Toile reads. */
public final class PatternFiles {
    private PatternFiles() {}

    public static Pattern read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /** @throws PatternException naming the file, the place in it and the cause */
    public static Pattern read(Path file, ReadOptions options) {
        try {
            return switch (extension(file)) {
                case "json" -> readJson(file, options);
                default -> readByContent(file, options);
            };
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /** The file's name without its extension and the suffixes that formats add: a name for the garment. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.toile|_specification)?\\.[^.]*$", "");
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Pattern readByContent(Path file, ReadOptions options) {
        String text = TextFiles.unicode(TextFiles.bytes(file)).orElse("").stripLeading();
        if (text.startsWith("{")) {
            return readJson(file, options);
        }
        throw new PatternException("this is not a kind of pattern file that Toile reads");
    }

    private static Pattern readJson(Path file, ReadOptions options) {
        JsonNode root = Json.parse(TextFiles.read(file));
        if (!GarmentCodeReader.recognises(root)) {
            throw new PatternException("this JSON is neither a Toile pattern nor a GarmentCode specification");
        }
        Pattern pattern = GarmentCodeReader.read(root, stem(file));
        if (options.size() != null && !options.size().equalsIgnoreCase(pattern.size())) {
            throw new PatternException("there is no size \"" + options.size() + "\"; the file holds one size only");
        }
        return pattern;
    }
}
