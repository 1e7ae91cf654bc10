package org.toile.patterns.propose.stock;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.drawing.Markings;

/**
 * A piece as it shows when the garment is worn: without what is folded inside or lapped under.
 *
 * @param doubled whether it is folded in half
 * @param changes what was done, each as the end of the sentence "It is draped ..."
 */
public record Worn(Piece piece, boolean doubled, List<String> changes) {
    /** A front reaches this far past its row of buttons, m. Any more is folded back as a facing. */
    private static final double EXTENSION = 0.016;

    private static final double WIDEST_EXTENSION = 0.03;

    static Worn of(Loose loose, Caption caption) {
        Piece plain = Tabs.without(loose.piece(), caption.says(Word.BACK));
        Worn worn = new Worn(loose.piece(), false, List.of());
        if (!plain.equals(loose.piece())) {
            worn = worn.changed(plain, "without its extension for a pocket, a vent or a fastening");
        }
        Word kind = caption.kind();
        if (kind == Word.CUFF || kind == Word.WAISTBAND) {
            return worn.closed(loose.markings()).folded(loose, caption);
        }
        return kind == Word.COLLAR
                ? worn.folded(loose, caption)
                : kind == null || kind == Word.BODICE ? worn.faced(loose.markings()) : worn;
    }

    private Worn changed(Piece changed, String how) {
        return new Worn(
                changed,
                doubled,
                Stream.concat(changes.stream(), Stream.of(how)).toList());
    }

    /** A front with a row of buttons or holes. */
    private Worn faced(Markings marks) {
        List<Point> row = marks.buttonholes().size() > marks.buttons().size() ? marks.buttonholes() : marks.buttons();
        Point across = piece.grain().left();
        DoubleSummaryStatistics spread = row.stream().mapToDouble(across::dot).summaryStatistics();
        if (row.size() < 4 || spread.getMax() - spread.getMin() > 0.005) {
            return this;
        }
        DoubleSummaryStatistics width = Pieces.extent(piece, across);
        double ahead = width.getMax() - spread.getAverage(), behind = spread.getAverage() - width.getMin();
        Point outward = ahead < behind ? across : across.times(-1);
        if (Math.min(ahead, behind) < WIDEST_EXTENSION || Math.min(ahead, behind) > 0.4 * Math.max(ahead, behind)) {
            return this;
        }
        return Trimming.beyond(piece, row.get(0).plus(outward.times(EXTENSION)), outward)
                .map(trimmed -> changed(trimmed, "with its front edge folded back"))
                .orElse(this);
    }

    /** A band that buttons onto itself, from its hole to its furthest button. */
    private Worn closed(Markings marks) {
        if (marks.buttonholes().isEmpty() || marks.buttons().isEmpty()) {
            return this;
        }
        Point hole = marks.buttonholes().get(0), along = lengthwise();
        Point button = Collections.max(marks.buttons(), Comparator.comparingDouble(hole::distance));
        Point outward = along.times(Math.signum(along.dot(hole.minus(button))));
        if (hole.distance(button) < 0.3 * piece.perimeter()) {
            return this;
        }
        return Trimming.beyond(piece, hole, outward)
                .flatMap(shorter -> Trimming.beyond(shorter, button, outward.times(-1)))
                .map(trimmed -> changed(trimmed, "without its overlap"))
                .orElse(this);
    }

    /** A plain band is cut at twice its depth, unless it is narrow, or is cut twice for each place. */
    private Worn folded(Loose loose, Caption caption) {
        Point across = lengthwise().left();
        DoubleSummaryStatistics extent = Pieces.extent(piece, across);
        double depth = extent.getMax() - extent.getMin();
        boolean rib = caption.says(Word.RIB) && depth > 0.035;
        boolean twice = caption.kind() == Word.COLLAR
                ? depth > 0.035 && (caption.says(Word.BAND) || depth < 0.055)
                : caption.kind() == Word.CUFF
                        ? rib || (depth > 0.09 && loose.quantity() <= 2)
                        : rib || (depth > 0.058 && loose.quantity() <= 1);
        if (!twice || !new Contour(piece).isRectangle()) {
            return this;
        }
        return Trimming.beyond(piece, across.times((extent.getMin() + extent.getMax()) / 2), across)
                .map(half -> new Worn(piece, true, changes).changed(half, "folded to half its depth"))
                .orElse(this);
    }

    private Point lengthwise() {
        return Pieces.lengthwise(piece);
    }
}
