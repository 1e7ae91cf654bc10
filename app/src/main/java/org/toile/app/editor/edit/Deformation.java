package org.toile.app.editor.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;

/** Moves the cloth of one piece about. The piece keeps its edges, and all that is on it goes with the cloth. */
interface Deformation {
    /** Between the points at which a curve is followed, m. */
    double STEP = 0.005;

    /** A curve that ends up this near its old shape keeps it, m. */
    double UNBENT = 0.0003;

    Point of(Point point);

    /** Where points at even steps along an edge or a line go. The first and the last go by {@link #of}. */
    default List<Point> along(Edge edge, List<Point> points) {
        return points.stream().map(this::of).toList();
    }

    default Pattern applied(Pattern pattern, int index) {
        Piece piece = pattern.pieces().get(index);
        Features features = piece.features();
        List<Line> lines = features.lines().stream()
                .map(line -> Marking.along(
                        line, carriesPatch(pattern, index, line) ? shifted(line.curve()) : bent(line.curve())))
                .toList();
        Piece shaped = piece.withOutline(bent(piece.outline()))
                .withHoles(piece.holes().stream().map(this::bent).toList())
                .withFeatures(features.withLines(lines)
                        .withPoints(features.points().stream().map(this::of).toList())
                        .withPleats(features.pleats().stream()
                                .map(pleat -> Marking.between(pleat, of(pleat.start()), of(pleat.end())))
                                .toList()));
        List<Point> notches = piece.notches().stream()
                .map(notch -> Spot.nearest(index, piece, notch))
                .map(spot ->
                        new Spot(index, spot.edge(), share(piece.edges().get(spot.edge()), spot.share())).on(shaped))
                .toList();
        Pattern moved = Carrying.UNCHANGED
                .edgesOf(index, part -> {
                    Edge edge = piece.edges().get(part.edge());
                    return List.of(new Part(index, part.edge(), share(edge, part.from()), share(edge, part.to())));
                })
                .moving(index, this::of)
                .onto(
                        pattern,
                        Lists.with(pattern.pieces(), index, LineEnds.following(piece, shaped.withNotches(notches))));
        return Steps.withElasticToMatch(pattern, moved);
    }

    /** A patch pocket keeps its size, and so does the line that it is stitched to. */
    static boolean carriesPatch(Pattern pattern, int piece, Line line) {
        Trace trace = line.curve().trace();
        return trace.at(0).distance(trace.at(1)) < 0.6 * trace.length()
                && pattern.construction(Stitching.class).stream()
                        .flatMap(stitching -> stitching.onto().stream())
                        .anyMatch(
                                track -> track.piece() == piece && track.line().equals(line.name()));
    }

    private Edge shifted(Edge curve) {
        Point middle = Extent.of(curve.points()).centre();
        return curve.mapped(of(middle).minus(middle)::plus);
    }

    private Outline bent(Outline outline) {
        return new Outline(outline.edges().stream().map(this::bent).toList());
    }

    private Edge bent(Edge edge) {
        List<Point> moved = along(edge, samples(edge));
        Point start = of(edge.start()), end = of(edge.end());
        for (Edge same : List.of(Curves.between(edge, start, end), Curves.turnedTo(edge, start, end))) {
            Trace trace = same.trace();
            if (moved.stream().allMatch(point -> trace.isWithin(UNBENT, point))) {
                return same;
            }
        }
        return new Edge.Polyline(moved);
    }

    /** The share of the moved edge at which the same cloth is. */
    private double share(Edge edge, double share) {
        if (share <= 0 || share >= 1) {
            return share;
        }
        List<Point> moved = along(edge, samples(edge));
        double place = share * (moved.size() - 1);
        int passed = (int) place;
        double length = new Trace(moved.subList(0, passed + 1)).length()
                + (place - passed) * moved.get(passed).distance(moved.get(passed + 1));
        return length / new Trace(moved).length();
    }

    private static List<Point> samples(Edge edge) {
        Trace trace = edge.trace();
        int steps = 2 + (int) (trace.length() / STEP);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> trace.at((double) i / steps))
                .toList();
    }
}
