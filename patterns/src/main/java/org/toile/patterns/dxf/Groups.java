package org.toile.patterns.dxf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.toile.patterns.PatternException;
import org.toile.patterns.dxf.Entity.Group;

/** Splits text or binary DXF into groups. Values hold one character a byte: {@link CodePage} decodes them later. */
final class Groups {
    static final String BINARY = "AutoCAD Binary DXF";
    private static final int BINARY_START = 22;
    private static final int MAX_GROUPS = 5_000_000;
    private static final int MAX_ENTITIES = 500_000;

    /** A file of so few bytes cannot reach a limit. */
    private static final int SMALL = 1_000_000;

    private Groups() {}

    static List<Group> of(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (text.startsWith("AC10")) {
            throw new PatternException("this is a DWG drawing; export it as DXF");
        }
        Consumer<Predicate<Group>> source = text.startsWith(BINARY) && bytes.length > BINARY_START + 2
                ? sink -> binary(bytes, sink)
                : sink -> lines(text, sink);
        if (bytes.length > SMALL) {
            source.accept(new Tally());
        }
        List<Group> groups = new ArrayList<>();
        source.accept(group -> groups.add(group) && !isLast(group));
        return groups;
    }

    /** Holds a file to the limits before any group is kept, since keeping too many would exhaust the memory first. */
    private static final class Tally implements Predicate<Group> {
        private int groups;
        private int entities;
        private int points;

        @Override
        public boolean test(Group group) {
            if (++groups > MAX_GROUPS) {
                throw new PatternException("the file has more than " + MAX_GROUPS + " groups");
            }
            if (group.code() == 0 && !group.value().equals("VERTEX") && ++entities > MAX_ENTITIES) {
                throw new PatternException("the file has more than " + MAX_ENTITIES + " entities");
            }
            if (group.code() == 10 || group.code() == 11) {
                Contents.limit(++points);
            }
            return !isLast(group);
        }
    }

    /** @param sink takes each group, and says whether to go on */
    private static void lines(String text, Predicate<Group> sink) {
        var lines = text.replace("\r\r\n", "\n").lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String code = lines.next().trim();
            if (code.isEmpty()) {
                continue;
            }
            try {
                line++;
                if (!sink.test(new Group(
                        Integer.parseInt(code), lines.hasNext() ? lines.next().trim() : "", line))) {
                    break;
                }
            } catch (NumberFormatException e) {
                throw Entity.fault(line - 1, "expected a DXF group code, but found " + Entity.quoted(code));
            }
        }
    }

    private static void binary(byte[] bytes, Predicate<Group> sink) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(BINARY_START);
        // Codes take one byte up to release 12 and two after it; the first is 0 or a comment's 999.
        boolean wide = bytes[BINARY_START] != (byte) 255 && (bytes[BINARY_START + 1] & 0xff) < ' ';
        try {
            while (in.hasRemaining()) {
                int place = -in.position();
                int code = wide ? in.getShort() : in.get() & 0xff;
                code = !wide && code == 255 ? in.getShort() : code;
                if (!sink.test(new Group(code, value(code, in), place))) {
                    break;
                }
            }
        } catch (BufferUnderflowException e) {
            throw Entity.fault(-bytes.length, "the file is cut short");
        }
    }

    private static String value(int code, ByteBuffer in) {
        if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            return Double.toString(in.getDouble());
        } else if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            return Integer.toString(in.getShort());
        } else if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
            return Integer.toString(in.getInt());
        } else if (within(code, 160, 169)) {
            return Long.toString(in.getLong());
        } else if (within(code, 290, 299)) {
            return Integer.toString(in.get());
        } else if (within(code, 310, 319, 1004, 1004)) {
            in.get(new byte[in.get() & 0xff]);
            return "";
        }
        StringBuilder text = new StringBuilder();
        for (byte next = in.get(); next != 0; next = in.get()) {
            text.append((char) (next & 0xff));
        }
        return text.toString().trim();
    }

    private static boolean within(int code, int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLast(Group group) {
        return group.code() == 0 && group.value().equals("EOF");
    }
}
