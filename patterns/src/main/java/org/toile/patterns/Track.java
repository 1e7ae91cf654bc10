package org.toile.patterns;

/**
 * A stretch of one of a piece's edges or inner lines, between two shares of its length. It runs backwards if {@code to}
 * is the smaller.
 *
 * @param piece index into the pattern's pieces
 * @param edge index into that piece's edges, or -1 on a line
 * @param line the name of one of its {@link Features#lines}, or empty on an edge
 */
public record Track(int piece, int edge, String line, double from, double to) {
    public static Track onEdge(int piece, int edge) {
        return new Track(piece, edge, "", 0, 1);
    }

    public static Track onLine(int piece, String line) {
        return new Track(piece, -1, line, 0, 1);
    }

    public static Track of(Seam.Part part) {
        return new Track(part.piece(), part.edge(), "", part.from(), part.to());
    }

    public boolean isOnEdge() {
        return line.isEmpty();
    }

    public Track between(double from, double to) {
        return new Track(piece, edge, line, from, to);
    }

    public Track reversed() {
        return between(to, from);
    }

    /** Only for a track on an edge. */
    public Seam.Part part() {
        return new Seam.Part(piece, edge, from, to);
    }
}
