package org.toile.avatars.rig;

import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Scalars;

/** A recorded movement, which any body can make. It repeats if it ends as it begins, and otherwise holds its end. */
public final class Clip implements Movement {
    /** A clip loops if its ends are this alike: in the turn of each segment, and in the hips' height in leg lengths. */
    private static final double ALIKE_TURN = Math.toRadians(15);

    private static final double ALIKE_SHIFT = 0.05;

    /** What differs between a loop's ends is made up over this time before each seam, s. */
    private static final double SEAM = 0.25;

    private final String name;
    private final double seconds;
    private final List<Posture> postures;
    private final Map<Segment, Vector3dc> directions;
    private final boolean loops;

    /**
     * @param postures of the performer against its rest pose, evenly spaced from the start to the end; their shift is
     *     that of the point between the hip joints, in lengths of a leg
     * @param directions of the long bones of the performer's limbs at rest
     */
    public Clip(String name, double seconds, List<Posture> postures, Map<Segment, Vector3dc> directions) {
        this.name = name;
        this.seconds = seconds;
        this.postures = List.copyOf(postures);
        this.directions = Map.copyOf(directions);
        Posture first = postures.get(0), last = postures.get(postures.size() - 1);
        loops = Math.abs(first.shift().y() - last.shift().y()) < ALIKE_SHIFT
                && Segment.ALL.stream()
                        .allMatch(segment ->
                                Math.abs(first.turn(segment).dot(last.turn(segment))) > Math.cos(ALIKE_TURN / 2));
    }

    @Override
    public String name() {
        return name;
    }

    /** Its length, once through. */
    public double seconds() {
        return seconds;
    }

    public boolean loops() {
        return loops;
    }

    @Override
    public Posture at(Rig rig, double time) {
        Posture performed = loops ? repeated(Math.max(0, time)) : once(time);
        Skin skin = rig.skin();
        double leg = skin.pivot(Segment.LEFT_THIGH).distance(skin.pivot(Segment.LEFT_SHIN))
                + skin.pivot(Segment.LEFT_SHIN).distance(skin.pivot(Segment.LEFT_FOOT));
        // The pelvis need not turn about the point between the hip joints.
        Vector3d hips = skin.pivot(Segment.LEFT_THIGH)
                .lerp(skin.pivot(Segment.RIGHT_THIGH), 0.5, new Vector3d())
                .sub(skin.pivot(Segment.PELVIS));
        Vector3d shift = performed
                .shift()
                .mul(leg, new Vector3d())
                .add(hips)
                .sub(performed.turn(Segment.PELVIS).transform(hips, new Vector3d()));
        Posture posture =
                Posture.of(segment -> performed.turn(segment).mul(aligned(rig, segment), new Quaterniond()), shift);
        Posture grounded = rig.grounded(posture);
        return grounded.shift().y() > shift.y ? grounded : posture;
    }

    /** From how the avatar stands to the performer's rest pose. Both have the trunk upright and the soles flat. */
    private Quaterniond aligned(Rig rig, Segment segment) {
        Vector3dc goal = directions.get(segment);
        if (goal == null && !segment.isOnArm()) {
            return new Quaterniond();
        }
        Quaterniond carried = aligned(rig, segment.parent().orElseThrow());
        return goal == null
                ? carried
                : new Quaterniond()
                        .rotationTo(carried.transform(rig.direction(segment)), goal)
                        .mul(carried);
    }

    private Posture once(double time) {
        double place = Scalars.clamp(time / seconds, 0, 1) * (postures.size() - 1);
        int before = Math.min((int) place, postures.size() - 2);
        return postures.get(before).towards(postures.get(before + 1), place - before);
    }

    private Posture repeated(double time) {
        double rounds = Math.floor(time / seconds), within = time - rounds * seconds;
        Posture now = once(within), first = postures.get(0), last = postures.get(postures.size() - 1);
        double share = Surface.eased(1 - (seconds - within) / Math.min(SEAM, seconds));
        Vector3d gained = last.shift().sub(first.shift(), new Vector3d());
        // A clip that covers ground goes on from where it got to.
        Vector3d stride =
                Math.hypot(gained.x, gained.z) < ALIKE_SHIFT ? new Vector3d() : new Vector3d(gained.x, 0, gained.z);
        return Posture.of(
                segment -> new Quaterniond()
                        .slerp(
                                first.turn(segment)
                                        .mul(last.turn(segment).conjugate(new Quaterniond()), new Quaterniond()),
                                share)
                        .normalize()
                        .mul(now.turn(segment)),
                new Vector3d(now.shift()).fma(rounds, stride).fma(-share, gained.sub(stride)));
    }
}
