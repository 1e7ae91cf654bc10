package org.toile.patterns.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.making.Cuts;
import org.toile.patterns.mesh.Loop.Stretch;
import org.toile.patterns.mesh.Span.Side;

/** Cuts every outline of a pattern into spans: at the ends of seams, at corners, and opposite those of its partner. */
final class Layout {
    /** Corners that would miss each other across a seam by less than this are eased together, m. */
    private static final double EASING = 0.01;

    /** A hole with less of a rim than this is a drill mark and is not meshed, m. */
    private static final double SMALLEST_HOLE = 0.015;

    private static final double NOTHING = 1e-9;

    /** Those of each seam in order along it, seam after seam, and then the free ones. */
    final List<Span> spans = new ArrayList<>();

    /** The sides that make up each loop, in order round it; the loops of a piece follow each other. */
    final Map<Loop, List<Side>> loops = new LinkedHashMap<>();

    /** For each piece. */
    final List<Tracery> traceries = new ArrayList<>();

    /** The pattern's seams, and then the darts inside its pieces. */
    final int seamCount;

    private final List<Loop> outlines = new ArrayList<>();

    Layout(Pattern pattern) {
        List<Loop> darts = new ArrayList<>();
        for (Piece piece : pattern.pieces()) {
            int index = outlines.size();
            outlines.add(new Loop(index, piece.outline()));
            loops.put(outlines.get(index), new ArrayList<>());
            for (Outline hole : piece.holes()) {
                if (hole.length() >= SMALLEST_HOLE) {
                    loops.put(new Loop(index, hole.counterClockwise().reversed()), new ArrayList<>());
                }
            }
            for (Line line : piece.features().lines()) {
                if (line.kind() != Line.Kind.GUIDE) {
                    Loop cut = cut(index, line);
                    loops.put(cut, new ArrayList<>());
                    darts.addAll(line.kind() == Line.Kind.DART ? List.of(cut) : List.of());
                }
            }
            List<Loop> own =
                    loops.keySet().stream().filter(loop -> loop.piece == index).toList();
            traceries.add(new Tracery(index, piece, own));
        }
        for (int i = 0; i < pattern.seams().size(); i++) {
            Seam seam = pattern.seams().get(i);
            pair(i, stretches(seam.a()), stretches(seam.b()));
        }
        seamCount = pattern.seams().size() + darts.size();
        for (int i = 0; i < darts.size(); i++) {
            Loop dart = darts.get(i);
            pair(
                    pattern.seams().size() + i,
                    new ArrayDeque<>(
                            dart.stretch(Seam.Part.forward(dart.piece, 0)).cutAtCorners()),
                    new ArrayDeque<>(
                            dart.stretch(Seam.Part.backward(dart.piece, 1)).cutAtCorners()));
        }
        for (Loop loop : loops.keySet()) {
            addFreeSpans(loop);
        }
    }

    /** The rim of a dart or a slit. A vertex half way along each leg keeps the two apart, however short they are. */
    private static Loop cut(int piece, Line line) {
        List<Edge> legs = Cuts.legs(line);
        Loop loop = new Loop(piece, new Outline(List.of(legs.get(0), legs.get(1).reversed())));
        for (int leg = 0; leg < 2; leg++) {
            loop.addCorner(loop.stretch(new Seam.Part(piece, leg, 0, 0.5)).to(), NOTHING);
        }
        return loop;
    }

    List<Side> sides(Loop loop) {
        return Objects.requireNonNull(loops.get(loop));
    }

    private Deque<Stretch> stretches(List<Seam.Part> parts) {
        Deque<Stretch> joined = new ArrayDeque<>();
        for (Seam.Part part : parts) {
            Stretch next = outlines.get(part.piece()).stretch(part);
            Stretch last = joined.peekLast();
            if (last != null && last.loop().equals(next.loop()) && Math.abs(last.to() - next.from()) < NOTHING) {
                next = new Stretch(next.loop(), joined.removeLast().from(), next.to());
            }
            joined.add(next);
        }
        Deque<Stretch> smooth = new ArrayDeque<>();
        for (Stretch stretch : joined) {
            smooth.addAll(stretch.cutAtCorners());
        }
        return smooth;
    }

    /** Walks both sides of a seam in step, cutting each where the other has a break. */
    private void pair(int seam, Deque<Stretch> a, Deque<Stretch> b) {
        while (!a.isEmpty()) {
            double restA = length(a);
            double restB = length(b);
            Stretch nextA = a.removeFirst();
            Stretch nextB = b.removeFirst();
            double shareA = a.isEmpty() ? 1 : nextA.length() / (restA + NOTHING);
            double shareB = b.isEmpty() ? 1 : nextB.length() / (restB + NOTHING);
            double miss = Math.abs(shareA - shareB) * Math.max(restA, restB);
            boolean meet = a.isEmpty() == b.isEmpty()
                    && miss <= Math.min(EASING, 0.2 * Math.min(nextA.length(), nextB.length()));
            if (!meet && shareA < shareB) {
                nextB = takeHead(nextB, shareA * restB, b);
            } else if (!meet) {
                nextA = takeHead(nextA, shareB * restA, a);
            }
            add(new Span(seam, List.of(nextA, nextB)));
        }
    }

    private static double length(Deque<Stretch> stretches) {
        double sum = 0;
        for (Stretch stretch : stretches) {
            sum += stretch.length();
        }
        return sum;
    }

    private static Stretch takeHead(Stretch stretch, double length, Deque<Stretch> rest) {
        Stretch head = stretch.head(length);
        rest.addFirst(stretch.after(head));
        return head;
    }

    private void addFreeSpans(Loop loop) {
        Comparator<Side> roundTheLoop = Comparator.comparingDouble(
                side -> side.stretch().from() + side.stretch().to());
        sides(loop).sort(roundTheLoop);
        double reached = 0;
        for (Side side : List.copyOf(sides(loop))) {
            Stretch sewn = side.stretch();
            addFree(loop, reached, Math.min(sewn.from(), sewn.to()));
            reached = Math.max(sewn.from(), sewn.to());
        }
        addFree(loop, reached, loop.length());
        sides(loop).sort(roundTheLoop);
    }

    private void addFree(Loop loop, double from, double to) {
        if (to - from > NOTHING) {
            for (Stretch stretch : new Stretch(loop, from, to).cutAtCorners()) {
                add(new Span(Span.FREE, List.of(stretch)));
            }
        }
    }

    private void add(Span span) {
        spans.add(span);
        for (int i = 0; i < span.sides.size(); i++) {
            sides(span.sides.get(i).loop()).add(new Side(span, i));
        }
    }
}
