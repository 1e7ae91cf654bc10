package org.toile.patterns.print;

import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Point;

/** Something that a pattern maker would mark on a piece, as lines in the piece's own coordinates, in metres. */
public record Mark(Mark.Kind kind, List<List<Point>> strokes) {
    /** Half the size of a cross, and the length of an arrow's barbs, m. */
    public static final double TICK = 0.003;

    private static final int CIRCLE_STEPS = 24;

    /** With its entry in a key, and its pen. */
    public enum Kind {
        LINE("Guide line", 0x888888, 0.3, "4 2"),
        SLIT("Slit", 0x222222, 0.5, ""),
        DART("Dart", 0x222222, 0.5, ""),
        POINT("Point to mark", 0x222222, 0.3, ""),
        PLEAT("Pleat: lay it the way of the arrow", 0x1f5fa8, 0.4, ""),
        PLEAT_INNER("Pleat: inner crease, and where it lies", 0x1f5fa8, 0.3, "4 2"),
        FOLD("Crease or roll line", 0x1f5fa8, 0.5, "8 2 1 2"),
        STITCHING("Stitch one piece onto another here", 0x2b7a3d, 0.5, "3 1.5"),
        TOPSTITCHING("Topstitching, or a hem's stitching", 0x2b7a3d, 0.3, ""),
        ELASTIC("Elastic", 0xb8741a, 2, "1 1.5"),
        ZIP("Zip", 0xa02c2c, 3, "1 1"),
        LAP("Centre line of an overlap", 0xa02c2c, 0.3, "12 2 2 2"),
        BUTTON("Button", 0xa02c2c, 0.4, ""),
        BUTTONHOLE("Buttonhole", 0xa02c2c, 0.4, "");

        final String meaning;
        private final int colour;
        private final double width;
        private final String dashes;

        Kind(String meaning, int colour, double width, String dashes) {
            this.meaning = meaning;
            this.colour = colour;
            this.width = width;
            this.dashes = dashes;
        }

        public LineStyle pen() {
            return new LineStyle(colour, width, dashes);
        }

        /** Whether it stands for one place, and not for a line. */
        boolean isSpot() {
            return this == POINT || this == BUTTON || this == BUTTONHOLE;
        }
    }

    public static Mark point(Point centre) {
        return new Mark(Kind.POINT, List.of(through(centre, new Point(TICK, 0)), through(centre, new Point(0, TICK))));
    }

    /** A cross in a circle. */
    public static Mark button(Point centre, double diameter) {
        List<List<Point>> cross = point(centre).strokes();
        List<Point> rim = IntStream.rangeClosed(0, CIRCLE_STEPS)
                .mapToObj(i -> centre.plus(new Point(diameter / 2, 0).turned(2 * Math.PI * i / CIRCLE_STEPS)))
                .toList();
        return new Mark(Kind.BUTTON, List.of(cross.get(0), cross.get(1), rim));
    }

    /** The slit, with a bar at each end. */
    public static Mark buttonhole(Point from, Point to) {
        Point bar = to.minus(from).unit().left().times(TICK / 2);
        return new Mark(Kind.BUTTONHOLE, List.of(List.of(from, to), through(from, bar), through(to, bar)));
    }

    private static List<Point> through(Point centre, Point half) {
        return List.of(centre.minus(half), centre.plus(half));
    }
}
