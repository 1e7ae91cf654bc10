package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.dxf.Entity.Group;

/** The lines, points and text of a block or of the whole drawing, layer by layer, with inserted blocks expanded. */
final class Contents {
    private static final int MAX_POINTS = 2_000_000;
    private static final int MAX_DEPTH = 16;

    record Layer(List<Stroke> strokes, List<Coordinate> points, List<Label> labels) {
        Layer() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** Expands the blocks of one file, and holds all of them together to the limits. */
    static final class Expander {
        private final Map<String, Entity> blocks = new HashMap<>();
        private long work;

        Expander(List<Entity> blocks) {
            blocks.forEach(block -> this.blocks.put(block.text(2).toUpperCase(Locale.ROOT), block));
        }

        Contents expand(List<Entity> entities) {
            Contents contents = new Contents();
            add(contents, entities, new AffineTransformation(), "0", 0);
            return contents;
        }

        private void add(Contents into, List<Entity> entities, AffineTransformation place, String outer, int depth) {
            UnaryOperator<Coordinate> placed = point -> place.transform(point, new Coordinate());
            for (Entity entity : entities) {
                String name = entity.layer().equals("0") ? outer : entity.layer();
                Layer layer = into.layers.computeIfAbsent(name, unused -> new Layer());
                List<Coordinate> line = Curves.flatten(entity);
                work += line.size()
                        + entity.groups().size() / 8
                        + entity.parts().size() / 8
                        + 1;
                limit(work);
                if (entity.number(67, 0) == 1) {
                    continue; // paper space: title blocks and viewports
                }
                if (line.size() > 1) {
                    boolean dashed = entity.text(6).toUpperCase(Locale.ROOT).matches(".*(DASH|DOT|HIDDEN|CENTER).*");
                    layer.strokes().add(new Stroke(line, Math.max(0, entity.number(370, 0)), dashed).map(placed));
                } else if (entity.is("POINT")) {
                    layer.points().add(placed.apply(entity.point(10)));
                } else if (entity.is("INSERT")) {
                    Entity block = blocks.get(entity.text(2).toUpperCase(Locale.ROOT));
                    if (depth == MAX_DEPTH) {
                        throw entity.fault("nests blocks more than " + MAX_DEPTH + " deep");
                    }
                    if (block != null) {
                        add(into, block.parts(), placement(entity, block).compose(place), name, depth + 1);
                    }
                } else {
                    for (String text : lines(entity)) {
                        layer.labels().add(new Label(text, placed.apply(entity.point(10)), entity.number(40, 0)));
                    }
                }
            }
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

    private static AffineTransformation placement(Entity insert, Entity block) {
        return AffineTransformation.translationInstance(-block.number(10, 0), -block.number(20, 0))
                .scale(insert.number(41, 1), insert.number(42, 1))
                .rotate(Math.toRadians(insert.number(50, 0)))
                .translate(insert.number(10, 0), insert.number(20, 0))
                .scale(Curves.isTurnedOver(insert) ? -1 : 1, 1);
    }

    /** The lines of a text entity, without MTEXT's formatting codes. */
    static List<String> lines(Entity entity) {
        String text = switch (entity.type()) {
            case "TEXT", "ATTRIB" -> entity.text(1);
            case "MTEXT" ->
                entity.groups().stream()
                        .filter(group -> group.code() == 3 || group.code() == 1)
                        .map(Group::value)
                        .collect(Collectors.joining())
                        .replace("\\P", "\n")
                        .replace("\\~", " ")
                        .replaceAll("\\\\[ACcFfHQTWp][^;]{0,100};|\\\\[LlOoKk]|[{}]", "");
            default -> "";
        };
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
