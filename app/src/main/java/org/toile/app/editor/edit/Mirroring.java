package org.toile.app.editor.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Track;

/**
 * Completes an edit of linked pieces on the other side of the body: outlines, places, notches, inner lines, points, pleats,
 * seams, folds, hems, elastic and topstitching. Fastenings and plies belong to one side, and stay there.
 */
public final class Mirroring {
    private final Symmetry symmetry;
    private final Pattern before;

    private Mirroring(Symmetry symmetry, Pattern before) {
        this.symmetry = symmetry;
        this.before = before;
    }

    /** An edit that adds or removes a piece or an edge is left as it is. */
    public static Pattern completed(Symmetry symmetry, Pattern before, Pattern after) {
        if (before.equals(after) || !layout(before).equals(layout(after))) {
            return after;
        }
        Mirroring mirroring = new Mirroring(symmetry, before);
        List<Mirror> mirrors = IntStream.range(0, before.pieces().size())
                .filter(piece ->
                        !before.pieces().get(piece).equals(after.pieces().get(piece)))
                .mapToObj(symmetry::of)
                .flatMap(Optional::stream)
                .toList();
        Pattern whole = after;
        for (Mirror mirror : mirrors) {
            boolean reshaped = !before.pieces()
                    .get(mirror.piece())
                    .outline()
                    .equals(after.pieces().get(mirror.piece()).outline());
            whole = reshaped
                    ? MirroredShapes.followed(before, whole, mirror)
                    : mirroring.marks(mirroring.place(whole, mirror), mirror);
        }
        return mirroring.withUsedLines(mirroring.steps(mirroring.seams(whole)));
    }

    private static List<List<Object>> layout(Pattern pattern) {
        return pattern.pieces().stream()
                .map(piece -> List.<Object>of(piece.name(), piece.edges().size()))
                .toList();
    }

    /** A twin starts opposite its piece. */
    private Pattern place(Pattern after, Mirror mirror) {
        Piece own = after.pieces().get(mirror.piece()), twin = after.pieces().get(mirror.twin());
        if (mirror.isFold()
                || own.placement().equals(before.pieces().get(mirror.piece()).placement())
                || !twin.placement().equals(before.pieces().get(mirror.twin()).placement())
                || !(own.placement() instanceof Placement.OnBody on)) {
            return after;
        }
        Point up = mirror.direction(Placing.up(own));
        return Pieces.with(
                after,
                mirror.twin(),
                twin.withPlacement(new Placement.OnBody(
                        Placing.opposite(on.part()),
                        mirror.of(on.anchor()),
                        on.down(),
                        -on.around(),
                        Math.atan2(up.x(), up.y()))));
    }

    private Pattern marks(Pattern after, Mirror mirror) {
        Piece twin = after.pieces().get(mirror.twin());
        Echo<Point> points = new Echo<>(point -> Optional.of(mirror.of(point)), Mirroring::meet);
        Echo<Line> lines = new Echo<>(
                line -> Optional.of(Marking.along(line, line.curve().mapped(mirror::of))),
                (one, other) -> one.kind() == other.kind() && way(one.curve(), other.curve()) != 0,
                (old, wanted) -> Marking.named(
                        Marking.along(
                                wanted,
                                Tracks.isReversed(old.curve(), wanted.curve())
                                        ? wanted.curve().reversed()
                                        : wanted.curve()),
                        old.name()));
        Echo<Pleat> pleats = new Echo<>(
                pleat -> Optional.of(Features.NONE
                        .withPleats(List.of(pleat))
                        .mapped(mirror::of)
                        .pleats()
                        .get(0)),
                (one, other) ->
                        way(new Edge.Line(one.start(), one.end()), new Edge.Line(other.start(), other.end())) != 0);
        List<Line> named = List.of();
        for (Line line : onTwin(after, mirror, lines, piece -> piece.features().lines())) {
            named = Marking.plus(named, line);
        }
        Features features = twin.features()
                .withLines(named)
                .withPoints(
                        onTwin(after, mirror, points, piece -> piece.features().points()))
                .withPleats(
                        onTwin(after, mirror, pleats, piece -> piece.features().pleats()));
        return Pieces.with(
                after,
                mirror.twin(),
                twin.withFeatures(features).withNotches(onTwin(after, mirror, points, Piece::notches)));
    }

    /** The twin's items once the piece's have changed. */
    private <T> List<T> onTwin(Pattern after, Mirror mirror, Echo<T> echo, Function<Piece, List<T>> items) {
        List<T> was = items.apply(before.pieces().get(mirror.piece())),
                now = items.apply(after.pieces().get(mirror.piece()));
        if (mirror.isFold()) {
            return echo.followed(echo, was, now);
        }
        // Two pieces have coordinates of their own, so each item is tagged with its side.
        Echo<Map.Entry<Boolean, T>> sided = new Echo<>(
                item -> echo.image()
                        .apply(item.getValue())
                        .filter(image -> item.getKey())
                        .map(image -> Map.entry(false, image)),
                (one, other) ->
                        one.getKey().equals(other.getKey()) && echo.alike().test(one.getValue(), other.getValue()),
                (old, wanted) -> Map.entry(false, echo.renewed().apply(old.getValue(), wanted.getValue())));
        List<T> theirs = items.apply(after.pieces().get(mirror.twin()));
        Function<List<T>, List<Map.Entry<Boolean, T>>> both = own -> Stream.concat(
                        theirs.stream().map(item -> Map.entry(false, item)),
                        own.stream().map(item -> Map.entry(true, item)))
                .toList();
        return sided.followed(sided, both.apply(was), both.apply(now)).stream()
                .filter(item -> !item.getKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private Pattern seams(Pattern after) {
        Echo<Seam> echo = new Echo<>(
                seam -> Seams.carried(List.of(seam), this::image).stream().findFirst(),
                (one, other) -> Seams.overlap(Seams.parts(one), Seams.parts(other)));
        Pattern sewn = after.withSeams(echo.followed(echo, before.seams(), after.seams()));
        return isSewnTwice(sewn) ? after : sewn;
    }

    private static boolean isSewnTwice(Pattern pattern) {
        List<Part> parts = Seams.taken(pattern);
        return IntStream.range(0, parts.size())
                .anyMatch(i -> Seams.overlap(parts.subList(0, i), List.of(parts.get(i))));
    }

    private Pattern steps(Pattern after) {
        return after.withConstruction(
                stepEcho(after).followed(stepEcho(before), before.construction(), after.construction()));
    }

    private Echo<Construction> stepEcho(Pattern pattern) {
        Carrying across = new Carrying(
                this::image, track -> image(pattern, track), spot -> Optional.empty(), ply -> List.of(), piece -> true);
        return new Echo<>(
                step -> step instanceof Fold
                                || step instanceof Hem
                                || step instanceof Elastic
                                || step instanceof Topstitching
                        ? across
                                .onto(pattern.withSeams(List.of()).withConstruction(List.of(step)), pattern.pieces())
                                .construction()
                                .stream()
                                .filter(image ->
                                        image.tracks().size() == step.tracks().size())
                                .findFirst()
                        : Optional.empty(),
                (one, other) -> one.getClass().equals(other.getClass())
                        && one.tracks().stream()
                                .anyMatch(track -> other.tracks().stream()
                                        .anyMatch(second -> track.line().equals(second.line())
                                                && Seams.overlap(track.part(), second.part()))));
    }

    /** Puts back any line that went with its image, but that something on its own side still runs along. */
    private Pattern withUsedLines(Pattern after) {
        Pattern kept = after;
        for (Construction step : after.construction()) {
            for (Track track : step.tracks()) {
                if (!track.isOnEdge() && line(kept, track).isEmpty()) {
                    kept = Marking.line(kept, track.piece(), line(before, track).orElseThrow());
                }
            }
        }
        return kept;
    }

    private List<Part> image(Part part) {
        return symmetry.of(part.piece()).map(mirror -> mirror.of(part)).stream().toList();
    }

    private List<Track> image(Pattern pattern, Track track) {
        Optional<Mirror> mirror = symmetry.of(track.piece());
        Optional<Line> own = line(pattern, track);
        if (mirror.isEmpty() || own.isEmpty()) {
            return List.of();
        }
        Edge wanted = own.get().curve().mapped(mirror.get()::of);
        for (Line line : pattern.pieces().get(mirror.get().twin()).features().lines()) {
            int way = way(line.curve(), wanted);
            if (way != 0) {
                Track whole = Track.onLine(mirror.get().twin(), line.name());
                return List.of(
                        way > 0
                                ? whole.between(track.from(), track.to())
                                : whole.between(1 - track.from(), 1 - track.to()));
            }
        }
        return List.of();
    }

    private static Optional<Line> line(Pattern pattern, Track track) {
        return pattern.pieces().get(track.piece()).features().line(track.line());
    }

    /** 1 if two curves have the same ends, -1 if they have them the other way round, and otherwise 0. */
    private static int way(Edge one, Edge other) {
        if (meet(one.start(), other.start()) && meet(one.end(), other.end())) {
            return 1;
        }
        return meet(one.start(), other.end()) && meet(one.end(), other.start()) ? -1 : 0;
    }

    private static boolean meet(Point one, Point other) {
        return one.distance(other) < 2 * Mirror.SAME;
    }
}
