package org.toile.app.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object to be written. It uses only Jackson's streaming layer, which starts far sooner than its mapper. */
public final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** The value is a string, boolean, number, {@code Json} or a list of such. NaN and infinities become null. */
    public Json with(String name, Object value) {
        members.put(name, value);
        return this;
    }

    /** Adds a number rounded to so many decimals. */
    public Json with(String name, double value, int decimals) {
        double unit = Math.pow(10, decimals);
        return with(name, Math.rint(value * unit) / unit + 0.0);
    }

    /** The indented text, with a final line break. */
    public String text() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}
