package org.toile.avatars.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.sim.geometry.TriangleMesh;

/** Stanford PLY, as text or in either byte order. Colours, normals and other elements are passed over. */
final class PlyReader {
    private static final int MAX_HEADER_LINES = 10_000;
    private static final List<String> COORDINATES = List.of("x", "y", "z");

    /** @param lengthType set for a list */
    private record Property(
            String name, NumberType type, @Nullable NumberType lengthType) {}

    private record Element(String name, int count, List<Property> properties) {}

    private final Words words;
    private final ByteBuffer data;
    private final MeshBuilder mesh = new MeshBuilder();
    private final List<Element> elements = new ArrayList<>();
    private boolean binary;
    private int at;
    private int vertexCount;

    private PlyReader(byte[] bytes) {
        words = new Words(bytes);
        data = ByteBuffer.wrap(bytes);
    }

    static TriangleMesh read(byte[] bytes) {
        PlyReader reader = new PlyReader(InputFiles.utf8(bytes));
        reader.header();
        for (Element element : reader.elements) {
            for (int i = 0; i < element.count && !element.properties.isEmpty(); i++) {
                reader.item(element, i);
            }
        }
        return reader.mesh.build();
    }

    private void header() {
        if (!words.findWord() || !words.take("ply")) {
            throw words.error("a PLY file begins with 'ply'");
        }
        while (!words.take("end_header")) {
            words.nextLine();
            if (!words.findWord() || words.line() > MAX_HEADER_LINES) {
                throw words.error("the header has no 'end_header'");
            }
            if (words.take("format")) {
                format(lowerCaseWord());
            } else if (words.take("element")) {
                elements.add(new Element(lowerCaseWord(), count(words.number()), new ArrayList<>()));
            } else if (words.take("property")) {
                property();
            }
        }
        words.nextLine();
        at = words.offset();
        List<Element> vertices =
                elements.stream().filter(e -> e.name.equals("vertex")).toList();
        if (vertices.size() != 1
                || !vertices.get(0).properties.stream()
                        .map(Property::name)
                        .toList()
                        .containsAll(COORDINATES)) {
            throw new AvatarException("the header needs one 'vertex' element with x, y and z");
        }
        vertexCount = vertices.get(0).count;
    }

    private String lowerCaseWord() {
        return words.word().toLowerCase(Locale.ROOT);
    }

    private void format(String format) {
        binary = !format.equals("ascii");
        if (format.equals("binary_little_endian")) {
            data.order(ByteOrder.LITTLE_ENDIAN);
        } else if (binary && !format.equals("binary_big_endian")) {
            throw words.error(InputFiles.quoted(format) + " is not a PLY format");
        }
    }

    private void property() {
        if (elements.isEmpty()) {
            throw words.error("a property comes before any element");
        }
        NumberType lengthType = words.hasWord() && words.take("list") ? type() : null;
        NumberType type = type();
        elements.get(elements.size() - 1).properties.add(new Property(lowerCaseWord(), type, lengthType));
    }

    private NumberType type() {
        String name = lowerCaseWord();
        NumberType type = NumberType.named(name);
        if (type == null) {
            throw words.error(InputFiles.quoted(name) + " is not a type of number");
        }
        return type;
    }

    private void item(Element element, int number) {
        double[] point = new double[3];
        for (Property property : element.properties) {
            NumberType lengthType = property.lengthType;
            if (lengthType == null) {
                int axis = element.name.equals("vertex") ? COORDINATES.indexOf(property.name) : -1;
                if (axis >= 0) {
                    point[axis] = value(property.type);
                } else {
                    skip(property.type);
                }
            } else if (element.name.equals("face") && property.name.startsWith("vertex_ind")) {
                face(number, count(value(lengthType)), property.type);
            } else {
                for (int left = count(value(lengthType)); left > 0; left--) {
                    skip(property.type);
                }
            }
        }
        if (element.name.equals("vertex")) {
            mesh.vertex(point[0], point[1], point[2]);
        }
    }

    private void face(int number, int corners, NumberType type) {
        int first = 0;
        int previous = 0;
        for (int corner = 0; corner < corners; corner++) {
            int vertex = count(value(type));
            if (vertex >= vertexCount) {
                throw error("face " + number + " uses vertex " + vertex + ", but there are only " + vertexCount);
            }
            if (corner == 0) {
                first = vertex;
            } else if (corner >= 2) {
                mesh.triangle(first, previous, vertex);
            }
            previous = vertex;
        }
    }

    /** Scanners write "nan" for a normal that they could not find, so what is not used is not judged. */
    private void skip(NumberType type) {
        reach(type);
        if (binary) {
            at += type.bytes;
        } else {
            words.skipToBlank();
        }
    }

    private void reach(NumberType type) {
        if (binary ? at + type.bytes > data.limit() : !words.findWord()) {
            throw error("the file is cut short");
        }
    }

    private double value(NumberType type) {
        reach(type);
        if (!binary) {
            return words.number();
        }
        at += type.bytes;
        return type.read(data, at - type.bytes);
    }

    private int count(double value) {
        if (!(value >= 0 && value == (int) value)) {
            throw error(value + " is not a count or a vertex number");
        }
        return (int) value;
    }

    private AvatarException error(String cause) {
        return binary && at > 0 ? new AvatarException("byte " + at + ": " + cause) : words.error(cause);
    }
}
