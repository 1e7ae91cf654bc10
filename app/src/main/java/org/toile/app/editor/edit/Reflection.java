package org.toile.app.editor.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** The features of a piece that is unfolded: its own, and their images. What is its own image is there once. */
final class Reflection {
    /** m. */
    private static final double SAME = 0.001;

    private final Features features;

    /** The name of each line's image. */
    private final Map<String, String> images = new HashMap<>();

    Reflection(Features half, UnaryOperator<Point> reflect) {
        Features image = half.mapped(reflect);
        Predicate<Point> onFold = point -> reflect.apply(point).distance(point) < SAME;
        List<Line> lines = half.lines();
        for (Line line : image.lines()) {
            if (!line.curve().points().stream().allMatch(onFold)) {
                lines = Marking.plus(lines, line);
                images.put(line.name(), lines.get(lines.size() - 1).name());
            }
        }
        features = half.withLines(lines)
                .withPoints(Lists.joined(
                        half.points(),
                        image.points().stream().filter(onFold.negate()).toList()))
                .withPleats(Lists.joined(
                        half.pleats(),
                        image.pleats().stream()
                                .filter(pleat -> !runsOn(pleat, reflect))
                                .toList()));
    }

    Features features() {
        return features;
    }

    /** Of a track on a line; empty if that lies on the fold. */
    List<Track> image(Track track) {
        return Stream.ofNullable(images.get(track.line()))
                .map(name -> Track.onLine(track.piece(), name).between(track.from(), track.to()))
                .toList();
    }

    /** A pleat that is square to the fold runs across both halves by itself. */
    private static boolean runsOn(Pleat pleat, UnaryOperator<Point> reflect) {
        Point along = pleat.end().minus(pleat.start()).unit();
        return Stream.of(pleat.start(), pleat.end())
                .allMatch(point -> Math.abs(along.cross(reflect.apply(point).minus(point))) < SAME);
    }
}
