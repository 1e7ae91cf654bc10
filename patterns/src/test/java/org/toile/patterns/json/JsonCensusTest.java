package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.toile.patterns.PatternException;

class JsonCensusTest {
    private static String garment(int edges) {
        return "{\"pieces\": [{\"edges\": [" + "{},".repeat(edges) + "]}]}" + " ".repeat(1 << 20);
    }

    @Test
    void aLongTextMeetsTheLimitsBeforeItsTreeIsBuilt() {
        assertEquals(5000, Json.parse(garment(5000)).at("/pieces/0/edges").size());
        assertEquals(
                "/pieces/0/edges has more than the limit of 5000 edges",
                assertThrows(PatternException.class, () -> Json.parse(garment(5001)))
                        .reason());
    }
}
