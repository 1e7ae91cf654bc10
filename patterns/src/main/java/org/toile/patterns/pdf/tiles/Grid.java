package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives tiles their cells: in rows or columns of one length if the joins allow it, or else join by join. */
final class Grid {
    private final List<Tile> tiles;
    private final Map<Axis, Step> steps;
    private final boolean allWanted;
    private final List<Join> joins = new ArrayList<>();
    private final TreeSet<Integer> joined = new TreeSet<>();

    /** The frame, marks and rulers that most joined tiles have. */
    private final Set<Shape> frame;

    /** @param allWanted whether every page is known to be a part of the pattern */
    Grid(List<Tile> tiles, Map<Axis, Step> steps, boolean allWanted) {
        this.tiles = tiles;
        this.steps = steps;
        this.allWanted = allWanted;
        steps.values().forEach(step -> joins.addAll(Join.among(tiles, step, step.offset(), 1)));
        joins.forEach(join -> joined.addAll(List.of(join.first().index, join.second().index)));
        Map<Shape, Integer> counts = new HashMap<>();
        joined.forEach(index -> tiles.get(index).shapes.forEach(shape -> counts.merge(shape, 1, Integer::sum)));
        frame = counts.keySet().stream()
                .filter(shape -> 2 * counts.getOrDefault(shape, 0) > joined.size())
                .collect(Collectors.toSet());
    }

    /** Row by row, in the order given. */
    static Map<Cell, Tile> inRows(List<Tile> tiles, int columns) {
        Map<Cell, Tile> cells = new LinkedHashMap<>();
        for (int i = 0; i < tiles.size(); i++) {
            cells.put(new Cell(i % columns, i / columns), tiles.get(i));
        }
        return cells;
    }

    /** Pages run along one axis, and start a new run after a fixed number. Null if the joins say otherwise. */
    @Nullable
    Map<Cell, Tile> regular() {
        Step inner = steps.values().stream()
                .filter(step -> Math.abs(step.offset()) == 1)
                .findFirst()
                .orElse(null);
        List<Step> outers =
                steps.values().stream().filter(step -> !step.equals(inner)).toList();
        if (outers.size() > 1 || outers.stream().anyMatch(step -> Math.abs(step.offset()) == 1)) {
            return null;
        }
        Step outer = outers.isEmpty() ? null : outers.get(0);
        Axis along = inner == null ? outers.get(0).axis().other() : inner.axis();
        int run = outer == null ? tiles.size() : Math.abs(outer.offset());
        int start = outer == null
                ? 0
                : IntStream.range(0, run)
                        .mapToObj(back -> joined.first() - back)
                        .filter(first -> joins.stream()
                                .noneMatch(join -> join.axis() == along
                                        && Math.floorDiv(join.first().index - first, run)
                                                != Math.floorDiv(join.second().index - first, run)))
                        .max(Comparator.comparingInt(first -> fullness(first, run)))
                        .orElse(Integer.MIN_VALUE);
        if (start == Integer.MIN_VALUE) {
            return null;
        }
        Map<Cell, Tile> cells = new LinkedHashMap<>();
        for (Tile tile : outer == null ? members(joined.first(), joined.last()) : members(start, end(start, run))) {
            cells.put(
                    Cell.ORIGIN
                            .next(along, Math.floorMod(tile.index - start, run) * (inner == null ? 1 : inner.offset()))
                            .next(
                                    along.other(),
                                    Math.floorDiv(tile.index - start, run)
                                            * (outer == null ? 1 : Integer.signum(outer.offset()))),
                    tile);
        }
        return cells;
    }

    /** The last index of the last run that has a join. */
    private int end(int start, int run) {
        return start + ((joined.last() - start) / run + 1) * run - 1;
    }

    /** Blank tiles have no joins, so the rectangle is put where the pages that fill it look most like tiles. */
    private int fullness(int start, int run) {
        return IntStream.concat(
                        IntStream.range(start, joined.first()),
                        IntStream.rangeClosed(joined.last() + 1, end(start, run)))
                .map(index -> index >= 0 && index < tiles.size() && couldBeTile(tiles.get(index)) ? 0 : -1)
                .sum();
    }

    /** The tiles of a range, and the framed pages next to it, on which small pieces may lie whole. */
    private List<Tile> members(int from, int to) {
        if (allWanted) {
            return tiles;
        }
        Predicate<Tile> more = tile -> isFramed(tile) && !Tile.isInstructions(tile.page);
        int first = Math.max(0, from);
        int last = Math.min(tiles.size() - 1, to);
        while (first > 0 && more.test(tiles.get(first - 1))) {
            first--;
        }
        while (last + 1 < tiles.size() && more.test(tiles.get(last + 1))) {
            last++;
        }
        return tiles.subList(first, last + 1).stream()
                .filter(tile -> joined.contains(tile.index)
                        || couldBeTile(tile)
                        || (tile.index > joined.first()
                                && tile.index < joined.last()
                                && !Tile.isInstructions(tile.page)))
                .toList();
    }

    private boolean couldBeTile(Tile tile) {
        return allWanted || (frame.isEmpty() ? !Tile.isInstructions(tile.page) : isFramed(tile));
    }

    private boolean isFramed(Tile tile) {
        return !frame.isEmpty()
                && 2 * frame.stream().filter(tile.shapes::contains).count() >= frame.size();
    }

    /** For files that leave out their blank tiles, or hold several grids. The surest joins are made first. */
    Map<Cell, Tile> ragged() {
        List<Join> all = new ArrayList<>();
        int mostRepeats = Math.max(1, joined.size() / 3);
        for (Step step : steps.values()) {
            for (int apart = 1; apart <= Math.min(StepFinder.FARTHEST, tiles.size()); apart++) {
                for (int sign : new int[] {1, -1}) {
                    all.addAll(Join.among(tiles, step, apart * sign * Integer.signum(step.offset()), mostRepeats));
                }
            }
        }
        all.sort(Comparator.comparing((Join join) -> join.slanted() == 0)
                .thenComparing(join -> join.misses() > 0)
                .thenComparing(join -> steps.values().stream()
                        .anyMatch(step -> step.axis() == join.axis() && step.offset() * join.offset() < 0))
                .thenComparingInt(join -> Math.abs(join.offset())));
        Patches patches = new Patches(tiles);
        for (Join join : all) {
            if (patches.tape(join)) {
                joined.addAll(List.of(join.first().index, join.second().index));
            }
        }
        steps.values().stream()
                .filter(step -> Math.abs(step.offset()) == 1)
                .forEach(step -> patches.fillHoles(tiles, step));
        return patches.sideBySide(members(joined.first(), joined.last()));
    }
}
