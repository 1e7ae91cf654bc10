package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** Tracks laid end to end and measured out as one. */
public final class Course {
    /**
     * One of the tracks.
     *
     * @param start the share of the whole course at which it starts
     */
    public record Leg(int piece, Trace trace, double start, double end) {
        /** The share of the whole course that is nearest to a point of this leg's piece. */
        public double shareNearest(Point point) {
            return start + (end - start) * trace.shareNearest(point);
        }
    }

    public final List<Leg> legs = new ArrayList<>();

    /** m. */
    public final double length;

    public Course(Pattern pattern, List<Track> tracks) {
        List<Trace> traces = tracks.stream().map(pattern::trace).toList();
        length = traces.stream().mapToDouble(Trace::length).sum();
        double start = 0;
        for (int i = 0; i < tracks.size(); i++) {
            double end = start + traces.get(i).length() / length;
            legs.add(new Leg(tracks.get(i).piece(), traces.get(i), start, end));
            start = end;
        }
    }

    public Spot at(double share) {
        Leg leg = legs.stream().filter(own -> own.end >= share).findFirst().orElse(legs.get(legs.size() - 1));
        return new Spot(leg.piece, leg.trace.at((share - leg.start) / (leg.end - leg.start)));
    }
}
