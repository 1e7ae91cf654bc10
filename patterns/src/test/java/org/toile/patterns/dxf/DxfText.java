package org.toile.patterns.dxf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes small DXF files for tests. */
public final class DxfText {
    private DxfText() {}

    /** Codes and values in turn. */
    static String groups(Object... items) {
        return Arrays.stream(items).map(item -> item + "\n").collect(Collectors.joining());
    }

    static String text(Object layer, double x, double y, String text) {
        return groups(0, "TEXT", 8, layer, 10, x, 20, y, 1, text);
    }

    static String text(String text) {
        return text(1, 0, 0, text);
    }

    static String line(Object layer, double x1, double y1, double x2, double y2) {
        return groups(0, "LINE", 8, layer, 10, x1, 20, y1, 11, x2, 21, y2);
    }

    static String point(int layer, double x, double y) {
        return groups(0, "POINT", 8, layer, 10, x, 20, y);
    }

    static String polyline(Object layer, boolean closed, double... xy) {
        StringBuilder text = new StringBuilder(groups(0, "POLYLINE", 8, layer, 66, 1, 70, closed ? 1 : 0));
        for (int i = 0; i < xy.length; i += 2) {
            text.append(groups(0, "VERTEX", 8, layer, 10, xy[i], 20, xy[i + 1]));
        }
        return text + groups(0, "SEQEND");
    }

    static String rectangle(Object layer, double x, double y, double width, double height) {
        return polyline(layer, true, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    static String block(String name, String... contents) {
        return groups(0, "BLOCK", 8, 0, 2, name, 10, 0, 20, 0) + String.join("", contents) + groups(0, "ENDBLK");
    }

    static String insert(Object layer, String block, Object... more) {
        return groups(0, "INSERT", 8, layer, 2, block) + groups(more);
    }

    /** A file with no AAMA text, whose header gives the unit. */
    static String millimetres(String blocks, String... entities) {
        return section("HEADER", groups(9, "$INSUNITS", 70, 4)) + file(blocks, entities);
    }

    static String section(String name, String... contents) {
        return groups(0, "SECTION", 2, name) + String.join("", contents) + groups(0, "ENDSEC");
    }

    static String file(String blocks, String... entities) {
        return section("BLOCKS", blocks) + section("ENTITIES", entities) + groups(0, "EOF");
    }

    /** A front on the fold and a back, in millimetres. */
    public static String vest() {
        return file(
                block(
                                "F",
                                text("Piece Name: Front"),
                                polyline(1, true, 0, 0, 250, 0, 250, 380, 190, 440, 180, 600, 90, 630, 60, 530, 0, 510),
                                line(6, 0, 0, 0, 510),
                                line(7, 99, 99, 99, 300),
                                point(4, 250, 100))
                        + block(
                                "B",
                                text("Piece Name: Back"),
                                polyline(1, true, 0, 0, 250, 0, 250, 380, 195, 440, 180, 600, 90, 630, 50, 612, 0, 610),
                                rectangle(11, 50, 50, 20, 20)),
                text("Units: METRIC"));
    }

    /** The same file in the binary form of release 12, or of later releases if {@code wide}. */
    public static byte[] binary(String text, boolean wide) {
        ByteBuffer out = ByteBuffer.allocate(8 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
        out.put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        var lines = text.lines().iterator();
        while (lines.hasNext()) {
            int code = Integer.parseInt(lines.next());
            String value = lines.next();
            out.put((byte) code);
            if (wide) {
                out.put((byte) (code >> 8));
            }
            if (code >= 60) {
                out.putShort(Short.parseShort(value));
            } else if (code >= 10) {
                out.putDouble(Double.parseDouble(value));
            } else {
                out.put(value.getBytes(StandardCharsets.UTF_8)).put((byte) 0);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
