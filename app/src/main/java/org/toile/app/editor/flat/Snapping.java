package org.toile.app.editor.flat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Mirror;
import org.toile.app.editor.edit.Spot;
import org.toile.patterns.Construction;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;

/** Finds the place on a piece that the pointer means. */
record Snapping(Board board) {
    /** Lined up with any of the others that it is nearly level with or under. */
    Point squared(Point at, List<Point> others) {
        ToDoubleFunction<ToDoubleFunction<Point>> lined = axis -> others.stream()
                .mapToDouble(axis)
                .filter(other -> board.snaps.get() && Math.abs(other - axis.applyAsDouble(at)) < board.reach())
                .findFirst()
                .orElse(axis.applyAsDouble(at));
        return new Point(lined.applyAsDouble(Point::x), lined.applyAsDouble(Point::y));
    }

    /** A place anywhere: on an outline, in line with one of the others, or else on the finest grid that the zoom shows. */
    Point free(Point at, List<Point> others) {
        if (!board.snaps.get()) {
            return at;
        }
        double step = board.session.units().metres() / (board.session.units() == Units.INCHES ? 8 : 10);
        while (step < board.reach() / 4) {
            step *= board.session.units() == Units.INCHES ? 2 : 10;
        }
        Point lined = squared(at, others);
        Point grid = new Point(
                lined.x() == at.x() ? step * Math.rint(at.x() / step) : lined.x(),
                lined.y() == at.y() ? step * Math.rint(at.y() / step) : lined.y());
        return board.spotAt(at).map(board::snapped).map(board::laid).orElse(grid);
    }

    /** Where a line starts: at a point, the end of a line, on the outline or anywhere inside. */
    Optional<Construction.Spot> start(Point at) {
        Optional<Spot> edge = board.spotAt(at);
        return edge.map(Spot::piece).or(() -> board.pieceAt(at)).map(piece -> {
            Point local = at.minus(board.offset(piece));
            return new Construction.Spot(
                    piece,
                    mark(piece, local)
                            .or(() -> edge.map(spot -> board.snapped(spot).in(board.pattern())))
                            .or(() -> onFold(piece, local))
                            .orElse(local));
        });
    }

    /** Where it ends, in the same piece's coordinates. It is level or upright if it nearly is, and stops at the outline. */
    Point end(Construction.Spot start, Point at) {
        Piece piece = board.piece(start.piece());
        Point from = start.point();
        Point local = at.minus(board.offset(start.piece()));
        Optional<Point> mark = mark(start.piece(), local);
        Point square = squared(local, List.of(from));
        Point onEdge = board.snapped(board.spotOn(start.piece(), at)).on(piece);
        if (mark.isPresent() || square.equals(from)) {
            return mark.orElse(from);
        } else if (square.equals(local) && onEdge.distance(local) < board.reach()) {
            return onEdge;
        }
        Trace ray =
                new Trace(List.of(from, square.plus(square.minus(from).unit().times(board.reach()))));
        return piece.edges().stream()
                .flatMap(edge -> ray.crossings(edge.trace()).stream())
                .filter(share -> share * ray.length() > Area.ON_OUTLINE)
                .min(Comparator.naturalOrder())
                .map(ray::at)
                .orElse(square);
    }

    /** A place for a point or a button: on a point or a line, or in line with the buttons that the piece has. */
    Optional<Construction.Spot> inside(Point at) {
        return board.pieceAt(at).map(piece -> {
            Point local = at.minus(board.offset(piece));
            List<Point> buttons = board.pattern().construction(Construction.Button.class).stream()
                    .flatMap(button -> Stream.of(button.hole(), button.button()))
                    .filter(spot -> spot.piece() == piece)
                    .map(Construction.Spot::point)
                    .toList();
            Stream<Point> onLines = board.piece(piece).features().lines().stream()
                    .filter(line -> line.kind() == Line.Kind.GUIDE)
                    .map(line -> line.curve().trace())
                    .map(trace -> trace.at(trace.shareNearest(local)));
            return new Construction.Spot(
                    piece,
                    nearest(board.piece(piece).features().points().stream(), local)
                            .or(() -> nearest(onLines, local))
                            .orElse(squared(local, buttons)));
        });
    }

    /** What is drawn just beside the fold of a linked piece would collide with its own image. */
    private Optional<Point> onFold(int piece, Point local) {
        return nearest(
                board
                        .document()
                        .symmetry()
                        .of(piece)
                        .filter(Mirror::isFold)
                        .map(fold -> local.towards(fold.of(local), 0.5))
                        .stream(),
                local);
    }

    private Optional<Point> mark(int piece, Point local) {
        Features features = board.piece(piece).features();
        return nearest(
                Stream.concat(
                        features.points().stream(),
                        features.lines().stream()
                                .flatMap(line -> Stream.of(
                                        line.curve().start(), line.curve().end()))),
                local);
    }

    private Optional<Point> nearest(Stream<Point> points, Point local) {
        return points.filter(point -> point.distance(local) < board.reach())
                .min(Comparator.comparingDouble(local::distance));
    }
}
