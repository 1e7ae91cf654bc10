package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Track;

/**
 * Carries seams and construction over a change to the pieces. Each map says what has become of one thing, and is empty
 * if it is gone.
 *
 * @param mirrors whether the image of a piece is a reflection
 */
record Carrying(
        Function<Part, List<Part>> edges,
        Function<Track, List<Track>> lines,
        Function<Construction.Spot, Optional<Construction.Spot>> spots,
        Function<Ply, List<Ply>> plies,
        IntPredicate mirrors) {
    static final Carrying UNCHANGED = new Carrying(List::of, List::of, Optional::of, List::of, piece -> false);

    /** @param number each piece's new index, or -1 */
    static Carrying renumbering(IntUnaryOperator number) {
        IntPredicate stays = piece -> number.applyAsInt(piece) >= 0;
        Function<Track, List<Track>> tracks = track -> stays.test(track.piece())
                ? List.of(new Track(
                        number.applyAsInt(track.piece()), track.edge(), track.line(), track.from(), track.to()))
                : List.of();
        return new Carrying(
                part -> Tracks.parts(tracks.apply(Track.of(part))),
                tracks,
                spot -> Optional.of(new Construction.Spot(number.applyAsInt(spot.piece()), spot.point()))
                        .filter(moved -> moved.piece() >= 0),
                ply -> stays.test(ply.piece()) && stays.test(ply.host())
                        ? List.of(new Ply(number.applyAsInt(ply.piece()), number.applyAsInt(ply.host()), ply.over()))
                        : List.of(),
                piece -> false);
    }

    /** Keeps only what is on one piece. */
    static Carrying only(int piece, int newIndex) {
        return renumbering(other -> other == piece ? newIndex : -1);
    }

    Carrying edgesOf(int piece, Function<Part, List<Part>> map) {
        return new Carrying(part -> (part.piece() == piece ? map : edges).apply(part), lines, spots, plies, mirrors);
    }

    Carrying linesOf(int piece, Function<Track, List<Track>> map) {
        return new Carrying(edges, track -> (track.piece() == piece ? map : lines).apply(track), spots, plies, mirrors);
    }

    Carrying spotsOf(int piece, Function<Point, Construction.Spot> map) {
        return new Carrying(
                edges,
                lines,
                spot -> spot.piece() == piece ? Optional.of(map.apply(spot.point())) : spots.apply(spot),
                plies,
                mirrors);
    }

    /** The piece's buttons and holes move within it. */
    Carrying moving(int piece, UnaryOperator<Point> map) {
        return spotsOf(piece, point -> new Construction.Spot(piece, map.apply(point)));
    }

    Carrying reflecting(int piece, UnaryOperator<Point> map) {
        return new Carrying(edges, lines, spots, plies, mirrors.or(other -> other == piece)).moving(piece, map);
    }

    Carrying withPlies(Function<Ply, List<Ply>> map) {
        return new Carrying(edges, lines, spots, map, mirrors);
    }

    /** The pattern with other pieces, and with the images of its seams and steps. */
    Pattern onto(Pattern before, List<Piece> pieces) {
        Pattern after = before.withPieces(pieces);
        return after.withSeams(Seams.carried(before.seams(), edges))
                .withConstruction(before.construction().stream()
                        .<Construction>flatMap(step -> images(step, before, after))
                        .toList());
    }

    /** The same, with the images added to the seams and steps themselves. */
    Pattern alsoOnto(Pattern before, List<Piece> pieces) {
        Pattern images = onto(before, pieces);
        List<Construction> steps = new ArrayList<>(before.construction());
        images.construction().stream()
                .filter(step -> !before.construction().contains(step))
                .forEach(steps::add);
        return images.withSeams(Lists.joined(before.seams(), images.seams())).withConstruction(steps);
    }

    private Stream<? extends Construction> images(Construction step, Pattern before, Pattern after) {
        if (step instanceof Ply ply) {
            return plies.apply(ply).stream();
        } else if (step instanceof Stitching stitching) {
            return sides(before, stitching.sewn(), stitching.onto(), Stitching::new);
        } else if (step instanceof Zip zip) {
            return sides(before, zip.a(), zip.b(), (a, b) -> new Zip(a, b, zip.fastened()));
        } else if (step instanceof Fold fold) {
            return image(fold.along()).stream().map(along -> new Fold(along, fold.angle(), fold.firmness()));
        } else if (step instanceof Elastic elastic) {
            List<Track> kept = elastic.along().stream().filter(this::stays).toList();
            double share = kept.equals(elastic.along())
                    ? 1
                    : Tracks.length(before, kept) / Tracks.length(before, elastic.along());
            return run(kept).map(along -> new Elastic(along, share * elastic.length(), elastic.stiffness()));
        } else if (step instanceof Hem hem) {
            return run(hem.along()).map(along -> new Hem(along, hem.depth()));
        } else if (step instanceof Topstitching thread) {
            // What was to the left of a line is to the right of its reflection.
            Predicate<Track> swaps = track -> thread.inset() != 0 && !track.isOnEdge() && mirrors.test(track.piece());
            return Stream.concat(
                    run(thread.along().stream().filter(swaps.negate()).toList())
                            .map(along -> new Topstitching(along, thread.inset())),
                    run(thread.along().stream().filter(swaps).toList())
                            .map(along -> new Topstitching(along, -thread.inset())));
        } else if (step instanceof Construction.Button button) {
            return spots
                    .apply(button.hole())
                    .flatMap(hole -> spots.apply(button.button())
                            .map(shank -> new Construction.Button(hole, shank, button.diameter(), button.fastened())))
                    .stream();
        }
        Lap lap = (Lap) step;
        return stays(lap.over()) && stays(lap.under())
                ? Tracks.paired(after, image(lap.over()), image(lap.under())).stream()
                        .map(pair -> new Lap(pair.a(), pair.b()))
                : Stream.empty();
    }

    /** Where a stretch of one side is gone, so is the stretch of the other that lay on it. */
    private Stream<Construction> sides(
            Pattern before, List<Track> a, List<Track> b, BiFunction<List<Track>, List<Track>, Construction> step) {
        if (Lists.joined(a, b).stream().allMatch(this::stays)) {
            return Stream.of(step.apply(image(a), image(b)));
        }
        List<Tracks.Pair> kept = Tracks.paired(before, a, b).stream()
                .filter(pair -> stays(pair.a()) && stays(pair.b()))
                .toList();
        return run(kept.stream().map(Tracks.Pair::a).toList())
                .map(first -> step.apply(
                        first, image(kept.stream().map(Tracks.Pair::b).toList())));
    }

    /** The image of a run, if anything is left of it. */
    private Stream<List<Track>> run(List<Track> tracks) {
        return Stream.of(image(tracks)).filter(left -> !left.isEmpty());
    }

    private boolean stays(Track track) {
        return !image(track).isEmpty();
    }

    private List<Track> image(List<Track> tracks) {
        return tracks.stream().flatMap(track -> image(track).stream()).toList();
    }

    private List<Track> image(Track track) {
        return track.isOnEdge() ? Tracks.of(edges.apply(track.part())) : lines.apply(track);
    }
}
