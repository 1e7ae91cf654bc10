package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Vertices;

/** The rigid motion of each segment, from where it is on the standing avatar to where a posture has it. */
public final class Frames {
    private final Posture posture;
    private final List<Matrix4dc> motions = new ArrayList<>();

    public Frames(List<Vector3dc> pivots, Posture posture) {
        this.posture = posture;
        for (Segment segment : Segment.ALL) {
            Vector3dc pivot = pivots.get(segment.index());
            Vector3d moved = segment.parent()
                    .map(parent -> carry(parent, pivot))
                    .orElseGet(() -> pivot.add(posture.shift(), new Vector3d()));
            motions.add(new Matrix4d()
                    .translation(moved)
                    .rotate(posture.turn(segment))
                    .translate(-pivot.x(), -pivot.y(), -pivot.z()));
        }
    }

    public Posture posture() {
        return posture;
    }

    public Matrix4dc motion(Segment segment) {
        return motions.get(segment.index());
    }

    public Vector3d carry(Segment segment, Vector3dc standing) {
        return motion(segment).transformPosition(standing, new Vector3d());
    }

    /** Where points would be if the room turned and moved with a segment. */
    public double[] seenFrom(Segment segment, double[] positions) {
        Matrix4d back = motion(segment).invertAffine(new Matrix4d());
        double[] seen = new double[positions.length];
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            Vertices.add(seen, vertex, 1, back.transformPosition(Vertices.get(positions, vertex)));
        }
        return seen;
    }

    /** For each segment x, y, z, w of the rotation q, then of t q / 2 for the translation t. */
    double[] dualQuaternions() {
        return Segment.ALL.stream()
                .flatMapToDouble(segment -> {
                    Quaterniondc q = posture.turn(segment);
                    Vector3d t = motion(segment).getTranslation(new Vector3d()).div(2);
                    Quaterniond d = new Quaterniond(t.x, t.y, t.z, 0).mul(q);
                    return DoubleStream.of(q.x(), q.y(), q.z(), q.w(), d.x, d.y, d.z, d.w);
                })
                .toArray();
    }
}
