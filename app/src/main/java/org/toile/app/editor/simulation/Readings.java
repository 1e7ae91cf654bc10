package org.toile.app.editor.simulation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.toile.app.fit.Intersections;

/**
 * What the fit maps show, of a finished drape or of one frame of a motion.
 *
 * @param strain 0.05 is 5% longer
 * @param pressure Pa
 * @param distance from the body, m
 * @param crossings where the cloth passes through something
 */
public record Readings(Reading strain, Reading pressure, Reading distance, List<Vector3dc> crossings) {

    /** Each with the greatest range of them all, so that their maps can be compared. */
    public static List<Readings> onOneScale(List<Readings> all) {
        BiFunction<Readings, Function<Readings, Reading>, Reading> widened = (own, kind) -> new Reading(
                kind.apply(own).values(),
                all.stream().map(kind).mapToDouble(Reading::most).max().orElseThrow());
        return all.stream()
                .map(own -> new Readings(
                        own.strain,
                        widened.apply(own, Readings::pressure),
                        widened.apply(own, Readings::distance),
                        own.crossings))
                .toList();
    }

    static List<Vector3dc> places(Intersections found) {
        return Stream.of(found.cloth(), found.body(), found.buried())
                .flatMap(List::stream)
                .map(Intersections.Mark::at)
                .toList();
    }
}
