package org.toile.app.trim;

import java.util.List;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/**
 * A curve on a piece that a trim runs beside.
 *
 * @param side 1 if insets are to its left, and -1 if to its right
 */
record Course(int piece, Trace trace, int side) {
    /** Insets go into the piece from an edge, and to the left of a line. */
    static List<Course> of(Pattern pattern, List<Track> tracks) {
        return tracks.stream()
                .map(track -> new Course(
                        track.piece(), pattern.trace(track), track.isOnEdge() && track.to() < track.from() ? -1 : 1))
                .toList();
    }

    Course otherSide() {
        return new Course(piece, trace, -side);
    }

    Point at(double share, double inset) {
        return trace.at(share).plus(trace.direction(share).left().times(side * inset));
    }

    /** How many steps of about a length it takes. */
    int steps(double length) {
        return Math.max(1, (int) Math.round(trace.length() / length));
    }
}
