package org.toile.app.editor.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.toile.app.project.Garment;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** Which of a garment's pieces are linked across the body. It is read from their shapes and places. */
public final class Symmetry {
    /** Twins start at the same height to within this, m. */
    private static final double LEVEL = 0.05;

    /** The least cosine between directions, or angles round the body, that are to be the same. */
    private static final double ALIGNED = 0.9;

    private static final Set<BodyPart> MIDDLE = Set.of(BodyPart.TORSO, BodyPart.HIPS, BodyPart.NECK);

    private final Garment garment;
    private final Pattern pattern;
    private final Map<Integer, Optional<Mirror>> found = new HashMap<>();

    public Symmetry(Garment garment) {
        this.garment = garment;
        pattern = garment.pattern();
    }

    public boolean isOf(Garment other) {
        return garment.equals(other);
    }

    /** Empty if the piece has no image, or if the user has unlinked either. */
    public Optional<Mirror> of(int piece) {
        return possible(piece).filter(mirror -> isLinked(piece) && isLinked(mirror.twin()));
    }

    public Optional<Mirror> possible(int piece) {
        return piece < pattern.pieces().size() ? found.computeIfAbsent(piece, this::find) : Optional.empty();
    }

    /**
     * Makes a change at some points of a piece, and then at their images.
     *
     * @param change must leave the rest of the piece where it is
     */
    public Pattern onBothSides(int piece, List<Point> points, Change change) {
        Pattern once = change.make(pattern, piece, points);
        return of(piece)
                .filter(mirror -> !points.stream().allMatch(mirror::isOnFold))
                .map(mirror -> change.make(
                        once, mirror.twin(), points.stream().map(mirror::of).toList()))
                .orElse(once);
    }

    /** An edit that is told where to act by points, since those outlast changes to the numbers of edges. */
    public interface Change {
        Pattern make(Pattern pattern, int piece, List<Point> points);
    }

    private boolean isLinked(int piece) {
        return !garment.unlinked().contains(pattern.pieces().get(piece).name());
    }

    private Optional<Mirror> find(int piece) {
        return IntStream.concat(
                        IntStream.of(piece), IntStream.range(0, pattern.pieces().size()))
                .distinct()
                .filter(twin -> role(twin) == role(piece))
                .boxed()
                .flatMap(twin -> Mirror.between(pattern, piece, twin).stream())
                .filter(this::liesAcrossTheBody)
                .findFirst();
    }

    private Features.Role role(int piece) {
        return pattern.pieces().get(piece).features().role();
    }

    private boolean liesAcrossTheBody(Mirror mirror) {
        Piece own = pattern.pieces().get(mirror.piece()),
                twin = pattern.pieces().get(mirror.twin());
        if (own.placement() instanceof Placement.InSpace here && twin.placement() instanceof Placement.InSpace there) {
            return own.edges().stream()
                    .map(Edge::start)
                    .allMatch(corner ->
                            here.locate(corner).mul(-1, 1, 1).distance(there.locate(mirror.of(corner))) < LEVEL);
        }
        if (!(own.placement() instanceof Placement.OnBody here && twin.placement() instanceof Placement.OnBody there)) {
            return false;
        }
        Point up = Placing.up(twin);
        double rise = mirror.of(here.anchor()).minus(there.anchor()).dot(up);
        boolean opposite =
                mirror.isFold() ? MIDDLE.contains(here.part()) : Placing.opposite(here.part()) == there.part();
        return opposite
                && Math.cos(here.around() + there.around()) > ALIGNED
                && mirror.direction(Placing.up(own)).dot(up) > ALIGNED
                && Math.abs(there.down() - rise - here.down()) < LEVEL;
    }
}
