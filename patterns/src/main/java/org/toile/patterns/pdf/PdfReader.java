package org.toile.patterns.pdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.Scale;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Page;
import org.toile.patterns.pdf.content.PdfPages;
import org.toile.patterns.pdf.tiles.Assembly;
import org.toile.patterns.pdf.tiles.Sheet;

/** Reads the pieces of a PDF pattern. It runs no script, and opens no file or address but the one that it is given. */
public final class PdfReader {
    private static final String SCAN =
            "this PDF is a scan: its pages are pictures, with no lines to read; ask its seller for a drawn (vector) PDF, or trace it in Inkscape and save that as SVG";

    private final Map<Integer, Page> pages;
    private final ReadOptions options;

    private PdfReader(Path file, ReadOptions options) {
        List<Integer> named = options.pages().stream().filter(page -> page != 0).toList();
        if (named.stream().anyMatch(page -> page < 0)
                || (named.isEmpty() && !options.pages().isEmpty())) {
            throw new PatternException("pages are numbered from 1");
        }
        if (Set.copyOf(named).size() < named.size()) {
            throw new PatternException("a page is listed twice");
        }
        if (options.columns() < 0) {
            throw new PatternException("there must be at least one column");
        }
        this.options = options;
        pages = PdfPages.read(TextFiles.bytes(file), named);
    }

    public static Drawing read(Path file, ReadOptions options) {
        PdfReader reader = new PdfReader(file, options);
        List<String> warnings = new ArrayList<>();
        Traced traced = reader.trace(Line::stroked, warnings)
                .or(() -> reader.traceFills(warnings))
                .orElseThrow(reader::nothingFound);
        Scale.check(traced.pieces(), Double.NaN, warnings);
        if (options.unit() > 0) {
            warnings.add("A PDF states its own size, so the unit that was given does not apply.");
        }
        return traced.finish(PatternFiles.stem(file), options.allowance(), warnings);
    }

    /** The pages as they would be taped together, however badly they fit. */
    public static Sheet sheet(Path file, ReadOptions options) {
        try {
            PdfReader reader = new PdfReader(file, options);
            return reader.assemble(Line::stroked)
                    .filter(sheet -> !sheet.lines().isEmpty())
                    .or(() -> reader.assemble(line -> true))
                    .orElseThrow(reader::nothingFound);
        } catch (PatternException e) {
            throw e.in(file);
        }
    }

    private Optional<Sheet> assemble(Predicate<Line> wanted) {
        if (options.pages().isEmpty()) {
            return Assembly.find(
                    pages.values().stream().map(page -> page.keeping(wanted)).toList(), options.columns());
        }
        Page first = chosen().iterator().next();
        Page gap = new Page(0, first.width(), first.height(), List.of(), List.of(), 0);
        return Optional.of(Assembly.of(
                options.pages().stream()
                        .map(number -> pages.getOrDefault(number, gap).keeping(wanted))
                        .toList(),
                options.columns()));
    }

    private Collection<Page> chosen() {
        Set<Integer> numbers = Set.copyOf(options.pages());
        return pages.values().stream()
                .filter(page -> numbers.isEmpty() || numbers.contains(page.number()))
                .toList();
    }

    /** Shapes that are only filled are lettering and arrowheads, unless there is nothing else. */
    private Optional<Traced> traceFills(List<String> warnings) {
        if (isScan(chosen())
                || chosen().stream().allMatch(page -> page.lines().stream().allMatch(Line::stroked))) {
            return Optional.empty();
        }
        warnings.clear();
        warnings.add("No drawn line encloses a piece, so the edges of filled shapes were taken for the outlines.");
        return trace(line -> true, warnings);
    }

    private Optional<Traced> trace(Predicate<Line> wanted, List<String> warnings) {
        Sheet sheet = assemble(wanted).orElse(null);
        if (sheet == null) {
            return Optional.empty();
        }
        Set<Integer> used = Set.copyOf(sheet.pages());
        Map<Boolean, List<Page>> isUsed =
                pages.values().stream().collect(Collectors.partitioningBy(page -> used.contains(page.number())));
        Traced traced = new SheetTracer(sheet, isUsed.getOrDefault(false, List.of()), warnings).trace(options.size());
        if (isScan(isUsed.getOrDefault(true, List.of()))) {
            // A scan may be given a drawn frame, or have pieces traced over it.
            if (traced.pieces().stream()
                    .allMatch(piece ->
                            piece.cut.area() > 0.995 * piece.cut.bounds().getArea())) {
                throw new PatternException(SCAN);
            }
            warnings.add("Much of the sheet is a picture, which cannot be read. Only the lines drawn over it were.");
        }
        return traced.pieces().isEmpty() ? Optional.empty() : Optional.of(traced);
    }

    private static boolean isScan(Collection<Page> pages) {
        return 2 * pages.stream().filter(page -> page.picturedShare() > 0.4).count() >= pages.size();
    }

    private PatternException nothingFound() {
        return new PatternException(
                isScan(chosen())
                        ? SCAN
                        : "found no piece: no line in the PDF encloses as much as 8 cm²; if it has pattern pages, name them with --pages");
    }
}
