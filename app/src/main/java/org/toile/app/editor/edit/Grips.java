package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** The places by which a detail is dragged. A step is dragged by the lines that it runs along. */
public record Grips(Pattern pattern, Detail detail) {
    /** A point of a piece, and the pattern after it has been dragged by some distance. */
    public record Grip(int piece, Point at, Function<Point, Pattern> drag) {}

    /** Ends, curve handles, points, buttons and holes. */
    public List<Grip> all() {
        return switch (detail.kind()) {
            case LINE -> ofLine();
            case POINT -> List.of(grip(detail.point(pattern), to -> detail.set(pattern, to)));
            case PLEAT -> {
                Pleat pleat = detail.pleat(pattern);
                yield List.of(
                        grip(pleat.start(), to -> detail.set(pattern, Marking.between(pleat, to, pleat.end()))),
                        grip(pleat.end(), to -> detail.set(pattern, Marking.between(pleat, pleat.start(), to))));
            }
            case STEP ->
                detail.step(pattern) instanceof Construction.Button button
                        ? ofButton(button)
                        : lines().flatMap(line -> line.all().stream()).toList();
        };
    }

    /** Moves the whole of the line or the pleat that is nearest to a point of a piece. */
    public Optional<Grip> whole(int piece, Point at) {
        if (detail.kind() == Detail.Kind.LINE) {
            Edge curve = detail.line(pattern).curve();
            return Optional.of(new Grip(piece, at, by -> reshaped(curve.mapped(by::plus))));
        } else if (detail.kind() == Detail.Kind.PLEAT) {
            Pleat pleat = detail.pleat(pattern);
            Point across = pleat.end().minus(pleat.start()).unit().left();
            return Optional.of(new Grip(piece, at, by -> {
                Point shift = across.isFinite() ? across.times(across.dot(by)) : by;
                return detail.set(
                        pattern,
                        Marking.between(
                                pleat, pleat.start().plus(shift), pleat.end().plus(shift)));
            }));
        }
        return detail.kind() == Detail.Kind.POINT
                ? Optional.empty()
                : lines().filter(line -> line.detail.piece() == piece)
                        .min(Comparator.comparingDouble(line ->
                                line.detail.line(pattern).curve().trace().distance(at)))
                        .flatMap(line -> line.whole(piece, at));
    }

    private Stream<Grips> lines() {
        return detail.step(pattern).tracks().stream()
                .filter(track -> !track.isOnEdge())
                .map(track -> Detail.ofLine(pattern, track))
                .distinct()
                .map(line -> new Grips(pattern, line));
    }

    private List<Grip> ofLine() {
        Edge curve = detail.line(pattern).curve();
        if (curve instanceof Edge.Polyline) {
            // It has the shape of what is stitched to it.
            return List.of();
        }
        List<Grip> grips = new ArrayList<>(List.of(
                grip(curve.start(), to -> reshaped(Curves.between(curve, to, curve.end()))),
                grip(curve.end(), to -> reshaped(Curves.between(curve, curve.start(), to)))));
        List<Point> handles = Curves.handles(curve);
        IntStream.range(0, handles.size())
                .forEach(handle ->
                        grips.add(grip(handles.get(handle), to -> reshaped(Curves.withHandle(curve, handle, to)))));
        return grips;
    }

    private List<Grip> ofButton(Construction.Button button) {
        BiFunction<Construction.Spot, Construction.Spot, Pattern> placed = (hole, shank) ->
                detail.set(pattern, new Construction.Button(hole, shank, button.diameter(), button.fastened()));
        return List.of(
                grip(button.hole(), hole -> placed.apply(hole, button.button())),
                grip(button.button(), shank -> placed.apply(button.hole(), shank)));
    }

    private Pattern reshaped(Edge curve) {
        int piece = detail.piece();
        Pattern moved = detail.set(pattern, Marking.along(detail.line(pattern), curve));
        return Pieces.with(
                moved,
                piece,
                LineEnds.following(pattern.pieces().get(piece), moved.pieces().get(piece)));
    }

    private Grip grip(Point at, Function<Point, Pattern> to) {
        return new Grip(detail.piece(), at, by -> to.apply(at.plus(by)));
    }

    private static Grip grip(Construction.Spot spot, Function<Construction.Spot, Pattern> to) {
        return new Grip(
                spot.piece(),
                spot.point(),
                by -> to.apply(new Construction.Spot(spot.piece(), spot.point().plus(by))));
    }
}
