package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** Finds seams whose sides are joined end to start, so that the cloth has to turn over to close them. */
final class TwistedSeams {
    /** Sides whose directions have a lower cosine run against each other. */
    private static final double OPPOSED = -0.8;

    /** A side is upright if it rises by this share of its length, and is at least this long, m. */
    private static final double UPRIGHT = 0.85;

    private static final double LONG = 0.12;

    private static final int NAMED = 3;

    private TwistedSeams() {}

    /**
     * Sides that run against each other as placed may be innocent, as on a half-circle skirt. They are twisted if one
     * goes up and the other down, or if the sewn cloth has a handle, which no plain garment has.
     */
    static List<String> find(WornPart part) {
        Set<Integer> own =
                part.corners().mapToObj(corner -> part.piece(corner).index()).collect(Collectors.toSet());
        boolean knotted = hasHandle(part);
        List<String> faults = new ArrayList<>();
        List<Seam> seams = part.pattern.seams();
        for (int number = 0; number < seams.size() && faults.size() < NAMED; number++) {
            Seam seam = seams.get(number);
            int first = seam.a().get(0).piece();
            int second = seam.b().get(0).piece();
            Vector3d a = run(part.pattern, seam.a());
            Vector3d b = run(part.pattern, seam.b());
            boolean upAndDown =
                    isUpright(a, part.pattern.length(seam.a())) && isUpright(b, part.pattern.length(seam.b()));
            if (own.contains(first) && a.dot(b) < OPPOSED * a.length() * b.length() && (knotted || upAndDown)) {
                faults.add(String.format(
                        Locale.ROOT,
                        "the seam between \"%s\" and \"%s\" (edges %d and %d) is twisted: its sides run against each other."
                                + " Reverse it, or turn the piece over",
                        part.pattern.pieces().get(first).name(),
                        part.pattern.pieces().get(second).name(),
                        seam.a().get(0).edge(),
                        seam.b().get(0).edge()));
            }
        }
        return faults;
    }

    /** By Euler's formula: a sphere with holes has vertices - edges + triangles + holes = 2. */
    private static boolean hasHandle(WornPart part) {
        long vertices = part.corners().map(part::vertex).distinct().count();
        long edges = part.corners()
                .map(side -> part.topology.edgeOfSide[side])
                .distinct()
                .count();
        return vertices - edges + part.triangles.length + Rim.all(part).size() < 2;
    }

    private static boolean isUpright(Vector3dc run, double length) {
        return length > LONG && Math.abs(run.y()) > UPRIGHT * length;
    }

    /** From the start of a side to its end, as its pieces are placed, without the gaps between them. */
    private static Vector3d run(Pattern pattern, List<Seam.Part> side) {
        Vector3d run = new Vector3d();
        for (Seam.Part stretch : side) {
            Intent intent = Intent.of(pattern.pieces().get(stretch.piece()));
            List<Point> points = pattern.trace(stretch).points();
            run.add(intent.at(points.get(points.size() - 1))).sub(intent.at(points.get(0)));
        }
        return run;
    }
}
