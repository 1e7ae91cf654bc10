package org.toile.app.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 */
public record Garment(Pattern pattern, Look look, Map<String, Point> layout, Source source, Hints hints) {
    /** Room between pieces for their labels, m. */
    private static final double GAP = 0.12;

    /** The flat view is about this much taller than it is wide. */
    private static final double TALLNESS = 1.4;

    public Garment {
        layout = completed(pattern.pieces(), layout);
    }

    public static Garment of(Pattern pattern, int layer, Source source) {
        return new Garment(pattern, Look.standard(layer), Map.of(), source, Hints.NONE);
    }

    public static Garment blank(int layer) {
        return of(Pattern.of("garment", List.of(), List.of()), layer, Source.NONE);
    }

    public Point offset(int piece) {
        return Objects.requireNonNull(layout.get(pattern.pieces().get(piece).name()));
    }

    public Garment withPattern(Pattern pattern) {
        return new Garment(pattern, look, layout, source, hints);
    }

    public Garment withLook(Look look) {
        return new Garment(pattern, look, layout, source, hints);
    }

    public Garment withSource(Source source) {
        return new Garment(pattern, look, layout, source, hints);
    }

    public Garment withHints(Hints hints) {
        return new Garment(pattern, look, layout, source, hints);
    }

    public Garment withOffset(String piece, Point offset) {
        Map<String, Point> moved = new HashMap<>(layout);
        moved.put(piece, offset);
        return new Garment(pattern, look, moved, source, hints);
    }

    /** With the pieces laid out afresh. */
    public Garment tidied() {
        return new Garment(pattern, look, Map.of(), source, hints);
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
