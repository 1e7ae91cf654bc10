package org.toile.patterns.print;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.toile.patterns.Point;

/** What a tile has besides the pattern: its frame, its name, and on each side a join mark and its neighbour's name. */
final class TileFrame {
    /** From the middle of a join's diamond to its tips, mm. */
    private static final double DIAMOND = 5;

    /** Join marks are at these shares of a side. There are two, so that a tile cannot be taped on askew. */
    private static final double[] MARKS = {0.2, 0.8};

    private static final double PALE = 0.75;

    private TileFrame() {}

    static void draw(PageCanvas page, TileLayout layout, int tile, String title) throws IOException {
        Paper paper = layout.paper();
        double margin = Paper.MARGIN, right = paper.width - margin, top = paper.height - margin;
        page.stroke(Geometries.box(margin, margin, paper.tileWidth(), paper.tileHeight()), LineStyle.FRAME);
        // Counter-clockwise from the lower left, with the neighbour beyond each side that starts there.
        List<Point> corners = List.of(
                new Point(margin, margin), new Point(right, margin), new Point(right, top), new Point(margin, top));
        int columns = layout.columns(), column = tile % columns;
        int[] neighbours = {
            tile + columns, column + 1 < columns ? tile + 1 : -1, tile - columns, column > 0 ? tile - 1 : -1
        };
        for (int side = 0; side < 4; side++) {
            if (neighbours[side] >= 0 && neighbours[side] < layout.tiles()) {
                join(page, corners.get(side), corners.get((side + 1) % 4), layout.name(neighbours[side]));
            }
        }
        page.write(layout.name(tile), 5.5, margin, top + 1, 14);
        page.write(
                "Sheet " + (tile + 1) + " of " + layout.tiles() + ": " + title,
                3,
                margin + 15,
                top + 1.5,
                paper.tileWidth() / 2 - 30);
    }

    private static void join(PageCanvas page, Point from, Point to, String neighbour) throws IOException {
        Point along = to.minus(from).unit(), inward = along.left();
        for (double share : MARKS) {
            Point at = from.towards(to, share);
            Geometry half = Geometries.ring(List.of(
                    at.minus(along.times(DIAMOND)), at.plus(along.times(DIAMOND)), at.plus(inward.times(DIAMOND))));
            page.fill(half, PALE);
        }
        Point reading = along.x() == 0 ? along.times(-1) : new Point(1, 0);
        page.writeCentred("to " + neighbour, 3.2, from.towards(to, 0.5).minus(inward.times(2.6)), reading, 0.3);
    }
}
