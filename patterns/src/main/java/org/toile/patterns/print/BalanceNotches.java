package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/**
 * Notches for a garment that has none, from its seams: wherever an edge ends on either side, and half way along each long
 * stretch between. By custom those of the back are double, which tells the back of a sleeve from its front.
 */
final class BalanceNotches {
    /** A shorter stretch is pinned well enough by its ends, m. */
    private static final double LONG = 0.15;

    /** Between the two cuts of a double notch, m. Nearer notches are one. */
    private static final double DOUBLE = 0.006;

    /** A corner that turns by more than this needs no notch to be found. */
    private static final double CORNER = Math.toRadians(20);

    private final Pattern pattern;
    private final List<List<Point>> notches = new ArrayList<>();

    private BalanceNotches(Pattern pattern) {
        this.pattern = pattern;
        pattern.pieces().forEach(piece -> notches.add(new ArrayList<>()));
    }

    static Pattern addedTo(Pattern pattern) {
        if (pattern.pieces().stream().anyMatch(piece -> !piece.notches().isEmpty())) {
            return pattern;
        }
        BalanceNotches balance = new BalanceNotches(pattern);
        pattern.seams().forEach(balance::mark);
        return pattern.withPieces(IntStream.range(0, pattern.pieces().size())
                .mapToObj(i -> pattern.pieces().get(i).withNotches(balance.notches.get(i)))
                .toList());
    }

    private void mark(Seam seam) {
        List<Piece> pieces = Stream.concat(seam.a().stream(), seam.b().stream())
                .map(Part::piece)
                .distinct()
                .map(pattern.pieces()::get)
                .toList();
        if (pieces.size() == 1) {
            return;
        }
        TreeSet<Double> ends = new TreeSet<>(List.of(0.0, 1.0));
        // Past a pleat, the same share of each side is not the same place.
        boolean even =
                pieces.stream().allMatch(piece -> piece.features().pleats().isEmpty());
        if (even) {
            addJoints(seam.a(), ends);
            addJoints(seam.b(), ends);
        }
        ends.forEach(share -> markBoth(seam, share, 0));
        double length = Math.max(pattern.length(seam.a()), pattern.length(seam.b())), from = 0;
        for (double to : ends) {
            double middle = (from + to) / 2;
            if (even && (to - from) * length > LONG) {
                String names = (piece(seam.a(), middle).name() + " "
                                + piece(seam.b(), middle).name())
                        .toLowerCase(Locale.ROOT);
                double apart = names.contains("back") && !names.contains("front") ? DOUBLE : 0;
                markBoth(seam, middle, -apart / 2);
                markBoth(seam, middle, apart / 2);
            }
            from = to;
        }
    }

    private void addJoints(List<Part> side, Set<Double> shares) {
        for (int i = 1; i < side.size(); i++) {
            shares.add(pattern.length(side.subList(0, i)) / pattern.length(side));
        }
    }

    /** @param beyond how far past that share of each side, m */
    private void markBoth(Seam seam, double share, double beyond) {
        for (List<Part> side : List.of(seam.a(), seam.b())) {
            Part rest = from(side, share + beyond / pattern.length(side));
            Point at = pattern.trace(rest).at(0);
            List<Point> known = notches.get(rest.piece());
            if (!isNearCorner(pattern.pieces().get(rest.piece()), at)
                    && known.stream().allMatch(other -> other.distance(at) > DOUBLE / 2)) {
                known.add(at);
            }
        }
    }

    private Piece piece(List<Part> side, double share) {
        return pattern.pieces().get(from(side, share).piece());
    }

    /** The rest of the part that a share of a side falls on. */
    private Part from(List<Part> side, double share) {
        double left = share * pattern.length(side);
        int index = 0;
        while (index < side.size() - 1 && left > pattern.trace(side.get(index)).length()) {
            left -= pattern.trace(side.get(index++)).length();
        }
        Part part = side.get(index);
        double within = left > 0 ? Math.min(1, left / pattern.trace(part).length()) : 0;
        return new Part(part.piece(), part.edge(), part.from() + within * (part.to() - part.from()), part.to());
    }

    private static boolean isNearCorner(Piece piece, Point at) {
        Edge before = piece.edges().get(piece.edges().size() - 1);
        for (Edge edge : piece.edges()) {
            if (edge.start().distance(at) < 2 * DOUBLE
                    && before.trace().direction(1).dot(edge.trace().direction(0)) < Math.cos(CORNER)) {
                return true;
            }
            before = edge;
        }
        return false;
    }
}
