package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Whether a garment is the right way out, up and round. */
final class Orientation {
    /** A mean cosine below this is the wrong way; folds alone bring it no lower than about nothing. */
    private static final double REVERSED = -0.25;

    private static final double MOST_TURN = Math.toRadians(35);

    /** A piece with less of the area, such as a collar, may turn as it likes. */
    private static final double MAIN_PIECE = 0.08;

    /** Only cloth that is meant to face the front or the back this squarely tells which way round it is. */
    private static final double SQUARELY = 0.7;

    /** Big meshes are judged by about this many triangles. */
    private static final int SAMPLE = 1500;

    private Orientation() {}

    static List<String> faults(WornPart part) {
        int stride = 1 + part.triangles.length / SAMPLE;
        // A hood is rightly worn upside down and facing backward.
        int[] sample = IntStream.range(0, part.triangles.length / stride)
                .map(i -> part.triangles[stride * i])
                .filter(triangle -> !part.intent(3 * triangle).isOn(BodyPart.NECK))
                .toArray();
        if (sample.length == 0) {
            return List.of();
        }
        String name = part.nameOf(Arrays.stream(sample).map(triangle -> 3 * triangle));
        if (mean(part, sample, triangle -> outward(part, triangle)) < REVERSED) {
            return List.of(name + " is inside out");
        }
        if (mean(part, sample, triangle -> upright(part, triangle)) < REVERSED) {
            return List.of(name + " is upside down");
        }
        double turn = Math.abs(turn(part, sample));
        if (turn > MOST_TURN) {
            return List.of(name
                    + (turn > Math.PI - MOST_TURN
                            ? " is worn back to front"
                            : " has turned " + Math.round(Math.toDegrees(turn)) + " degrees round the body"));
        }
        Map<String, List<Integer>> byPiece = Arrays.stream(sample)
                .boxed()
                .collect(Collectors.groupingBy(t -> part.piece(3 * t).name(), TreeMap::new, Collectors.toList()));
        List<String> reversed = new ArrayList<>();
        byPiece.forEach((piece, all) -> {
            int[] square = all.stream()
                    .mapToInt(Integer::intValue)
                    .filter(triangle -> Math.abs(intendedFacing(part, triangle)) > SQUARELY)
                    .toArray();
            IntToDoubleFunction agreement =
                    triangle -> intendedFacing(part, triangle) * Vertices.unit(part.areaNormal(triangle)).z;
            if (all.size() > MAIN_PIECE * sample.length
                    && 4 * square.length > all.size()
                    && mean(part, square, agreement) < REVERSED) {
                reversed.add('"' + piece + '"');
            }
        });
        return reversed.isEmpty()
                ? List.of()
                : List.of(String.join(", ", reversed) + (reversed.size() > 1 ? " are" : " is") + " worn back to front");
    }

    /** The mean angle about the vertical from the way that the cloth is meant to face to the way that it does. */
    private static double turn(WornPart part, int[] triangles) {
        double cosines = 0;
        double sines = 0;
        for (int triangle : triangles) {
            Vector3d meant = knownFacing(part, triangle);
            Vector3d worn = part.areaNormal(triangle);
            cosines += meant.z * worn.z + meant.x * worn.x;
            sines += meant.z * worn.x - meant.x * worn.z;
        }
        return Math.atan2(sines, cosines);
    }

    private static double intendedFacing(WornPart part, int triangle) {
        return knownFacing(part, triangle).z;
    }

    private static Vector3d knownFacing(WornPart part, int triangle) {
        Intent intent = part.intent(3 * triangle);
        Point point = part.flat(3 * triangle);
        return intent.knowsFacing(point) ? intent.facing(point) : new Vector3d();
    }

    private static double outward(WornPart part, int triangle) {
        Vector3d point = part.at(3 * triangle);
        return Vertices.unit(point.sub(part.nearestBone(point))).dot(Vertices.unit(part.areaNormal(triangle)));
    }

    /** How well the heights of a triangle's corners follow those that were meant: 1 for alike, -1 for opposite. */
    private static double upright(WornPart part, int triangle) {
        double agreement = 0;
        double size = Double.MIN_NORMAL;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            int next = Topology.next(corner);
            double worn = part.at(next).y - part.at(corner).y;
            double meant = part.intended(next).y - part.intended(corner).y;
            agreement += 2 * worn * meant;
            size += worn * worn + meant * meant;
        }
        return agreement / size;
    }

    private static double mean(WornPart part, int[] triangles, IntToDoubleFunction value) {
        double sum = 0;
        double area = Double.MIN_NORMAL;
        for (int triangle : triangles) {
            double own = part.areaNormal(triangle).length();
            sum += own * value.applyAsDouble(triangle);
            area += own;
        }
        return sum / area;
    }
}
