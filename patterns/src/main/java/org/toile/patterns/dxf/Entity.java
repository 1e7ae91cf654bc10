package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.PatternException;

/** The groups of a DXF file from one code 0 to the next. A POLYLINE's vertices are its {@code parts}. */
record Entity(String type, List<Group> groups, List<Entity> parts) {
    /** @param place the line of a text file that holds the value, or minus the byte offset in a binary one */
    record Group(int code, String value, int place) {
        double number() {
            try {
                double number = Double.parseDouble(value.replace(',', '.'));
                if (Math.abs(number) < 1e15) {
                    return number;
                }
            } catch (NumberFormatException e) {
                throw notANumber();
            }
            throw notANumber();
        }

        private PatternException notANumber() {
            return fault(place, "group " + code + " needs a number, not " + quoted(value));
        }
    }

    static Entity of(String type) {
        return new Entity(type, new ArrayList<>(), new ArrayList<>());
    }

    static PatternException fault(int place, String reason) {
        return new PatternException((place < 0 ? "byte " + -place : "line " + place) + ": " + reason);
    }

    static String quoted(String text) {
        String shown = text.length() > 30 ? text.substring(0, 30) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cc}", "?") + "\"";
    }

    PatternException fault(String reason) {
        return fault(groups.isEmpty() ? 1 : groups.get(0).place(), type + " " + reason);
    }

    boolean is(String kind) {
        return type.equals(kind);
    }

    String text(int code) {
        for (Group group : groups) {
            if (group.code() == code) {
                return group.value();
            }
        }
        return "";
    }

    double number(int code, double otherwise) {
        for (Group group : groups) {
            if (group.code() == code) {
                return group.number();
            }
        }
        return otherwise;
    }

    double[] numbers(int code) {
        return groups.stream()
                .filter(group -> group.code() == code)
                .mapToDouble(Group::number)
                .toArray();
    }

    /** The y of a point has the code of its x plus ten. */
    Coordinate point(int code) {
        return new Coordinate(number(code, 0), number(code + 10, 0));
    }

    List<Coordinate> points(int code) {
        double[] xs = numbers(code);
        double[] ys = numbers(code + 10);
        if (xs.length != ys.length) {
            throw fault("has a point without an x or a y");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            points.add(new Coordinate(xs[i], ys[i]));
        }
        return points;
    }

    boolean flag(int bit) {
        return ((int) number(70, 0) & bit) != 0;
    }

    String layer() {
        return text(8);
    }
}
