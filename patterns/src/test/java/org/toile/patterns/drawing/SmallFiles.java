package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.PatternException;
import org.toile.patterns.ReadOptions;

/** For tests that write a small DXF or SVG file and look at what is read of it. */
public abstract class SmallFiles {
    @TempDir
    protected Path folder;

    protected Drawing read(String text) {
        return read(text, null);
    }

    protected Drawing read(String text, @Nullable String size) {
        return Exports.read(
                save(text.startsWith("<") ? "small.svg" : "small.dxf", text), ReadOptions.DEFAULT.withSize(size));
    }

    protected Path save(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A page on which a unit is a millimetre, and shapes are stroked unless they say otherwise. */
    protected static String page(String body) {
        return "<svg width='2000mm' height='1000mm' viewBox='0 0 2000 1000' fill='none' stroke='black'>" + body
                + "</svg>";
    }

    protected static void assertAreas(Drawing drawing, double... squareCentimetres) {
        assertArrayEquals(
                squareCentimetres,
                drawing.pieces().stream()
                        .mapToDouble(piece -> 1e4 * piece.area())
                        .toArray(),
                0.5);
    }

    protected static void assertNoted(Drawing drawing, String words) {
        assertTrue(drawing.warnings().stream().anyMatch(note -> note.contains(words)), drawing.warnings()::toString);
    }

    protected static void assertRefused(Executable reading, String words) {
        String message =
                String.valueOf(assertThrows(PatternException.class, reading).getMessage());
        assertTrue(message.contains("small.") && message.contains(words), message);
    }

    protected static List<String> names(Drawing drawing) {
        return drawing.pieces().stream().map(DrawnPiece::name).toList();
    }
}
