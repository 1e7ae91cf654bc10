package org.toile.app.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toile.app.Shapes;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** A garment for {@link Shapes#pillar}: pieces that each go all round it, sewn one under the other. Metres. */
final class Tiers {
    private static final int COLUMNS = 96;
    private static final int ROWS = 8;
    private static final double RADIUS = 0.17;

    private record Tier(double depth, double upperGirth, double lowerGirth) {
        /** A rectangle, or a sector of a ring if the girths differ. */
        Point flat(double round, double down) {
            if (upperGirth == lowerGirth) {
                return new Point(round * upperGirth, -down * depth);
            }
            double angle = (lowerGirth - upperGirth) / depth, radius = upperGirth / angle + down * depth;
            return new Point(radius * Math.sin(round * angle), -radius * Math.cos(round * angle));
        }
    }

    private final List<Tier> tiers = new ArrayList<>();
    private final double top;
    private double gap;
    private double tilt;

    Tiers(double top) {
        this.top = top;
    }

    Tiers straight(double depth, double girth) {
        return shaped(depth, girth, girth);
    }

    Tiers shaped(double depth, double upperGirth, double lowerGirth) {
        tiers.add(new Tier(depth, upperGirth, lowerGirth));
        return this;
    }

    /** Leaves the front unsewn, and apart by a share of a turn. */
    Tiers gaping(double share) {
        gap = share;
        return this;
    }

    /** Lowers the front and raises the back by so much. */
    Tiers tilted(double drop) {
        tilt = drop;
        return this;
    }

    DrapedMesh cloth() {
        DoubleStream.Builder positions = DoubleStream.builder(), flat = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder(), flatCorners = IntStream.builder();
        List<DrapedPiece> pieces = new ArrayList<>();
        int around = gap == 0 ? COLUMNS : COLUMNS + 1;
        double upper = top;
        for (Tier tier : tiers) {
            int index = pieces.size();
            for (int row = 0; row <= ROWS; row++) {
                for (int column = 0; column <= COLUMNS; column++) {
                    Point point = tier.flat((double) column / COLUMNS - 0.5, (double) row / ROWS);
                    flat.add(point.x()).add(point.y());
                    double angle = 2 * Math.PI * (gap / 2 + (1 - gap) * column / COLUMNS);
                    if (column < around && (row > 0 || index == 0)) {
                        positions.add(RADIUS * Math.sin(angle));
                        positions.add(upper - tier.depth * row / ROWS - tilt * Math.cos(angle));
                        positions.add(RADIUS * Math.cos(angle));
                    }
                    for (int k = 0; k < 6 && row < ROWS && column < COLUMNS; k++) {
                        int r = row + "011010".charAt(k) - '0', c = column + "001011".charAt(k) - '0';
                        corners.add((index * ROWS + r) * around + c % around);
                        flatCorners.add((index * (ROWS + 1) + r) * (COLUMNS + 1) + c);
                    }
                }
            }
            pieces.add(new DrapedPiece(0, index, "tier " + index, new Point(0, 1), Shapes.FABRIC));
            upper -= tier.depth;
        }
        TriangleMesh surface =
                new TriangleMesh(positions.build().toArray(), corners.build().toArray());
        int[] owners = IntStream.range(0, surface.triangleCount())
                .map(t -> t / (2 * ROWS * COLUMNS))
                .toArray();
        return new DrapedMesh(
                surface, flat.build().toArray(), flatCorners.build().toArray(), owners, pieces);
    }
}
