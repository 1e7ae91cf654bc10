package org.toile.app.trim;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.FlatPieces;
import org.toile.sim.geometry.Vertices;

/** Finds the cloth that lies above a point of the cloth. */
final class Rays {
    /** A ray starts this far up, to miss the cloth that it stands on, m. */
    private static final double START = 5e-5;

    /** @param distance m */
    record Hit(int triangle, double distance) {}

    private final DrapedMesh cloth;
    private final int[][] trianglesOfPiece;

    /** For each triangle, x, y, z and radius of a ball round it. */
    private final double[] balls;

    Rays(DrapedMesh cloth, FlatPieces flat) {
        this.cloth = cloth;
        trianglesOfPiece = new int[cloth.pieces().size()][];
        for (int piece = 0; piece < trianglesOfPiece.length; piece++) {
            trianglesOfPiece[piece] = flat.trianglesOf(piece).toArray();
        }
        balls = new double[4 * cloth.surface().triangleCount()];
        for (int t = 0; t < balls.length / 4; t++) {
            Vector3d centre = corner(t, 0);
            balls[4 * t] = centre.x;
            balls[4 * t + 1] = centre.y;
            balls[4 * t + 2] = centre.z;
            balls[4 * t + 3] = Math.max(centre.distance(corner(t, 1)), centre.distance(corner(t, 2)));
        }
    }

    boolean isMeshed(int piece) {
        return trianglesOfPiece[piece].length > 0;
    }

    /** The nearest triangle of some of the pieces that is straight above a foot, and within reach. */
    Optional<Hit> above(Foot foot, double reach, IntPredicate pieces) {
        Vector3d from = foot.point(0, 0, START);
        Hit nearest = null;
        double least = reach;
        for (int piece = 0; piece < trianglesOfPiece.length; piece++) {
            if (!pieces.test(piece)) {
                continue;
            }
            for (int t : trianglesOfPiece[piece]) {
                double room = least + balls[4 * t + 3];
                if (from.distanceSquared(balls[4 * t], balls[4 * t + 1], balls[4 * t + 2]) < room * room) {
                    double distance = Intersectiond.intersectRayTriangle(
                            from, foot.up(), corner(t, 0), corner(t, 1), corner(t, 2), 1e-14);
                    if (distance >= 0 && distance < least) {
                        least = distance;
                        nearest = new Hit(t, distance + START);
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private Vector3d corner(int triangle, int k) {
        return Vertices.get(cloth.surface().positions(), cloth.surface().triangles()[3 * triangle + k]);
    }
}
