package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Follows the free edges of a garment from piece to piece. */
public final class Openings {
    /** A run ends at a corner of the cloth that turns by more than this, as a hem does at the front edge; radians. */
    private static final double SHARP = Math.toRadians(60);

    private final Pattern pattern;
    private final List<Part> free;

    /** Pairs of places that sewing makes into one. */
    private final List<List<Spot>> joints = new ArrayList<>();

    private Openings(Pattern pattern) {
        this.pattern = pattern;
        List<Part> taken = Seams.taken(pattern);
        free = IntStream.range(0, pattern.pieces().size())
                .boxed()
                .flatMap(piece -> free(pattern, taken, piece).stream())
                .toList();
        for (Seam seam : Seams.withZips(pattern)) {
            for (int end = 0; end <= 1; end++) {
                joints.add(List.of(Seams.along(pattern, seam.a(), end), Seams.along(pattern, seam.b(), end)));
            }
            for (List<Part> side : List.of(seam.a(), seam.b())) {
                for (int i = 1; i < side.size(); i++) {
                    joints.add(List.of(end(side.get(i - 1)), end(side.get(i).reversed())));
                }
            }
        }
    }

    /** The free edges that run on from a spot, end to end: a whole neckline, cuff or hem. Empty on a sewn edge. */
    public static List<Part> through(Pattern pattern, Spot spot) {
        return Seams.freeStretch(Seams.taken(pattern), spot)
                .map(first -> {
                    Openings openings = new Openings(pattern);
                    return openings.extended(Seams.backwards(openings.extended(List.of(first.reversed()))));
                })
                .orElse(List.of());
    }

    /** What {@code taken} leaves of a piece's outline, in the outline's order. */
    static List<Part> free(Pattern pattern, List<Part> taken, int piece) {
        List<Part> free = new ArrayList<>();
        for (int edge = 0; edge < pattern.pieces().get(piece).edges().size(); edge++) {
            TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
            for (Part part : taken) {
                if (part.piece() == piece && part.edge() == edge) {
                    cuts.addAll(List.of(part.from(), part.to()));
                }
            }
            List<Double> shares = List.copyOf(cuts);
            for (int i = 1; i < shares.size(); i++) {
                Seams.freeStretch(taken, new Spot(piece, edge, (shares.get(i - 1) + shares.get(i)) / 2))
                        .filter(part -> pattern.trace(part).length() > Seams.TOLERANCE)
                        .ifPresent(free::add);
            }
        }
        return free;
    }

    private List<Part> extended(List<Part> start) {
        List<Part> run = new ArrayList<>(start);
        for (Optional<Part> next = next(run); next.isPresent(); next = next(run)) {
            run.add(next.get());
        }
        return run;
    }

    private Optional<Part> next(List<Part> run) {
        Part last = run.get(run.size() - 1);
        List<Spot> places = sewnTo(end(last));
        return free.stream()
                .filter(part -> !run.contains(part) && !run.contains(part.reversed()))
                .flatMap(part -> Stream.of(part, part.reversed()))
                .filter(part -> places.stream().anyMatch(place -> Seams.meet(pattern, place, end(part.reversed()))))
                .filter(part -> !turnsSharply(last, part))
                .findFirst();
    }

    /** A place, and all those that sewing brings to it. */
    private List<Spot> sewnTo(Spot place) {
        List<Spot> places = new ArrayList<>(List.of(place));
        for (int i = 0; i < places.size(); i++) {
            Spot reached = places.get(i);
            for (List<Spot> joint : joints) {
                if (joint.stream().anyMatch(spot -> Seams.meet(pattern, spot, reached))) {
                    joint.stream().filter(spot -> !places.contains(spot)).forEach(places::add);
                }
            }
        }
        return places;
    }

    /** The point of a V-neck turns away from the cloth, and does not count. */
    private boolean turnsSharply(Part before, Part after) {
        Point in = pattern.trace(before).direction(1);
        Point out = pattern.trace(after).direction(0);
        return Seams.meet(pattern, end(before), end(after.reversed()))
                && Math.atan2(in.cross(out), in.dot(out)) * (before.isForward() ? 1 : -1) > SHARP;
    }

    private static Spot end(Part part) {
        return new Spot(part.piece(), part.edge(), part.to());
    }
}
