package org.toile.avatars.measures;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toile.avatars.AvatarException;
import org.toile.avatars.io.InputFiles;
import org.toile.avatars.io.Trees;

/** Opens a measurements file of any kind. Messages leave it to the caller to name the file. */
public final class MeasurementFiles {
    public static final List<String> EXTENSIONS = List.of("yaml", "yml", "json", "csv", "tsv", "txt", "smis", "vit");

    private static final Pattern JSON_KEY = Pattern.compile("[\"“]([^\"“”\n]{1,60})[\"”]\\s{0,80}:");
    private static final Set<String> PATTERN_KEYS = Set.of("garments", "pieces", "panels", "pins");
    private static final int GLANCE_BYTES = 1 << 20;

    private MeasurementFiles() {}

    public static Reading read(Path file) {
        // Text pasted from a chat may come with the fences of its code block.
        String text = InputFiles.typedText(file).replaceAll("(?m)^```\\w*$", "");
        String start = text.stripLeading();
        String extension = InputFiles.extension(file);
        if (text.indexOf('\0') >= 0 || start.startsWith("{\\rtf")) {
            throw new AvatarException("this is not plain text; save a spreadsheet as CSV, and a document as text");
        }
        if (start.startsWith("<") || extension.matches("smis|vit")) {
            return SeamlyFile.read(start);
        }
        if (!extension.matches("ya?ml|json") && !start.startsWith("{")) {
            return Table.read(text);
        }
        List<JsonNode> documents = Trees.handTyped(text, !extension.matches("ya?ml"));
        // To YAML, lines such as "height:165" or "height = 165" are one long word.
        return documents.size() == 1 && documents.get(0).isTextual() ? Table.read(text) : KeyedFile.read(documents);
    }

    /** Whether the file is meant as measurements, sound or not. JSON may as well be a pattern, so its keys decide. */
    public static boolean recognises(Path file) {
        String extension = InputFiles.extension(file);
        if (!extension.matches("json|txt") || !Files.isRegularFile(file)) {
            return !extension.equals("json") && EXTENSIONS.contains(extension);
        }
        try (InputStream in = Files.newInputStream(file)) {
            Set<String> keys = JSON_KEY.matcher(InputFiles.typedText(in.readNBytes(GLANCE_BYTES)))
                    .results()
                    .map(key -> key.group(1))
                    .collect(Collectors.toSet());
            return keys.stream().noneMatch(PATTERN_KEYS::contains)
                    && (extension.equals("txt") || keys.stream().anyMatch(KeyedFile::isTelling));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
