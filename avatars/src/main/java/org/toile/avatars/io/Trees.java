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
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;

/** Parses JSON and YAML within the documented limits. */
public final class Trees {
    private static final int MAX_NESTING = 100;
    private static final int MAX_TOKENS = 5_000_000;

    /** The ends of Jackson's messages that speak to a programmer. */
    private static final Pattern PARSER_ADVICE =
            Pattern.compile("( ?\\((start marker|for \\w+ starting) at |: enable `| \\(not recognized as one).*");

    private interface Builder<T> {
        T build(JsonParser parser) throws IOException;
    }

    private Trees() {}

    static JsonNode parse(JsonFactory syntax, byte[] bytes) {
        String text = new String(InputFiles.utf8(bytes), StandardCharsets.UTF_8);
        return parse(syntax, text, parser -> {
            // A tree takes many times the memory of its text, so the limits are met in a pass that builds none.
            parser.nextToken();
            parser.skipChildren();
            return new ObjectMapper(syntax).readTree(text);
        });
    }

    /** Every document of a small YAML or JSON text, with each value as it was typed: 072 is not octal. */
    public static List<JsonNode> handTyped(String text, boolean json) {
        JsonFactory syntax = json
                ? JsonFactory.builder()
                        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                        .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
                        .build()
                : new YAMLFactory();
        return parse(syntax, json ? straightened(text) : text.replace("\t", "  "), parser -> {
            List<JsonNode> documents = new ArrayList<>();
            while (parser.nextToken() != null) {
                JsonNode document = typed(parser);
                if (document.isContainerNode() || !document.asText("").isEmpty()) {
                    documents.add(document);
                }
            }
            return documents;
        });
    }

    /** The top level of a small YAML or JSON file. */
    static Map<String, String> handTypedValues(Path file) {
        List<JsonNode> documents =
                handTyped(InputFiles.typedText(file), InputFiles.extension(file).equals("json"));
        if (documents.size() > 1) {
            throw new AvatarException("it holds " + documents.size() + " documents; keep one in each file");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (JsonNode document : documents) {
            for (Map.Entry<String, JsonNode> entry : document.properties()) {
                String key = key(entry.getKey());
                if (!entry.getValue().isNull() && values.put(key, text(entry.getValue())) != null) {
                    throw new AvatarException(InputFiles.printable(key, 40) + " is given twice");
                }
            }
        }
        return values;
    }

    /** A value as it was typed; empty if there is none. */
    public static String text(JsonNode value) {
        return value.isContainerNode() ? value.toString() : value.asText("").strip();
    }

    private static <T> T parse(JsonFactory syntax, String text, Builder<T> builder) {
        syntax.setStreamReadConstraints(StreamReadConstraints.builder()
                .maxNestingDepth(MAX_NESTING)
                .maxTokenCount(MAX_TOKENS)
                .maxStringLength(Integer.MAX_VALUE)
                .build());
        syntax.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        try (JsonParser parser = syntax.createParser(text)) {
            return builder.build(parser);
        } catch (StreamConstraintsException e) {
            throw new AvatarException(
                    "it is over the limit of " + MAX_NESTING + " levels of nesting or " + MAX_TOKENS + " values", e);
        } catch (JsonProcessingException e) {
            throw malformed(syntax, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode typed(JsonParser parser) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            ObjectNode object = nodes.objectNode();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                object.set(name, typed(parser));
            }
            return object;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != null && !parser.hasToken(JsonToken.END_ARRAY)) {
                array.add(typed(parser));
            }
            return array;
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? nodes.nullNode() : nodes.textNode(parser.getText());
    }

    /** A word processor curls every quote. The last before a colon, comma or brace closes its string. */
    private static String straightened(String json) {
        return json.contains("\"") ? json : json.replaceAll("[“„]([^“„\n]{0,200}?)[”“](?=\\s{0,80}[:,}\\]])", "\"$1\"");
    }

    /** A key as typed, in lower case and with underscores. */
    private static String key(String typed) {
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
