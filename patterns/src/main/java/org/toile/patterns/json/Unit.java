package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;

/** A unit of the files. It converts in decimal, so that a value written and read again has the same bits. */
enum Unit {
    ONE("1"),
    CENTI("0.01"),
    MILLI("0.001"),
    MICRO("0.000001"),
    INCH("0.0254"),
    DEGREE("0.01745329251994329576923690768488613");

    private final BigDecimal size;

    Unit(String size) {
        this.size = new BigDecimal(size);
    }

    static Unit ofLength(Field name) {
        return switch (name.text("cm")) {
            case "m" -> ONE;
            case "cm" -> CENTI;
            case "mm" -> MILLI;
            case "in" -> INCH;
            default -> throw name.expected("\"cm\", \"mm\", \"m\" or \"in\"");
        };
    }

    /** The value in SI units. */
    double read(Field field) {
        return field.number() == 0
                ? 0
                : field.node().decimalValue().multiply(size).doubleValue();
    }

    double read(Field field, double otherwise) {
        return field.isPresent() ? read(field) : otherwise;
    }

    Point readPoint(Field field) {
        List<Field> xy = field.items(2);
        return new Point(read(xy.get(0)), read(xy.get(1)));
    }

    List<Point> readPoints(Field field) {
        return field.itemsIfAny().stream().map(this::readPoint).toList();
    }

    /** With as few digits as give the value back. */
    JsonNode write(double value) {
        if (!Double.isFinite(value)) {
            throw new PatternException("the pattern holds a number that is not finite, and cannot be saved");
        }
        BigDecimal exact = new BigDecimal(value).divide(size, MathContext.DECIMAL128);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.multiply(size).doubleValue() == value) {
                return new DecimalNode(rounded.stripTrailingZeros());
            }
        }
    }

    ArrayNode write(Point point) {
        return JsonNodeFactory.instance.arrayNode().add(write(point.x())).add(write(point.y()));
    }

    ArrayNode write(List<Point> points) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(points.stream().map(this::write).toList());
    }
}
