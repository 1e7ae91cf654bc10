package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;
import org.toile.patterns.making.Area;

/** Shares a piece's features and construction out between the two halves that it is cut into. */
final class Halves {
    /** What a cut leaves of a line or a pleat is dropped if it is shorter than this, m. */
    private static final double STUB = 0.005;

    /** The stretch of a line between two shares, which is now a line of its own. */
    private record Portion(String line, double from, double to, Track whole) {}

    private final Pattern pattern;
    private final Piece piece;
    private final List<Integer> indices;
    private final List<Area> areas;
    private final List<Portion> portions = new ArrayList<>();
    private final List<Piece> halves = new ArrayList<>();

    /** The first half takes the piece's index, and the second comes last. Each ends with the cut edge. */
    Halves(Pattern pattern, int index, Piece first, Piece second) {
        this.pattern = Plies.stated(pattern, index);
        piece = pattern.pieces().get(index);
        indices = List.of(index, pattern.pieces().size());
        areas = List.of(new Area(first.outline()), new Area(second.outline()));
        Trace cut = first.edges().get(first.edges().size() - 1).trace();
        for (Piece bare : List.of(first, second)) {
            int side = halves.size();
            Features features = piece.features();
            Piece half = bare.withFeatures(features.withLines(lines(side, cut))
                    .withPoints(features.points().stream()
                            .filter(point -> sideOf(point) == side)
                            .toList())
                    .withPleats(features.pleats().stream()
                            .flatMap(pleat -> pleat(pleat, side).stream())
                            .toList()));
            try {
                PatternCheck.check(half);
            } catch (PatternException e) {
                throw new PatternException(
                        "a cut must leave the piece's pleats, darts and slits whole, but " + e.reason());
            }
            halves.add(half);
        }
    }

    /** @param edges where each stretch of the piece's outline now is */
    Pattern pattern(Function<Part, List<Part>> edges) {
        int index = indices.get(0);
        Carrying carrying = Carrying.UNCHANGED
                .edgesOf(index, edges)
                .linesOf(index, this::tracks)
                .spotsOf(index, point -> new Construction.Spot(indices.get(sideOf(point)), point));
        List<Piece> pieces = Lists.plus(Lists.with(pattern.pieces(), index, halves.get(0)), halves.get(1));
        Pattern stitched = carrying.onto(pattern, pieces);
        return carrying.withPlies(ply -> plies(ply, stitched)).onto(pattern, pieces);
    }

    /** Both halves of a ply lie on its host. A ply on the piece lies on the halves that it is stitched to, or on both. */
    private List<Ply> plies(Ply ply, Pattern stitched) {
        if (ply.piece() == indices.get(0)) {
            return indices.stream()
                    .map(half -> new Ply(half, ply.host(), ply.over()))
                    .toList();
        } else if (ply.host() != indices.get(0)) {
            return List.of(ply);
        }
        List<Integer> held = indices.stream()
                .filter(half -> Plies.isStitched(stitched, ply.piece(), half))
                .toList();
        return (held.isEmpty() ? indices : held)
                .stream().map(half -> new Ply(ply.piece(), half, ply.over())).toList();
    }

    private int sideOf(Point point) {
        return areas.get(0).contains(point)
                        || (!areas.get(1).contains(point) && areas.get(0).isOnOutline(point))
                ? 0
                : 1;
    }

    private List<Line> lines(int side, Trace cut) {
        List<Line> lines = List.of();
        for (Line line : piece.features().lines()) {
            Trace trace = line.curve().trace();
            List<Double> cuts = new ArrayList<>(List.of(0.0));
            for (double share : trace.crossings(cut)) {
                if (Math.min(share, 1 - share) * trace.length() > Area.ON_OUTLINE / 2) {
                    cuts.add(share);
                }
            }
            cuts.add(1.0);
            if (cuts.size() > 2 && line.kind() != Line.Kind.GUIDE) {
                throw new PatternException("a cut must not run through a dart or a slit");
            }
            for (int i = 1; i < cuts.size(); i++) {
                double from = cuts.get(i - 1);
                double to = cuts.get(i);
                if ((cuts.size() == 2 || (to - from) * trace.length() > STUB)
                        && sideOf(trace.at((from + to) / 2)) == side) {
                    lines = Marking.plus(lines, Marking.along(line, Curves.stretch(line.curve(), from, to)));
                    portions.add(new Portion(
                            line.name(),
                            from,
                            to,
                            Track.onLine(
                                    indices.get(side),
                                    lines.get(lines.size() - 1).name())));
                }
            }
        }
        return lines;
    }

    private List<Track> tracks(Track track) {
        double low = Math.min(track.from(), track.to());
        double high = Math.max(track.from(), track.to());
        List<Track> rising = portions.stream()
                .filter(portion -> portion.line().equals(track.line())
                        && Math.min(high, portion.to()) - Math.max(low, portion.from()) > 1e-9)
                .sorted(Comparator.comparingDouble(Portion::from))
                .map(portion -> portion.whole()
                        .between(
                                Math.max(0, (low - portion.from()) / (portion.to() - portion.from())),
                                Math.min(1, (high - portion.from()) / (portion.to() - portion.from()))))
                .toList();
        return track.from() < track.to() ? rising : Tracks.backwards(rising);
    }

    /** A pleat that is cut across goes on in the other half, as deep and as far pressed as it was there. */
    private Optional<Pleat> pleat(Pleat pleat, int side) {
        Trace middle = new Area(piece.outline())
                .chord(pleat.start(), pleat.end())
                .orElseGet(() -> new Trace(List.of(pleat.start(), pleat.end())));
        Point along = pleat.end().minus(pleat.start());
        ToDoubleFunction<Point> depth = at -> pleat.depth()
                + (pleat.endDepth() - pleat.depth()) * along.dot(at.minus(pleat.start())) / along.dot(along);
        return areas.get(side).inside(middle).stream()
                .filter(part -> part.length() > STUB)
                .findFirst()
                .map(part -> {
                    double skipped = part.at(0).distance(middle.at(0));
                    return middle.length() - part.length() < STUB
                            ? pleat
                            : new Pleat(
                                    pleat.kind(),
                                    part.at(0),
                                    part.at(1),
                                    depth.applyAsDouble(part.at(0)),
                                    depth.applyAsDouble(part.at(1)),
                                    Math.max(0, pleat.pressed() - skipped),
                                    Math.max(0, pleat.stitched() - skipped));
                });
    }
}
