package org.toile.patterns;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a piece has besides its outline and its fabric. Whatever joins it to other pieces, or runs along its edges, is
 * {@link Construction}.
 *
 * @param colour sRGB as 0xRRGGBB, or null for the garment's
 * @param points marks that the mesh has a vertex at
 * @param layers further cloth that moves as one sheet with the whole piece
 */
public record Features(
        Role role,
        @Nullable Integer colour,
        List<Line> lines,
        List<Point> points,
        List<Pleat> pleats,
        List<Layer> layers) {

    public static final Features NONE = new Features(Role.SHELL, null, List.of(), List.of(), List.of(), List.of());

    /** What a piece is for. */
    public enum Role {
        SHELL,
        FACING,
        LINING,
        INTERFACING,
        RIBBING,
        /** Another view of a piece that is worn, such as a short sleeve beside the long one. */
        ALTERNATIVE;

        /** Whether such a piece is cut from the fabric that the garment is said to be made of. */
        public boolean isMainFabric() {
            return this == SHELL || this == FACING || this == ALTERNATIVE;
        }
    }

    /**
     * A line inside a piece, which the mesh follows. It may end on the outline.
     *
     * @param name different for each line of the piece
     * @param width what a dart takes out at its middle, m; 0 for the other kinds
     */
    public record Line(String name, Edge curve, Line.Kind kind, double width) {
        public enum Kind {
            /** It does nothing by itself, and is there to be folded or sewn along. */
            GUIDE,
            /** The cloth is cut along it. One end may be on the outline. */
            SLIT,
            /** A fish-eye dart from tip to tip. */
            DART
        }

        public static Line guide(String name, Edge curve) {
            return new Line(name, curve, Line.Kind.GUIDE, 0);
        }
    }

    /**
     * A pleat right across a piece. A seam over either of its ends holds it closed, and is shorter by what it takes up.
     *
     * @param start a point on the middle of the cloth that it takes up, at the end that it is pressed from
     * @param end another, towards the other end
     * @param depth from fold to fold at {@code start}, m. A knife pleat takes up twice this, and the others four times
     * @param endDepth the same at {@code end}
     * @param pressed how far from the outline at its start its folds are creased, m; infinite for all the way
     * @param stitched how far from there they are sewn down
     */
    public record Pleat(
            Pleat.Kind kind, Point start, Point end, double depth, double endDepth, double pressed, double stitched) {
        /** A knife pleat's outer fold points to that side, looking from its start to its end on the right side. */
        public enum Kind {
            KNIFE_LEFT,
            KNIFE_RIGHT,
            BOX,
            INVERTED
        }

        /** Of one depth, and pressed all the way. */
        public static Pleat of(Pleat.Kind kind, Point start, Point end, double depth) {
            return new Pleat(kind, start, end, depth, depth, Double.POSITIVE_INFINITY, 0);
        }
    }

    /**
     * One more thickness of cloth.
     *
     * @param fabric null for the piece's own, as in a doubled cuff
     * @param fused bonded all over, which is far stiffer than lying loose
     */
    public record Layer(@Nullable Fabric fabric, boolean fused) {
        public static final Layer SELF = new Layer(null, false);
    }

    public Features {
        lines = List.copyOf(lines);
        points = List.copyOf(points);
        pleats = List.copyOf(pleats);
        layers = List.copyOf(layers);
    }

    public Optional<Line> line(String name) {
        return lines.stream().filter(line -> line.name().equals(name)).findFirst();
    }

    /** Whether both faces of the piece are right sides. */
    public boolean isDoubled() {
        return layers.stream().anyMatch(layer -> layer.fabric() == null);
    }

    /** The image under a map that keeps shapes; see {@link Edge#mapped}. */
    public Features mapped(UnaryOperator<Point> map) {
        Point origin = map.apply(new Point(0, 0));
        Point alongX = map.apply(new Point(1, 0)).minus(origin);
        boolean mirrored = alongX.cross(map.apply(new Point(0, 1)).minus(origin)) < 0;
        // A shift must not change a width by its rounding.
        double scale = Math.abs(alongX.length() - 1) < 1e-9 ? 1 : alongX.length();
        return withLines(lines.stream()
                        .map(line -> new Line(line.name, line.curve.mapped(map), line.kind, scale * line.width))
                        .toList())
                .withPoints(points.stream().map(map).toList())
                .withPleats(pleats.stream()
                        .map(pleat -> new Pleat(
                                mirrored ? opposite(pleat.kind) : pleat.kind,
                                map.apply(pleat.start),
                                map.apply(pleat.end),
                                scale * pleat.depth,
                                scale * pleat.endDepth,
                                scale * pleat.pressed,
                                scale * pleat.stitched))
                        .toList());
    }

    private static Pleat.Kind opposite(Pleat.Kind kind) {
        return switch (kind) {
            case KNIFE_LEFT -> Pleat.Kind.KNIFE_RIGHT;
            case KNIFE_RIGHT -> Pleat.Kind.KNIFE_LEFT;
            case BOX, INVERTED -> kind;
        };
    }

    public Features withRole(Role role) {
        return new Features(role, colour, lines, points, pleats, layers);
    }

    public Features withColour(@Nullable Integer colour) {
        return new Features(role, colour, lines, points, pleats, layers);
    }

    public Features withLines(List<Line> lines) {
        return new Features(role, colour, lines, points, pleats, layers);
    }

    public Features withPoints(List<Point> points) {
        return new Features(role, colour, lines, points, pleats, layers);
    }

    public Features withPleats(List<Pleat> pleats) {
        return new Features(role, colour, lines, points, pleats, layers);
    }

    public Features withLayers(List<Layer> layers) {
        return new Features(role, colour, lines, points, pleats, layers);
    }
}
