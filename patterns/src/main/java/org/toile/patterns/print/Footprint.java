package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.toile.patterns.Point;

/** The cells that a shape, turned one way, takes on a sheet: one span in each row, counted from the top left. */
final class Footprint {
    /** Kept free all round, so twice this is between pieces, mm. */
    private static final double CLEARANCE = 4;

    /** A nearly straight line this long is kept this far from a join that it runs along, where it would be trimmed off, mm. */
    private static final double STRAIGHT = 30, OFF_JOIN = 2;

    /** The sine of the angle below which a line runs along a join. */
    private static final double SLANT = 0.05;

    private final double cell;
    private final AffineTransformation toCorner;
    private final int[] first;
    private final int[] last;
    private final int columns;
    private final List<Double> uprights = new ArrayList<>();
    private final List<Double> levels = new ArrayList<>();

    /** @param cell mm */
    Footprint(Geometry outlines, int quarterTurns, double cell) {
        this.cell = cell;
        double sine = Math.rint(Math.sin(quarterTurns * Math.PI / 2)),
                cosine = Math.rint(Math.cos(quarterTurns * Math.PI / 2));
        toCorner = AffineTransformation.rotationInstance(sine, cosine);
        Geometry halo = toCorner.transform(outlines).buffer(CLEARANCE, 2);
        Envelope box = halo.getEnvelopeInternal();
        toCorner.translate(-box.getMinX(), -box.getMaxY());
        columns = (int) (box.getWidth() / cell) + 1;
        first = new int[(int) (box.getHeight() / cell) + 1];
        last = new int[first.length];
        Arrays.fill(first, columns);
        for (Coordinate at : Densifier.densify(halo.getBoundary(), cell / 3).getCoordinates()) {
            int row = Math.min(first.length - 1, (int) ((box.getMaxY() - at.y) / cell));
            int column = Math.min(columns - 1, (int) ((at.x - box.getMinX()) / cell));
            first[row] = Math.min(first[row], column);
            last[row] = Math.max(last[row], column);
        }
        Geometries.lines(toCorner.transform(outlines)).forEach(this::noteStraights);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return first.length;
    }

    /** The first column from {@code column} on at which it might fit; that column itself if it does. */
    int nextFree(List<BitSet> sheet, int row, int column) {
        for (int i = 0; i < first.length && row + i < sheet.size(); i++) {
            int taken = sheet.get(row + i).previousSetBit(column + last[i]);
            if (taken >= column + first[i]) {
                return sheet.get(row + i).nextClearBit(taken) - first[i];
            }
        }
        return column;
    }

    void occupy(List<BitSet> sheet, int row, int column) {
        while (sheet.size() < row + first.length) {
            sheet.add(new BitSet());
        }
        for (int i = 0; i < first.length; i++) {
            sheet.get(row + i).set(column + first[i], column + last[i] + 1);
        }
    }

    /** Onto a sheet whose top left corner is the origin. */
    AffineTransformation placed(int row, int column) {
        return new AffineTransformation(toCorner).translate(column * cell, -row * cell);
    }

    boolean suitsColumn(int column, Paper paper) {
        return suits(column, columns, uprights, paper.tileWidth(), paper);
    }

    boolean suitsRow(int row, Paper paper) {
        return suits(row, first.length, levels, paper.tileHeight(), paper);
    }

    /** A0 is bought so as not to tape, so there a piece crosses a join only if it is too large for a sheet. */
    private boolean suits(int start, int cells, List<Double> straights, double tile, Paper paper) {
        double from = start * cell;
        if (paper == Paper.A0 && (cells + 1) * cell < tile) {
            return from % tile + cells * cell <= tile;
        }
        for (double at : straights) {
            if (Math.abs(from + at - tile * Math.rint((from + at) / tile)) <= OFF_JOIN) {
                return false;
            }
        }
        return true;
    }

    private void noteStraights(LineString line) {
        List<Point> points = Geometries.points(DouglasPeuckerSimplifier.simplify(line, OFF_JOIN / 2));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1), to = points.get(i), step = to.minus(from);
            if (step.length() > STRAIGHT && Math.abs(step.x()) < SLANT * step.length()) {
                uprights.addAll(List.of(from.x(), to.x()));
            } else if (step.length() > STRAIGHT && Math.abs(step.y()) < SLANT * step.length()) {
                levels.addAll(List.of(-from.y(), -to.y()));
            }
        }
    }
}
