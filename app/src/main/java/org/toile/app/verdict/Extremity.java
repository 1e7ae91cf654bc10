package org.toile.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.Vertices;

/** What can come out of an opening. */
enum Extremity {
    HEAD(null),
    LEFT_ARM(Side.LEFT),
    RIGHT_ARM(Side.RIGHT),
    LEFT_LEG(Side.LEFT),
    RIGHT_LEG(Side.RIGHT);

    /** Beyond any cloth, m. */
    private static final double FAR = 20;

    /** Keeps a path off the planes of symmetry, in which seams lie, m. */
    private static final Vector3dc ASKEW = new Vector3d(1.3e-4, 0.7e-4, 2.9e-4);

    final @Nullable Side side;

    Extremity(@Nullable Side side) {
        this.side = side;
    }

    static Extremity arm(Side side) {
        return side == Side.LEFT ? LEFT_ARM : RIGHT_ARM;
    }

    boolean isLeg() {
        return this == LEFT_LEG || this == RIGHT_LEG;
    }

    boolean isMissing(Skeleton skeleton) {
        return side != null && (isLeg() ? side.leg(skeleton) : side.arm(skeleton)).isMissing();
    }

    String words() {
        return "the " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Points from inside the chest to this extremity's end, and then one far away. A missing limb ends where it starts. */
    double[] path(Skeleton skeleton) {
        Limb spine = skeleton.spine();
        List<Vector3dc> points = new ArrayList<>(List.of(Joint.BUST.on(spine)));
        Vector3d away = new Vector3d();
        if (side == null) {
            Stream.of(Joint.NECK_BASE, Joint.NECK, Joint.HEAD).forEach(joint -> points.add(joint.on(spine)));
            away.set(0, 0.3, 1);
        } else if (isLeg()) {
            points.add(Joint.WAIST.on(spine));
            points.addAll(
                    isMissing(skeleton)
                            ? List.of(Joint.PELVIS.on(spine))
                            : side.leg(skeleton).joints());
            away.set(0, -1, 0);
        } else {
            points.addAll(side.arm(skeleton).joints().subList(0, isMissing(skeleton) ? 1 : 4));
            away.set(side.sign, 0, 0);
        }
        points.add(away.mul(FAR).add(points.get(points.size() - 1)));
        double[] path = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Vertices.add(path, i, 1, new Vector3d(ASKEW).add(points.get(i)));
        }
        return path;
    }
}
