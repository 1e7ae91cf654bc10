package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import org.toile.app.editor.document.Document;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Polygons;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Session;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** The present garment as it lies in the flat view: what is where, and what is under the pointer. */
final class Board {
    /** How near the pointer must come, in pixels. */
    private static final double REACH = 7;

    /** A seam's numbered tag as it was last drawn, in pixels. */
    record Tag(int seam, Rectangle2D box) {}

    /** A stroke of a detail as it was last drawn, in the layout. */
    record Mark(Detail detail, Trace trace) {}

    final Session session;
    final Viewport viewport = new Viewport();
    final List<Tag> tags = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();

    final BooleanProperty snaps = new SimpleBooleanProperty(true);

    Board(Session session) {
        this.session = session;
    }

    Document document() {
        return session.document();
    }

    Pattern pattern() {
        return document().pattern();
    }

    Piece piece(int index) {
        return pattern().pieces().get(index);
    }

    Point offset(int piece) {
        return document().garment().offset(piece);
    }

    /** m at the present zoom. */
    double reach() {
        return REACH / viewport.scale();
    }

    List<Point> laid(int piece, List<Point> points) {
        return points.stream().map(offset(piece)::plus).toList();
    }

    Point laid(Spot spot) {
        return spot.in(pattern()).plus(offset(spot.piece()));
    }

    Point laid(Corner corner) {
        return corner.in(pattern()).plus(offset(corner.piece()));
    }

    List<Point> laid(Part part) {
        return laid(part.piece(), pattern().trace(part).points());
    }

    List<Point> laid(Track track) {
        return laid(track.piece(), pattern().trace(track).points());
    }

    Point laid(Construction.Spot spot) {
        return spot.point().plus(offset(spot.piece()));
    }

    /** Makes an addition and selects it, or says why the pattern cannot have it. */
    void add(String name, UnaryOperator<Pattern> addition) {
        Pattern before = pattern();
        session.editSoundly(name, addition);
        Selection now = document().selection();
        if (pattern().pieces().size() > before.pieces().size()) {
            document().select(now.atPiece(before.pieces().size()));
        } else {
            Detail.added(before, pattern()).stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(detail -> document().select(now.atDetail(detail)));
        }
    }

    /** Adds a piece through points of the layout, and selects it. */
    void draw(List<Point> corners) {
        int added = pattern().pieces().size();
        session.editGarment("draw piece", garment -> Pieces.draw(garment, corners));
        document().select(document().selection().atPiece(added));
        reveal(corners);
    }

    /** Zooms out if any of the points is out of view. */
    void reveal(List<Point> points) {
        Extent seen = viewport.seen();
        if (!points.stream().allMatch(seen::contains)) {
            viewport.fit(
                    Extent.of(Lists.joined(points, pattern().pieces().isEmpty() ? List.of() : extent().corners())));
        }
    }

    String coordinates(Point at) {
        return "X " + session.units().number(at.x()) + "  Y " + session.units().number(at.y());
    }

    /** A line's length, and its angle counter-clockwise from the right. */
    String reading(Point from, Point to) {
        return session.units().text(from.distance(to)) + " at "
                + Math.round(Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()))) + "°";
    }

    /** From a place to each end of its edge. */
    String distances(Spot spot) {
        double length = piece(spot.piece()).edges().get(spot.edge()).length();
        return session.units().number(spot.share() * length) + " | "
                + session.units().text((1 - spot.share()) * length);
    }

    Extent extent() {
        List<Point> points = pieces().boxed()
                .flatMap(piece -> laid(piece, piece(piece).outline().points()).stream())
                .toList();
        return points.isEmpty() ? new Extent(new Point(0, 0), new Point(1, 1)) : Extent.of(points);
    }

    /** The topmost piece that covers a point. */
    Optional<Integer> pieceAt(Point at) {
        return pieces().filter(piece -> Polygons.contains(piece(piece).outline().points(), at.minus(offset(piece))))
                .boxed()
                .reduce((under, over) -> over);
    }

    /** The nearest place on any outline, if it is within reach. */
    Optional<Spot> spotAt(Point at) {
        return pieces().mapToObj(piece -> spotOn(piece, at))
                .filter(spot -> laid(spot).distance(at) < reach())
                .min(Comparator.comparingDouble(spot -> laid(spot).distance(at)));
    }

    Spot spotOn(int piece, Point at) {
        return Spot.nearest(piece, piece(piece), at.minus(offset(piece)));
    }

    /** Drawn to a corner, a notch, the end of a seam or the middle of the edge, if one is within reach. */
    Spot snapped(Spot spot) {
        if (!snaps.get()) {
            return spot;
        }
        Piece piece = piece(spot.piece());
        Trace trace = piece.edges().get(spot.edge()).trace();
        List<Double> marks = new ArrayList<>(List.of(0.0, 1.0, 0.5));
        Seams.parts(pattern()).stream()
                .filter(part -> part.piece() == spot.piece() && part.edge() == spot.edge())
                .forEach(part -> marks.addAll(List.of(part.from(), part.to())));
        for (Point notch : piece.notches()) {
            double share = trace.shareNearest(notch);
            boolean isNew = marks.stream().allMatch(mark -> Math.abs(mark - share) * trace.length() > 0.001);
            if (isNew && trace.at(share).distance(notch) < 0.001) {
                marks.add(share);
            }
        }
        ToDoubleFunction<Double> gap = mark -> Math.abs(mark - spot.share()) * trace.length();
        return marks.stream()
                .filter(mark -> gap.applyAsDouble(mark) < reach())
                .min(Comparator.comparingDouble(gap))
                .map(mark -> new Spot(spot.piece(), spot.edge(), mark))
                .orElse(spot);
    }

    /** The corner, seam tag, detail, edge or piece under the pointer; otherwise the garment. */
    Selection under(Point at) {
        Selection now = document().selection();
        Optional<Spot> spot = spotAt(at);
        if (spot.isPresent()) {
            Spot on = spot.get();
            List<Edge> edges = piece(on.piece()).edges();
            double length = edges.get(on.edge()).length();
            // A short edge keeps its middle, so that it can be picked too.
            if (Math.min(on.share(), 1 - on.share()) * length < Math.min(reach(), length / 3)) {
                return now.atCorner(on.piece(), (on.edge() + (on.share() < 0.5 ? 0 : 1)) % edges.size());
            }
        }
        Point pixel = viewport.toScreen(at);
        return tags.stream()
                .filter(tag -> tag.box().contains(pixel.x(), pixel.y())
                        && tag.seam() < pattern().seams().size())
                .map(tag -> now.atSeam(tag.seam()))
                .findFirst()
                .or(() -> detailAt(at, spot.map(on -> laid(on).distance(at)).orElse(reach()))
                        .map(now::atDetail))
                .or(() -> spot.map(on -> now.atEdge(on.piece(), on.edge())))
                .or(() -> pieceAt(at).map(now::atPiece))
                .orElse(Selection.ofGarment(now.garment()));
    }

    /** A step wins over the line that it is drawn on, and a button over both. */
    private Optional<Detail> detailAt(Point at, double toOutline) {
        double pixel = 1 / viewport.scale();
        ToDoubleFunction<Detail> lead = detail -> detail.kind() != Detail.Kind.STEP
                ? 0
                : detail.step(pattern()) instanceof Construction.Button ? 4 * pixel : 2 * pixel;
        // Less than the usual reach, so that a piece can still be picked between its pleats.
        double near = Math.min(4 * pixel, toOutline - pixel);
        return marks.stream()
                .filter(mark ->
                        mark.trace().distance(at) < near && mark.detail().isIn(pattern()))
                .min(Comparator.comparingDouble(mark -> mark.trace().distance(at) - lead.applyAsDouble(mark.detail())))
                .map(Mark::detail);
    }

    Stream<Corner> cornersIn(Extent box) {
        return pieces().boxed()
                .flatMap(piece ->
                        IntStream.range(0, piece(piece).edges().size()).mapToObj(index -> new Corner(piece, index)))
                .filter(corner -> box.contains(laid(corner)));
    }

    IntStream pieces() {
        return IntStream.range(0, pattern().pieces().size());
    }
}
