package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Page;
import org.toile.patterns.pdf.content.Text;

/**
 * What tiles carry to help in taping them: frames, corner marks, rulers and page numbers. It is known by coming again
 * in the same place on other tiles, as a pattern's own lines do only along one row or column.
 */
final class Furniture {
    /** The whole length of an upright or level line, at one place along an axis. */
    private record Rule(Pen pen, Axis axis, long place) {}

    /** Text that differs from page to page only in its numbers. */
    private record Caption(String words, long height, long level) {}

    private final int tileCount;
    private final Map<Object, Set<Cell>> seen = new HashMap<>();
    private final Map<Cell, Integer> inRun = new HashMap<>();
    private final Map<Pen, Envelope> reach = new HashMap<>();
    private final Map<Object, Boolean> verdicts = new HashMap<>();
    private final Page paper;

    Furniture(Map<Cell, Tile> cells) {
        tileCount = (int)
                cells.values().stream().filter(tile -> tile.page.number() > 0).count();
        paper = cells.values().iterator().next().page;
        cells.forEach((cell, tile) -> {
            for (Axis axis : Axis.values()) {
                inRun.merge(run(cell, axis), tile.page.number() > 0 ? 1 : 0, Integer::sum);
            }
            for (Line line : tile.page.lines()) {
                see(Shape.of(line), cell);
                see(line.pen(), cell);
                reach.computeIfAbsent(line.pen(), pen -> new Envelope()).expandToInclude(line.bounds());
                rules(line, 0.4).forEach(rule -> see(rule, cell));
            }
            tile.page.texts().forEach(text -> see(caption(text.label()), cell));
        });
    }

    boolean has(Line line) {
        if (isRepeated(Shape.of(line)) || isNumbering(line.pen())) {
            return true;
        }
        List<Rule> rules = rules(line, 0);
        return rules.size() == line.points().size() - 1 && rules.stream().allMatch(this::isRepeated);
    }

    boolean has(Text text) {
        int count = where(caption(text.label())).size();
        return count > 2 && 2 * count > tileCount;
    }

    /** A pen that draws on nearly every tile, but only ever in one spot, draws page numbers as outlines. */
    private boolean isNumbering(Pen pen) {
        Envelope spot = reach.getOrDefault(pen, new Envelope());
        return tileCount > 3
                && where(pen).size() > 0.8 * tileCount
                && spot.getWidth() < 0.7 * paper.width()
                && spot.getHeight() < 0.5 * paper.height();
    }

    private boolean isRepeated(Rule rule) {
        return verdicts.computeIfAbsent(
                rule,
                key -> spread(where(rule), rule.axis()) > 1 && 3 * where(rule).size() > tileCount);
    }

    private boolean isRepeated(Shape shape) {
        return verdicts.computeIfAbsent(shape, key -> {
            Set<Cell> cells = where(shape);
            if (cells.size() < 2) {
                return false;
            }
            // A line of the pattern has to turn back before the last tile of a run.
            for (Axis axis : Axis.values()) {
                if (spread(cells, axis) == 1) {
                    return cells.size()
                                    == inRun.getOrDefault(run(cells.iterator().next(), axis), 0)
                            || isSmall(shape, cells);
                }
            }
            return 4 * cells.size() > tileCount;
        });
    }

    /** Marks at the joins of a single run are on all of its tiles but one. */
    private boolean isSmall(Shape shape, Set<Cell> cells) {
        return 2 * cells.size() > tileCount && shape.extent() < paper.width() / 3;
    }

    private static long spread(Set<Cell> cells, Axis axis) {
        return cells.stream().mapToInt(cell -> cell.index(axis)).distinct().count();
    }

    /** Stands for a cell's whole column ({@code ACROSS}) or row. */
    private static Cell run(Cell cell, Axis axis) {
        return axis == Axis.ACROSS
                ? new Cell(cell.column(), Integer.MIN_VALUE)
                : new Cell(Integer.MIN_VALUE, cell.row());
    }

    /** One for each upright or level segment that is longer than a share of the page. */
    private List<Rule> rules(Line line, double share) {
        List<Rule> rules = new ArrayList<>();
        for (int i = 1; i < line.points().size(); i++) {
            Coordinate a = line.points().get(i - 1);
            Coordinate b = line.points().get(i);
            Axis axis = Math.abs(a.x - b.x) < Math.abs(a.y - b.y) ? Axis.ACROSS : Axis.DOWN;
            if (Math.abs(axis.along(a) - axis.along(b)) < 1e-5
                    && a.distance(b) > share * axis.other().extent(paper)) {
                rules.add(new Rule(line.pen(), axis, Shape.rounded(axis.along(a))));
            }
        }
        return rules;
    }

    private static Caption caption(Label label) {
        String words =
                label.text().length() <= 3 ? "" : label.text().replaceAll("\\b\\p{Lu}?\\d*\\p{Lu}?\\b|\\d|\\s", "");
        return new Caption(words, Shape.rounded(label.height()), Shape.rounded(label.at().y));
    }

    private void see(Object thing, Cell cell) {
        seen.computeIfAbsent(thing, key -> new HashSet<>()).add(cell);
    }

    private Set<Cell> where(Object thing) {
        return seen.getOrDefault(thing, Set.of());
    }
}
