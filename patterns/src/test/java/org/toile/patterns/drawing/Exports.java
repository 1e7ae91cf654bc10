package org.toile.patterns.drawing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.ReadOptions;

/** The real exports in the shared corpus. */
public final class Exports {
    private Exports() {}

    public static Path path(String name) {
        Path corpus = Path.of(System.getProperty("toile.shared", "../../shared"), "corpus");
        boolean missing = !Files.isDirectory(corpus);
        assertFalse(missing && "true".equals(System.getenv("CI")), corpus + " is missing");
        assumeTrue(!missing, corpus + " is missing");
        return corpus.resolve(name);
    }

    public static Drawing read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Drawing read(Path file, ReadOptions options) {
        return DrawingFiles.read(file, options).orElseThrow();
    }
}
