package org.toile.app.dress.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.mesh.Tables;

/**
 * A taut tape round a part of the body, in one plane. It is known in {@link #SPOKES} directions, which start at the
 * front and go round by the plane's {@code across} axis.
 */
final class Hoop {
    static final int SPOKES = 48;

    /** The mean of the points at which the tape touches. */
    final Vector3dc centre;

    final double girth;

    /** In each direction, how far it is to another part of the body, m. */
    final double[] room = new double[SPOKES];

    private final List<Vector3dc> spokes;
    private final Vector3dc[] touching = new Vector3dc[SPOKES];

    /** Goes round the points {@code own}, and keeps clear of {@code others}. */
    Hoop(List<Vector3dc> spokes, List<Vector3dc> own, List<Vector3dc> others) {
        this.spokes = spokes;
        double[] reach = new double[SPOKES];
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        for (Vector3dc point : own) {
            touch(point, reach);
        }
        Vector3d sum = new Vector3d();
        double length = 0;
        for (int k = 0; k < SPOKES; k++) {
            sum.add(touching[k]);
            length += touching[k].distance(touching[(k + 1) % SPOKES]);
        }
        centre = sum.div(SPOKES);
        girth = length;
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        for (Vector3dc point : others) {
            avoid(point, reach);
        }
    }

    /** The points at which the tape touches, moved to a height. */
    List<Vector3dc> pointsAt(double y) {
        return Arrays.stream(touching)
                .<Vector3dc>map(point -> new Vector3d(point.x(), y, point.z()))
                .toList();
    }

    static List<Vector3dc> spokes(Vector3dc front, Vector3dc across) {
        List<Vector3dc> spokes = new ArrayList<>();
        for (int k = 0; k < SPOKES; k++) {
            double angle = 2 * Math.PI * k / SPOKES;
            spokes.add(new Vector3d(front).mul(Math.cos(angle)).fma(Math.sin(angle), across));
        }
        return spokes;
    }

    private void touch(Vector3dc point, double[] reach) {
        for (int k = 0; k < SPOKES; k++) {
            double out = spokes.get(k).dot(point);
            if (out > reach[k]) {
                reach[k] = out;
                touching[k] = point;
            }
        }
    }

    private void avoid(Vector3dc point, double[] reach) {
        int facing = 0;
        double gap = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < SPOKES; k++) {
            double beyond = spokes.get(k).dot(point) - reach[k];
            if (beyond > gap) {
                gap = beyond;
                facing = k;
            }
        }
        room[facing] = Math.min(room[facing], Math.max(0, gap));
    }

    /**
     * The point a share of the way round a hoop that stands off this one, from the centre front.
     *
     * @param standOff for each spoke, m
     */
    Vector3d point(double[] standOff, double share) {
        Vector3d[] corners = new Vector3d[SPOKES + 1];
        double[] arc = new double[SPOKES + 1];
        Vector3dc across = spokes.get(SPOKES / 4);
        double middle = (across.dot(touching[SPOKES / 4]) + across.dot(touching[3 * SPOKES / 4])) / 2;
        double front = 0;
        for (int k = 0; k <= SPOKES; k++) {
            // From the back, so that the front lies within the line.
            int spoke = (k + SPOKES / 2) % SPOKES;
            corners[k] = new Vector3d(touching[spoke]).fma(standOff[spoke], spokes.get(spoke));
            if (k > 0) {
                arc[k] = arc[k - 1] + corners[k].distance(corners[k - 1]);
                double before = across.dot(corners[k - 1]) - middle;
                double after = across.dot(corners[k]) - middle;
                if (before < 0 && after >= 0) {
                    front = arc[k - 1] + (arc[k] - arc[k - 1]) * before / (before - after);
                }
            }
        }
        double wanted = (front + (share - Math.floor(share)) * arc[SPOKES]) % arc[SPOKES];
        double place = Tables.placeOf(arc, wanted);
        int k = Math.min(SPOKES - 1, (int) place);
        return corners[k].lerp(corners[k + 1], place - k);
    }
}
