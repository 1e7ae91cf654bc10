package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;

/** Makes, resizes, moves and closes the darts of an outline. */
public final class Darts {
    /** A place this near a corner is the corner, m. */
    private static final double AT_CORNER = 0.003;

    private Darts() {}

    /** Cuts a dart from the place on the outline nearest to {@code mouth}, and sews it. Its edge is shorter by the width. */
    public static Pattern make(Pattern pattern, int index, Point mouth, Point tip, double width) {
        Piece piece = pattern.pieces().get(index);
        Spot at = Spot.nearest(index, piece, mouth);
        double half = width / 2 / piece.edges().get(at.edge()).length();
        if (!(width > 0) || at.share() <= half || at.share() + half >= 1) {
            throw new PatternException("a dart needs a width, and room for it on one edge");
        }
        if (!new Area(piece.outline()).contains(tip)) {
            throw new PatternException("the tip of a dart must be inside its piece");
        }
        Pattern cut = Corners.add(pattern, new Spot(index, at.edge(), at.share() + half));
        cut = Corners.add(cut, new Spot(index, at.edge(), (at.share() - half) / (at.share() + half)));
        int gap = at.edge() + 1;
        Edge taken = cut.pieces().get(index).edges().get(gap);
        Pattern darted = replaced(cut, index, gap, 1, legs(taken.start(), tip, taken.end()));
        return evened(sewn(darted, index, gap), new Dart(index, gap, gap + 1, -1));
    }

    /** About its own middle line, with the mouth where it is. */
    public static Pattern resized(Pattern pattern, Dart dart, double width, double length) {
        Point mouth = dart.mouth(pattern),
                half = dart.end(pattern).minus(mouth).unit().times(width / 2);
        Point tip = mouth.plus(dart.tip(pattern).minus(mouth).unit().times(length));
        return shaped(pattern, dart, mouth.minus(half), tip, mouth.plus(half));
    }

    /** With legs of one length. */
    static Pattern evened(Pattern pattern, Dart dart) {
        Point tip = dart.tip(pattern),
                start = dart.start(pattern).minus(tip),
                end = dart.end(pattern).minus(tip);
        double length = (start.length() + end.length()) / 2;
        return shaped(
                pattern,
                dart,
                tip.plus(start.unit().times(length)),
                tip,
                tip.plus(end.unit().times(length)));
    }

    /**
     * Closes a dart by turning the cloth about its tip, which opens another at the place on the outline nearest to a
     * point. Sewn up, the garment has the shape that it had. The new dart's seam is the last.
     */
    public static Pattern moved(Pattern pattern, Dart old, Point target) {
        int index = old.piece();
        Piece whole = pattern.pieces().get(index);
        Spot spot = Spot.nearest(index, whole, target);
        Point tip = old.tip(pattern);
        if (spot.edge() == old.first()
                || spot.edge() == old.second()
                || !new Area(whole.outline()).contains(tip.towards(spot.on(whole), 0.5))
                || Polygons.crosses(whole.outline().points(), tip, spot.on(whole))) {
            throw new PatternException(
                    "a dart can move only to an edge that a straight line from its tip reaches through the piece");
        }
        boolean isCorner = whole.edges().stream().anyMatch(edge -> edge.start().distance(spot.on(whole)) < AT_CORNER);
        Pattern cut = isCorner ? pattern : Corners.add(pattern, spot);
        Dart dart = Dart.ofSeam(cut, old.seam()).orElseThrow();
        Pattern opened = new Swing(cut, dart, Corners.nearest(cut.pieces().get(index), spot.on(whole))).pattern();
        int leg = Math.floorMod(
                Corners.nearest(opened.pieces().get(index), tip) - 1,
                opened.pieces().get(index).edges().size());
        return sewn(opened, index, leg);
    }

    /** Closes a dart, and leaves what it took up as fullness in the edge that it points at. */
    public static Pattern closed(Pattern pattern, Dart dart) {
        Piece piece = pattern.pieces().get(dart.piece());
        Point tip = dart.tip(pattern), onward = tip.minus(dart.mouth(pattern)).unit();
        Point target = new Area(piece.outline())
                .chord(tip.plus(onward.times(0.003)), tip.plus(onward.times(0.006)))
                .orElseThrow(() -> new PatternException("this dart points out of its piece"))
                .at(1);
        Pattern swung = moved(pattern, dart, target);
        return released(swung, Dart.ofSeam(swung, swung.seams().size() - 1).orElseThrow());
    }

    /** Leaves a dart unsewn and bridges its mouth. A seam that ran past it takes the bridge in too. */
    public static Pattern released(Pattern pattern, Dart dart) {
        int index = dart.piece();
        Point start = dart.start(pattern);
        Edge bridge = new Edge.Arc(start, dart.end(pattern), dart.angle(pattern));
        Pattern open = replaced(pattern, index, dart.first(), 2, List.of(bridge));
        int count = open.pieces().get(index).edges().size();
        Part added = Part.forward(index, Corners.nearest(open.pieces().get(index), start));
        UnaryOperator<List<Part>> bridged = side -> {
            List<Part> parts = new ArrayList<>();
            for (Part part : side) {
                parts.add(part);
                if (part.piece() == index
                        && part.to() == (part.isForward() ? 1 : 0)
                        && side.indexOf(part) < side.size() - 1
                        && Math.floorMod(part.edge() + (part.isForward() ? 1 : -1), count) == added.edge()) {
                    parts.add(part.isForward() ? added : added.reversed());
                }
            }
            return parts;
        };
        UnaryOperator<List<Track>> run = tracks ->
                tracks.stream().allMatch(Track::isOnEdge) ? Tracks.of(bridged.apply(Tracks.parts(tracks))) : tracks;
        return open.withSeams(open.seams().stream()
                        .map(seam -> new Seam(
                                bridged.apply(seam.a()),
                                bridged.apply(seam.b()),
                                seam.proposed(),
                                seam.confidence(),
                                seam.alternatives()))
                        .toList())
                .withConstruction(open.construction().stream()
                        .map(step -> Steps.along(step, run))
                        .toList());
    }

    static List<Edge> legs(Point start, Point tip, Point end) {
        return List.of(new Edge.Line(start, tip), new Edge.Line(tip, end));
    }

    private static Pattern shaped(Pattern pattern, Dart dart, Point start, Point tip, Point end) {
        Piece piece = pattern.pieces().get(dart.piece());
        return Pieces.with(
                pattern,
                dart.piece(),
                Shaping.moveCorners(
                        piece,
                        Map.of(
                                dart.first(),
                                start.minus(dart.start(pattern)),
                                dart.second(),
                                tip.minus(dart.tip(pattern)),
                                (dart.second() + 1) % piece.edges().size(),
                                end.minus(dart.end(pattern)))));
    }

    private static Pattern sewn(Pattern pattern, int piece, int first) {
        int second = (first + 1) % pattern.pieces().get(piece).edges().size();
        return pattern.withSeams(Lists.plus(pattern.seams(), Seam.joining(piece, first, piece, second)));
    }

    /** Puts new edges in the place of a run of old ones, whose stretches leave their seams. */
    private static Pattern replaced(Pattern pattern, int index, int from, int count, List<Edge> added) {
        Piece piece = pattern.pieces().get(index);
        Rewiring outline = new Rewiring(pattern, index);
        for (int edge = 0; edge < piece.edges().size(); edge++) {
            if (edge == from) {
                added.forEach(outline::add);
            } else if (Math.floorMod(edge - from, piece.edges().size()) >= count) {
                outline.keep(edge, piece.edges().get(edge));
            }
        }
        return outline.pattern(piece, Carrying.UNCHANGED);
    }
}
