package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.pdf.PageRanges;
import org.toile.patterns.pdf.content.Page;

/** Chooses the pages that hold the pattern, and makes one sheet of them. */
public final class Assembly {
    /** A page with a longer side than A3's is a sheet for a plotter or a projector, m. */
    private static final double LARGE = 0.45;

    private final Effort effort = new Effort();
    private final int columns;

    private Assembly(int columns) {
        this.columns = columns;
    }

    /**
     * Of pages that the user has chosen, where one numbered 0 is a gap.
     *
     * @param columns 0 to find the grid
     */
    public static Sheet of(List<Page> chosen, int columns) {
        Assembly assembly = new Assembly(columns);
        return assembly.tiled(chosen, true).orElseGet(() -> assembly.apart(chosen));
    }

    /** Empty if no page has a line that could be a pattern's. */
    public static Optional<Sheet> find(Collection<Page> all, int columns) {
        Assembly assembly = new Assembly(columns);
        Map<List<Long>, List<Page>> byPaper = new LinkedHashMap<>();
        for (Page page : all) {
            byPaper.computeIfAbsent(
                            List.of(Math.round(page.width() / 0.004), Math.round(page.height() / 0.004)),
                            paper -> new ArrayList<>())
                    .add(page);
        }
        List<Sheet> sheets = new ArrayList<>();
        List<Page> large = new ArrayList<>();
        for (List<Page> pages : byPaper.values()) {
            boolean isLarge = Math.max(pages.get(0).width(), pages.get(0).height()) > LARGE;
            assembly.tiled(pages, isLarge)
                    .ifPresentOrElse(
                            sheets::add,
                            () -> pages.stream()
                                    .filter(page -> isLarge && !page.lines().isEmpty())
                                    .forEach(large::add));
        }
        if (!large.isEmpty()) {
            large.sort(Comparator.comparingInt(Page::number));
            sheets.add(assembly.apart(large));
        }
        if (sheets.isEmpty()) {
            List<Page> small = all.stream()
                    .filter(page -> !page.lines().isEmpty() && (all.size() == 1 || !Tile.isInstructions(page)))
                    .toList();
            if (small.isEmpty()
                    || 2
                                    * all.stream()
                                            .filter(page -> page.lines().isEmpty() && page.picturedShare() > 0.5)
                                            .count()
                            > all.size()) {
                return Optional.empty();
            }
            sheets.add(assembly.apart(small));
        }
        Sheet best =
                sheets.stream().max(Comparator.comparingDouble(Assembly::worth)).orElseThrow();
        Set<Integer> used = Set.copyOf(best.pages());
        List<Integer> others = all.stream()
                .filter(page -> !used.contains(page.number()))
                .filter(page ->
                        sheets.stream().anyMatch(sheet -> sheet.order().contains(page.number())) || hasOutline(page))
                .map(Page::number)
                .toList();
        if (!others.isEmpty()) {
            best.notes()
                    .add("There are outlines on " + PageRanges.named(others)
                            + " too, which were left out; if they are pieces that you need, give --pages.");
        }
        return Optional.of(best);
    }

    private static double worth(Sheet sheet) {
        return sheet.lines().stream()
                        .mapToDouble(line -> line.stroke().length())
                        .sum()
                * (sheet.breaks().isEmpty() ? 1 : 0.5);
    }

    private static boolean hasOutline(Page page) {
        return !Tile.isInstructions(page)
                && page.lines().stream()
                        .anyMatch(line -> line.stroke().isClosed()
                                && line.stroke().ring().area() > 0.005
                                && line.stroke().ring().area()
                                        < 0.99 * line.bounds().getArea());
    }

    /** Empty if no line runs from one of the pages to another. */
    private Optional<Sheet> tiled(List<Page> pages, boolean allWanted) {
        if (pages.size() < 2) {
            return Optional.empty();
        }
        List<Tile> tiles = Tile.of(pages, effort);
        Map<Axis, Step> steps = StepFinder.find(tiles, effort);
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        Sheet sheet = allWanted && columns > 0
                ? Taping.tape(Grid.inRows(tiles, columns), steps, effort)
                : found(new Grid(tiles, steps, allWanted), steps);
        if (!allWanted && columns > 0) {
            Set<Integer> used = Set.copyOf(sheet.pages());
            sheet = Taping.tape(
                    Grid.inRows(
                            tiles.stream()
                                    .filter(tile -> used.contains(tile.page.number()))
                                    .toList(),
                            columns),
                    steps,
                    effort);
        }
        int rows = (sheet.order().size() + sheet.columns() - 1) / sheet.columns();
        sheet.notes()
                .add("The tiles on " + PageRanges.named(sheet.pages()) + " were joined, " + sheet.columns()
                        + " across and " + rows + " down.");
        for (Step step : steps.values()) {
            if (!step.measured()) {
                sheet.notes()
                        .add(String.format(
                                Locale.ROOT,
                                Drawing.DOUBT
                                        + "No slanting line shows how far the %s overlap. It was taken to be %.0f mm; check a piece's %s.",
                                step.axis() == Axis.ACROSS ? "columns" : "rows",
                                Math.max(0, step.overlap() * 1000),
                                step.axis() == Axis.ACROSS ? "width" : "height"));
            }
        }
        return Optional.of(sheet);
    }

    private Sheet found(Grid grid, Map<Axis, Step> steps) {
        Map<Cell, Tile> cells = grid.regular();
        Sheet regular = cells == null ? null : Taping.tape(cells, steps, effort);
        if (regular != null && regular.breaks().isEmpty()) {
            return regular;
        }
        Sheet ragged = Taping.tape(grid.ragged(), steps, effort);
        return regular != null && regular.breaks().size() <= ragged.breaks().size() ? regular : ragged;
    }

    private Sheet apart(List<Page> pages) {
        Sheet sheet = Taping.tape(
                Grid.inRows(Tile.unindexed(pages, effort), columns > 0 ? columns : pages.size()), Map.of(), effort);
        if (pages.size() > 1) {
            sheet.notes()
                    .add("No line runs from page to page, so " + PageRanges.named(sheet.pages())
                            + " were each read as a sheet of their own.");
        }
        return sheet;
    }
}
