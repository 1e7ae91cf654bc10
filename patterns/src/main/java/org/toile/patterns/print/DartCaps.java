package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/**
 * Closes the mouths of the darts in an outline. A dart is not cut out: its cloth is pressed to one side, and must then
 * reach the edge that it lies behind, so its mouth gets a peak.
 *
 * <pre>
 *           peak
 *   ------.-'^'-.------
 *          \   /
 *           \ /
 *           tip
 * </pre>
 */
final class DartCaps {
    /** Where no seams are known, a V that opens by less than this is a dart. */
    private static final double WIDEST = Math.toRadians(35);

    private final List<Edge> edges;
    private final List<Seam> seams;
    private final int piece;

    private DartCaps(Pattern pattern, int piece) {
        this.piece = piece;
        edges = pattern.allPieces().get(piece).edges();
        seams = piece < pattern.pieces().size() ? pattern.seams() : List.of();
    }

    /** The stretches of all a piece's edges in a row, with a cap in place of the legs of each dart. */
    static List<BorderPart> close(Pattern pattern, int piece, List<List<BorderPart>> byEdge) {
        DartCaps darts = new DartCaps(pattern, piece);
        List<List<BorderPart>> closed = new ArrayList<>(byEdge);
        for (int after = 0; after < byEdge.size(); after++) {
            int leg = darts.edgesInLeg(after);
            if (leg > 0) {
                for (int edge = after - leg; edge < after + leg; edge++) {
                    closed.set(darts.wrap(edge), List.of());
                }
                List<BorderPart> before = byEdge.get(darts.wrap(after - leg - 1));
                BorderPart beside = before.get(before.size() - 1);
                closed.set(after, List.of(new BorderPart(darts.cap(after, leg), beside.allowance(), false)));
            }
        }
        return closed.stream().flatMap(List::stream).toList();
    }

    /** Of a dart whose tip is the start of an edge; 0 if there is none. */
    private int edgesInLeg(int after) {
        Point tip = edge(after).start();
        Point in = edge(after - 1).start().minus(tip), out = edge(after).end().minus(tip);
        double opening = Math.atan2(in.cross(out), in.dot(out));
        if (opening < -1e-6 || opening > Math.PI / 2 || edges.size() < 5) {
            return 0;
        }
        if (seams.isEmpty()) {
            return opening < WIDEST && Math.abs(in.length() - out.length()) < 0.1 * in.length() ? 1 : 0;
        }
        int leg = 0;
        while (2 * leg + 5 <= edges.size() && areSewn(wrap(after - 1 - leg), wrap(after + leg))) {
            leg++;
        }
        return leg;
    }

    private boolean areSewn(int one, int other) {
        return seams.stream()
                .anyMatch(seam ->
                        (has(seam.a(), one) && has(seam.b(), other)) || (has(seam.a(), other) && has(seam.b(), one)));
    }

    private boolean has(List<Seam.Part> side, int edge) {
        return side.stream().anyMatch(part -> part.piece() == piece && part.edge() == edge);
    }

    /** High enough for the dart to be pressed either way. */
    private List<Point> cap(int after, int leg) {
        Point tip = edge(after).start();
        Point first = edge(after - leg).start(), last = edge(after + leg).start();
        double mouth = first.distance(last);
        if (mouth < 1e-4) {
            return List.of(first, last);
        }
        Point middle = first.towards(last, 0.5), outward = middle.minus(tip).unit();
        double rise = Math.max(
                rise(tip, first, edge(after - leg - 1).reversed(), middle), rise(tip, last, edge(after + leg), middle));
        return rise > 0
                ? List.of(first, middle.plus(outward.times(Math.min(rise, mouth))), last)
                : List.of(first, last);
    }

    /** How far past the mouth's middle the edge beside a leg, reflected in that leg, meets the dart's centre line. */
    private static double rise(Point tip, Point end, Edge beside, Point middle) {
        Point leg = end.minus(tip).unit(), away = beside.trace().direction(0);
        Point reflected = leg.times(2 * leg.dot(away)).minus(away);
        double rise =
                end.minus(middle).cross(reflected) / middle.minus(tip).unit().cross(reflected);
        return Double.isFinite(rise) ? rise : 0;
    }

    private Edge edge(int index) {
        return edges.get(wrap(index));
    }

    private int wrap(int index) {
        return Math.floorMod(index, edges.size());
    }
}
