package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** Turns distances round an outline into parts of its edges. */
final class Stations {
    /** A part that would end this near the end of an edge ends there, m. */
    private static final double SNAP = 0.0026;

    private Stations() {}

    /** From one station to another, either way round. They name no piece. */
    static List<Seam.Part> parts(Piece piece, double from, double to) {
        double[] lengths = piece.edges().stream().mapToDouble(Edge::length).toArray();
        double round = Arrays.stream(lengths).sum(), low = Math.min(from, to);
        double station = round * Math.floor(low / round), high = Math.max(from, to);
        List<Seam.Part> parts = new ArrayList<>();
        for (int i = 0; station < high; i++) {
            int edge = i % lengths.length;
            double start = share(low - station, lengths[edge]), end = share(high - station, lengths[edge]);
            if (start < end) {
                Seam.Part part = new Seam.Part(0, edge, start, end);
                parts.add(from < to ? parts.size() : 0, from < to ? part : part.reversed());
            }
            station += lengths[edge];
        }
        return parts;
    }

    private static double share(double distance, double length) {
        double snap = Math.min(SNAP, length / 2);
        return distance < snap ? 0 : distance >= length - snap ? 1 : distance / length;
    }

    static List<Seam.Part> reversed(List<Seam.Part> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(parts.size() - 1 - i).reversed())
                .toList();
    }

    /** As one with the last, where it goes on from that. */
    static void append(List<Seam.Part> parts, Seam.Part next) {
        Seam.Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last != null
                && last.piece() == next.piece()
                && last.edge() == next.edge()
                && last.isForward() == next.isForward()
                && Math.abs(last.to() - next.from()) < 1e-6) {
            parts.set(parts.size() - 1, new Seam.Part(last.piece(), last.edge(), last.from(), next.to()));
        } else {
            parts.add(next);
        }
    }
}
