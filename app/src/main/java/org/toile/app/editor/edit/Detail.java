package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.toile.patterns.Construction;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/**
 * One of a piece's lines, points or pleats, or one step of the construction.
 *
 * @param piece the piece that has it; for a step, the first that it names
 * @param index into that piece's list of such features, or into the pattern's steps
 */
public record Detail(Kind kind, int piece, int index) {
    public enum Kind {
        LINE,
        POINT,
        PLEAT,
        STEP
    }

    public static Detail ofStep(Pattern pattern, int index) {
        return new Detail(
                Kind.STEP, Steps.pieces(pattern.construction().get(index)).get(0), index);
    }

    /** The line that a track is on. */
    public static Detail ofLine(Pattern pattern, Track track) {
        List<Line> lines = pattern.pieces().get(track.piece()).features().lines();
        return new Detail(
                Kind.LINE,
                track.piece(),
                lines.stream().map(Line::name).toList().indexOf(track.line()));
    }

    /** The features piece by piece, and then the steps. */
    public static List<Detail> all(Pattern pattern) {
        List<Detail> all = new ArrayList<>();
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            Features features = pattern.pieces().get(piece).features();
            addEach(all, Kind.LINE, piece, features.lines());
            addEach(all, Kind.POINT, piece, features.points());
            addEach(all, Kind.PLEAT, piece, features.pleats());
        }
        IntStream.range(0, pattern.construction().size()).forEach(step -> all.add(ofStep(pattern, step)));
        return all;
    }

    /** Those that an edit has put at the ends of their lists. */
    public static List<Detail> added(Pattern before, Pattern after) {
        Set<Detail> earlier = Set.copyOf(all(before));
        return all(after).stream().filter(detail -> !earlier.contains(detail)).toList();
    }

    private static void addEach(List<Detail> all, Kind kind, int piece, List<?> features) {
        IntStream.range(0, features.size()).forEach(index -> all.add(new Detail(kind, piece, index)));
    }

    public boolean isIn(Pattern pattern) {
        return all(pattern).contains(this);
    }

    public Line line(Pattern pattern) {
        return features(pattern).lines().get(index);
    }

    public Point point(Pattern pattern) {
        return features(pattern).points().get(index);
    }

    public Pleat pleat(Pattern pattern) {
        return features(pattern).pleats().get(index);
    }

    public Construction step(Pattern pattern) {
        return pattern.construction().get(index);
    }

    /** What a sewist calls it, in lower case. */
    public String noun(Pattern pattern) {
        return switch (kind) {
            case LINE ->
                switch (line(pattern).kind()) {
                    case GUIDE -> "line";
                    case SLIT -> "slit";
                    case DART -> "dart";
                };
            case POINT -> "inner point";
            case PLEAT -> "pleat";
            case STEP -> Steps.noun(step(pattern));
        };
    }

    /** Steps follow a line that is given another name. */
    public Pattern set(Pattern pattern, Line line) {
        return withLines(
                pattern,
                Lists.with(features(pattern).lines(), index, line),
                track -> List.of(Track.onLine(piece, line.name()).between(track.from(), track.to())));
    }

    public Pattern set(Pattern pattern, Point point) {
        return Marking.change(pattern, piece, old -> old.withPoints(Lists.with(old.points(), index, point)));
    }

    public Pattern set(Pattern pattern, Pleat pleat) {
        return Marking.change(pattern, piece, old -> old.withPleats(Lists.with(old.pleats(), index, pleat)));
    }

    public Pattern set(Pattern pattern, Construction step) {
        return pattern.withConstruction(Lists.with(pattern.construction(), index, step));
    }

    /** A line takes with it whatever runs along it. */
    public Pattern remove(Pattern pattern) {
        return switch (kind) {
            case LINE -> withLines(pattern, Lists.without(features(pattern).lines(), index), track -> List.of());
            case POINT -> Marking.change(pattern, piece, old -> old.withPoints(Lists.without(old.points(), index)));
            case PLEAT -> Marking.change(pattern, piece, old -> old.withPleats(Lists.without(old.pleats(), index)));
            case STEP -> pattern.withConstruction(Lists.without(pattern.construction(), index));
        };
    }

    private Pattern withLines(Pattern pattern, List<Line> lines, Function<Track, List<Track>> onThisLine) {
        String name = line(pattern).name();
        return Carrying.UNCHANGED
                .linesOf(piece, track -> track.line().equals(name) ? onThisLine.apply(track) : List.of(track))
                .onto(
                        pattern,
                        Marking.change(pattern, piece, old -> old.withLines(lines))
                                .pieces());
    }

    private Features features(Pattern pattern) {
        return pattern.pieces().get(piece).features();
    }
}
