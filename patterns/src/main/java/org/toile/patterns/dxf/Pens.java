package org.toile.patterns.dxf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.toile.patterns.drawing.Pen;

/** The colour, line type and weight of entities: their own, their layer's, or those of the block's INSERT. */
final class Pens {
    private static final int COLOUR = 62, TRUE_COLOUR = 420, LINE_TYPE = 6, WEIGHT = 370;
    private static final int BY_BLOCK = 0, BY_LAYER = 256, WEIGHT_BY_LAYER = -1, WEIGHT_BY_BLOCK = -2;

    /** The first of AutoCAD's numbered colours. The seventh is black on paper. */
    private static final List<String> NUMBERED =
            List.of("#ff0000", "#ffff00", "#00ff00", "#00ffff", "#0000ff", "#ff00ff", Pen.BLACK);

    private final Map<String, Entity> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<Integer>> lineTypes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Pens(List<Entity> table) {
        table.forEach(layer -> layers.put(layer.text(2), layer));
    }

    Pen of(Entity entity, String layerName, Pen block) {
        Entity layer = layers.getOrDefault(layerName, Entity.of("LAYER"));
        int number = (int) entity.number(COLOUR, BY_LAYER);
        String colour = number == BY_BLOCK
                ? block.colour()
                : colour(number == BY_LAYER && entity.text(TRUE_COLOUR).isEmpty() ? layer : entity);
        String type = entity.text(LINE_TYPE).toUpperCase(Locale.ROOT);
        List<Integer> dashes = type.equals("BYBLOCK")
                ? block.dashes()
                : dashes(type.isEmpty() || type.equals("BYLAYER") ? layer.text(LINE_TYPE) : type);
        int weight = (int) entity.number(WEIGHT, WEIGHT_BY_LAYER);
        double hundredths = Math.max(0, weight == WEIGHT_BY_LAYER ? layer.number(WEIGHT, 0) : weight);
        return new Pen(
                colour,
                weight == WEIGHT_BY_BLOCK
                        ? block.width()
                        : Pen.of(colour, hundredths * 1e-5, List.of()).width(),
                dashes);
    }

    private static String colour(Entity coloured) {
        if (!coloured.text(TRUE_COLOUR).isEmpty()) {
            return String.format(Locale.ROOT, "#%06x", (long) coloured.number(TRUE_COLOUR, 0) & 0xffffff);
        }
        int number = (int) Math.abs(coloured.number(COLOUR, NUMBERED.size()));
        return number >= 1 && number <= NUMBERED.size() ? NUMBERED.get(number - 1) : "colour " + number;
    }

    /** A line type is known by its name, so any dashes will do that differ from every other type's. */
    private List<Integer> dashes(String type) {
        if (type.isEmpty() || type.equalsIgnoreCase("CONTINUOUS")) {
            return List.of();
        }
        return lineTypes.computeIfAbsent(type, unused -> List.of(lineTypes.size() + 1, 1));
    }
}
