package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;

/** A fabric in JSON: the name of a built-in one, or an object in the units that fabric testers print. */
public final class FabricJson {
    /** The ranges are in the file's unit. They take in all clothing fabrics, and catch a value in the wrong unit. */
    private record Property(
            String key, Unit unit, String symbol, double least, double most, ToDoubleFunction<Fabric> getter) {}

    private static final List<Property> PROPERTIES = List.of(
            new Property("weight", Unit.MILLI, "g/m²", 5, 3000, Fabric::weight),
            new Property("thickness", Unit.MILLI, "mm", 0.02, 10, Fabric::thickness),
            new Property("warp", Unit.ONE, "N/m", 1, 100_000, Fabric::warp),
            new Property("weft", Unit.ONE, "N/m", 1, 100_000, Fabric::weft),
            new Property("bias", Unit.ONE, "N/m", 0.5, 100_000, Fabric::bias),
            new Property("warpBending", Unit.MICRO, "µN·m", 0.01, 100_000, Fabric::warpBending),
            new Property("weftBending", Unit.MICRO, "µN·m", 0.01, 100_000, Fabric::weftBending),
            new Property("friction", Unit.ONE, "(no unit)", 0, 2, Fabric::friction));

    /** One of a fabric's values, in the unit of the file. */
    public record Value(String key, double number, String unit) {}

    private FabricJson() {}

    public static List<Value> values(Fabric fabric) {
        return PROPERTIES.stream()
                .map(property -> new Value(
                        property.key(),
                        property.unit()
                                .write(property.getter().applyAsDouble(fabric))
                                .doubleValue(),
                        property.symbol().startsWith("(") ? "" : property.symbol()))
                .toList();
    }

    /** With one value changed, in the unit of the file. A built-in fabric is renamed, since its name stands for its values. */
    public static Fabric with(Fabric fabric, String key, double number) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        values(fabric).forEach(value -> node.put(value.key(), value.key().equals(key) ? number : value.number()));
        return read(node, Fabrics.find(fabric.name()).isPresent() ? fabric.name() + " (changed)" : fabric.name());
    }

    /** Reads a fabric, which takes the given name if it has none. */
    public static Fabric read(JsonNode node, String name) {
        return read(Field.root(node), name);
    }

    static Fabric read(Field field, String name) {
        if (field.node().isTextual()) {
            return builtIn(field);
        }
        List<String> keys = new ArrayList<>(List.of("name", "like"));
        PROPERTIES.forEach(property -> keys.add(property.key()));
        field.allowing(keys.toArray(String[]::new));
        double[] values = PROPERTIES.stream()
                .mapToDouble(property -> value(field, property))
                .toArray();
        Fabric fabric = new Fabric(
                field.get("name").text(name),
                values[0],
                values[1],
                values[2],
                values[3],
                values[4],
                values[5],
                values[6],
                values[7]);
        // At this value the shear modulus would have to be infinite.
        double stiffest = 4 / (1 / fabric.warp() + 1 / fabric.weft());
        if (fabric.bias() >= stiffest) {
            throw field.get("bias")
                    .error(String.format(Locale.ROOT, "must be below %.1f N/m with this warp and weft", stiffest));
        }
        return fabric;
    }

    private static double value(Field fabric, Property property) {
        Field field = fabric.get(property.key());
        if (!field.isPresent() && fabric.get("like").isPresent()) {
            return property.getter().applyAsDouble(builtIn(fabric.get("like")));
        }
        if (!field.isPresent() || field.number() < property.least() || field.number() > property.most()) {
            throw field.expected(
                    "from " + Unit.ONE.write(property.least()).decimalValue().toPlainString() + " to "
                            + (long) property.most() + " " + property.symbol());
        }
        return property.unit().read(field);
    }

    private static Fabric builtIn(Field name) {
        return Fabrics.find(name.text())
                .orElseThrow(() -> name.expected("one of " + String.join(", ", Fabrics.names())));
    }

    public static JsonNode write(Fabric fabric) {
        if (Fabrics.all().contains(fabric)) {
            return JsonNodeFactory.instance.textNode(fabric.name());
        }
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("name", fabric.name());
        for (Property property : PROPERTIES) {
            node.set(property.key(), property.unit().write(property.getter().applyAsDouble(fabric)));
        }
        return node;
    }
}
