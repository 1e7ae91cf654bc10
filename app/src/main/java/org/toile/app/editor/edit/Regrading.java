package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/**
 * Takes the user's seams, features and construction to another size of the same pieces. What that size has of its own
 * gives the places and lengths; the rest moves with the outlines.
 */
record Regrading(Pattern old, Pattern graded) {
    /** Corners of two sizes are the same corner if they are this near, as shares of each piece's width and height. */
    private static final double NEAR = 0.3;

    /** With each piece the way round that the old one is. Which of two near twins goes left may differ by size. */
    static Pattern handedLike(Pattern old, Pattern graded) {
        Pattern handed = graded;
        for (int index = 0;
                index < Math.min(old.pieces().size(), graded.pieces().size());
                index++) {
            Piece was = old.pieces().get(index), piece = graded.pieces().get(index);
            if (!areAlike(was, piece) && areAlike(was, Pieces.turnedOver(piece))) {
                handed = Pieces.flip(handed, index);
            }
        }
        return handed;
    }

    private static boolean cornersAgree(Piece one, Piece other) {
        List<Point> ours = corners(one), theirs = corners(other);
        return IntStream.range(0, ours.size())
                .noneMatch(corner -> ours.get(corner).distance(theirs.get(corner)) > NEAR);
    }

    private static List<Point> corners(Piece piece) {
        Extent box = Extent.of(piece.outline().points());
        return piece.edges().stream()
                .map(edge -> edge.start().minus(box.low()))
                .map(at -> new Point(at.x() / box.width(), at.y() / box.height()))
                .toList();
    }

    /** Whether the pieces have the same names and edges, but for plies that the user has added. */
    boolean isPossible() {
        int count = graded.pieces().size();
        return old.pieces().size() >= count
                && IntStream.range(0, old.pieces().size())
                        .allMatch(index -> index < count
                                ? areAlike(
                                        old.pieces().get(index), graded.pieces().get(index))
                                : !Plies.hosts(old, index).isEmpty());
    }

    Pattern pattern() {
        List<Piece> pieces = new ArrayList<>();
        Carrying carrying = Carrying.UNCHANGED;
        for (int index = 0; index < old.pieces().size(); index++) {
            Piece before = old.pieces().get(index);
            Piece after = index < graded.pieces().size() ? graded.pieces().get(index) : addedPly(index, pieces);
            if (index >= graded.pieces().size() && after.equals(before)) {
                pieces.add(before);
            } else {
                Warp warp = new Warp(before, after);
                pieces.add(withFeatures(index, after, warp));
                carrying = carrying.moving(index, warp);
            }
        }
        Pattern moved = Steps.withElasticToMatch(old, carrying.onto(old, pieces));
        List<Construction> own = new ArrayList<>(graded.construction());
        List<Construction> steps = new ArrayList<>();
        for (Construction step : moved.construction()) {
            int twin = own.stream().map(Regrading::identity).toList().indexOf(identity(step));
            steps.add(twin < 0 ? step : withValues(own.remove(twin), step));
        }
        return graded.withPieces(pieces)
                .withSeams(old.seams())
                .withConstruction(steps)
                .withDoubts(old.doubts());
    }

    private static boolean areAlike(Piece one, Piece other) {
        return one.name().equals(other.name())
                && one.edges().size() == other.edges().size()
                && cornersAgree(one, other);
    }

    /** A copy of its host is cut again; a pocket keeps its size. */
    private Piece addedPly(int index, List<Piece> regraded) {
        Piece ply = old.pieces().get(index);
        return Plies.hosts(old, index).stream()
                .map(Ply::host)
                .filter(host -> host < index && Linings.isCopy(ply, old.pieces().get(host)))
                .map(host -> Linings.cut(regraded.get(host), ply.features().role()))
                .map(copy -> Sizes.like(copy.withName(ply.name()), ply))
                .findFirst()
                .orElse(ply);
    }

    private Piece withFeatures(int index, Piece after, Warp warp) {
        Piece before = old.pieces().get(index);
        Features was = before.features();
        Features own = after.features();
        Piece warped = LineEnds.following(
                before,
                after.withFeatures(was.withLines(was.lines().stream()
                        .map(line -> moved(index, line, warp))
                        .toList())));
        List<Line> lines = Lists.joined(
                own.lines(),
                warped.features().lines().stream()
                        .filter(line -> own.line(line.name()).isEmpty())
                        .toList());
        List<Pleat> pleats = was.pleats().stream()
                .map(pleat -> Marking.between(pleat, warp.apply(pleat.start()), warp.apply(pleat.end())))
                .toList();
        return after.withFeatures(own.withLines(lines)
                .withPoints(
                        own.points().isEmpty() ? was.points().stream().map(warp).toList() : own.points())
                .withPleats(own.pleats().isEmpty() ? pleats : own.pleats()));
    }

    /** The line under a pocket of the user's keeps its size, as the pocket does. */
    private Line moved(int piece, Line line, Warp warp) {
        boolean underPocket = old.construction(Stitching.class).stream()
                .anyMatch(stitching -> stitching.onto().equals(List.of(Track.onLine(piece, line.name())))
                        && stitching.sewn().get(0).piece() >= graded.pieces().size());
        Edge curve = line.curve();
        if (underPocket) {
            Point middle = Extent.of(curve.points()).centre();
            return Marking.along(line, curve.mapped(warp.apply(middle).minus(middle)::plus));
        }
        return Marking.along(
                line,
                curve instanceof Edge.Arc
                        ? Curves.between(curve, warp.apply(curve.start()), warp.apply(curve.end()))
                        : curve.mapped(warp));
    }

    /** What a step has in common with itself in every size. */
    private static List<Object> identity(Construction step) {
        return List.of(
                step.getClass(),
                Steps.pieces(step),
                step.tracks().stream().map(track -> track.between(0, 1)).toList());
    }

    /** The new size's step, with the values that are no lengths as the user had them. */
    private static Construction withValues(Construction own, Construction users) {
        if (own instanceof Elastic at && users instanceof Elastic elastic) {
            return new Elastic(at.along(), at.length(), elastic.stiffness());
        } else if (own instanceof Fold at && users instanceof Fold fold) {
            return new Fold(at.along(), fold.angle(), fold.firmness());
        }
        return users instanceof Ply ? users : own.withFastened(Steps.isFastener(users, true));
    }
}
