package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.mesh.Border.Hit;
import org.toile.patterns.mesh.Border.Segment;
import org.toile.patterns.mesh.Span.Side;

/** Decides where the vertices of the coarsest mesh go along the outlines: evenly, then closer where they must. */
final class Spacing {
    /** Spans shorter than this are collapsed to a point, m. */
    private static final double TINY = 0.003;

    /** The least spacing on the short side of a gather, in mesh edges. */
    private static final double GATHERED = 0.3;

    /** The most that a curve may stray from a segment, in lengths of that segment: a turn of about 27 degrees. */
    private static final double BULGE = 0.06;

    /** The most that a segment may exceed its neighbour, or the width of the cloth behind it. */
    private static final double CONTRAST = 3;

    private static final int MAX_ROUNDS = 12;
    private static final int MAX_PIECE_VERTICES = 8_000;

    private final Pattern pattern;
    private final Layout layout;
    private final double edge;

    private Spacing(Pattern pattern, Layout layout, double edge) {
        this.pattern = pattern;
        this.layout = layout;
        this.edge = edge;
    }

    static Border divide(Pattern pattern, Layout layout, double edge) {
        Spacing spacing = new Spacing(pattern, layout, edge);
        spacing.collapseTinySpans();
        for (Span span : layout.spans) {
            if (span.segments() > 0) {
                span.divideEvenly(spacing.evenCount(span));
            }
        }
        Border border = spacing.border();
        while (Rings.widen(border, pattern)) {
            border = spacing.border();
        }
        return spacing.halveWhereNeeded(border);
    }

    private Border border() {
        Border border = new Border(layout, pattern.pieces().size());
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            if (border.firstOfPiece[piece + 1] - border.firstOfPiece[piece] > MAX_PIECE_VERTICES) {
                throw fault(piece, "the outline needs more than the limit of " + MAX_PIECE_VERTICES + " points");
            }
        }
        return border;
    }

    private void collapseTinySpans() {
        List<Span> tiny = new ArrayList<>();
        for (Span span : layout.spans) {
            if (span.longer() + span.shorter() < 2 * TINY) {
                tiny.add(span);
            }
        }
        tiny.sort(Comparator.comparingDouble(Span::longer));
        for (Span span : tiny) {
            // A row of tiny spans must not all vanish into one point.
            if (span.longer() < TINY / 10
                    || Math.max(swallowed(span, 0), swallowed(span, span.sides.size() - 1)) < 2 * TINY) {
                span.divideEvenly(0);
            }
        }
        for (Loop loop : layout.loops.keySet()) {
            if (layout.sides(loop).stream().allMatch(side -> side.span().segments() == 0)) {
                throw fault(loop.piece, "it is sewn in steps too small to mesh");
            }
        }
    }

    /** The length of outline that one vertex would stand for if this side were collapsed too. */
    private double swallowed(Span span, int index) {
        List<Side> sides = layout.sides(span.sides.get(index).loop());
        int own = sides.indexOf(new Side(span, index));
        double length = span.sides.get(index).length();
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int step = 1; step < sides.size(); step++) {
                Side side = sides.get(Math.floorMod(own + direction * step, sides.size()));
                if (side.span().segments() > 0) {
                    break;
                }
                length += side.stretch().length();
            }
        }
        return length;
    }

    private int evenCount(Span span) {
        int most = Math.max(1, (int) (span.shorter() / (GATHERED * edge)));
        int count = Math.min(most, Math.max(1, (int) (span.longer() / edge + 0.6)));
        // An evenly curved span gets a few more segments; one with a tight spot is left to be halved there.
        for (int more = count; more <= Math.min(most, 1.5 * count + 1); more++) {
            if (span.isFollowedBy(more, BULGE)) {
                return more;
            }
        }
        return count;
    }

    private Border halveWhereNeeded(Border start) {
        Border border = start;
        for (int round = 0; ; round++) {
            BitSet halved = crossing(border);
            if (round == MAX_ROUNDS && !halved.isEmpty()) {
                Segment segment = border.segments.get(halved.nextSetBit(0));
                throw fault(segment.piece(), "the outline touches or crosses itself");
            }
            for (int segment = 0; round < MAX_ROUNDS / 2 && segment < border.size(); segment++) {
                markIfTooLong(border, segment, halved);
            }
            if (halved.isEmpty()) {
                return border;
            }
            halve(border, halved);
            border = border();
        }
    }

    private void markIfTooLong(Border border, int segment, BitSet halved) {
        int next = border.next(segment);
        double length = border.length(segment);
        if (border.length(next) > CONTRAST * length && hasRoom(border.segments.get(next))) {
            halved.set(next);
        }
        Segment own = border.segments.get(segment);
        if (hasRoom(own)) {
            Span span = own.span();
            double bulge = span.bulge(span.shares.get(own.index()), span.shares.get(own.index() + 1));
            Hit hit = border.across(segment);
            // In a sharp tip the cloth narrows to nothing, however short the segments are.
            boolean tip = hit.segment() < 0 || hit.segment() == next || border.next(hit.segment()) == segment;
            if (length > CONTRAST * border.length(next)
                    || bulge > BULGE * span.longer() * span.extent(own.index())
                    || (!tip && (length > CONTRAST * hit.distance() || bulge > hit.distance() / 4))) {
                halved.set(segment);
            }
        }
    }

    private boolean hasRoom(Segment segment) {
        double shorter = segment.span().shorter() * segment.span().extent(segment.index());
        return shorter >= Math.max(2.5 * TINY, Math.min(0.35 * edge, 5 * TINY));
    }

    /** Chords can cross where their curves do not, as in a narrow curved dart. */
    private BitSet crossing(Border border) {
        BitSet crossing = new BitSet();
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            int first = border.firstOfPiece[piece];
            Point[] from = border.parted(piece);
            Point[] to = new Point[from.length];
            Arrays.setAll(to, i -> from[border.next(first + i) - first]);
            for (int i = 0; i < from.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (straddles(from[i], to[i], from[j], to[j]) && straddles(from[j], to[j], from[i], to[i])) {
                        crossing.set(first + i);
                        crossing.set(first + j);
                    }
                }
            }
        }
        return crossing;
    }

    /** Whether c and d lie on opposite sides of the line through a and b, clear of rounding error. */
    private static boolean straddles(Point a, Point b, Point c, Point d) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        return (dx * (c.y() - a.y()) - dy * (c.x() - a.x())) * (dx * (d.y() - a.y()) - dy * (d.x() - a.x())) < -1e-26;
    }

    private static void halve(Border border, BitSet halved) {
        record Cut(Span span, double share) {}
        Set<Cut> cuts = new LinkedHashSet<>();
        for (int i = halved.nextSetBit(0); i >= 0; i = halved.nextSetBit(i + 1)) {
            Segment segment = border.segments.get(i);
            cuts.add(new Cut(segment.span(), segment.span().middle(segment.index())));
        }
        for (Cut cut : cuts) {
            cut.span().shares.add(-Collections.binarySearch(cut.span().shares, cut.share()) - 1, cut.share());
        }
    }

    private PatternException fault(int piece, String reason) {
        return PatternException.inPiece(pattern.pieces().get(piece).name(), reason);
    }
}
