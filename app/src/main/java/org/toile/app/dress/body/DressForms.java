package org.toile.app.dress.body;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.shape.CrossSections;
import org.toile.avatars.shape.CrossSections.Outline;

/** Makes the wearer's {@link DressForm}s from cuts through the skin, each when it is first needed. */
public final class DressForms {
    private static final Vector3dc DOWN = new Vector3d(0, -1, 0);

    /** Going up an arm, a cut that is this much bigger than the last has run into the trunk. */
    private static final double JOINED = 1.3;

    /** An adult's arm parts from the trunk this far from the shoulder joint, and tapers between these radii, m. */
    private static final double ARMPIT = 0.09;

    private static final double BICEPS = 0.05;
    private static final double WRIST = 0.025;

    private final Wearer wearer;
    private final double spacing;
    private final CrossSections level;
    private final List<Bone> trunkAndLegs = new ArrayList<>();
    private final Map<Side, List<Bone>> armBones = new EnumMap<>(Side.class);
    private final Map<Side, DressForm> arms = new EnumMap<>(Side.class);
    private final Map<Side, DressForm> legs = new EnumMap<>(Side.class);
    private @Nullable DressForm trunk;

    public DressForms(Wearer wearer) {
        this.wearer = wearer;
        spacing = DressForm.SPACING * wearer.scale();
        level = new CrossSections(wearer.avatar().mesh(), DOWN);
        trunkAndLegs.addAll(Bone.of(wearer.spineLimb()));
        for (Side side : Side.values()) {
            trunkAndLegs.addAll(Bone.of(wearer.legLimb(side)));
            armBones.put(side, Bone.of(wearer.armLimb(side)));
        }
    }

    /** From the armpits to the ankles, round both legs as a skirt goes. */
    public DressForm trunk() {
        if (trunk == null) {
            trunk = upright(wearer.marks().armpit() - spacing / 2, point -> true, false);
        }
        return trunk;
    }

    /** From the neck to the ankles, round the arms too, as a cape goes. */
    public DressForm whole() {
        return upright(wearer.marks().neckBase(), point -> true, true);
    }

    /** From the crotch to the ankle. */
    public DressForm leg(Side side) {
        double middle = wearer.middle();
        return legs.computeIfAbsent(
                side,
                own -> upright(
                        wearer.marks().crotch() - spacing / 2, point -> own.sign * (point.x() - middle) > 0, false));
    }

    /** From the armpit to the hand. */
    public DressForm arm(Side side) {
        return arms.computeIfAbsent(side, this::makeArm);
    }

    private DressForm upright(double top, Predicate<Vector3dc> owns, boolean withArms) {
        List<Vector3dc> spokes = spokes(DOWN);
        List<Hoop> hoops = new ArrayList<>();
        for (double y = top; y > wearer.ankleHeight() - spacing; y -= spacing) {
            List<Vector3dc> own = new ArrayList<>();
            List<Vector3dc> others = new ArrayList<>();
            for (Outline outline : level.at(-y)) {
                boolean counts = withArms || !(isArm(outline, Side.LEFT) || isArm(outline, Side.RIGHT));
                outline.points().forEach(point -> (counts && owns.test(point) ? own : others).add(point));
            }
            if (!wearer.hasLegs() && y < wearer.marks().hips() && !hoops.isEmpty()) {
                // Under a dress form, a skirt goes straight on down.
                own.addAll(hoops.get(hoops.size() - 1).pointsAt(y));
            }
            if (!own.isEmpty()) {
                hoops.add(new Hoop(spokes, own, others));
            }
        }
        if (hoops.isEmpty()) {
            hoops.add(round(spokes, Joint.PELVIS, wearer.spineLimb()));
        }
        return new DressForm(DOWN, hoops);
    }

    private DressForm makeArm(Side side) {
        Limb arm = wearer.armLimb(side);
        Vector3d axis =
                new Vector3d(Joint.WRIST.on(arm)).sub(wearer.shoulder(side)).normalize();
        List<Vector3dc> spokes = spokes(axis);
        if (arm.isMissing()) {
            return makeMissingArm(side, axis, spokes);
        }
        CrossSections cuts = new CrossSections(wearer.avatar().mesh(), axis);
        double elbow = axis.dot(Joint.ELBOW.on(arm));
        Deque<Hoop> hoops = new ArrayDeque<>();
        for (double at = axis.dot(Joint.WRIST.on(arm)) + 2 * spacing;
                at > axis.dot(wearer.shoulder(side));
                at -= spacing) {
            List<Vector3dc> own = new ArrayList<>();
            List<Vector3dc> others = new ArrayList<>();
            cuts.at(at).forEach(outline -> (isArm(outline, side) ? own : others).addAll(outline.points()));
            Hoop hoop = own.isEmpty() ? null : new Hoop(spokes, own, others);
            if (at < elbow && !hoops.isEmpty() && (hoop == null || hoop.girth > JOINED * hoops.getFirst().girth)) {
                break;
            } else if (hoop != null) {
                hoops.addFirst(hoop);
            }
        }
        if (hoops.isEmpty()) {
            hoops.add(round(spokes, Joint.ELBOW, arm));
        }
        return new DressForm(axis, List.copyOf(hoops));
    }

    /** A sleeve is put on as if there were an arm, and then falls. */
    private DressForm makeMissingArm(Side side, Vector3dc axis, List<Vector3dc> spokes) {
        Vector3dc shoulder = wearer.shoulder(side);
        double length = shoulder.distance(Joint.WRIST.on(wearer.armLimb(side))) + 2 * spacing;
        List<Hoop> hoops = new ArrayList<>();
        for (double along = ARMPIT * wearer.scale(); along < length; along += spacing) {
            double radius = wearer.scale() * (BICEPS + (WRIST - BICEPS) * along / length);
            hoops.add(round(spokes, new Vector3d(shoulder).fma(along, axis), radius));
        }
        return new DressForm(axis, hoops);
    }

    /** Stands in where no cut finds the limb. */
    private static Hoop round(List<Vector3dc> spokes, Joint joint, Limb limb) {
        return round(spokes, joint.on(limb), joint.radiusOn(limb));
    }

    private static Hoop round(List<Vector3dc> spokes, Vector3dc centre, double radius) {
        List<Vector3dc> circle = new ArrayList<>();
        spokes.forEach(spoke -> circle.add(new Vector3d(centre).fma(radius, spoke)));
        return new Hoop(spokes, circle, List.of());
    }

    private static List<Vector3dc> spokes(Vector3dc axis) {
        Vector3d front = DressForm.front(axis);
        return Hoop.spokes(front, front.cross(axis, new Vector3d()));
    }

    private boolean isArm(Outline outline, Side side) {
        Vector3dc centre = outline.centre();
        return Bone.nearest(Objects.requireNonNull(armBones.get(side)), centre).gap(centre)
                < Bone.nearest(trunkAndLegs, centre).gap(centre);
    }
}
