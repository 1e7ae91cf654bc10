package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Track;

/** Makes and changes seams. */
public final class Seams {
    /** Less than this is within the accuracy of cutting, m. */
    public static final double TOLERANCE = 0.002;

    /** Shares of an edge this close are the same place. */
    private static final double SAME = 1e-6;

    private Seams() {}

    /** Adds a plain seam. Each side lists its stretches in the order in which they follow one another, from either end. */
    public static Pattern sew(Pattern pattern, List<Part> first, List<Part> second) {
        List<Part> taken = new ArrayList<>(taken(pattern));
        for (Part part : Stream.concat(first.stream(), second.stream()).toList()) {
            if (taken.stream().anyMatch(other -> overlap(part, other))) {
                throw new PatternException("that stretch is sewn already; remove its seam or zip first");
            }
            taken.add(part);
        }
        Seam seam = new Seam(alongOutline(pattern, first), backwards(alongOutline(pattern, second)), false);
        return pattern.withSeams(Lists.plus(pattern.seams(), seam));
    }

    /** With more stretches on a seam's second side. */
    public static Pattern extended(Pattern pattern, int index, List<Part> more) {
        Seam seam = pattern.seams().get(index);
        Pattern open = pattern.withSeams(Lists.without(pattern.seams(), index));
        List<Seam> sewn = sew(open, seam.a(), Lists.joined(seam.b(), more)).seams();
        return pattern.withSeams(Lists.with(pattern.seams(), index, sewn.get(sewn.size() - 1)));
    }

    /** Joins each end to the other end of the second side. */
    public static Seam flipped(Seam seam) {
        return new Seam(seam.a(), backwards(seam.b()), false);
    }

    /** Takes the stretches of a side that has several in the opposite order. */
    public static Seam reordered(Seam seam) {
        return seam.b().size() > 1
                ? new Seam(seam.a(), Lists.reversed(seam.b()), false)
                : new Seam(Lists.reversed(seam.a()), seam.b(), false);
    }

    public static Pattern change(Pattern pattern, int seam, UnaryOperator<Seam> change) {
        Seam old = pattern.seams().get(seam);
        Pattern changed = pattern.withSeams(Lists.with(pattern.seams(), seam, change.apply(old)));
        boolean acceptsLast = old.proposed() && changed.seams().stream().noneMatch(Seam::proposed);
        return acceptsLast ? acceptAll(changed) : changed;
    }

    /** The user vouches for the garment, so the doubts about it go too. */
    public static Pattern acceptAll(Pattern pattern) {
        return pattern.withSeams(pattern.seams().stream()
                        .map(seam -> seam.withProposed(false))
                        .toList())
                .withDoubts(List.of());
    }

    public static Pattern removeProposed(Pattern pattern) {
        return pattern.withSeams(pattern.seams().stream()
                        .filter(seam -> !seam.proposed())
                        .toList())
                .withDoubts(List.of());
    }

    /** The seam less the stretches that pleats take up, or as it is while a pleat does not fit in its piece. */
    public static Seam takenUp(Pattern pattern, Seam seam) {
        if (!parts(seam).stream()
                .map(part -> pattern.pieces().get(part.piece()))
                .allMatch(Polygons::enclosesAnything)) {
            return seam;
        }
        try {
            return org.toile.patterns.making.Seams.takenUp(pattern.withSeams(List.of(seam)))
                    .get(0);
        } catch (PatternException doesNotFit) {
            return seam;
        }
    }

    /** By how much the longer side is longer once pleats are closed, m. */
    public static double difference(Pattern pattern, Seam seam) {
        Seam closed = takenUp(pattern, seam);
        return Math.abs(pattern.length(closed.a()) - pattern.length(closed.b()));
    }

    public static String names(Pattern pattern, List<Part> side) {
        return side.stream()
                .map(part -> pattern.pieces().get(part.piece()).name())
                .distinct()
                .collect(Collectors.joining(" + "));
    }

    public static List<Part> parts(Seam seam) {
        return Stream.concat(seam.a().stream(), seam.b().stream()).toList();
    }

    public static List<Part> parts(Pattern pattern) {
        return pattern.seams().stream().flatMap(seam -> parts(seam).stream()).toList();
    }

    /** The stretches that are in a seam or a zip, and so cannot be sewn again. */
    public static List<Part> taken(Pattern pattern) {
        return parts(pattern.withSeams(withZips(pattern)));
    }

    /** Whether no seam, zip or button closes the garment. */
    public static boolean isUnsewn(Pattern pattern) {
        return pattern.seams().isEmpty()
                && pattern.construction().stream().noneMatch(step -> Steps.isFastener(step, true));
    }

    /** The seams, and then the zips that are between edges. */
    static List<Seam> withZips(Pattern pattern) {
        return Lists.joined(
                pattern.seams(),
                pattern.construction(Zip.class).stream()
                        .filter(zip -> zip.tracks().stream().allMatch(Track::isOnEdge))
                        .map(Zip::asSeam)
                        .toList());
    }

    static boolean meet(Pattern pattern, Spot one, Spot other) {
        return one.piece() == other.piece() && one.in(pattern).distance(other.in(pattern)) < TOLERANCE;
    }

    /** The longest stretch of an edge round a spot that none of {@code taken} covers; empty if one covers the spot. */
    public static Optional<Part> freeStretch(List<Part> taken, Spot spot) {
        double from = 0;
        double to = 1;
        for (Part part : taken) {
            if (part.piece() == spot.piece() && part.edge() == spot.edge()) {
                if (high(part) < spot.share()) {
                    from = Math.max(from, high(part));
                } else if (low(part) > spot.share()) {
                    to = Math.min(to, low(part));
                } else {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Part(spot.piece(), spot.edge(), from, to));
    }

    /** The stretch of a seam that covers a spot, running with the outline. */
    public static Optional<Part> sewnStretch(Pattern pattern, Spot spot) {
        return parts(pattern).stream()
                .filter(part -> part.piece() == spot.piece() && part.edge() == spot.edge())
                .filter(part -> low(part) <= spot.share() && spot.share() <= high(part))
                .map(part -> part.isForward() ? part : part.reversed())
                .findFirst();
    }

    /** The place at a share of a side's whole length. */
    public static Spot along(Pattern pattern, List<Part> side, double share) {
        double left = share * pattern.length(side);
        for (Part part : side) {
            double length = pattern.trace(part).length();
            if (left < length) {
                return new Spot(part.piece(), part.edge(), part.from() + (part.to() - part.from()) * left / length);
            }
            left -= length;
        }
        Part last = side.get(side.size() - 1);
        return new Spot(last.piece(), last.edge(), last.to());
    }

    /** Carries the seams over a change to the pieces. A seam or an alternative goes if a stretch maps to nothing. */
    static List<Seam> carried(List<Seam> seams, Function<Part, List<Part>> map) {
        UnaryOperator<List<Part>> side = parts ->
                parts.stream().flatMap(part -> map.apply(part).stream()).toList();
        Predicate<List<Part>> stays =
                parts -> parts.stream().noneMatch(part -> map.apply(part).isEmpty());
        return seams.stream()
                .filter(seam -> stays.test(parts(seam)))
                .map(seam -> new Seam(
                        side.apply(seam.a()),
                        side.apply(seam.b()),
                        seam.proposed(),
                        seam.confidence(),
                        seam.alternatives().stream().filter(stays).map(side).toList()))
                .toList();
    }

    static double low(Part part) {
        return Math.min(part.from(), part.to());
    }

    static double high(Part part) {
        return Math.max(part.from(), part.to());
    }

    static List<Part> backwards(List<Part> side) {
        return Lists.reversed(side).stream().map(Part::reversed).toList();
    }

    static boolean overlap(List<Part> some, List<Part> others) {
        return some.stream().anyMatch(part -> others.stream().anyMatch(other -> overlap(part, other)));
    }

    static boolean overlap(Part one, Part other) {
        return one.piece() == other.piece()
                && one.edge() == other.edge()
                && Math.min(high(one), high(other)) - Math.max(low(one), low(other)) > SAME;
    }

    /** The stretches running with their outlines, in whichever order has more of them meet end to start. */
    static List<Part> alongOutline(Pattern pattern, List<Part> side) {
        List<Part> parts = side.stream()
                .map(part -> part.isForward() ? part : part.reversed())
                .toList();
        int votes = 0;
        for (int i = 1; i < parts.size(); i++) {
            votes += (leadsTo(pattern, parts.get(i - 1), parts.get(i)) ? 1 : 0)
                    - (leadsTo(pattern, parts.get(i), parts.get(i - 1)) ? 1 : 0);
        }
        return votes < 0 ? Lists.reversed(parts) : parts;
    }

    /** Whether one stretch ends where another starts: on the same piece, or across a seam. */
    private static boolean leadsTo(Pattern pattern, Part before, Part after) {
        Spot end = new Spot(before.piece(), before.edge(), before.to());
        Spot start = new Spot(after.piece(), after.edge(), after.from());
        BiPredicate<Spot, Spot> meet = (p, q) -> meet(pattern, p, q);
        for (Seam seam : pattern.seams()) {
            for (int share = 0; share <= 1; share++) {
                Spot a = along(pattern, seam.a(), share);
                Spot b = along(pattern, seam.b(), share);
                if ((meet.test(a, end) && meet.test(b, start)) || (meet.test(b, end) && meet.test(a, start))) {
                    return true;
                }
            }
        }
        return meet.test(end, start);
    }
}
