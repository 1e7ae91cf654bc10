package org.toile.app.motion;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.toile.app.render.Camera;
import org.toile.app.surface.Bounds;
import org.toile.avatars.rig.Rig;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Places one camera for a whole animation, before any of it is simulated. */
final class Framing {
    private static final int HEIGHT = 540;
    private static final int WIDEST = 960;
    private static final double YAW = Math.toRadians(35);
    private static final double PITCH = Math.toRadians(7);
    private static final double FIELD_OF_VIEW = Math.toRadians(14);

    /** The body is looked at this often, s, but no more than so many times. */
    private static final double INTERVAL = 0.1;

    private static final int MOST_LOOKS = 200;

    /** Room for cloth to swing out on either side, and room above and below, as shares of the height. */
    private static final double SWING = 0.13;

    private static final double MARGIN = 0.06;

    private Framing() {}

    /** {@code cloth} is that of the first frame. The camera can be turned from its usual place by {@code yaw} radians. */
    static DoubleFunction<Camera> of(AnimationRequest request, Rig rig, TriangleMesh cloth) {
        Matrix4d toView = new Matrix4d().rotateX(PITCH).rotateY(-YAW);
        int looks = (int) Math.min(MOST_LOOKS, Math.ceil(request.seconds() / INTERVAL));
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY), high = new Vector3d(Double.NEGATIVE_INFINITY);
        Stream<double[]> bodies = IntStream.rangeClosed(0, looks)
                .mapToObj(look -> request.movement().at(rig, request.seconds() * look / looks))
                .map(posture -> rig.skinned(rig.frames(posture)));
        Stream.concat(Stream.of(cloth.positions()), bodies).forEach(x -> {
            for (int vertex = 0; vertex < x.length / 3; vertex++) {
                Vector3d seen = toView.transformPosition(Vertices.get(x, vertex));
                low.min(seen);
                high.max(seen);
            }
        });
        Bounds seen = new Bounds(low, high);
        Vector3d size = seen.size(), target = toView.invertAffine().transformPosition(seen.centre());
        double across = size.x + 2 * SWING * size.y;
        double frame = Math.max(size.y * (1 + 2 * MARGIN), across * HEIGHT / WIDEST);
        double distance = frame / 2 / Math.tan(FIELD_OF_VIEW / 2) + size.z / 2;
        int width = (int) (HEIGHT * across / frame);
        return yaw -> Camera.orbit(target, distance, YAW + yaw, PITCH, FIELD_OF_VIEW, width, HEIGHT);
    }
}
