package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** Sorts all that is sewn into seams, which make two edges one, and stitching, which lays one ply on another. */
public final class Seams {
    private Seams() {}

    /** The pattern's seams, one for one, less the stretches that pleats take up. */
    public static List<Seam> takenUp(Pattern pattern) {
        return pattern.seams().stream().map(seam -> takenUp(pattern, seam)).toList();
    }

    /** Those between pieces of one level, and the zips that are closed. */
    public static List<Seam> welded(Pattern pattern, PlyOrder order) {
        Stream<Seam> zips = pattern.construction(Zip.class).stream()
                .filter(zip -> zip.fastened() && zip.a().get(0).isOnEdge())
                .map(Zip::asSeam);
        return Stream.concat(pattern.seams().stream().filter(seam -> step(seam, order) == 0), zips)
                .map(seam -> takenUp(pattern, seam))
                .toList();
    }

    /** The pattern's stitching, its seams between two levels, and its closed zips that lap. */
    public static List<Stitching> stitched(Pattern pattern, PlyOrder order) {
        List<Stitching> all = new ArrayList<>(pattern.construction(Stitching.class));
        for (Seam seam : pattern.seams()) {
            List<Track> a = seam.a().stream().map(Track::of).toList();
            List<Track> b = seam.b().stream().map(Track::of).toList();
            if (step(seam, order) != 0) {
                all.add(step(seam, order) > 0 ? new Stitching(a, b) : new Stitching(b, a));
            }
        }
        for (Zip zip : pattern.construction(Zip.class)) {
            if (zip.fastened() && !zip.a().get(0).isOnEdge()) {
                all.add(new Stitching(zip.a(), zip.b()));
            }
        }
        return all.stream()
                .map(step -> new Stitching(showing(pattern, step.sewn()), showing(pattern, step.onto())))
                .toList();
    }

    /** The stretches of a piece's outline that are in seams, pleats and all. */
    public static List<Trace> sewnEdges(Pattern pattern, int piece) {
        return pattern.seams().stream()
                .flatMap(seam -> Stream.concat(seam.a().stream(), seam.b().stream()))
                .filter(part -> part.piece() == piece)
                .map(pattern::trace)
                .toList();
    }

    /** Positive if side a is the further from the shell, negative if side b is, and 0 if they are level. */
    private static int step(Seam seam, PlyOrder order) {
        double a = order.level(seam.a().get(0).piece()),
                b = order.level(seam.b().get(0).piece());
        return a == b ? 0 : Math.abs(a) >= Math.abs(b) ? 1 : -1;
    }

    private static Seam takenUp(Pattern pattern, Seam seam) {
        UnaryOperator<List<Seam.Part>> showing =
                side -> showing(pattern, side.stream().map(Track::of).toList()).stream()
                        .map(Track::part)
                        .toList();
        return new Seam(showing.apply(seam.a()), showing.apply(seam.b()), seam.proposed());
    }

    /** A side that is wholly inside a pleat is meant to be sewn there, and stays. */
    private static List<Track> showing(Pattern pattern, List<Track> side) {
        List<Track> kept =
                side.stream().flatMap(track -> showing(pattern, track)).toList();
        return kept.isEmpty() ? side : kept;
    }

    private static Stream<Track> showing(Pattern pattern, Track track) {
        List<Tuck> tucks = Tuck.all(pattern.pieces().get(track.piece()));
        if (tucks.isEmpty() || !track.isOnEdge()) {
            return Stream.of(track);
        }
        Trace trace = pattern.trace(track);
        Stream<Point> ends = tucks.stream()
                .flatMap(tuck -> Stream.of(tuck.outer(), tuck.base()))
                .flatMap(line -> line.points().stream())
                .filter(end -> trace.distance(end) < 1e-6);
        double[] cuts = DoubleStream.concat(DoubleStream.of(0, 1), ends.mapToDouble(trace::shareNearest))
                .sorted()
                .toArray();
        DoubleUnaryOperator onEdge =
                share -> share == 1 ? track.to() : track.from() + share * (track.to() - track.from());
        return IntStream.range(1, cuts.length)
                .filter(i -> (cuts[i] - cuts[i - 1]) * trace.length() > 1e-6)
                .filter(i -> tucks.stream().noneMatch(tuck -> tuck.hides(trace.at((cuts[i - 1] + cuts[i]) / 2), 0)))
                .mapToObj(i -> track.between(onEdge.applyAsDouble(cuts[i - 1]), onEdge.applyAsDouble(cuts[i])));
    }
}
