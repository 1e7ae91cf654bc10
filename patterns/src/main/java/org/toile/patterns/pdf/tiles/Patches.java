package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Groups of tiles that have been taped together. Each tile starts as a patch of its own. */
final class Patches {
    private final List<Map<Cell, Tile>> patchOf = new ArrayList<>();
    private final Cell[] cellOf;

    Patches(List<Tile> tiles) {
        tiles.forEach(tile -> patchOf.add(new HashMap<>(Map.of(Cell.ORIGIN, tile))));
        cellOf = new Cell[tiles.size()];
        Arrays.fill(cellOf, Cell.ORIGIN);
    }

    /** Makes the join, unless that would lay one tile on another. */
    boolean tape(Join join) {
        boolean secondMoves = patchOf.get(join.second().index).size()
                <= patchOf.get(join.first().index).size();
        int staying = (secondMoves ? join.first() : join.second()).index;
        int moving = (secondMoves ? join.second() : join.first()).index;
        Map<Cell, Tile> target = patchOf.get(staying);
        Map<Cell, Tile> moved = patchOf.get(moving);
        Cell shift = cellOf[staying].next(join.axis(), secondMoves ? 1 : -1).minus(cellOf[moving]);
        if (join.second().equals(patchOf.get(join.first().index).get(cellOf[join.second().index]))
                || moved.keySet().stream().anyMatch(cell -> target.containsKey(cell.plus(shift)))) {
            return false;
        }
        moved.forEach((cell, tile) -> {
            target.put(cell.plus(shift), tile);
            patchOf.set(tile.index, target);
            cellOf[tile.index] = cell.plus(shift);
        });
        return true;
    }

    /** Tiles in the middle of a piece have no line to join by. They go in a hole of just their number. */
    void fillHoles(List<Tile> tiles, Step step) {
        int last = -1;
        for (Tile tile : tiles) {
            Map<Cell, Tile> patch = patchOf.get(tile.index);
            if (patch.size() > 1) {
                if (last >= 0
                        && tile.equals(patchOf.get(last)
                                .get(cellOf[last].next(step.axis(), step.offset() * (tile.index - last))))) {
                    for (int i = last + 1; i < tile.index; i++) {
                        tape(new Join(
                                tiles.get(step.offset() > 0 ? i - 1 : i),
                                tiles.get(step.offset() > 0 ? i : i - 1),
                                step.axis(),
                                0,
                                0,
                                0));
                    }
                }
                last = tile.index;
            }
        }
    }

    /** The patches of these tiles from left to right, with an empty column between them. */
    Map<Cell, Tile> sideBySide(List<Tile> wanted) {
        Map<Cell, Tile> cells = new LinkedHashMap<>();
        Set<Tile> placed = new HashSet<>();
        int free = 0;
        for (Tile tile : wanted) {
            Map<Cell, Tile> patch = patchOf.get(tile.index);
            if (!placed.contains(tile)) {
                placed.addAll(patch.values());
                IntSummaryStatistics columns =
                        patch.keySet().stream().mapToInt(Cell::column).summaryStatistics();
                Cell shift = new Cell(
                        free - columns.getMin(),
                        -patch.keySet().stream().mapToInt(Cell::row).min().orElse(0));
                patch.forEach((cell, member) -> cells.put(cell.plus(shift), member));
                free += columns.getMax() - columns.getMin() + 2;
            }
        }
        return cells;
    }
}
