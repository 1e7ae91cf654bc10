package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Stroke;

/** The lines, points and text of a block or of the whole drawing, layer by layer, with inserted blocks expanded. */
final class Contents {
    private static final int MAX_POINTS = 2_000_000;

    record Layer(List<Stroke> strokes, List<Coordinate> points, List<Label> labels) {
        Layer() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private final Map<String, Layer> layers = new LinkedHashMap<>();

    static void limit(long points) {
        if (points > MAX_POINTS) {
            throw new PatternException("the drawing has more than " + MAX_POINTS + " points");
        }
    }

    Map<String, Layer> layers() {
        return layers;
    }

    /** Some programs write AAMA's layer 1 as 01. */
    static String key(String layer) {
        return layer.length() == 2 && layer.matches("0[1-9]") ? layer.substring(1) : layer;
    }

    /** The layer, to add to. */
    Layer open(String name) {
        return layers.computeIfAbsent(key(name), unused -> new Layer());
    }

    Layer layer(String name) {
        return layers.getOrDefault(name, new Layer());
    }

    <T> List<T> all(Function<Layer, List<T>> kind) {
        return layers.values().stream()
                .flatMap(layer -> kind.apply(layer).stream())
                .toList();
    }

    void scale(double unit) {
        UnaryOperator<Coordinate> scaled = point -> new Coordinate(point.x * unit, point.y * unit);
        for (Layer layer : layers.values()) {
            layer.strokes().replaceAll(stroke -> stroke.map(scaled));
            layer.points().replaceAll(scaled);
            layer.labels().replaceAll(label -> new Label(label.text(), scaled.apply(label.at()), label.height()));
        }
    }
}
