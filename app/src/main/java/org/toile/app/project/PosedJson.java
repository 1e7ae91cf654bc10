package org.toile.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.AvatarException;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.patterns.PatternException;
import org.toile.sim.geometry.TriangleMesh;

/** The body that a saved drape lies on. Its skin is kept, since the dents in it depend on the way that it came. */
final class PosedJson {
    private PosedJson() {}

    static void write(Posed body, ObjectNode node) {
        Posture posture = body.frames().posture();
        Values.pack(
                node,
                "turns",
                posture.turns().stream()
                        .flatMapToDouble(turn -> DoubleStream.of(turn.x(), turn.y(), turn.z(), turn.w()))
                        .toArray());
        Vector3dc shift = posture.shift();
        Values.putNumbers(node, "shift", shift.x(), shift.y(), shift.z());
        Values.pack(node, body.mesh());
    }

    /** Makes and rigs the avatar, which takes up to a few seconds. */
    static Posed read(JsonNode node, Body wearer) {
        Posture posture = posture(node);
        TriangleMesh mesh = Values.mesh(node);
        Rig rig = rig(wearer);
        int[] own = rig.avatar().mesh().triangles();
        if (!Arrays.equals(own, Arrays.copyOf(mesh.triangles(), own.length))) {
            throw Values.fault("body", "the project's avatar in its pose");
        }
        return new Posed(rig, rig.frames(posture), mesh);
    }

    private static Posture posture(JsonNode node) {
        double[] q = Values.doubles(node, "turns", 4 * Segment.ALL.size());
        Posture posture = Posture.of(
                segment -> {
                    int at = 4 * segment.index();
                    return new Quaterniond(q[at], q[at + 1], q[at + 2], q[at + 3]);
                },
                new Vector3d(Values.numbers(node, "shift", 3)));
        if (posture.turns().stream().anyMatch(turn -> Math.abs(turn.lengthSquared() - 1) > 1e-3)) {
            throw Values.fault("turns", "unit quaternions");
        }
        return posture;
    }

    private static Rig rig(Body wearer) {
        try {
            return new Rig(wearer.avatar());
        } catch (AvatarException e) {
            throw new PatternException("its avatar cannot be posed: " + e.getMessage());
        }
    }
}
