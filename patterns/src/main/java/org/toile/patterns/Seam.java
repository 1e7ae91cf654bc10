package org.toile.patterns;

import java.util.List;

/**
 * Joins two runs of edges, start to start and end to end. If their lengths differ, the longer is gathered evenly.
 *
 * <p>Outlines run counter-clockwise, so in a plain seam one side runs forwards and the other backwards.
 *
 * @param proposed guessed by Toile and not yet accepted by the user
 * @param confidence in a proposed seam, from 0 to 1; 1 for any other
 * @param alternatives for a proposed seam, what else side {@code a} might be sewn to, the likeliest first
 */
public record Seam(List<Part> a, List<Part> b, boolean proposed, double confidence, List<List<Part>> alternatives) {
    private static final double SURE = 0.6;

    /**
     * A stretch of one edge, between two shares of its length. It runs backwards if {@code to} is the smaller.
     *
     * @param piece index into the pattern's pieces
     * @param edge index into that piece's edges
     */
    public record Part(int piece, int edge, double from, double to) {
        public static Part forward(int piece, int edge) {
            return new Part(piece, edge, 0, 1);
        }

        public static Part backward(int piece, int edge) {
            return new Part(piece, edge, 1, 0);
        }

        public boolean isForward() {
            return from < to;
        }

        public Part reversed() {
            return new Part(piece, edge, to, from);
        }
    }

    public Seam {
        a = List.copyOf(a);
        b = List.copyOf(b);
        alternatives = alternatives.stream().map(List::copyOf).toList();
        if (a.isEmpty() || b.isEmpty()) {
            throw new PatternException("a seam needs an edge on each of its two sides");
        }
    }

    /** With no doubt. */
    public Seam(List<Part> a, List<Part> b, boolean proposed) {
        this(a, b, proposed, 1, List.of());
    }

    /** A plain seam between two whole edges. */
    public static Seam joining(int pieceA, int edgeA, int pieceB, int edgeB) {
        return new Seam(List.of(Part.forward(pieceA, edgeA)), List.of(Part.backward(pieceB, edgeB)), false);
    }

    /** Whether the right side of one piece carries on as the wrong side of the other, as at a lapel. */
    public boolean rightToWrong() {
        return a.get(0).isForward() == b.get(0).isForward();
    }

    /** Whether it is a guess that the user should look at. */
    public boolean isDoubtful() {
        return proposed && confidence < SURE;
    }

    public Seam withProposed(boolean proposed) {
        return proposed ? new Seam(a, b, true, confidence, alternatives) : new Seam(a, b, false);
    }
}
