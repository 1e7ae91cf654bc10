package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.pdf.content.Cropping;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Page;
import org.toile.patterns.pdf.content.Text;

/** Trims tiles where they have neighbours, and lays them on one sheet. */
final class Taping {
    /** A line this near to a join is on it, m. */
    private static final double ON_JOIN = 1e-4;

    private static final double UNBOUNDED = 1e4;

    private final Map<Cell, Tile> cells;
    private final Map<Axis, Step> steps;
    private final Furniture furniture;
    private final Splicing splicing;
    private final List<Text> texts = new ArrayList<>();
    private final List<Sheet.Leaf> leaves = new ArrayList<>();
    private final List<Sheet.Break> breaks = new ArrayList<>();
    private final double width;
    private final double height;
    private int cutEnds;

    private Taping(Map<Cell, Tile> cells, Map<Axis, Step> steps, Effort effort) {
        this.cells = cells;
        this.steps = steps;
        furniture = new Furniture(cells);
        splicing = new Splicing(effort);
        width = pitch(Axis.ACROSS);
        height = pitch(Axis.DOWN);
    }

    static Sheet tape(Map<Cell, Tile> cells, Map<Axis, Step> steps, Effort effort) {
        Taping taping = new Taping(cells, steps, effort);
        cells.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().index))
                .forEach(entry -> taping.lay(entry.getKey(), entry.getValue()));
        IntSummaryStatistics columns =
                cells.keySet().stream().mapToInt(Cell::column).summaryStatistics();
        IntSummaryStatistics rows = cells.keySet().stream().mapToInt(Cell::row).summaryStatistics();
        List<Integer> order = new ArrayList<>();
        for (int row = rows.getMin(); row <= rows.getMax(); row++) {
            for (int column = columns.getMin(); column <= columns.getMax(); column++) {
                Tile tile = cells.get(new Cell(column, row));
                order.add(tile == null ? 0 : tile.page.number());
            }
        }
        while (order.size() > 1 && order.get(order.size() - 1) == 0) {
            order.remove(order.size() - 1);
        }
        return new Sheet(
                taping.splicing.lines(),
                taping.texts,
                taping.leaves,
                order,
                columns.getMax() - columns.getMin() + 1,
                taping.cutEnds,
                taping.breaks,
                new ArrayList<>());
    }

    private double pitch(Axis axis) {
        Step step = steps.get(axis);
        return step != null
                ? step.length()
                : cells.values().stream()
                        .mapToDouble(tile -> axis.extent(tile.page))
                        .max()
                        .orElse(0);
    }

    private void lay(Cell cell, Tile tile) {
        Page page = tile.page;
        if (page.number() == 0) {
            return;
        }
        double x = cell.column() * width;
        double y = -cell.row() * height;
        Envelope kept = new Envelope(
                trim(cell, Axis.ACROSS, -1),
                trim(cell, Axis.ACROSS, 1),
                -trim(cell, Axis.DOWN, -1),
                -trim(cell, Axis.DOWN, 1));
        for (Line line : page.lines()) {
            if (!isFurniture(line, page)) {
                for (List<Coordinate> part : Cropping.toBox(line.points(), kept, ON_JOIN)) {
                    for (List<Coordinate> own : offJoins(line.through(part), cell)) {
                        splicing.add(
                                line.through(own).moved(x, y),
                                tile.index,
                                isOnEdge(own.get(0), kept),
                                isOnEdge(own.get(own.size() - 1), kept));
                    }
                }
            }
        }
        page.texts().stream()
                .filter(text -> kept.contains(text.label().at()) && (steps.isEmpty() || !furniture.has(text)))
                .forEach(text -> texts.add(text.moved(x, y)));
        Envelope shown = kept.intersection(new Envelope(0, page.width(), 0, page.height()));
        shown.translate(x, y);
        leaves.add(new Sheet.Leaf(page.number(), shown));
        steps.values().forEach(step -> findBreaks(cell, tile, step, x, y));
    }

    /** Pages that stand alone may well repeat a piece, so they lose only what surrounds it. */
    private boolean isFurniture(Line line, Page page) {
        boolean border = line.bounds().getWidth() > 0.75 * page.width()
                && line.bounds().getHeight() > 0.75 * page.height()
                && line.points().size() <= 6;
        return (!steps.isEmpty() || border) && furniture.has(line);
    }

    private double trim(Cell cell, Axis axis, int way) {
        Step step = steps.get(axis);
        Tile neighbour = cells.get(cell.next(axis, way));
        return step == null || neighbour == null || neighbour.page.number() == 0
                ? way * UNBOUNDED
                : step.trim() + (way > 0 ? step.length() : 0);
    }

    /** A line along a join may be on both tiles, and is then left to the earlier. */
    private List<List<Coordinate>> offJoins(Line line, Cell cell) {
        Cropping own = new Cropping();
        for (int i = 1; i < line.points().size(); i++) {
            LineSegment segment =
                    new LineSegment(line.points().get(i - 1), line.points().get(i));
            boolean doubled = false;
            for (Step step : steps.values()) {
                Axis axis = step.axis();
                Tile earlier = cells.get(cell.next(axis, -1));
                doubled |= earlier != null
                        && Math.abs(axis.along(segment.p0) - step.trim()) <= ON_JOIN
                        && Math.abs(axis.along(segment.p1) - step.trim()) <= ON_JOIN
                        && earlier.linesAt(axis.moved(segment.midPoint(), step.length()), line.pen())
                                .findAny()
                                .isPresent();
            }
            own.add(segment.p0, segment.p1, 0, doubled ? 0 : 1);
        }
        return own.parts();
    }

    private static boolean isOnEdge(Coordinate point, Envelope box) {
        return Math.min(
                        Math.min(point.x - box.getMinX(), box.getMaxX() - point.x),
                        Math.min(point.y - box.getMinY(), box.getMaxY() - point.y))
                < Step.SAME_EDGE;
    }

    private void findBreaks(Cell cell, Tile tile, Step step, double x, double y) {

        for (int way : new int[] {1, -1}) {
            Tile neighbour = cells.get(cell.next(step.axis(), way));
            for (End end : step.cutEnds(tile, way, Integer.MAX_VALUE)) {
                if (!furniture.has(end.line())) {
                    cutEnds++;
                    if (neighbour == null || !step.continuesOn(end, way, neighbour)) {
                        breaks.add(new Sheet.Break(tile.page.number(), end.at().x + x, end.at().y + y));
                    }
                }
            }
        }
    }
}
