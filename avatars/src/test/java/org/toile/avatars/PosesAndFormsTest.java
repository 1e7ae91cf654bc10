package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.avatars.Samples.WOMAN;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;

/** The woman, cut down to a dress form or bent into a pose. */
class PosesAndFormsTest {
    private static Avatar understand(TriangleMesh mesh) {
        return Avatars.fromMesh("body", mesh, AvatarOptions.GUESS);
    }

    private static void assertHasHerGirths(Avatar avatar, double tolerance) {
        assertEquals(0.90, avatar.landmarks().bustGirth(), tolerance);
        assertEquals(0.72, avatar.landmarks().waistGirth(), tolerance);
        assertEquals(0.98, avatar.landmarks().hipGirth(), tolerance);
    }

    private static void assertRefused(String cause, TriangleMesh mesh) {
        String message =
                assertThrows(AvatarException.class, () -> understand(mesh)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static TriangleMesh formDownTo(double bottom) {
        return ShapeTest.part(p -> p.y > bottom && p.y < 1.49 && Math.abs(p.x) < (p.y > 1.1 ? 0.17 : 0.25));
    }

    /** Turns a point about a joint, by more of a turn the further it is beyond, up to a hand's width. */
    private static Vector3d bent(Vector3d point, Vector3dc joint, double beyond, Vector3dc degrees) {
        double share = Math.toRadians(Scalars.clamp(0.5 + beyond / 0.1, 0, 1));
        return point.sub(joint)
                .rotateX(share * degrees.x())
                .rotateZ(share * degrees.z())
                .add(joint);
    }

    /** Degrees forward at each hip, back at the knees, and inward at the hips. */
    private static TriangleMesh withLegs(double left, double right, double knees, double inward) {
        return Samples.moved(WOMAN.mesh(), p -> {
            Side side = p.x > 0 ? Side.LEFT : Side.RIGHT;
            Vector3dc hip = Joint.HIP.on(side.leg(WOMAN.skeleton()));
            Vector3dc knee = Joint.KNEE.on(side.leg(WOMAN.skeleton()));
            double y = Math.abs(p.x) > 0.3 ? 2 : p.y;
            bent(p, knee, knee.y() - y, new Vector3d(knees, 0, 0));
            return bent(
                    p,
                    hip,
                    hip.y() - 0.04 - y,
                    new Vector3d(side == Side.LEFT ? -left : -right, 0, -side.sign * inward));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.79, 0.65})
    void aDressFormIsOrientedAndMeasuredInAnyAxesAndUnits(double bottom) {
        Matrix4d toFile = new Matrix4d().rotationX(Math.PI / 2).rotateY(Math.PI);
        Avatar form = understand(Meshes.transformed(formDownTo(bottom), new Matrix4d(toFile).scale(100)));
        assertTrue(toFile.equals(form.toFileAxes(), 1e-9));
        assertHasHerGirths(form, 0.015);
        assertEquals(1.68, form.landmarks().height(), 0.08);
        assertTrue(form.skeleton().leftArm().isMissing());
        assertTrue(form.skeleton().rightLeg().isMissing());
        assertEquals(0.72, new Tape(form).girth(form.landmarks().waist()), 0.015);
    }

    @Test
    void onlyTheLimbsThatAreCutOffAreMissing() {
        Skeleton armless = understand(formDownTo(-1)).skeleton();
        assertTrue(armless.rightArm().isMissing());
        assertFalse(armless.rightLeg().isMissing());
        Skeleton legless = understand(ShapeTest.part(p -> p.y > 0.79)).skeleton();
        assertFalse(legless.rightArm().isMissing());
        assertTrue(legless.rightLeg().isMissing());
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 25})
    void aStrideDoesNotTurnTheBody(double degrees) {
        Avatar avatar = understand(withLegs(degrees, -degrees / 2, 10, 0));
        assertTrue(new Matrix4d().equals(avatar.toFileAxes(), 1e-9));
        assertHasHerGirths(avatar, 0.03);
        Geometry.assertSoundSkeleton(avatar);
    }

    @Test
    void followsAnArmBackToTheHip() {
        Limb arm = WOMAN.skeleton().leftArm();
        Vector3dc elbow = Joint.ELBOW.on(arm);
        Vector3d turn = new Vector3d(0, 0, -90);
        Avatar avatar = understand(Samples.moved(
                WOMAN.mesh(),
                p -> p.x < 0.27 ? p : bent(p, elbow, (p.x - elbow.x() + elbow.y() - p.y) / Math.sqrt(2), turn)));
        assertHasHerGirths(avatar, 0.015);
        Limb found = avatar.skeleton().leftArm();
        assertEquals(0, Joint.ELBOW.on(found).distance(elbow), 0.04);
        assertEquals(0, Joint.WRIST.on(found).distance(bent(new Vector3d(Joint.WRIST.on(arm)), elbow, 1, turn)), 0.06);
    }

    @Test
    void refusalsNameTheirCause() {
        assertRefused("seated", withLegs(90, 90, 90, 0));
        assertRefused("crossed", withLegs(18, -12, 0, 14));
        assertRefused("ends above the hips", formDownTo(1.08));
    }
}
