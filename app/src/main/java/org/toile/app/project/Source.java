package org.toile.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.samples.Samples;

/**
 * Where a garment came from, so that it can be had again in another size.
 *
 * @param name a sample's name, a file's absolute path, or empty
 * @param unit metres in one unit of the file; 0 goes by the file
 * @param allowance taken off pieces that have only a cut line, m
 */
public record Source(String name, double unit, double allowance) {
    public static final Source NONE = of("");
    public static final double MAX_ALLOWANCE = 0.05;

    public static Source of(String name) {
        return new Source(name, 0, 0);
    }

    public static Source of(Path file) {
        return of(file.toAbsolutePath().normalize().toString());
    }

    public boolean isSample() {
        return Samples.has(name);
    }

    /** Whether it is a DXF or SVG file, which can leave its unit and its allowance open. */
    public boolean isDrawing() {
        return name.matches("(?is).*\\.(dxf|svg)");
    }

    /** Reads the file in one of its sizes; an empty name is its base size. */
    public Pattern read(String size) throws IOException {
        Path file = Path.of(name);
        if (!Files.exists(file)) {
            throw new IOException("it is no longer in " + file.getParent());
        }
        return PatternFiles.read(
                file,
                ReadOptions.DEFAULT
                        .withSize(size.isEmpty() ? null : size)
                        .withUnit(unit)
                        .withAllowance(allowance));
    }
}
