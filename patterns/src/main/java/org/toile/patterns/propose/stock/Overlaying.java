package org.toile.patterns.propose.stock;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Overlay;

/**
 * Where a loose piece lies on a host: found by sliding it, square to the grain, until most of its outline is on some of
 * the host's lines.
 *
 * @param piece in the host's coordinates
 * @param share of its outline that is on those lines
 */
public record Overlaying(Piece piece, double share) {
    /** Lines are drawn into square cells of this size, m. */
    private static final double CELL = 0.004;

    private static final int SAMPLES = 48, MOST_CORNERS = 8, MOST_ANCHORS = 200;

    /** Along the host's own outline, as a facing lies. The share is 0 if it would stick out. */
    public static Overlaying within(Piece loose, Piece host) {
        Overlaying best = of(loose, host, List.of(new Contour(host).trace));
        Area area = new Area(host.outline());
        boolean inside = best.piece.outline().points().stream().allMatch(point -> area.reaches(point, 1.5 * CELL));
        return inside ? best : new Overlaying(loose, 0);
    }

    /** The share is 0 where there are no lines. */
    public static Overlaying of(Piece loose, Piece host, List<Trace> lines) {
        BitSet cells = new BitSet();
        for (Trace line : lines) {
            for (double along = 0; along <= line.length(); along += CELL / 2) {
                Point point = line.at(along / line.length());
                for (int near = 0; near < 9; near++) {
                    cells.set(cell(point.plus(new Point(near / 3 - 1, near % 3 - 1).times(CELL))));
                }
            }
        }
        List<Point> anchors = lines.stream()
                .flatMap(Overlaying::corners)
                .distinct()
                .limit(MOST_ANCHORS)
                .toList();
        Contour contour = new Contour(loose);
        List<Point> outline = IntStream.range(0, SAMPLES)
                .mapToObj(i -> contour.at(i * contour.length / SAMPLES))
                .toList();
        double most = 0;
        Overlay best = new Overlay(false, 0, new Point(0, 0));
        for (int way = 0; way < 8; way++) {
            boolean mirrored = way % 2 == 1;
            double turn = Pieces.angle(host.grain())
                    - Pieces.angle(mirrored ? loose.grain().mirrored() : loose.grain())
                    + (way >> 1) * Math.PI / 2;
            Overlay posed = new Overlay(mirrored, turn, new Point(0, 0));
            List<Point> samples = outline.stream().map(posed::apply).toList();
            for (Contour.Knot corner :
                    contour.corners().stream().limit(MOST_CORNERS).toList()) {
                for (Point anchor : anchors) {
                    Point shift = anchor.minus(posed.apply(contour.at(corner.station())));
                    double share = share(samples, shift, cells);
                    // A piece is turned from the way that it was drawn only for a clear gain.
                    if (share > most + (way < 2 ? 0 : 0.1)) {
                        most = share;
                        best = new Overlay(mirrored, turn, shift);
                    }
                }
            }
        }
        Piece turned = Pieces.turned(best.mirrored() ? Pieces.mirrored(loose) : loose, best.turn());
        return new Overlaying(Pieces.mapped(turned, best.shift()::plus), most);
    }

    private static double share(List<Point> samples, Point shift, BitSet cells) {
        double hits = 0;
        for (Point sample : samples) {
            hits += cells.get(cell(sample.plus(shift))) ? 1 : 0;
        }
        return hits / samples.size();
    }

    private static Stream<Point> corners(Trace line) {
        List<Point> points = line.points();
        return IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || Math.abs(Pieces.turn(points.get(i - 1), points.get(i), points.get(i + 1))) > 30)
                .mapToObj(points::get);
    }

    /** The grid repeats every 4 m, which is more than any piece spans. */
    private static int cell(Point point) {
        return (int) ((Math.round(point.x() / CELL) & 1023) << 10 | (Math.round(point.y() / CELL) & 1023));
    }
}
