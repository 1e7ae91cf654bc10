package org.toile.app.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.toile.app.look.Look;
import org.toile.app.surface.Shelves;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/**
 * A pattern as the editor keeps it.
 *
 * @param layout where each piece's origin lies in the flat view, by name; pieces that have no place are given one
 * @param hints what the user has said of its pieces, for seams to be proposed round
 * @param unlinked the names of pieces whose edits are not made on the other side of the body too
 */
public record Garment(
        Pattern pattern, Look look, Map<String, Point> layout, Source source, Hints hints, Set<String> unlinked) {
    /** Room between pieces for their labels, m. */
    private static final double GAP = 0.12;

    /** The flat view is about this much taller than it is wide. */
    private static final double TALLNESS = 1.4;

    public Garment {
        layout = completed(pattern.pieces(), layout);
        unlinked = Set.copyOf(unlinked);
    }

    public static Garment of(Pattern pattern, int layer, Source source) {
        return new Garment(pattern, Look.standard(layer), Map.of(), source, Hints.NONE, Set.of());
    }

    public static Garment blank(int layer) {
        return of(Pattern.of("garment", List.of(), List.of()), layer, Source.NONE);
    }

    public Point offset(int piece) {
        return Objects.requireNonNull(layout.get(pattern.pieces().get(piece).name()));
    }

    public Garment withPattern(Pattern pattern) {
        return new Garment(pattern, look, layout, source, hints, unlinked);
    }

    public Garment withLook(Look look) {
        return new Garment(pattern, look, layout, source, hints, unlinked);
    }

    public Garment withSource(Source source) {
        return new Garment(pattern, look, layout, source, hints, unlinked);
    }

    public Garment withHints(Hints hints) {
        return new Garment(pattern, look, layout, source, hints, unlinked);
    }

    public Garment withLink(String piece, boolean linked) {
        Set<String> names = new HashSet<>(unlinked);
        if (linked) {
            names.remove(piece);
        } else {
            names.add(piece);
        }
        return new Garment(pattern, look, layout, source, hints, names);
    }

    /** With one piece laid out afresh, if it lies on another. */
    public Garment clearOfOthers(int piece) {
        Extent box = extent(piece);
        Map<String, Point> others = new HashMap<>(layout);
        if (IntStream.range(0, pattern.pieces().size())
                .anyMatch(other -> other != piece && extent(other).meets(box))) {
            others.remove(pattern.pieces().get(piece).name());
        }
        return new Garment(pattern, look, others, source, hints, unlinked);
    }

    /** Of a piece, in the layout. */
    public Extent extent(int piece) {
        return Extent.of(pattern.pieces()
                .get(piece)
                .outline()
                .mapped(offset(piece)::plus)
                .points());
    }

    public Garment withOffset(String piece, Point offset) {
        Map<String, Point> moved = new HashMap<>(layout);
        moved.put(piece, offset);
        return new Garment(pattern, look, moved, source, hints, unlinked);
    }

    /** With the pieces laid out afresh. */
    public Garment tidied() {
        return new Garment(pattern, look, Map.of(), source, hints, unlinked);
    }

    /** Packs the pieces that have no place below those that have. */
    private static Map<String, Point> completed(List<Piece> pieces, Map<String, Point> given) {
        Map<String, Point> layout = new HashMap<>();
        List<Piece> loose = new ArrayList<>();
        for (Piece piece : pieces) {
            Point offset = given.get(piece.name());
            if (offset == null) {
                loose.add(piece);
            } else {
                layout.put(piece.name(), offset);
            }
        }
        if (!loose.isEmpty()) {
            Extent taken = Extent.of(pieces.stream()
                    .filter(piece -> given.containsKey(piece.name()))
                    .flatMap(piece -> piece.outline().points().stream()
                            .map(Objects.requireNonNull(given.get(piece.name()))::plus))
                    .toList());
            List<Extent> boxes = loose.stream()
                    .map(piece -> Extent.of(piece.outline().points()))
                    .toList();
            Shelves shelves = Shelves.pack(
                    boxes.stream().mapToDouble(Extent::width).toArray(),
                    boxes.stream().mapToDouble(box -> box.height() / TALLNESS).toArray(),
                    GAP);
            for (int i = 0; i < loose.size(); i++) {
                Point topLeft =
                        new Point(boxes.get(i).low().x(), boxes.get(i).high().y());
                layout.put(
                        loose.get(i).name(),
                        taken.low()
                                .plus(new Point(shelves.x()[i] - GAP, -TALLNESS * shelves.y()[i]))
                                .minus(topLeft));
            }
        }
        return Map.copyOf(layout);
    }
}
