package org.toile.app.editor.flat;

import java.util.Map;
import org.toile.patterns.Point;

/** A value that can be typed while a tool is in hand. */
enum Entry {
    LENGTH("Length"),
    ANGLE("Angle"),
    X("X"),
    Y("Y"),
    WIDTH("Width"),
    HEIGHT("Height"),
    AMOUNT("Add"),
    DISTANCE("From the nearer end");

    final String label;

    Entry(String label) {
        this.label = label;
    }

    /** The end of a line with the length and the angle that are typed. What is not typed goes by the pointer. */
    static Point end(Map<Entry, Double> typed, Point start, Point pointer) {
        Point towards = pointer.minus(start);
        double angle = typed.getOrDefault(ANGLE, Math.atan2(towards.y(), towards.x()));
        return start.plus(new Point(typed.getOrDefault(LENGTH, towards.length()), 0).turned(angle));
    }
}
