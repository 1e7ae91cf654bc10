package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** Lengthens, shortens, widens and narrows a garment along a line, and spreads a piece from a hinge. */
public final class Slashing {
    /** A cut keeps its direction in the next piece unless it meets the seam at less than about this sine. */
    private static final double GRAZING = 0.4;

    private final Pattern pattern;
    private final List<Slash> slashes = new ArrayList<>();

    private Slashing(Pattern pattern) {
        this.pattern = pattern;
    }

    /**
     * A cut and its image.
     *
     * @param onward whether they go on over every seam that they cross, so that both its sides change alike
     */
    public static List<Slash> cuts(Pattern pattern, Symmetry symmetry, Slash first, boolean onward) {
        Slashing slashing = new Slashing(pattern);
        Stream.concat(Stream.of(first), symmetry.of(first.piece()).map(first::reflected).stream())
                .forEach(seed -> slashing.follow(seed, onward));
        return slashing.slashes;
    }

    /** Opens each cut by a gap in metres, or takes cloth out if that is negative. */
    public static Pattern parted(Pattern pattern, List<Slash> cuts, double gap) {
        return applied(pattern, cuts, (slash, piece) -> slash.parting(piece, gap));
    }

    /** Each cut is hinged at its own point. */
    public static Pattern spread(Pattern pattern, List<Slash> cuts, double gap) {
        return applied(pattern, cuts, (slash, piece) -> slash.spreading(piece, gap));
    }

    private static Pattern applied(Pattern pattern, List<Slash> cuts, BiFunction<Slash, Piece, Deformation> opening) {
        List<Slash> left = new ArrayList<>(cuts);
        Pattern altered = pattern;
        while (!left.isEmpty()) {
            Slash slash = left.remove(0);
            Deformation moving = opening.apply(slash, altered.pieces().get(slash.piece()));
            altered = moving.applied(altered, slash.piece());
            left.replaceAll(later -> later.piece() == slash.piece() ? carried(later, moving) : later);
        }
        return altered;
    }

    private static Slash carried(Slash slash, Deformation moving) {
        Point at = moving.of(slash.at());
        return new Slash(
                slash.piece(),
                at,
                moving.of(slash.at().plus(slash.along().times(1e-4))).minus(at).unit());
    }

    private void follow(Slash seed, boolean onward) {
        List<Slash> own = new ArrayList<>();
        add(own, seed);
        for (int next = 0; next < own.size(); next++) {
            Slash slash = own.get(next);
            copies(slash).forEach(copy -> add(own, copy));
            for (List<List<Track>> sides : onward ? joins() : List.<List<List<Track>>>of()) {
                across(slash, sides.get(0), sides.get(1), own);
                across(slash, sides.get(1), sides.get(0), own);
            }
        }
    }

    private void add(List<Slash> own, Slash slash) {
        if (slashes.stream().noneMatch(slash::coincides)) {
            slashes.add(slash);
            own.add(slash);
        }
    }

    /** The same cut in each lining or facing that is a copy of the piece. */
    private Stream<Slash> copies(Slash slash) {
        return pattern.construction(Ply.class).stream()
                .filter(ply -> ply.host() == slash.piece()
                        && Linings.isCopy(
                                pattern.pieces().get(ply.piece()),
                                pattern.pieces().get(ply.host())))
                .map(ply -> new Slash(
                        ply.piece(), slash.at().mirrored(), slash.along().mirrored()));
    }

    /** The two sides of every seam, zip and row of stitching, but for those of patch pockets. */
    private List<List<List<Track>>> joins() {
        return Stream.concat(
                        pattern.seams().stream().map(seam -> List.of(Tracks.of(seam.a()), Tracks.of(seam.b()))),
                        pattern.construction().stream()
                                .filter(step -> step instanceof Zip
                                        || (step instanceof Stitching
                                                && step.tracks().stream().noneMatch(this::isUnderPatch)))
                                .map(Steps::sides))
                .toList();
    }

    private boolean isUnderPatch(Track track) {
        return pattern.pieces()
                .get(track.piece())
                .features()
                .line(track.line())
                .filter(line -> Deformation.carriesPatch(pattern, track.piece(), line))
                .isPresent();
    }

    private void across(Slash slash, List<Track> near, List<Track> far, List<Slash> own) {
        if (near.stream().noneMatch(track -> crosses(slash, track))
                || far.stream().anyMatch(track -> own.stream().anyMatch(other -> crosses(other, track)))) {
            return;
        }
        for (Tracks.Pair pair : Tracks.paired(pattern, near, far)) {
            // A dart that is cut across one leg goes no further.
            if (pair.b().piece() != slash.piece() && crosses(slash, pair.a())) {
                double share =
                        pattern.trace(pair.a()).crossings(slash.endless()).get(0);
                add(own, continued(slash, pair.b(), share));
                return;
            }
        }
    }

    private boolean crosses(Slash slash, Track track) {
        return track.piece() == slash.piece()
                && !pattern.trace(track).crossings(slash.endless()).isEmpty();
    }

    /** Level or upright in the next piece as in the last, unless that would run along the seam. */
    private Slash continued(Slash slash, Track entered, double share) {
        Trace trace = pattern.trace(entered);
        Point up = Placing.up(pattern.pieces().get(entered.piece()));
        boolean upright = Math.abs(slash.along().dot(Placing.up(pattern.pieces().get(slash.piece())))) > Math.sqrt(0.5);
        Point along = upright ? up : up.left();
        boolean grazes = Math.abs(along.cross(trace.direction(share))) < GRAZING;
        return new Slash(entered.piece(), trace.at(share), grazes ? along.left() : along);
    }
}
