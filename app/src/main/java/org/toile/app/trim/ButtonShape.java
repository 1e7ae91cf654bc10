package org.toile.app.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.patterns.Point;

/**
 * A disc with a raised rim and four holes, standing on a foot's skin.
 *
 * @param radius m
 * @param height m
 */
record ButtonShape(Foot foot, double radius, double height) {
    private static final int SIDES = 16;
    private static final int HOLE_SIDES = 8;

    /** Shares of the radius: of the dish inside the rim, from the middle to a hole, and of a hole. */
    private static final double DISH = 0.68;

    private static final double TO_HOLE = 0.3;
    private static final double HOLE = 0.11;

    /** The dish's floor, as a share of the height. */
    private static final double FLOOR = 0.65;

    /** Shares of the radius and of the height, from the underside round the rim to the dish. */
    private static final double[][] PROFILE = {{DISH, 0}, {1, 0}, {1, 0.7}, {0.92, 1}, {0.78, 1}, {DISH, FLOOR}};

    Solid solid() {
        Solid solid = new Solid();
        for (int i = 1; i < PROFILE.length; i++) {
            solid.band(ring(PROFILE[i - 1]), ring(PROFILE[i]));
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double middle = (quarter + 0.5) * Math.PI / 2;
            List<Point> sector = sector(middle);
            List<Point> hole = IntStream.range(0, HOLE_SIDES)
                    .mapToObj(i ->
                            polar(TO_HOLE, middle).plus(polar(HOLE, middle + Math.PI * (1 + 2.0 * i / HOLE_SIDES))))
                    .toList();
            solid.band(raised(sector, FLOOR), raised(hole, FLOOR));
            solid.band(raised(hole, FLOOR), raised(hole, 0));
            solid.band(raised(hole, 0), raised(sector, 0));
        }
        return solid;
    }

    /** A quarter of the dish, from its centre, with a corner for each of its hole's. */
    private static List<Point> sector(double middle) {
        List<Point> corners = new ArrayList<>(List.of(new Point(0, 0), polar(TO_HOLE, middle - Math.PI / 4)));
        for (int i = -SIDES / 8; i <= SIDES / 8; i++) {
            corners.add(polar(DISH, middle + 2 * Math.PI * i / SIDES));
        }
        corners.add(polar(TO_HOLE, middle + Math.PI / 4));
        return corners;
    }

    private List<Vector3d> ring(double[] shares) {
        return raised(
                IntStream.range(0, SIDES)
                        .mapToObj(i -> polar(shares[0], 2 * Math.PI * i / SIDES))
                        .toList(),
                shares[1]);
    }

    private List<Vector3d> raised(List<Point> points, double share) {
        return points.stream()
                .map(point -> foot.point(radius * point.x(), radius * point.y(), foot.skin() + share * height))
                .toList();
    }

    static Point polar(double length, double angle) {
        return new Point(length, 0).turned(angle);
    }
}
