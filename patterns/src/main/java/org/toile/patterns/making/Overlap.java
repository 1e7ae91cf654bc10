package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/**
 * Two pieces of the shell, or two ends of one, that close by lying one over the other.
 *
 * @param overlay from the upper piece's coordinates to the lower's
 */
public record Overlap(Front over, Front under, Overlay overlay) {
    /** Buttons that are this near to one line are a row, m. */
    private static final double IN_ROW = 0.01;

    /** A piece that buttons to itself goes round at least this much, m. */
    private static final double SHORTEST_RING = 0.05;

    /** What buttons seem to cut off is no extension if it is more than this share of the piece. */
    private static final double LARGEST_EXTENSION = 0.6;

    /**
     * One side.
     *
     * @param centre the line on which it meets the other, right across the piece
     * @param extension all that lies beyond that line
     * @param extendsLeft whether that is to the left of it
     */
    public record Front(int piece, Trace centre, Outline extension, boolean extendsLeft) {
        static Optional<Front> of(Pattern pattern, List<Seam> seams, int piece, Trace line) {
            Panel whole = Panel.whole(pattern, piece);
            return new Area(whole.outline()).chord(line).flatMap(centre -> {
                List<Panel> parts = whole.cut(centre, -1);
                return parts.stream()
                        .min(Shell.lesserFirst(seams))
                        .map(lesser -> new Front(piece, centre, lesser.outline(), lesser.equals(parts.get(0))));
            });
        }

        Front reversed() {
            return new Front(piece, centre.between(1, 0), extension, !extendsLeft);
        }
    }

    private record Found(Overlap overlap, boolean fastened) {}

    /**
     * Those that are closed while the garment is put on. Where the longest is, they all are, since a cuff or a collar
     * that is left open still lies in the order in which it would close.
     */
    public static List<Overlap> closed(Pattern pattern, PlyOrder order, List<Seam> seams) {
        Map<List<Integer>, List<Button>> buttons = pattern.construction(Button.class).stream()
                .map(button -> new Button(
                        onShell(pattern, order, button.hole()),
                        onShell(pattern, order, button.button()),
                        button.diameter(),
                        button.fastened()))
                // A flap is buttoned to the very place that it lies on.
                .filter(button -> button.hole().piece() != button.button().piece()
                        || button.hole().point().distance(button.button().point()) > SHORTEST_RING)
                .collect(Collectors.groupingBy(
                        button -> List.of(button.hole().piece(), button.button().piece()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Found> found = new ArrayList<>();
        for (Lap lap : pattern.construction(Lap.class)) {
            List<Button> own =
                    buttons.remove(List.of(lap.over().piece(), lap.under().piece()));
            boolean fastened = own == null || own.stream().anyMatch(Button::fastened);
            along(pattern, seams, lap.over(), lap.under()).ifPresent(made -> found.add(new Found(made, fastened)));
        }
        for (Zip zip : pattern.construction(Zip.class)) {
            for (int i = 0;
                    i < Math.min(zip.a().size(), zip.b().size())
                            && !zip.a().get(0).isOnEdge();
                    i++) {
                along(pattern, seams, zip.a().get(i), zip.b().get(i))
                        .ifPresent(made -> found.add(new Found(made, zip.fastened())));
            }
        }
        for (List<Button> row : buttons.values()) {
            boolean fastened = row.stream().anyMatch(Button::fastened);
            through(pattern, seams, row).ifPresent(made -> found.add(new Found(made, fastened)));
        }
        found.removeIf(one -> order.isPly(one.overlap.over.piece) || order.isPly(one.overlap.under.piece));
        boolean all = found.stream()
                .max(Comparator.comparingDouble(one -> one.overlap.over.centre.length()))
                .filter(Found::fastened)
                .isPresent();
        return found.stream()
                .filter(one -> all || one.fastened)
                .map(Found::overlap)
                .toList();
    }

    /** A button on a placket closes the front that the placket lies on. */
    private static Spot onShell(Pattern pattern, PlyOrder order, Spot spot) {
        for (Construction.Ply ply : order.hosts(spot.piece())) {
            Point point = Overlay.of(pattern, order, ply.piece(), ply.host()).apply(spot.point());
            if (new Area(pattern.pieces().get(ply.host()).outline()).contains(point)) {
                return onShell(pattern, order, new Spot(ply.host(), point));
            }
        }
        return spot;
    }

    private static Optional<Overlap> along(Pattern pattern, List<Seam> seams, Track over, Track under) {
        Trace upper = pattern.trace(over), lower = pattern.trace(under);
        return Front.of(pattern, seams, over.piece(), upper)
                .flatMap(a ->
                        Front.of(pattern, seams, under.piece(), lower).map(b -> of(a, upper.at(0), b, lower.at(0))));
    }

    private static Optional<Overlap> through(Pattern pattern, List<Seam> seams, List<Button> row) {
        List<Point> holes = row.stream().map(button -> button.hole().point()).toList();
        List<Point> buttons =
                row.stream().map(button -> button.button().point()).toList();
        boolean ring = row.get(0).hole().piece() == row.get(0).button().piece();
        // Two fronts that are both right side out extend to opposite sides of their common line.
        return front(pattern, seams, row.get(0).hole().piece(), holes, ring)
                .flatMap(a -> front(pattern, seams, row.get(0).button().piece(), buttons, ring)
                        .map(b -> a.extendsLeft == b.extendsLeft ? b.reversed() : b)
                        .map(b -> of(a, Overlay.mean(holes), b, Overlay.mean(buttons))));
    }

    /** Along a row of marks. Failing that, square across a band that closes on itself, and beside the edge of any other. */
    private static Optional<Front> front(
            Pattern pattern, List<Seam> seams, int piece, List<Point> marks, boolean ring) {
        Point middle = Overlay.mean(marks);
        Point far = Collections.max(marks, Comparator.comparingDouble(middle::distance))
                .minus(middle);
        boolean inRow = far.length() > IN_ROW
                && marks.stream().allMatch(mark -> Math.abs(far.unit().cross(mark.minus(middle))) < IN_ROW);
        Piece whole = pattern.pieces().get(piece);
        double nearest = new Area(whole.outline()).distance(middle);
        Stream<Point> ways = inRow
                ? Stream.of(far.unit())
                : whole.edges().stream()
                        .map(Edge::trace)
                        .filter(edge -> edge.length() > 0 && edge.distance(middle) <= 2 * nearest)
                        .map(edge -> edge.direction(edge.shareNearest(middle)))
                        .flatMap(way -> ring ? Stream.of(way, way.left()) : Stream.of(way));
        return ways.map(way -> new Trace(List.of(middle.minus(way.times(IN_ROW)), middle.plus(way.times(IN_ROW)))))
                .flatMap(line -> Front.of(pattern, seams, piece, line).stream())
                .min(Comparator.comparingDouble(front -> ring ? front.centre.length() : front.extension.signedArea()))
                .filter(front -> front.extension.signedArea() < LARGEST_EXTENSION * whole.area());
    }

    /** With the centre lines on each other, and level at a point of each. */
    private static Overlap of(Front over, Point upper, Front under, Point lower) {
        Point a = over.centre.direction(over.centre.shareNearest(upper));
        Point b = under.centre.direction(under.centre.shareNearest(lower));
        return new Overlap(
                over, under, Overlay.fitted(false, List.of(upper, upper.plus(a)), List.of(lower, lower.plus(b))));
    }
}
