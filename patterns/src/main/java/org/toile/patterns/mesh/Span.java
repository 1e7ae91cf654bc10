package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.mesh.Loop.Stretch;

/**
 * A smooth stretch of free edge, or two that are sewn together. Both sides are divided at the same shares of their
 * length, which is what pairs their vertices.
 */
final class Span {
    static final int FREE = -1;

    /** One of a span's stretches. */
    record Side(Span span, int index) {
        Stretch stretch() {
            return span.sides.get(index);
        }
    }

    final List<Stretch> sides;

    /** Index into the pattern's seams, or {@link #FREE}. */
    final int seam;

    /** Where the vertices are, rising from 0 to 1; a collapsed span has a single one. */
    final List<Double> shares = new ArrayList<>();

    /** For each side, the vertex at each share. Set by {@link Border}. */
    final int[][] vertices;

    Span(int seam, List<Stretch> sides) {
        this.seam = seam;
        this.sides = sides;
        vertices = new int[sides.size()][0];
        divideEvenly(1);
    }

    int segments() {
        return shares.size() - 1;
    }

    double longer() {
        return Math.max(sides.get(0).length(), sides.get(sides.size() - 1).length());
    }

    double shorter() {
        return Math.min(sides.get(0).length(), sides.get(sides.size() - 1).length());
    }

    void divideEvenly(int segments) {
        shares.clear();
        shares.add(0.0);
        for (int i = 1; i <= segments; i++) {
            shares.add((double) i / segments);
        }
    }

    /** The share of the span that a segment takes up. */
    double extent(int segment) {
        return shares.get(segment + 1) - shares.get(segment);
    }

    double middle(int segment) {
        return (shares.get(segment) + shares.get(segment + 1)) / 2;
    }

    /** Whether so many even segments would each stray from the curve by no more than a share of their length. */
    boolean isFollowedBy(int segments, double share) {
        for (int i = 0; i < segments; i++) {
            if (bulge((double) i / segments, (i + 1.0) / segments) > share * longer() / segments) {
                return false;
            }
        }
        return true;
    }

    /** How far the curve strays from the chord between two shares, on the side where it strays more, m. */
    double bulge(double from, double to) {
        double most = 0;
        for (Stretch side : sides) {
            var start = side.at(from);
            var chord = side.at(to).minus(start);
            for (int quarter = 1; quarter < 4; quarter++) {
                var offset = side.at(from + (to - from) * quarter / 4).minus(start);
                double stray = chord.length() > 1e-9 ? Math.abs(chord.unit().cross(offset)) : offset.length();
                most = Math.max(most, stray);
            }
        }
        return most;
    }
}
