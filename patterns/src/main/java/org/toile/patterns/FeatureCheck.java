package org.toile.patterns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.making.Area;
import org.toile.patterns.making.Cuts;
import org.toile.patterns.making.Tuck;

/** Refuses lines, points and pleats that do not fit in their piece. */
record FeatureCheck(Piece piece, Area area) {
    private static final int MAX_OF_EACH = 200;
    private static final int MAX_LAYERS = 8;

    /** Of a line, and of a pleat's depth, m. */
    private static final double SHORTEST = 0.005;

    /** A line is looked at in steps of this length, m. */
    private static final double STEP = 0.002;

    /** Of two pleats, this much cloth has to show between their hidden strips, m. */
    private static final double BETWEEN_PLEATS = 0.003;

    static void check(Piece piece) {
        if (!piece.features().equals(Features.NONE)) {
            new FeatureCheck(piece, new Area(piece.outline())).run();
        }
    }

    static boolean isOnCloth(Piece piece, Area area, Point point) {
        return area.reaches(point, Area.ON_OUTLINE)
                && piece.holes().stream().map(Area::new).noneMatch(hole -> isWellInside(hole, point));
    }

    private static boolean isWellInside(Area area, Point point) {
        return area.contains(point) && !area.isOnOutline(point);
    }

    private void run() {
        Features features = piece.features();
        require(
                Stream.of(features.lines(), features.points(), features.pleats())
                        .allMatch(list -> list.size() <= MAX_OF_EACH),
                "it has more than the limit of " + MAX_OF_EACH + " lines, points or pleats");
        require(features.layers().size() <= MAX_LAYERS, "it has more than the limit of " + MAX_LAYERS + " layers");
        features.pleats().forEach(this::checkPleat);
        require(Set.copyOf(features.pleats()).size() == features.pleats().size(), "two of its pleats overlap");
        Set<String> names = new HashSet<>();
        for (Line line : features.lines()) {
            require(!line.name().isEmpty() && names.add(line.name()), "each of its lines needs a name of its own");
            checkLine(line, "line \"" + line.name() + "\"");
        }
        for (Point point : features.points()) {
            require(point.isFinite() && isOnCloth(piece, area, point), "a point is outside it");
        }
        checkApart(Tuck.all(piece));
    }

    private void checkLine(Line line, String what) {
        require(
                line.curve().points().stream().allMatch(point -> point.isFinite() && area.reaches(point, 1)),
                what + " is outside it");
        Trace trace = line.curve().trace();
        require(trace.length() >= SHORTEST, what + " is under 5 mm long");
        require(samples(trace).allMatch(point -> isOnCloth(piece, area, point)), what + " is outside it");
        if (line.kind() == Line.Kind.SLIT) {
            require(
                    !area.isOnOutline(trace.at(0)) || !area.isOnOutline(trace.at(1)),
                    what + " would cut it in two; a slit has at most one end on the outline");
        } else if (line.kind() == Line.Kind.DART) {
            require(
                    line.width() > 0 && line.width() < trace.length(),
                    what + " is a dart, so its width must be over 0 and under its length");
            require(
                    Cuts.legs(line).stream()
                            .flatMap(leg -> samples(leg.trace()))
                            .allMatch(point -> isWellInside(area, point) && isOnCloth(piece, area, point)),
                    what + " is a dart, and is not wholly inside it");
        }
        if (line.kind() != Line.Kind.GUIDE) {
            checkUncrossed(line, what);
        }
    }

    private void checkUncrossed(Line cut, String what) {
        Stream<Trace> others = Stream.concat(
                piece.features().lines().stream()
                        .filter(other -> !other.equals(cut) && other.kind() != Line.Kind.GUIDE)
                        .flatMap(other -> Cuts.legs(other).stream().map(Edge::trace)),
                Tuck.all(piece).stream().flatMap(tuck -> Stream.of(tuck.outer(), tuck.inner(), tuck.base())));
        require(
                others.noneMatch(other -> Cuts.legs(cut).stream()
                        .anyMatch(leg -> !leg.trace().crossings(other).isEmpty())),
                what + " crosses a pleat, a dart or a slit");
    }

    private static Stream<Point> samples(Trace trace) {
        int steps = 1 + (int) (trace.length() / STEP);
        return IntStream.rangeClosed(0, steps).mapToObj(i -> trace.at((double) i / steps));
    }

    private void checkPleat(Pleat pleat) {
        require(
                pleat.start().isFinite()
                        && pleat.end().isFinite()
                        && pleat.start().distance(pleat.end()) >= SHORTEST,
                "a pleat needs two points at least 5 mm apart");
        require(
                Math.min(pleat.depth(), pleat.endDepth()) >= SHORTEST && Math.max(pleat.depth(), pleat.endDepth()) < 1,
                "a pleat's depth must be from 5 mm to 1 m");
        require(pleat.pressed() >= 0 && pleat.stitched() >= 0, "a pleat cannot be pressed or stitched for less than 0");
    }

    private void checkApart(List<Tuck> tucks) {
        for (Tuck tuck : tucks) {
            for (int end = 0; end <= 1; end++) {
                require(
                        tuck.past(tuck.outer(), tuck.inner().at(end)) > SHORTEST / 2,
                        "a pleat tapers to nothing before it reaches the outline");
                for (Tuck other : tucks) {
                    require(
                            other.pleat().equals(tuck.pleat())
                                    || (!other.hides(tuck.outer().at(end), -BETWEEN_PLEATS)
                                            && !other.hides(tuck.base().at(end), -BETWEEN_PLEATS)),
                            "two of its pleats overlap");
                }
            }
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw PatternException.inPiece(piece.name(), otherwise);
        }
    }
}
