package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;

/**
 * A piece or a part of one, whose edges remember what they were cut from.
 *
 * @param piece index into the pattern's pieces
 */
record Panel(int piece, List<Panel.Rim> rims) {
    /** A cut that ends this near a corner ends on it, m. */
    private static final double AT_CORNER = 5e-4;

    /**
     * One edge.
     *
     * @param source the piece's edge that it is a stretch of; beyond those, a line that the piece was cut along
     */
    record Rim(Edge curve, int source, double from, double to) {
        Rim between(double start, double end) {
            Edge part = new Edge.Polyline(curve.trace().between(start, end).points());
            return new Rim(part, source, from + start * (to - from), from + end * (to - from));
        }

        Rim reversed() {
            return new Rim(curve.reversed(), source, to, from);
        }
    }

    static Panel whole(Pattern pattern, int piece) {
        List<Edge> edges = pattern.pieces().get(piece).edges();
        return new Panel(
                piece,
                IntStream.range(0, edges.size())
                        .mapToObj(edge -> new Rim(edges.get(edge), edge, 0, 1))
                        .toList());
    }

    Outline outline() {
        return new Outline(rims.stream().map(Rim::curve).toList());
    }

    /** The parts to the left and to the right of a line, or nothing if it misses this panel. */
    List<Panel> cut(Trace line, int source) {
        Area area = new Area(outline());
        Trace chord = area.inside(line).stream()
                .filter(part -> !area.isOnOutline(part.at(0.5)))
                .findFirst()
                .orElse(null);
        if (chord == null) {
            return List.of();
        }
        Panel marked = startingAt(chord.at(0));
        Point start = marked.rims.get(0).curve().start();
        List<Rim> ring = marked.startingAt(chord.at(1)).rims;
        int back = ring.stream().map(rim -> rim.curve().start()).toList().indexOf(start);
        if (back <= 0) {
            return List.of();
        }
        Rim across = new Rim(
                withEnds(chord, start, ring.get(0).curve().start()),
                source,
                line.shareNearest(chord.at(0)),
                line.shareNearest(chord.at(1)));
        return List.of(
                closed(ring.subList(0, back), across), closed(ring.subList(back, ring.size()), across.reversed()));
    }

    /** With a cut from the outline, at the line's start, into the cloth. */
    Panel slit(Trace line) {
        List<Rim> ring = startingAt(line.at(0)).rims;
        Rim in = new Rim(withEnds(line, ring.get(0).curve().start(), line.at(1)), -1, 0, 1);
        return closed(ring, in, in.reversed());
    }

    private static Edge withEnds(Trace line, Point start, Point end) {
        List<Point> points = new ArrayList<>(line.points());
        points.set(0, start);
        points.set(points.size() - 1, end);
        return new Edge.Polyline(points);
    }

    private Panel closed(List<Rim> open, Rim... closing) {
        return new Panel(piece, Stream.concat(open.stream(), Stream.of(closing)).toList());
    }

    /** The same outline, with its first corner at a point of it. */
    private Panel startingAt(Point point) {
        int nearest = IntStream.range(0, rims.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> rims.get(i).curve().trace().distance(point)))
                .orElseThrow();
        Rim rim = rims.get(nearest);
        double share = rim.curve().trace().shareNearest(point),
                length = rim.curve().length();
        List<Rim> ring = new ArrayList<>(rims);
        if (Math.min(share, 1 - share) * length > AT_CORNER) {
            ring.set(nearest, rim.between(0, share));
            ring.add(++nearest, rim.between(share, 1));
        } else if (share > 0.5) {
            nearest++;
        }
        Collections.rotate(ring, -nearest);
        return new Panel(piece, ring);
    }

    /** How much of its outline is in these seams, m. */
    double sewnLength(List<Seam> seams) {
        List<Panel> alone = List.of(this);
        return seams.stream()
                .flatMap(seam -> Stream.concat(seam.a().stream(), seam.b().stream()))
                .flatMap(part -> Rejoining.remains(alone, part).stream())
                .mapToDouble(part -> Math.abs(part.to() - part.from())
                        * rims.get(part.edge()).curve().length())
                .sum();
    }

    /** As a piece like the one that it was cut from. */
    Piece like(Piece whole) {
        Map<Integer, String> labels = new HashMap<>();
        for (int edge = 0; edge < rims.size(); edge++) {
            String label = whole.edgeLabels().get(rims.get(edge).source());
            if (label != null) {
                labels.put(edge, label);
            }
        }
        return whole.withOutline(outline()).withLabels(whole.label(), labels);
    }
}
