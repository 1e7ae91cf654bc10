package org.toile.app.fit;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Skeleton;

/** Measures one garment round the upper arm, the thigh and the neck. Of a left and a right, the tighter counts. */
final class LimbLines {
    /** Between cuts, m. */
    private static final double STEP = 0.01;

    /** A sleeve or a leg that parts from the trunk further down its bone than this share has no line to measure. */
    private static final double LOWEST_START = 0.75;

    /** Cloth further than this many radii from the arm's bone is no sleeve. */
    private static final double WIDEST_SLEEVE = 4.5;

    /** A short sleeve seldom lies square to the arm, so the cut is also tilted by these angles, degrees. */
    private static final double[] TILTS = {0, -12, 12, -24, 24};

    /** A line longer than this many neck girths is a plunging neckline or the face of a hood. */
    private static final double WIDEST_NECKLINE = 2;

    private static final Comparator<Ease> TIGHTER = Comparator.comparingDouble(Ease::room);

    private final DrapedMesh cloth;
    private final int garment;
    private final Avatar avatar;
    private final Skeleton skeleton;

    LimbLines(DrapedMesh cloth, int garment, Avatar avatar) {
        this.cloth = cloth;
        this.garment = garment;
        this.avatar = avatar;
        skeleton = avatar.skeleton();
    }

    /** The sleeve's width at the underarm. */
    Optional<Ease> upperArm() {
        return Stream.of(skeleton.leftArm(), skeleton.rightArm())
                .filter(arm -> !arm.isMissing())
                .flatMap(arm -> upperArm(arm).stream())
                .min(TIGHTER);
    }

    /** The leg's width just under the crotch. */
    Optional<Ease> thigh() {
        return Stream.of(thigh(skeleton.leftLeg(), skeleton.rightLeg()), thigh(skeleton.rightLeg(), skeleton.leftLeg()))
                .flatMap(Optional::stream)
                .min(TIGHTER);
    }

    /** The shortest seam or edge round the neck. */
    Optional<Ease> neck(Seamlines seams) {
        return seams
                .loops(Joint.NECK_BASE.on(skeleton.spine()), avatar.landmarks().bust())
                .stream()
                .filter(line -> passesOver(line, skeleton.leftArm()) && passesOver(line, skeleton.rightArm()))
                .min(Comparator.comparingDouble(TapeLine::length))
                .flatMap(line -> ease(line, "neck", Girths.ofNeck(avatar)))
                .filter(ease -> ease.cloth() < WIDEST_NECKLINE * ease.body());
    }

    /** Whether a line passes between the neck and a shoulder joint, unlike the edge of a strapless bodice. */
    private boolean passesOver(TapeLine line, Limb arm) {
        Vector3dc shoulder = Joint.SHOULDER.on(arm);
        double middle = Joint.NECK_BASE.on(skeleton.spine()).x();
        return line.stretches().stream()
                .flatMap(stretch -> stretch.worn().stream())
                .max(Comparator.comparingDouble(point -> (point.x() - middle) * (shoulder.x() - middle)))
                .filter(outermost -> outermost.y() > shoulder.y())
                .isPresent();
    }

    private Optional<Ease> upperArm(Limb arm) {
        Vector3dc shoulder = Joint.SHOULDER.on(arm), elbow = Joint.ELBOW.on(arm);
        Vector3d bone = elbow.sub(shoulder, new Vector3d()).normalize();
        double radius = (Joint.SHOULDER.radiusOn(arm) + Joint.ELBOW.radiusOn(arm)) / 2;
        Predicate<Ring> isSleeve = ring -> ring.steps().stream()
                .allMatch(step ->
                        step.from().sub(shoulder, new Vector3d()).cross(bone).length() < WIDEST_SLEEVE * radius);
        return DoubleStream.of(TILTS)
                .mapToObj(tilt -> first(shoulder, elbow, bone.rotateZ(Math.toRadians(tilt), new Vector3d()), isSleeve))
                .flatMap(Optional::stream)
                .findFirst()
                .flatMap(line -> ease(
                        line,
                        "upper arm",
                        Girths.ofLimb(avatar.mesh(), under(line, shoulder, bone), elbow, bone, radius)));
    }

    /** The point of a bone that a line goes round. A sleeve may start well down the arm, where that is thinner. */
    private static Vector3d under(TapeLine line, Vector3dc joint, Vector3dc bone) {
        double along = line.stretches().stream()
                .flatMap(stretch -> stretch.worn().stream())
                .mapToDouble(point -> point.dot(bone) - joint.dot(bone))
                .average()
                .orElse(0);
        return joint.fma(along, bone, new Vector3d());
    }

    private Optional<Ease> thigh(Limb leg, Limb other) {
        if (leg.isMissing()) {
            return Optional.empty();
        }
        Vector3dc up = new Vector3d(0, 1, 0);
        Predicate<Ring> isLeg = ring -> !ring.surrounds(Joint.THIGH.on(other));
        Vector3dc top = Joint.THIGH.on(leg), knee = Joint.KNEE.on(leg);
        return first(top, knee, up, isLeg)
                .flatMap(line ->
                        ease(line, "thigh", Girths.ofLimb(avatar.mesh(), top, knee, up, Joint.THIGH.radiusOn(leg))));
    }

    /** Going down a bone, the first closed cut that is the limb's own. */
    private Optional<TapeLine> first(Vector3dc from, Vector3dc to, Vector3dc normal, Predicate<Ring> own) {
        ClothSlicer slicer = new ClothSlicer(cloth, normal);
        for (double share = 0; share < LOWEST_START; share += STEP / from.distance(to)) {
            Optional<TapeLine> line = slicer.around(from.lerp(to, share, new Vector3d())).stream()
                    .filter(ring -> ring.garment() == garment && ring.closed() && own.test(ring))
                    .map(ring -> ring.straightTape(avatar.landmarks().floor()))
                    .min(Comparator.comparingDouble(TapeLine::length));
            if (line.isPresent()) {
                return line;
            }
        }
        return Optional.empty();
    }

    private Optional<Ease> ease(TapeLine line, String level, OptionalDouble body) {
        return body.stream()
                .mapToObj(girth -> Ease.along(line, garment, level, girth))
                .findAny();
    }
}
