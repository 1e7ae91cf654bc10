package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.sim.geometry.Scalars;

/**
 * A part of the body as a fitter names it, round a straight axis.
 *
 * @param radius roughly how far the skin is from the axis, m
 */
public record Region(String name, Vector3dc from, Vector3dc to, double radius) {
    /** In radii: the hips are up to twice as wide as they are deep. */
    private static final double FARTHEST_SKIN = 2.4;

    static List<Region> of(Avatar avatar) {
        Landmarks levels = avatar.landmarks();
        Limb spine = avatar.skeleton().spine();
        double underBust = (levels.bust() + levels.waist()) / 2, highHip = (levels.waist() + levels.hips()) / 2;
        List<Region> regions = new ArrayList<>();
        addBones(regions, spine, "", "head", "neck");
        regions.add(upright("chest", spine, Joint.NECK_BASE, Joint.BUST, levels.neckBase(), levels.armpit()));
        regions.add(upright("bust", spine, Joint.BUST, Joint.BUST, levels.armpit(), underBust));
        regions.add(upright("waist", spine, Joint.WAIST, Joint.WAIST, underBust, highHip));
        regions.add(upright("hips", spine, Joint.PELVIS, Joint.PELVIS, highHip, levels.crotch()));
        addBones(regions, avatar.skeleton().leftArm(), "left ", "upper arm", "forearm", "hand");
        addBones(regions, avatar.skeleton().rightArm(), "right ", "upper arm", "forearm", "hand");
        addBones(regions, avatar.skeleton().leftLeg(), "left ", "hip", "thigh", "calf");
        addBones(regions, avatar.skeleton().rightLeg(), "right ", "hip", "thigh", "calf");
        return regions;
    }

    /** What a narrow skirt goes round, from the crotch to the knees. */
    static Region bothThighs(Avatar avatar) {
        double knee = Joint.KNEE.on(avatar.skeleton().leftLeg()).y();
        return upright(
                "thighs",
                avatar.skeleton().spine(),
                Joint.PELVIS,
                Joint.PELVIS,
                avatar.landmarks().crotch(),
                knee);
    }

    /** Says where a point is, as in "by the left thigh, 71 cm above the floor". */
    public static String describe(Avatar avatar, Vector3dc point) {
        double height = point.y() - avatar.landmarks().floor();
        return String.format(
                Locale.ROOT, "by the %s, %.0f cm above the floor", nearest(avatar, point).name, 100 * height);
    }

    public static boolean isOnArm(Avatar avatar, Vector3dc point) {
        String name = nearest(avatar, point).name;
        return name.endsWith("arm") || name.endsWith("hand");
    }

    private static Region nearest(Avatar avatar, Vector3dc point) {
        return Collections.min(of(avatar), Comparator.comparingDouble(region -> region.distance(point)));
    }

    Vector3d axis() {
        return new Vector3d(to).sub(from);
    }

    /** Whether a ring round this axis is close to this part, unlike a skirt's round one thigh and the other too. */
    boolean owns(Ring ring) {
        Vector3d direction = axis().normalize();
        Vector3d offset = new Vector3d();
        return ring.steps().stream()
                .allMatch(step -> step.from().sub(from, offset).cross(direction).length() < FARTHEST_SKIN * radius);
    }

    private double distance(Vector3dc point) {
        Vector3d axis = axis();
        double along = new Vector3d(point).sub(from).dot(axis) / (axis.lengthSquared() + 1e-12);
        double within = Scalars.clamp(along, 0, 1);
        // Overshooting an end counts extra, so that a thick part does not claim its thin neighbour's skin.
        double overshoot = Math.abs(along - within) * axis.length();
        return new Vector3d(from).fma(within, axis).distance(point) + overshoot - radius;
    }

    private static Region upright(String name, Limb spine, Joint upper, Joint lower, double top, double bottom) {
        Vector3dc joint = lower.on(spine);
        double radius = (upper.radiusOn(spine) + lower.radiusOn(spine)) / 2;
        return new Region(
                name, new Vector3d(joint.x(), top, joint.z()), new Vector3d(joint.x(), bottom, joint.z()), radius);
    }

    private static void addBones(List<Region> regions, Limb limb, String side, String... names) {
        for (int i = 0; i < names.length && !limb.isMissing(); i++) {
            double radius = (limb.radii().get(i) + limb.radii().get(i + 1)) / 2;
            regions.add(new Region(
                    side + names[i], limb.joints().get(i), limb.joints().get(i + 1), radius));
        }
    }
}
