package org.toile.patterns.dxf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.dxf.Contents.Layer;

/** Expands the blocks of one file into {@link Contents}, and holds all of them together to the limits. */
final class Expander {
    private static final int MAX_DEPTH = 16;

    private final Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Visibility visibility;
    private final Pens pens;
    private final Set<String> leftOut = new TreeSet<>();
    private final Set<String> readThoughHidden = new TreeSet<>();
    private long work;

    Expander(DxfFile dxf) {
        dxf.blocks().forEach(block -> blocks.put(block.text(2), block));
        visibility = dxf.visibility();
        pens = dxf.pens();
    }

    /** A piece block with all its layers: their numbers say what their lines are, whether they are shown or not. */
    Contents piece(Entity block) {
        Contents contents = new Contents();
        add(new Target(contents, true), block.parts(), new AffineTransformation(), "0", Pen.PLAIN, 0);
        return contents;
    }

    /** What the drawing shows besides those blocks, which cannot be expanded after this. */
    Contents rest(List<Entity> entities, List<Entity> pieces) {
        pieces.forEach(piece -> blocks.remove(piece.text(2)));
        Contents contents = new Contents();
        add(new Target(contents, !pieces.isEmpty()), entities, new AffineTransformation(), "0", Pen.PLAIN, 0);
        return contents;
    }

    void noteHiddenLayers(List<String> warnings) {
        if (!leftOut.isEmpty()) {
            warnings.add("Lines on layers that are off or frozen were left out: " + String.join(", ", leftOut) + ".");
        }
        if (!readThoughHidden.isEmpty()) {
            warnings.add("These AAMA layers are off or frozen, but were read all the same: "
                    + String.join(", ", readThoughHidden) + ".");
        }
    }

    private record Target(Contents contents, boolean aama) {}

    private void add(
            Target into, List<Entity> entities, AffineTransformation place, String outer, Pen inherited, int depth) {
        UnaryOperator<Coordinate> placed = point -> place.transform(point, new Coordinate());
        for (Entity entity : entities) {
            String name = entity.layer().equals("0") ? outer : entity.layer();
            List<Coordinate> line = Curves.flatten(entity);
            charge(line.size() + entity.groups().size() / 8 + entity.parts().size() / 8 + 1);
            if (Visibility.isAbsent(entity)) {
                continue;
            }
            if (visibility.hides(entity, name)) {
                boolean kept = into.aama() && Block.isStandard(name);
                if (line.size() > 1 || entity.is("INSERT")) {
                    (kept ? readThoughHidden : leftOut).add(name);
                }
                if (!kept) {
                    continue;
                }
            }
            Layer layer = into.contents().open(name);
            if (line.size() > 1) {
                boolean dashed = entity.text(6).toUpperCase(Locale.ROOT).matches(".*(DASH|DOT|HIDDEN|CENTER).*");
                layer.strokes()
                        .add(new Stroke(
                                        line,
                                        Math.max(0, entity.number(370, 0)),
                                        dashed,
                                        pens.of(entity, name, inherited))
                                .map(placed));
            } else if (entity.is("POINT")) {
                layer.points().add(placed.apply(entity.point(10)));
            } else if (entity.is("INSERT")) {
                insert(into, entity, place, name, pens.of(entity, name, inherited), depth);
            } else {
                for (Label label : Texts.labels(entity)) {
                    charge(1 + label.text().length() / 100);
                    layer.labels().add(new Label(label.text(), placed.apply(label.at()), label.height()));
                }
            }
        }
    }

    /** An INSERT may stand for columns and rows of copies. Their spacing turns with it, but is not scaled. */
    private void insert(Target into, Entity insert, AffineTransformation place, String layer, Pen pen, int depth) {
        if (depth == MAX_DEPTH) {
            throw insert.fault("nests blocks more than " + MAX_DEPTH + " deep");
        }
        Entity block = blocks.get(insert.text(2));
        for (long row = 0; block != null && row < rows(insert); row++) {
            for (long column = 0; column < columns(insert); column++) {
                charge(1);
                AffineTransformation copy = AffineTransformation.translationInstance(
                                -block.number(10, 0), -block.number(20, 0))
                        .scale(insert.number(41, 1), insert.number(42, 1))
                        .translate(column * insert.number(44, 0), row * insert.number(45, 0))
                        .rotate(Math.toRadians(insert.number(50, 0)))
                        .translate(insert.number(10, 0), insert.number(20, 0))
                        .scale(Curves.isTurnedOver(insert) ? -1 : 1, 1);
                add(into, block.parts(), copy.compose(place), layer, pen, depth + 1);
            }
        }
    }

    static long columns(Entity insert) {
        return insert.number(44, 0) == 0 ? 1 : (long) Math.max(1, insert.number(70, 1));
    }

    static long rows(Entity insert) {
        return insert.number(45, 0) == 0 ? 1 : (long) Math.max(1, insert.number(71, 1));
    }

    private void charge(long points) {
        work += points;
        Contents.limit(work);
    }
}
