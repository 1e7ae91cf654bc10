package org.toile.app.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.TapeLine.Kind;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;

/** Finds one garment's own bust, waist and hip lines. Heights are above the floor, and all lengths are in metres. */
final class TrunkLines {
    private static final double STEP = 0.01;

    /** A line may be taken this many steps off its level, where an edge is in the way. */
    private static final int NEAR_STEPS = 3;

    /** A hem band lower than this under the body's waist is no waistband, nor is a cropped edge higher above it. */
    private static final double NEAR_WAIST = 0.05;

    /** A seam is the waist seam within this share of the way from the body's waist to its bust or its hips. */
    private static final double WAIST_REACH = 0.6;

    private static final double WIDEST_BAND = 0.1;

    /** The share of a turn that the unsewn opening for a zip may span. */
    private static final double PLACKET = 0.06;

    /** A garment is shaped at the waist if it is narrower there by this much. */
    private static final double SHAPING = 0.005;

    /** The share by which a bodice narrows from the body's waist to an edge that hangs under it. */
    private static final double TAPER = 0.03;

    private static final Comparator<TapeLine> BY_LENGTH = Comparator.comparingDouble(TapeLine::length);

    private final Landmarks body;
    private final TrunkCuts cuts;
    /** The seams and edges that go round the trunk. */
    private final List<TapeLine> rings;
    /** Whether it ends near the waist or under it, so that nothing but its waist decides where it hangs. */
    private final boolean hangsFromWaist;
    /** The upper edge of such a garment, and any seams just under it. */
    private final List<TapeLine> band;

    TrunkLines(DrapedMesh cloth, int garment, Avatar avatar, Seamlines seams) {
        body = avatar.landmarks();
        cuts = new TrunkCuts(cloth, garment, avatar);
        Vector3dc axis = Joint.WAIST.on(avatar.skeleton().spine());
        rings = Stream.concat(
                        seams.levelLoops(axis, body.crotch()).stream(),
                        seams.levelArcs(axis, body.crotch(), cuts.open ? TrunkCuts.MOST_GAP : PLACKET).stream())
                .toList();
        double top = top(cloth, garment);
        hangsFromWaist = top < body.waist() + WAIST_REACH * (body.bust() - body.waist());
        double upper = rings.stream().mapToDouble(TapeLine::height).max().orElse(0);
        band = hangsFromWaist && upper > height(top) - WIDEST_BAND
                ? between(upper - WIDEST_BAND, upper).toList()
                : List.of();
    }

    /** At the body's bust, or under the armholes where those are lower. */
    Optional<TapeLine> bust() {
        if (hangsFromWaist) {
            return Optional.empty();
        }
        double level = height(body.bust());
        for (int step = 0; step * STEP < WAIST_REACH * (body.bust() - body.waist()); step++) {
            double height = level - step * STEP;
            Optional<TapeLine> line = cuts.at(height);
            if (line.isPresent()) {
                return line;
            }
            if (step >= NEAR_STEPS && !cuts.coversCentres(height)) {
                break;
            }
        }
        return Optional.empty();
    }

    Optional<TapeLine> waist() {
        if (hangsFromWaist) {
            boolean banded = band.stream().map(TapeLine::kind).distinct().count() > 1;
            return shortest(band.stream())
                    .map(line -> banded ? new TapeLine(Kind.BAND, line.open(), line.height(), line.stretches()) : line);
        }
        double level = height(body.waist());
        double low = level - WAIST_REACH * (body.waist() - body.hips());
        double high = level + WAIST_REACH * (body.bust() - body.waist());
        List<TapeLine> near = between(low, high)
                .filter(line -> line.height() > level - NEAR_WAIST || !isHemBand(line))
                .toList();
        return shortest(near.stream().filter(line -> line.kind() == Kind.SEAM)).or(() -> unseamedWaist(level, near));
    }

    /** An edge well under the waist is a hem, unless the garment tapers to it as a bodice does. */
    private Optional<TapeLine> unseamedWaist(double level, List<TapeLine> edges) {
        Optional<TapeLine> across = narrowest(level);
        double tapered = across.map(line -> (1 - TAPER) * line.length()).orElse(0.0);
        Stream<TapeLine> waistEdges = edges.stream()
                .filter(edge -> edge.height() < level + NEAR_WAIST)
                .filter(edge -> edge.height() > level - NEAR_WAIST || edge.length() < tapered);
        return shortest(Stream.concat(waistEdges, across.stream()));
    }

    /** Whether a line is one side of a band that finishes the garment, as the rib of a sweatshirt does. */
    private boolean isHemBand(TapeLine line) {
        return between(line.height() - WIDEST_BAND, line.height() + WIDEST_BAND)
                .anyMatch(other -> other.kind() != line.kind());
    }

    /**
     * As far under the garment's waist as the body's hips are under its own. A garment that hangs from the shoulders
     * has that line at the body's hips.
     *
     * @param thigh the line just under its crotch, if it has legs
     */
    Optional<TapeLine> hips(Optional<TapeLine> thigh) {
        if (hangsFromWaist && band.isEmpty()) {
            return Optional.empty();
        }
        // A waist above the body's is cut high rather than hanging high, so it does not raise the hip line.
        double sag = hangsFromWaist ? Math.max(0, height(body.waist()) - middleOfBand()) : 0;
        double own = height(body.hips()) - sag;
        // Low-rise trousers would otherwise be measured through the fork, which adds width that goes between the legs.
        double level = Math.max(
                own,
                thigh.map(line -> line.height() + body.hips() - body.crotch()).orElse(own));
        List<TapeLine> near = between(level - NEAR_STEPS * STEP, level + NEAR_STEPS * STEP)
                .filter(line -> !band.contains(line))
                .toList();
        return shortest(near.stream().filter(line -> line.kind() == Kind.SEAM))
                .or(() -> thigh.isPresent() ? cuts.at(level) : cuts.curvedAt(level))
                .or(() -> shortest(near.stream()));
    }

    /** The line at a level, or one near it where the garment is drawn in between wider lines above and below. */
    private Optional<TapeLine> narrowest(double level) {
        int steps = (int) Math.round(NEAR_WAIST / STEP);
        List<TapeLine> lines = IntStream.rangeClosed(-steps, steps)
                .mapToObj(step -> cuts.at(level + step * STEP))
                .flatMap(Optional::stream)
                .toList();
        return cuts.at(level).map(line -> {
            TapeLine least = lines.stream().min(BY_LENGTH).orElse(line);
            double ends =
                    Math.min(lines.get(0).length(), lines.get(lines.size() - 1).length());
            return least.length() < Math.min(ends, line.length()) - SHAPING ? least : line;
        });
    }

    private double middleOfBand() {
        var heights = band.stream().mapToDouble(TapeLine::height).summaryStatistics();
        return (heights.getMin() + heights.getMax()) / 2;
    }

    private Stream<TapeLine> between(double low, double high) {
        return rings.stream().filter(line -> line.height() >= low && line.height() <= high);
    }

    /** An open line may stop short at a wrinkle that looks like an opening, so any closed one comes first. */
    private static Optional<TapeLine> shortest(Stream<TapeLine> lines) {
        return lines.min(Comparator.comparing(TapeLine::open).thenComparing(BY_LENGTH));
    }

    private double height(double y) {
        return y - body.floor();
    }

    private static double top(DrapedMesh cloth, int garment) {
        return IntStream.range(0, cloth.surface().triangles().length)
                .filter(corner -> Meshes.garment(cloth, corner) == garment)
                .mapToDouble(corner ->
                        cloth.surface().positions()[3 * cloth.surface().triangles()[corner] + 1])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
