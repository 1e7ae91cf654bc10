package org.toile.app.dress.hands;

import java.util.Arrays;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Segment;
import org.toile.sim.Tie;

/** Where the body's bones are now. Supports and pins are set on the standing body, and follow them from there. */
public final class Bones {
    private @Nullable Posed body;

    public void follow(Posed moved) {
        body = moved;
    }

    public void stand() {
        body = null;
    }

    public Vector3dc carry(Vector3dc standing) {
        return body == null ? standing : body.carry(standing);
    }

    /** Positions as they would be if a segment were still where it stood. */
    public double[] seenFrom(Segment segment, double[] positions) {
        return body == null ? positions : body.frames().seenFrom(segment, positions);
    }

    /** A hand that knows only the standing body, made to move with one of its segments. It may only add ties. */
    public Hand on(Segment segment, Hand standing) {
        return grip -> {
            if (body == null) {
                standing.hold(grip);
                return;
            }
            Grip seen = Grip.empty(grip.step(), seenFrom(segment, grip.positions()));
            standing.hold(seen);
            Matrix4dc motion = body.frames().motion(segment);
            seen.ties().forEach(tie -> grip.ties().add(moved(tie, motion)));
        };
    }

    private static Tie moved(Tie tie, Matrix4dc motion) {
        // The target of a difference between vertices turns, and does not travel.
        Vector3d target = motion.transformDirection(tie.target(), new Vector3d())
                .fma(Arrays.stream(tie.weights()).sum(), motion.getTranslation(new Vector3d()));
        Vector3dc way = tie.direction();
        return new Tie(
                tie.vertices(),
                tie.weights(),
                target,
                way == null ? null : motion.transformDirection(way, new Vector3d()),
                tie.stiffness(),
                tie.slack());
    }
}
