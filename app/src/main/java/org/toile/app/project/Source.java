package org.toile.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 * @param pages of a PDF, as the user chose them; empty to find them
 * @param columns of a PDF's tiles; 0 to find them
 */
public record Source(String name, double unit, double allowance, List<Integer> pages, int columns) {
    public static final Source NONE = of("");
    public static final double MAX_ALLOWANCE = 0.05;

    public Source(String name, double unit, double allowance) {
        this(name, unit, allowance, List.of(), 0);
    }

    public static Source of(String name) {
        return new Source(name, 0, 0);
    }

    public static Source of(Path file) {
        return of(file.toAbsolutePath().normalize().toString());
    }

    public boolean isSample() {
        return Samples.has(name);
    }

    public Source withAllowance(double allowance) {
        return new Source(name, unit, allowance, pages, columns);
    }

    public Source withGrid(List<Integer> pages, int columns) {
        return new Source(name, unit, allowance, pages, columns);
    }

    public boolean isPdf() {
        return name.matches("(?is).*\\.pdf");
    }

    public ReadOptions options() {
        return ReadOptions.DEFAULT
                .withUnit(unit)
                .withAllowance(allowance)
                .withPages(pages)
                .withColumns(columns);
    }

    /** Whether it is a DXF, SVG or PDF file, which can leave its unit and its allowance open. */
    public boolean isDrawing() {
        return name.matches("(?is).*\\.(dxf|svgz?|pdf)");
    }

    /** Reads the file in one of its sizes; an empty name is its base size. */
    public Pattern read(String size) throws IOException {
        Path file = Path.of(name);
        if (!Files.exists(file)) {
            throw new IOException("it is no longer in " + file.getParent());
        }
        return PatternFiles.read(file, options().withSize(size.isEmpty() ? null : size));
    }
}
