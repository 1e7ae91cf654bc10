package org.toile.app.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.Toile;
import org.toile.avatars.Avatar;
import org.toile.avatars.LengthUnit;
import org.toile.patterns.DrawingFiles;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.pdf.PageRanges;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for reading a pattern file. */
final class PatternFlags {
    @Option(names = "--size", paramLabel = "NAME", description = "The graded size to read; default: the base size.")
    private @Nullable String size;

    @Option(
            names = "--allowance",
            paramLabel = "MM",
            description = "Seam allowance to take off pieces that have only a cut line.")
    private double allowance;

    @Option(
            names = "--pattern-units",
            paramLabel = "UNIT",
            description = "A DXF or SVG file's unit: mm, cm or in; default: the file's.")
    private @Nullable LengthUnit unit;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of its text, such as GBK; default: detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--pages",
            paramLabel = "LIST",
            description = "A PDF's pattern pages, such as 18-37; 0 is a gap in the grid. Default: found.")
    private @Nullable String pages;

    @Option(
            names = "--columns",
            paramLabel = "N",
            description = "How many of a PDF's tiles lie side by side; default: found.")
    private @Nullable Integer columns;

    @Mixin
    private final HintFlags hinting = new HintFlags();

    /** The garments of a file, or a sample drafted for the avatar. */
    List<Pattern> read(String fileOrSample, Supplier<Avatar> wearer) {
        ReadOptions options = options();
        if (!Toile.isSample(fileOrSample)) {
            return Toile.garments(fileOrSample, options);
        }
        return List.of(Toile.sample(fileOrSample, wearer.get()));
    }

    /** Hints that are meant for several files may name pieces that this one lacks. */
    private List<Pattern> readAmongOthers(String fileOrSample, Supplier<Avatar> wearer) {
        Hints hints = hinting.hints();
        if (hints.equals(Hints.NONE) || !isDrawing(fileOrSample)) {
            return read(fileOrSample, wearer);
        }
        Path file = Values.path(fileOrSample);
        try {
            Drawing drawing = DrawingFiles.read(file, options()).orElseThrow();
            List<Piece> loose = drawing.unsewn().pieces();
            Pattern garment = PatternFiles.propose(drawing, hints.about(loose));
            Set<String> lacking = new TreeSet<>(hints.names());
            loose.forEach(piece -> lacking.remove(piece.name()));
            String note = "The hints for \"" + String.join("\", \"", lacking) + "\" name no piece of this file.";
            return List.of(lacking.isEmpty() ? garment : garment.withNote(note));
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    /**
     * As {@link #read}, but refuses loose pieces, which would only fall to the floor.
     *
     * @param alone whether it is the only file that the hints can be meant for
     */
    List<Pattern> readSewn(String fileOrSample, boolean alone, Supplier<Avatar> wearer) {
        List<Pattern> garments = alone ? read(fileOrSample, wearer) : readAmongOthers(fileOrSample, wearer);
        for (Pattern garment : garments) {
            if (garment.seams().isEmpty()
                    && garment.pieces().stream()
                            .allMatch(piece -> piece.placement().equals(Piece.UNPLACED))) {
                String notes = Stream.concat(garment.doubts().stream(), garment.notes().stream())
                        .distinct()
                        .collect(Collectors.joining(" "));
                throw new PatternException(fileOrSample, null, ("the pieces are not sewn or placed. " + notes).strip());
            }
        }
        return garments;
    }

    /** Refuses a size or hints that none of the patterns can have. */
    void check(List<String> patterns) {
        if (size != null && patterns.stream().allMatch(Toile::isSample)) {
            throw new BadInput("--size: a sample has no sizes; it is drafted for the avatar");
        }
        if (!hinting.hints().equals(Hints.NONE) && patterns.stream().noneMatch(PatternFlags::isDrawing)) {
            throw new BadInput("--with, --without and --hints are for the loose pieces of a DXF, SVG or PDF file");
        }
        if ((pages != null || columns != null)
                && patterns.stream().noneMatch(name -> isDrawing(name) && DrawingFiles.isPdf(Values.path(name)))) {
            throw new BadInput("--pages and --columns are for a PDF file");
        }
    }

    static boolean isDrawing(String fileOrSample) {
        return !Toile.isSample(fileOrSample) && DrawingFiles.isDrawing(Values.path(fileOrSample));
    }

    /** The values that name a file. */
    List<String> inputs() {
        return hinting.inputs();
    }

    ReadOptions options() {
        return ReadOptions.DEFAULT
                .withSize(size)
                .withUnit(unit == null ? 0 : unit.metres())
                .withEncoding(encoding)
                .withHints(hinting.hints())
                .withPages(pages())
                .withColumns(
                        columns == null ? 0 : (int) Values.within("--columns", columns, 1, PageRanges.MAX_CELLS, ""))
                .withAllowance(Values.within("--allowance", allowance, 0, 100, " mm") / 1000);
    }

    private List<Integer> pages() {
        try {
            return pages == null ? List.of() : PageRanges.parse(pages);
        } catch (PatternException e) {
            throw new BadInput("--pages: " + e.reason());
        }
    }
}
