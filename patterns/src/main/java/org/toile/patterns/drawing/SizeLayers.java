package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Sizes that each have their own layers or groups. What is on none of those belongs to every size.
 *
 * @param <T> a part of the drawing
 */
public final class SizeLayers<T> {
    /** The most that a size's drawing outgrows the one before, by area. */
    private static final double LARGEST_STEP = 1.5;

    private final List<T> parts;
    private final Function<T, List<String>> names;
    private final Function<T, List<Stroke>> lines;

    /** For each part, {@code names} gives those of the layers that it is on, outermost first. */
    public SizeLayers(List<T> parts, Function<T, List<String>> names, Function<T, List<Stroke>> lines) {
        this.parts = parts;
        this.names = names;
        this.lines = lines;
    }

    /**
     * The pieces that {@code tracer} finds in the size asked for, or else in the middle one.
     *
     * @param only the drawing's size if its layers prove not to be sizes; empty if it names none
     */
    public Traced trace(
            String only, @Nullable String wanted, Function<List<T>, List<Tracing>> tracer, List<String> warnings) {
        List<String> sizeOfPart = sizeOfEachPart(SizeNames::stated);
        List<String> sizes = ordered(linesBySize(sizeOfPart));
        for (boolean bare : new boolean[] {true, false}) {
            if (sizes.size() < 2) {
                List<String> guess = sizeOfEachPart(bare ? SizeNames::bare : SizeNames::within);
                List<String> graded = graded(linesBySize(guess), bare);
                if (!graded.isEmpty()) {
                    sizeOfPart = guess;
                    sizes = graded;
                    warnings.add("The layers named for " + String.join(", ", sizes)
                            + " were taken for sizes, since each is a little larger than the last.");
                }
            }
        }
        if (sizes.size() < 2) {
            List<String> one = only.isEmpty() ? List.of() : List.of(only);
            return new Traced(one, Traced.choose(one, only, wanted), tracer.apply(parts));
        }
        String size = Traced.choose(sizes, sizes.get(sizes.size() / 2), wanted);
        List<T> chosen = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (sizeOfPart.get(i).equals(size) || !sizes.contains(sizeOfPart.get(i))) {
                chosen.add(parts.get(i));
            }
        }
        return new Traced(sizes, size, tracer.apply(chosen));
    }

    /** Whether the layers are sizes at all. */
    public boolean areSizes() {
        return !trace("", null, unused -> List.of(), new ArrayList<>()).sizes().isEmpty();
    }

    /** In the spelling that each size first has. */
    private List<String> sizeOfEachPart(UnaryOperator<String> sizeIn) {
        Map<String, String> byName = new HashMap<>();
        Map<String, String> spelling = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        // A group round the whole drawing, such as "Size 36-44", tells no size from another.
        parts.stream()
                .filter(part -> !lines.apply(part).isEmpty())
                .map(part -> new HashSet<>(names.apply(part)))
                .reduce((common, next) -> {
                    common.retainAll(next);
                    return common;
                })
                .ifPresent(common -> common.forEach(name -> byName.put(name, "")));
        return parts.stream()
                .map(part -> names.apply(part).stream()
                        .map(name -> byName.computeIfAbsent(name, sizeIn))
                        .filter(size -> !size.isEmpty())
                        .findFirst()
                        .map(size -> spelling.computeIfAbsent(size, first -> first))
                        .orElse(""))
                .toList();
    }

    private Map<String, List<Stroke>> linesBySize(List<String> sizeOfPart) {
        Map<String, List<Stroke>> bySize = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            List<Stroke> own = lines.apply(parts.get(i));
            if (!sizeOfPart.get(i).isEmpty() && !own.isEmpty()) {
                bySize.computeIfAbsent(sizeOfPart.get(i), unused -> new ArrayList<>())
                        .addAll(own);
            }
        }
        return bySize;
    }

    /** Smallest first if the names tell, or else as drawn. */
    private static List<String> ordered(Map<String, ?> bySize) {
        List<String> sizes = new ArrayList<>(bySize.keySet());
        if (sizes.stream().noneMatch(size -> Double.isNaN(SizeNames.rank(size)))) {
            sizes.sort(Comparator.comparingDouble(SizeNames::rank));
        }
        return sizes;
    }

    /** The names whose drawings grow as sizes do; none if they do not. */
    private static List<String> graded(Map<String, List<Stroke>> bySize, boolean bare) {
        if (bySize.size() < 2) {
            return List.of();
        }
        Map<String, Geometry> hulls = new LinkedHashMap<>();
        bySize.forEach((size, strokes) -> hulls.put(size, hull(strokes)));
        double median =
                hulls.values().stream().map(Geometry::getArea).sorted().toList().get(hulls.size() / 2);
        hulls.values().removeIf(hull -> hull.getArea() <= 0.2 * median); // a numbered layer of marks
        if (!grows(hulls, bare)) {
            hulls.remove("0"); // a size in America, but also DXF's default layer
        }
        return grows(hulls, bare) ? ordered(hulls) : List.of();
    }

    /**
     * Pieces are numbered too, so the drawings must lie over one another, or be numbered in even steps of two or more.
     * Just two that are numbered 1 and 2, or the like, are a sew line and a cut line.
     */
    private static boolean grows(Map<String, Geometry> hulls, boolean bare) {
        List<String> sizes = ordered(hulls);
        List<Geometry> shapes = sizes.stream().map(hulls::get).toList();
        if (sizes.size() < 2 || (sizes.size() == 2 && SizeNames.rank(sizes.get(0)) < 4)) {
            return false;
        }
        double step = SizeNames.rank(sizes.get(1)) - SizeNames.rank(sizes.get(0));
        boolean stepped = bare && sizes.size() > 2 && step >= 2;
        boolean stacked = true;
        for (int i = 1; i < sizes.size(); i++) {
            double growth = shapes.get(i).getArea() / shapes.get(i - 1).getArea();
            if (!(growth > 1 && growth < LARGEST_STEP)) {
                return false;
            }
            stepped &= SizeNames.rank(sizes.get(i)) - SizeNames.rank(sizes.get(i - 1)) == step;
            stacked &= Outlines.overlap(ring(shapes.get(i)), ring(shapes.get(i - 1)))
                    > 0.8 * shapes.get(i - 1).getArea();
        }
        return stacked || stepped;
    }

    private static Geometry hull(List<Stroke> strokes) {
        Coordinate[] points =
                strokes.stream().flatMap(stroke -> stroke.points().stream()).toArray(Coordinate[]::new);
        return new ConvexHull(points, Ring.GEOMETRY).getConvexHull();
    }

    private static Ring ring(Geometry hull) {
        return new Ring(List.of(hull.getCoordinates()));
    }
}
