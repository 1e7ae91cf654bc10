package org.toile.patterns;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Inputs that several tests share. */
public final class TestData {
    /** A pattern of the corpus, with its area in m² as an independent reader found it. */
    public record Garment(Path file, double area) {}

    private TestData() {}

    public static Path corpus() {
        Path corpus = Path.of(System.getProperty("toile.shared", "../../shared"), "corpus");
        if (!Files.isDirectory(corpus)) {
            assertFalse("true".equals(System.getenv("CI")), "CI needs the corpus at " + corpus);
            abort("there is no corpus at " + corpus);
        }
        return corpus;
    }

    public static List<Garment> garments() {
        return TextFiles.read(corpus().resolve("garments.tsv"))
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> new Garment(corpus().resolve(row[0]), Double.parseDouble(row[4])))
                .toList();
    }

    public static String page(String name) {
        return TextFiles.read(Path.of(System.getProperty("toile.root", ".."), "docs", name))
                .replace("\r", "");
    }

    /** The first JSON block of a page of the manual. */
    public static String example(String name) {
        return example(name, "#");
    }

    /** The first JSON block after a heading. */
    public static String example(String name, String heading) {
        String page = page(name);
        int start = page.indexOf("```json", page.indexOf(heading)) + "```json".length();
        return page.substring(start, page.indexOf("```", start));
    }

    /** From x, y pairs in centimetres. */
    public static Outline outline(double... xy) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            corners.add(new Point(xy[i] / 100, xy[i + 1] / 100));
        }
        return Outline.polygon(corners);
    }

    /** Edges 0 to 3 are the bottom, right, top and left. Centimetres. */
    public static Piece rectangle(String name, double width, double height) {
        return Piece.of(name, outline(0, 0, width, 0, width, height, 0, height));
    }

    public static void assertRefused(Executable action, String... words) {
        String message = assertThrows(PatternException.class, action).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), () -> "\"" + word + "\" is not in: " + message);
        }
    }
}
