package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.making.PlyOrder;

/** Patch pockets: a ply on the right side of its host, stitched to a line there all round but for its top. */
public final class Pockets {
    /** An edge faces up if it runs within 45 degrees of level, from right to left. */
    private static final double LEVEL = Math.sqrt(0.5);

    private Pockets() {}

    /** Cuts a new pocket from the host's cloth, to cover a box in the host's coordinates. */
    public static Pattern cut(Pattern pattern, int host, Extent box) {
        Piece cloth = pattern.pieces().get(host);
        Piece pocket = Piece.of(Pieces.freeName(pattern, "pocket"), Outline.polygon(box.corners()))
                .withFabric(cloth.fabric())
                .withGrain(cloth.grain())
                .withPlacement(cloth.placement())
                .withFeatures(Features.NONE
                        .withRole(cloth.features().role())
                        .withColour(cloth.features().colour()));
        PatternCheck.check(pocket);
        return place(
                pattern.withPieces(Lists.plus(pattern.pieces(), pocket)),
                pattern.pieces().size(),
                host,
                box.centre());
    }

    /** Stitches a piece on, upright, with its middle at a point of the host. It leaves any place that it had. */
    public static Pattern place(Pattern pattern, int index, int host, Point middle) {
        if (index == host) {
            throw new PatternException("a pocket must go on another piece");
        }
        Piece pocket = pattern.pieces().get(index);
        List<Track> sewn = sewnEdges(pocket).stream()
                .map(edge -> Track.onEdge(index, edge))
                .toList();
        if (Seams.taken(pattern).stream()
                .anyMatch(part -> part.piece() == index && sewn.contains(Track.onEdge(index, part.edge())))) {
            throw PatternException.inPiece(
                    pocket.name(), "its sides or its bottom are in a seam, so it cannot be a patch pocket");
        }
        Pattern loose = Plies.unpicked(pattern, index);
        Pattern marked = Marking.line(loose, host, Line.guide(pocket.name(), stitchLine(pocket, middle)));
        // A lining's right side is towards the body.
        Ply ply = new Ply(index, host, new PlyOrder(loose).facing(host) > 0);
        return Steps.add(Steps.add(marked, ply), new Stitching(sewn, List.of(Marking.lastLine(marked, host))));
    }

    /** Where a pocket with its middle at a point is stitched. */
    public static Edge stitchLine(Piece pocket, Point middle) {
        Point shift = middle.minus(Extent.of(pocket.outline().points()).centre());
        List<Point> points = new ArrayList<>();
        for (int edge : sewnEdges(pocket)) {
            List<Point> own = pocket.edges().get(edge).points();
            points.addAll(own.subList(points.isEmpty() ? 0 : 1, own.size()));
        }
        return new Edge.Polyline(points).mapped(shift::plus);
    }

    /** From one side of the opening to the other. The opening is the highest edge, and its neighbours that face up. */
    private static List<Integer> sewnEdges(Piece pocket) {
        List<Edge> edges = pocket.edges();
        int count = edges.size();
        IntPredicate facesUp = index -> {
            Edge edge = edges.get(Math.floorMod(index, count));
            return edge.start().minus(edge.end()).unit().x() > LEVEL;
        };
        int top = IntStream.range(0, count)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(facesUp::test)
                        .thenComparingDouble(
                                edge -> edges.get(edge).trace().at(0.5).y()))
                .orElse(0);
        int first = top + 1;
        int last = top + count - 1;
        while (first < last && facesUp.test(first)) {
            first++;
        }
        while (first < last && facesUp.test(last)) {
            last--;
        }
        return IntStream.rangeClosed(first, Math.max(first, last))
                .mapToObj(edge -> edge % count)
                .toList();
    }
}
