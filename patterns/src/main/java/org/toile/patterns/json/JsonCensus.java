package org.toile.patterns.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;

/** Holds a long text to the limits before its tree is built, which takes many times the memory of the text. */
final class JsonCensus {
    /** By the key of a list, in Toile's format and in GarmentCode's. */
    private static final Map<String, Integer> LIMITS = Map.of(
            "garments", ToileJson.MAX_GARMENTS,
            "pieces", PatternCheck.MAX_PIECES,
            "panels", PatternCheck.MAX_PIECES,
            "edges", PatternCheck.MAX_EDGES,
            "holes", PatternCheck.MAX_HOLES,
            "seams", PatternCheck.MAX_SEAM_PARTS,
            "stitches", PatternCheck.MAX_SEAM_PARTS);

    private JsonCensus() {}

    /** The parser's own limits are met on the way. */
    static void check(JsonParser parser) throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            JsonStreamContext list = parser.getParsingContext();
            if (token == JsonToken.FIELD_NAME
                    && list.getNestingDepth() == 1
                    && "project".equals(parser.currentName())) {
                // Its drape lists the pieces of all garments together.
                parser.nextToken();
                parser.skipChildren();
            } else if (token.isStructEnd() && !list.inRoot()) {
                String key = list.getParent().getCurrentName();
                Integer limit = key == null ? null : LIMITS.get(key);
                if (limit != null && list.getEntryCount() > limit) {
                    throw new PatternException(
                            list.getParent().pathAsPointer() + " has more than the limit of " + limit + " " + key);
                }
            }
        }
    }
}
