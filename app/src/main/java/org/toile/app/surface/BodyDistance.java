package org.toile.app.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.TriangleMesh;

/** Measures how far cloth stands off one body. */
public final class BodyDistance {
    /** Distances are cut off here, m. */
    public static final double RANGE = 0.15;

    /** Points that one thread measures together. */
    private static final int BATCH = 1024;

    private final TriangleMesh body;
    private final BoxTree tree;

    public BodyDistance(TriangleMesh body) {
        this(body, new BoxTree(body.triangles(), body.positions()));
    }

    private BodyDistance(TriangleMesh body, BoxTree tree) {
        this.body = body;
        this.tree = tree;
    }

    /** For the body that has just been dressed, whose tree is at hand. */
    public static BodyDistance ofDressed(TriangleMesh body) {
        return new BodyDistance(body, Skins.of(body).tree());
    }

    /** The exact, unsigned distance in metres of each x, y, z triple from the body's surface. */
    public double[] of(double[] points) {
        return IntStream.range(0, (points.length + 3 * BATCH - 1) / (3 * BATCH))
                .parallel()
                .mapToObj(batch ->
                        Arrays.copyOfRange(points, 3 * BATCH * batch, Math.min(points.length, 3 * BATCH * (batch + 1))))
                .flatMapToDouble(batch ->
                        Arrays.stream(Nearest.within(RANGE, body, tree, batch).distances()))
                .toArray();
    }
}
