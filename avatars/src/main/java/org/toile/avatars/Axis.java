package org.toile.avatars;

import java.util.Locale;
import org.joml.Vector3d;

/** A direction along one of a file's axes. */
public enum Axis {
    PLUS_Y("+y", 0, 1, 0),
    PLUS_Z("+z", 0, 0, 1),
    PLUS_X("+x", 1, 0, 0),
    MINUS_Y("-y", 0, -1, 0),
    MINUS_Z("-z", 0, 0, -1),
    MINUS_X("-x", -1, 0, 0);

    private final String label;
    private final int x;
    private final int y;
    private final int z;

    Axis(String label, int x, int y, int z) {
        this.label = label;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Reads {@code z}, {@code +z} or {@code -z}, in either case. */
    public static Axis parse(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        for (Axis axis : values()) {
            if (axis.label.equals(wanted) || axis.label.equals("+" + wanted)) {
                return axis;
            }
        }
        throw new AvatarException("'" + text + "' is not an axis; use x, y, z, -x, -y or -z");
    }

    public Vector3d direction() {
        return new Vector3d(x, y, z);
    }

    @Override
    public String toString() {
        return label;
    }
}
