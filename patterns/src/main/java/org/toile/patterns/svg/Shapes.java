package org.toile.patterns.svg;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.FlatteningPathIterator;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** The geometry of SVG's elements. */
final class Shapes {
    /** How far a flattened curve may stray, m. */
    private static final double FLATNESS = 2e-5;

    private static final int MAX_HALVINGS = 8;
    private static final double FARTHEST = 1e4;
    private static final List<String> MEASURES =
            List.of("points", "x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "rx", "ry", "width", "height");
    private static final Pattern FAILED = Pattern.compile("(?i)nan|inf|undefined|null");

    private Shapes() {}

    /**
     * One list of points for each subpath; a closed one ends on its first point.
     *
     * @param flaws takes an error in a path's data, of which the subpaths before it are kept
     */
    static List<List<Coordinate>> flatten(Node node, AffineTransform toMetres, Consumer<Flaw> flaws) {
        PathData.Result data = data(node);
        List<List<Coordinate>> lines = new ArrayList<>();
        List<Coordinate> line = new ArrayList<>();
        double[] at = new double[6];
        long count = 0;
        PathIterator path = new FlatteningPathIterator(data.shape().getPathIterator(toMetres), FLATNESS, MAX_HALVINGS);
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            Scene.limit(++count);
            if (kind == PathIterator.SEG_CLOSE) {
                line.add(line.get(0));
                lines.add(line);
                line = new ArrayList<>(line.subList(0, 1));
            } else if (!(Math.abs(at[0]) + Math.abs(at[1]) < FARTHEST)) {
                throw new Flaw(node, "has a point that is kilometres away, or not a number");
            } else {
                if (kind == PathIterator.SEG_MOVETO) {
                    lines.add(line);
                    line = new ArrayList<>();
                }
                line.add(new Coordinate(at[0], at[1]));
            }
        }
        if (data.whole()) {
            lines.add(line);
        } else {
            flaws.accept(new Flaw(node, "has path data that cannot be read"));
        }
        lines.removeIf(points -> points.size() < 2);
        return lines;
    }

    /** Of the element's own geometry, in its user units. */
    static Rectangle2D bounds(Node node) {
        Path2D flat = new Path2D.Double();
        flat.append(new FlatteningPathIterator(data(node).shape().getPathIterator(null), 0.01, MAX_HALVINGS), false);
        return flat.getBounds2D();
    }

    private static PathData.Result data(Node node) {
        if (node.tag().equals("path")) {
            return PathData.parse(node.attribute("d"));
        }
        // Scripts write these words where a calculation has failed.
        for (String attribute : MEASURES) {
            if (node.attributes().containsKey(attribute)
                    && FAILED.matcher(node.attribute(attribute)).find()
                    && !node.tag().equals("text")) {
                throw new Flaw(node, "has no number for " + attribute);
            }
        }
        return new PathData.Result(shape(node), true);
    }

    private static Shape shape(Node node) {
        return switch (node.tag()) {
            case "line" -> new Line2D.Double(at(node, "x1"), at(node, "y1"), at(node, "x2"), at(node, "y2"));
            case "polyline", "polygon" -> polyline(node);
            case "circle" -> ellipse(node, at(node, "r"), at(node, "r"));
            case "ellipse" -> ellipse(node, at(node, "rx"), at(node, "ry"));
            case "rect" -> rectangle(node);
            default -> new Path2D.Double();
        };
    }

    private static Shape polyline(Node node) {
        double[] numbers = Lengths.numbers(node.attribute("points"));
        Path2D path = new Path2D.Double();
        if (numbers.length >= 4) {
            path.moveTo(numbers[0], numbers[1]);
            for (int i = 2; i + 1 < numbers.length; i += 2) {
                path.lineTo(numbers[i], numbers[i + 1]);
            }
            if (node.tag().equals("polygon")) {
                path.closePath();
            }
        }
        return path;
    }

    private static Shape ellipse(Node node, double rx, double ry) {
        return new Ellipse2D.Double(at(node, "cx") - rx, at(node, "cy") - ry, 2 * rx, 2 * ry);
    }

    private static Shape rectangle(Node node) {
        double rx = Lengths.user(node.attribute("rx"), at(node, "ry"));
        double ry = Lengths.user(node.attribute("ry"), rx);
        return new RoundRectangle2D.Double(
                at(node, "x"), at(node, "y"), at(node, "width"), at(node, "height"), 2 * rx, 2 * ry);
    }

    static double at(Node node, String attribute) {
        return Lengths.user(node.attribute(attribute), 0);
    }
}
