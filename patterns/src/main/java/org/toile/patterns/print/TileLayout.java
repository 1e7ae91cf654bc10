package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.toile.patterns.PatternException;

/**
 * Shapes laid on a grid of tiles so as to take few. The largest goes first, each as high up as it fits in any of four
 * turns, and that is tried for several widths of the grid, with the order and the turns varied. It is greedy: the fewest tiles are not guaranteed.
 *
 * @param moves for each shape, onto a sheet whose top left corner is the origin
 * @param tiles how many are printed, in reading order; the last row may be short
 */
record TileLayout(Paper paper, List<AffineTransformation> moves, int columns, int tiles) {
    static final int MOST_TILES = 1000;

    /** The finest cell, mm, and about how many cells the shapes may cover before it is coarser. */
    private static final double CELL = 5, MOST_CELLS = 200_000;

    private static final int WIDTHS_TRIED = 6;

    /** For each width, so many shapes are placed in all, in at most so many attempts. */
    private static final int EFFORT = 120, MOST_ATTEMPTS = 12;

    private record Place(Footprint footprint, int row, int column) {
        int bottom() {
            return row + footprint.rows();
        }
    }

    static TileLayout of(List<Geometry> shapes, Paper paper) {
        double area = shapes.stream()
                .mapToDouble(shape -> shape.getEnvelopeInternal().getArea())
                .sum();
        double cell = Math.max(CELL, Math.sqrt(area / MOST_CELLS));
        List<List<Footprint>> turned = shapes.stream()
                .map(shape -> IntStream.range(0, 4)
                        .mapToObj(turn -> new Footprint(shape, turn, cell))
                        .toList())
                .toList();
        int widest = turned.stream()
                .mapToInt(ways -> Math.min(ways.get(0).columns(), ways.get(0).rows()))
                .max()
                .orElse(1);
        // Narrower than half of a square, the assembled sheet would be too long for a table.
        int least = (int)
                Math.max(Math.ceil((widest + 1) * cell / paper.tileWidth()), Math.sqrt(area) / 2 / paper.tileWidth());
        List<TileLayout> tried = new ArrayList<>();
        Random random = new Random(0);
        for (int attempt = 0; attempt <= Math.min(MOST_ATTEMPTS, EFFORT / shapes.size()); attempt++) {
            double disorder = attempt == 0 ? 0 : 1;
            double[] ranks = shapes.stream()
                    .mapToDouble(shape -> -shape.getEnvelopeInternal().getArea() * (1 + disorder * random.nextDouble()))
                    .toArray();
            List<Integer> order = IntStream.range(0, ranks.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> ranks[i]))
                    .toList();
            List<List<Footprint>> ways = turned.stream()
                    .map(all -> disorder == 0 ? all : some(all, random))
                    .toList();
            for (int columns = least; columns < least + WIDTHS_TRIED; columns++) {
                fill(shapes, ways, order, paper, columns, cell).ifPresent(tried::add);
            }
        }
        TileLayout best = Collections.min(
                tried, Comparator.comparingInt(TileLayout::tiles).thenComparingDouble(TileLayout::longerSide));
        if (best.tiles > MOST_TILES) {
            throw new PatternException("the pieces would take " + best.tiles + " sheets of " + paper.title()
                    + ", and the limit is " + MOST_TILES + "; check their units, or choose larger paper");
        }
        return best;
    }

    /** Left to itself every shape would lie down, which is not always best. */
    private static List<Footprint> some(List<Footprint> turns, Random random) {
        int first = random.nextInt(3);
        return first == 2 ? turns : List.of(turns.get(first), turns.get(first + 2));
    }

    private double longerSide() {
        return Math.max(columns * paper.tileWidth(), rows() * paper.tileHeight());
    }

    int rows() {
        return (tiles + columns - 1) / columns;
    }

    /** The part of the sheet that a tile shows. */
    Envelope tile(int index) {
        int row = index / columns, column = index % columns;
        double left = column * paper.tileWidth(), top = -row * paper.tileHeight();
        return new Envelope(left, left + paper.tileWidth(), top - paper.tileHeight(), top);
    }

    /** A letter for the row and a number for the column, such as "B3". */
    String name(int index) {
        StringBuilder letters = new StringBuilder();
        for (int row = index / columns; row >= 0; row = row / 26 - 1) {
            letters.append((char) ('A' + row % 26));
        }
        return letters.reverse().append(index % columns + 1).toString();
    }

    boolean isOnOneTile(Envelope box) {
        return Math.floor(box.getMinX() / paper.tileWidth()) == Math.floor(box.getMaxX() / paper.tileWidth())
                && Math.floor(box.getMinY() / paper.tileHeight()) == Math.floor(box.getMaxY() / paper.tileHeight());
    }

    /** Empty if a shape is too wide for it. */
    private static Optional<TileLayout> fill(
            List<Geometry> shapes,
            List<List<Footprint>> turned,
            List<Integer> order,
            Paper paper,
            int columns,
            double cell) {
        int width = (int) (columns * paper.tileWidth() / cell);
        List<BitSet> sheet = new ArrayList<>();
        List<AffineTransformation> moves =
                new ArrayList<>(Collections.nCopies(shapes.size(), new AffineTransformation()));
        int lastRow = (int) (paper.tileHeight() / cell) + 1;
        for (int index : order) {
            Place place = highest(turned.get(index), sheet, width, sheet.size() + lastRow, Optional.of(paper))
                    .or(() -> highest(turned.get(index), sheet, width, sheet.size(), Optional.empty()))
                    .orElse(null);
            if (place == null) {
                return Optional.empty();
            }
            place.footprint.occupy(sheet, place.row, place.column);
            moves.set(index, place.footprint.placed(place.row, place.column));
        }
        Geometry laid = Geometries.all(IntStream.range(0, shapes.size())
                .mapToObj(i -> moves.get(i).transform(shapes.get(i)).convexHull())
                .toList());
        Envelope used = laid.getEnvelopeInternal();
        int across = (int) Math.ceil(used.getMaxX() / paper.tileWidth());
        int tiles = across * (int) Math.ceil(-used.getMinY() / paper.tileHeight());
        TileLayout grid = new TileLayout(paper, moves, across, tiles);
        while (!Geometries.FACTORY.toGeometry(grid.tile(tiles - 1)).intersects(laid)) {
            tiles--;
        }
        return Optional.of(new TileLayout(paper, moves, across, tiles));
    }

    /** @param joins whose joins are to be minded, if any */
    private static Optional<Place> highest(
            List<Footprint> ways, List<BitSet> sheet, int width, int lastRow, Optional<Paper> joins) {
        return ways.stream()
                .flatMap(way -> highest(way, sheet, width, lastRow, joins).stream())
                .min(Comparator.comparingInt(Place::bottom));
    }

    private static Optional<Place> highest(
            Footprint way, List<BitSet> sheet, int width, int lastRow, Optional<Paper> joins) {
        for (int row = 0; row <= lastRow; row++) {
            int column = joins.isEmpty() || way.suitsRow(row, joins.get()) ? 0 : width;
            while (column + way.columns() <= width) {
                int next = way.nextFree(sheet, row, column);
                if (next == column && (joins.isEmpty() || way.suitsColumn(column, joins.get()))) {
                    return Optional.of(new Place(way, row, column));
                }
                column = Math.max(next, column + 1);
            }
        }
        return Optional.empty();
    }
}
