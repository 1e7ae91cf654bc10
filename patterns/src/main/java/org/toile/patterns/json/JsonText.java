package org.toile.patterns.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays JSON out for people: whatever fits on a line, such as a point or an edge, stays on one. */
public final class JsonText {
    private static final int WIDTH = 110;

    private JsonText() {}

    public static String of(JsonNode root) {
        return text(root, "") + "\n";
    }

    private static String text(JsonNode node, String indent) {
        if (node.isTextual()) {
            return quoted(node.textValue());
        }
        if (node.isBigDecimal() && Math.abs(node.decimalValue().scale()) < 25) {
            return node.decimalValue().toPlainString();
        }
        if (!node.isContainerNode()) {
            return node.asText();
        }
        String deeper = indent + "  ";
        List<String> items = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> items.add(text(item, deeper)));
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            items.add(quoted(entry.getKey()) + ": " + text(entry.getValue(), deeper));
        }
        String open = node.isArray() ? "[" : "{";
        String close = node.isArray() ? "]" : "}";
        String line = String.join(", ", items);
        return indent.length() + line.length() <= WIDTH && !line.contains("\n")
                ? open + line + close
                : open + "\n" + deeper + String.join(",\n" + deeper, items) + "\n" + indent + close;
    }

    private static String quoted(String text) {
        return "\"" + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
