package org.toile.avatars.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;

/** Parses JSON and YAML within the documented limits. */
final class Trees {
    private static final int MAX_NESTING = 100;
    private static final int MAX_TOKENS = 5_000_000;

    /** The ends of Jackson's messages that speak to a programmer. */
    private static final Pattern PARSER_ADVICE =
            Pattern.compile("( ?\\((start marker|for \\w+ starting) at |: enable `| \\(not recognized as one).*");

    private Trees() {}

    static JsonNode parse(JsonFactory syntax, byte[] bytes) {
        syntax.setStreamReadConstraints(StreamReadConstraints.builder()
                .maxNestingDepth(MAX_NESTING)
                .maxTokenCount(MAX_TOKENS)
                .maxStringLength(Integer.MAX_VALUE)
                .build());
        syntax.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        try {
            return new ObjectMapper(syntax).readTree(new String(InputFiles.utf8(bytes), StandardCharsets.UTF_8));
        } catch (StreamConstraintsException e) {
            throw new AvatarException(
                    "it is over the limit of " + MAX_NESTING + " levels of nesting or " + MAX_TOKENS + " values", e);
        } catch (JsonProcessingException e) {
            throw malformed(syntax, e);
        }
    }

    /** The top level of a small YAML or JSON file, each value as the text that was typed: 072 is not octal. */
    static Map<String, String> handTypedValues(Path file) {
        JsonFactory syntax = handTyped(file);
        byte[] text = handTypedText(file);
        if (!parse(syntax, text).isObject()) {
            return Map.of();
        }
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = syntax.createParser(text)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL
                        && values.put(key(name), parser.getText().strip()) != null) {
                    throw new AvatarException(InputFiles.printable(key(name), 40) + " is given twice");
                }
                parser.skipChildren();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    static JsonFactory handTyped(Path file) {
        return InputFiles.extension(file).equals("json")
                ? JsonFactory.builder()
                        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                        .build()
                : new YAMLFactory();
    }

    /** Text copied from a web page has no-break spaces, which neither syntax counts as spaces. */
    static byte[] handTypedText(Path file) {
        return new String(InputFiles.utf8(InputFiles.read(file, 1)), StandardCharsets.UTF_8)
                .replace('\u00a0', ' ')
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A key as typed, in lower case and with underscores. */
    static String key(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    private static AvatarException malformed(JsonFactory syntax, JsonProcessingException error) {
        JsonLocation place = error.getLocation();
        // The YAML parser follows each sentence with indented lines that quote the text.
        String cause = String.join(
                ", ",
                error.getOriginalMessage()
                        .lines()
                        .filter(line -> !line.isEmpty() && !line.startsWith(" "))
                        .toList());
        return new AvatarException(
                (place == null ? "" : "line " + place.getLineNr() + ": ") + "not valid " + syntax.getFormatName() + ": "
                        + InputFiles.printable(PARSER_ADVICE.matcher(cause).replaceFirst(""), 200),
                error);
    }
}
