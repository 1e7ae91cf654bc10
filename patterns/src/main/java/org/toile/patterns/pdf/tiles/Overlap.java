package org.toile.patterns.pdf.tiles;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.pdf.content.Line;

/** Guesses how far tiles overlap where every line crosses their joins squarely, and so would fit any overlap. */
final class Overlap {
    /** Marks lie within this share of a tile's edge. */
    private static final double BORDER = 0.15;

    private Overlap() {}

    /** As the frames or corner marks show it; or else as along the other axis; or else with none. */
    static double guessedLength(Step step, List<Tile> tiles) {
        List<Join> joins = Join.among(tiles, step, step.offset(), 1);
        double border = BORDER * step.length();
        for (Join join : joins) {
            SortedSet<Double> leaving = marks(join.first(), join.second(), step, step.high() - border, step.high());
            SortedSet<Double> entering = marks(join.second(), join.first(), step, step.low(), step.low() + border);
            if (isOnePlace(leaving) && isOnePlace(entering)) {
                return leaving.first() - entering.first();
            }
        }
        Step other = step.crosswise();
        return step.length() - (other != null && other.measured() ? Math.max(0, other.overlap()) : 0);
    }

    private static boolean isOnePlace(SortedSet<Double> places) {
        return !places.isEmpty() && places.last() - places.first() < Step.SAME_EDGE;
    }

    /** Where lines run along the join that both tiles have in the same place, or that are dashed for cutting. */
    private static SortedSet<Double> marks(Tile tile, Tile neighbour, Step step, double from, double to) {
        Axis axis = step.axis();
        SortedSet<Double> places = new TreeSet<>();
        for (Line line : tile.page.lines()) {
            boolean cutHere = !line.pen().dashes().isEmpty()
                    && line.points().size() == 2
                    && line.bounds().maxExtent() > 0.8 * axis.other().extent(tile.page);
            for (int i = 1; i < line.points().size() && (cutHere || neighbour.shapes.contains(Shape.of(line))); i++) {
                Coordinate a = line.points().get(i - 1);
                Coordinate b = line.points().get(i);
                double at = axis.along(a);
                if (Math.abs(at - axis.along(b)) < 1e-5
                        && a.distance(b) > 0.003
                        && at > from - Step.SAME_EDGE
                        && at < to + Step.SAME_EDGE) {
                    places.add(at);
                }
            }
        }
        return places;
    }
}
