package org.toile.patterns.drawing;

import java.nio.file.Path;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TestData;

/** Opens DXF and SVG files for tests. */
public final class Exports {
    private Exports() {}

    /** A real export in the shared corpus. */
    public static Path path(String name) {
        return TestData.corpus().resolve(name);
    }

    public static Drawing read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Drawing read(Path file, ReadOptions options) {
        return DrawingFiles.read(file, options).orElseThrow();
    }
}
