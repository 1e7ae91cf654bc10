package org.toile.app.editor.flat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Openings;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.edit.Tracks;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** Finds the edges and lines that a click means, or the part of one that a drag from one point to another does. */
record Picking(Board board) {
    /** The nearest edge or guide line, whole. */
    Optional<Track> at(Point at) {
        return nearest(
                Stream.concat(board.spotAt(at).map(spot -> Track.onEdge(spot.piece(), spot.edge())).stream(), lines()),
                at);
    }

    List<Track> edgeOrLine(Point from, Point to) {
        return at(from).map(whole -> dragged(whole, from, to).orElse(whole)).stream()
                .toList();
    }

    List<Track> line(Point from, Point to) {
        return nearest(lines(), from).map(whole -> dragged(whole, from, to).orElse(whole)).stream()
                .toList();
    }

    /** What is free of an edge round the pressed place, or as much of that as the pointer has been dragged along. */
    List<Track> freeEdge(Point from, Point to, List<Track> picked) {
        List<Part> taken = Lists.joined(Seams.taken(board.pattern()), Tracks.parts(picked));
        Optional<Part> part = board.spotAt(from).flatMap(spot -> {
            Optional<Track> drag = dragged(Track.onEdge(spot.piece(), spot.edge()), from, to);
            double low = drag.map(Track::from).orElse(0.0);
            double high = drag.map(Track::to).orElse(1.0);
            return Seams.freeStretch(
                            taken, drag.isPresent() ? new Spot(spot.piece(), spot.edge(), (low + high) / 2) : spot)
                    .map(free ->
                            new Part(spot.piece(), spot.edge(), Math.max(free.from(), low), Math.min(free.to(), high)));
        });
        return Tracks.of(part.filter(Part::isForward).stream().toList());
    }

    /** The whole opening that a clicked free edge is part of. A drag takes none. */
    Optional<List<Track>> opening(Point from, Point to) {
        return at(from).filter(
                        whole -> whole.isOnEdge() && dragged(whole, from, to).isEmpty())
                .map(edge -> Tracks.of(Openings.through(board.pattern(), board.spotOn(edge.piece(), from))))
                .filter(run -> !run.isEmpty());
    }

    private Stream<Track> lines() {
        return board.pieces()
                .boxed()
                .flatMap(piece -> board.piece(piece).features().lines().stream()
                        .filter(line -> line.kind() == Line.Kind.GUIDE)
                        .map(line -> Track.onLine(piece, line.name())));
    }

    private Optional<Track> nearest(Stream<Track> tracks, Point at) {
        ToDoubleFunction<Track> gap = track -> new Trace(board.laid(track)).distance(at);
        return tracks.filter(track -> gap.applyAsDouble(track) < board.reach()).min(Comparator.comparingDouble(gap));
    }

    /** It runs forwards, whichever way the pointer went. Empty for a mere click. */
    private Optional<Track> dragged(Track whole, Point from, Point to) {
        Trace trace = new Trace(board.laid(whole));
        double a = trace.shareNearest(from);
        double b = trace.shareNearest(to);
        double near = board.reach() / trace.length();
        DoubleUnaryOperator snapped = share -> whole.isOnEdge()
                ? board.snapped(new Spot(whole.piece(), whole.edge(), share)).share()
                : share < near ? 0 : share > 1 - near ? 1 : share;
        return Math.abs(a - b) >= 2 * near
                ? Optional.of(
                        whole.between(snapped.applyAsDouble(Math.min(a, b)), snapped.applyAsDouble(Math.max(a, b))))
                : Optional.empty();
    }
}
