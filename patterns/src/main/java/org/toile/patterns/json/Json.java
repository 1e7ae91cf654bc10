package org.toile.patterns.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.toile.patterns.PatternException;

/** Parses JSON into a tree. An ObjectMapper would do so too, but takes several times as long to start. */
public final class Json {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_TOKENS = 10_000_000;
    private static final int LONG_TEXT = 1 << 20;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    // Python writes NaN as a bare word. It is let through here so that the error can name its piece.
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxTokenCount(MAX_TOKENS)
                    .build())
            .build();

    private Json() {}

    public static JsonNode parse(String text) {
        try (JsonParser parser = PARSERS.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new PatternException("the file is empty");
            }
            if (text.length() > LONG_TEXT) {
                try (JsonParser counter = PARSERS.createParser(text)) {
                    JsonCensus.check(counter);
                }
            }
            JsonNode root = value(parser);
            if (parser.nextToken() != null) {
                throw broken(parser.currentTokenLocation(), "there is more text after the end");
            }
            return root;
        } catch (NumberFormatException e) {
            throw new PatternException("the JSON holds a number with too large an exponent");
        } catch (StreamConstraintsException e) {
            throw new PatternException(
                    "the JSON is over a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonEOFException e) {
            throw broken(e.getLocation(), "the file ends too early");
        } catch (JsonProcessingException e) {
            throw broken(e.getLocation(), e.getOriginalMessage().replaceAll(" \\([^(]*\\[Source: .*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PatternException broken(JsonLocation at, String reason) {
        return new PatternException(
                "broken JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + reason);
    }

    private static JsonNode value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    object.set(key, value(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT -> NODES.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT ->
                parser.isNaN() ? NODES.numberNode(parser.getDoubleValue()) : NODES.numberNode(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }
}
