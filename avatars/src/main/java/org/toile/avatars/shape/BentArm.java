package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.DistanceField;

/**
 * Follows an arm from the shoulder along the line that lies deepest in it, however it bends. It ends at the fingers, or
 * where the arm runs into the body. Lengths are shares of the body's height.
 */
final class BentArm {
    private static final double STEP = 0.012;
    private static final double UPPER_ARM = 0.165;
    private static final double FOREARM = 0.15;
    private static final double HAND = 0.09;

    /** No arm is thicker than this radius below the shoulder. */
    private static final double THICKEST = 0.045;

    /** Past the elbow, a line that lies this many times as deep as it did has entered something else. */
    private static final double ENTERED = 1.35;

    private static final double SHARPEST_TURN = Math.toRadians(60);

    private BentArm() {}

    /** Shoulder, elbow, wrist and end of the hand, given a point in the upper arm. */
    static Optional<List<Vector3d>> joints(DistanceField field, Vector3dc shoulder, Vector3dc start, double height) {
        double step = STEP * height;
        List<Vector3d> line = new ArrayList<>();
        int lead = (int) Math.max(1, Math.round(shoulder.distance(start) / step));
        for (int i = 0; i <= lead; i++) {
            line.add(shoulder.lerp(start, (double) i / lead, new Vector3d()));
        }
        double thinnest = THICKEST * height;
        int free = lead;
        while (line.size() * STEP < UPPER_ARM + FOREARM + HAND) {
            Vector3d last = line.get(line.size() - 1);
            Vector3d way = new Vector3d(last)
                    .sub(line.get(Math.max(0, line.size() - 3)))
                    .normalize();
            Vector3d next = deepest(field, last, way, step);
            double depth = depth(field, next);
            if (depth <= 0 || depth > Math.min(THICKEST * height, ENTERED * thinnest + step / 4)) {
                break;
            }
            line.add(next);
            if (line.size() * STEP < UPPER_ARM + FOREARM / 2 || depth < 1.1 * thinnest) {
                free = line.size() - 1;
            }
            if (line.size() * STEP > UPPER_ARM + FOREARM / 3) {
                thinnest = Math.min(thinnest, depth);
            }
        }
        if (free * STEP < UPPER_ARM + FOREARM / 2) {
            return Optional.empty();
        }
        int wrist = Math.min(free - 1, (int) Math.round((UPPER_ARM + FOREARM) / STEP));
        return Optional.of(List.of(line.get(0), elbow(line, wrist), line.get(wrist), line.get(free)));
    }

    /** At the bend, or where it usually is. */
    private static Vector3d elbow(List<Vector3d> line, int wrist) {
        Vector3d chord = new Vector3d(line.get(wrist)).sub(line.get(0));
        double index = Form.best(1, wrist - 1, 1, i -> {
            double off = (i * STEP - UPPER_ARM) / (UPPER_ARM + FOREARM);
            Vector3d bend = new Vector3d(line.get((int) i)).sub(line.get(0)).cross(chord);
            return bend.length() / chord.lengthSquared() - 3 * off * off;
        });
        return line.get((int) index);
    }

    /** A step ahead. Of two points that are about as deep, the straighter wins. */
    private static Vector3d deepest(DistanceField field, Vector3dc from, Vector3dc way, double step) {
        Vector3d normal = new Vector3d(Math.abs(way.x()) < 0.7 ? 1 : 0, Math.abs(way.x()) < 0.7 ? 0 : 1, 0)
                .cross(way)
                .normalize();
        Vector3d best = new Vector3d(from);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int ring = 0; ring <= 8; ring++) {
            double turn = SHARPEST_TURN * ring / 8;
            for (int k = 0; k < Math.max(1, 6 * ring); k++) {
                Vector3d aside = new Vector3d(normal)
                        .rotateAxis(2 * Math.PI * k / Math.max(1, 6 * ring), way.x(), way.y(), way.z());
                Vector3d point =
                        new Vector3d(from).fma(step * Math.cos(turn), way).fma(step * Math.sin(turn), aside);
                double score = depth(field, point) - 0.15 * step * turn * turn;
                if (score > bestScore) {
                    bestScore = score;
                    best = point;
                }
            }
        }
        return best;
    }

    private static double depth(DistanceField field, Vector3dc point) {
        return -field.signedDistance(point.x(), point.y(), point.z());
    }
}
