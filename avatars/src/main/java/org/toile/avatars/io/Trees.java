package org.toile.avatars.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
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
