package org.toile.patterns.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.patterns.Hints;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** What a proposal adds to a pattern file, and the hints file. */
class ProposalJsonTest {
    private static final Outline TRIANGLE = Outline.polygon(List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1)));
    private static final Seam SEAM = Seam.joining(0, 0, 1, 0);
    private static final Pattern PLAIN =
            Pattern.of("a", List.of(Piece.of("A", TRIANGLE), Piece.of("B", TRIANGLE)), List.of(SEAM));
    private static final Pattern UNSURE = PLAIN.withSeams(List.of(
            new Seam(SEAM.a(), SEAM.b(), true, 0.25, List.of(List.of(Part.backward(1, 2), new Part(1, 1, 1, 0.5))))));

    private static Pattern read(String text) {
        return ToileJson.read(Json.parse(text)).get(0);
    }

    @Test
    void eachNewKeyMakesVersionTwoAndSurvives() {
        for (Pattern pattern : List.of(UNSURE, PLAIN.withDoubts(List.of("Why?")), PLAIN.withFabricAssumed(true))) {
            assertEquals(2, ToileJson.write(List.of(pattern)).get("toile").asInt());
            assertEquals(pattern, read(ToileJson.text(List.of(pattern))));
        }
        String sure = ToileJson.text(List.of(PLAIN.withSeams(List.of(SEAM.withProposed(true)))));
        assertEquals(1, Json.parse(sure).get("toile").asInt());
        assertFalse(sure.matches("(?s).*(confidence|alternatives|doubts|Assumed).*"));
    }

    @Test
    void aSeamIsAcceptedByItsOneKey() {
        String text = ToileJson.text(List.of(UNSURE));
        assertEquals(PLAIN, read(text.replace("true", "false")));
        String message = assertThrows(PatternException.class, () -> read(text.replace("0.25", "25")))
                .getMessage();
        assertTrue(message.contains("confidence should be from 0 to 1"), message);
    }

    @Test
    void hintsAreWrittenAsSeamsAre() {
        assertEquals(
                new Hints(
                        Map.of("Detail 2", "back yoke"),
                        Set.of("A"),
                        Set.of("B", "C"),
                        List.of(new Hints.Joint(
                                List.of(new Hints.Stretch("A", 1, 0, 0.5)), List.of(new Hints.Stretch("D", 3, 1, 0))))),
                HintsJson.read(Json.parse("""
                        {"pieces": {"Detail 2": " Back Yoke"}, "with": "A", "without": ["C", "B"],
                         "seams": [{"a": {"piece": "A", "edge": 1, "to": 0.5}, "b": [{"piece": "D", "edge": 3}]}]}""")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"seam": []}                                             | seam is not a known key
            {"pieces": {"A": "sleve"}}                               | pieces.A should be one of front, back
            {"with": [3]}                                            | with[0] should be text
            {"seams": [{"a": {"piece": "A", "edge": 0}}]}            | seams[0].b is missing
            {"seams": [{"a": {"piece": "A", "edge": 0, "to": 50}}]}  | seams[0].a.to should be from 0 to 1
            {"seams": [{"a": {"piece": "A", "edge": 0, "to": 0}}]}   | seams[0].a has no length
            """)
    void aSlipInTheHintsIsNamedWithItsPlace(String text, String words) {
        String message = assertThrows(PatternException.class, () -> HintsJson.read(Json.parse(text)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
