package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.avatars.Samples.WOMAN;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.TriangleMesh;

class ShapeTest {
    private static final TriangleMesh BODY = WOMAN.mesh();

    private static Avatar understand(TriangleMesh mesh) {
        return Avatars.fromMesh("body", mesh, AvatarOptions.GUESS);
    }

    private static void assertIsTheWoman(Avatar avatar) {
        Landmarks marks = avatar.landmarks();
        assertEquals(1.68, marks.height(), 0.005);
        assertEquals(0.77, marks.crotch() - marks.floor(), 0.01);
        assertEquals(0.90, marks.bustGirth(), 0.01);
        assertEquals(0.72, marks.waistGirth(), 0.01);
        assertEquals(0.98, marks.hipGirth(), 0.01);
    }

    static TriangleMesh part(Predicate<Vector3d> kept) {
        MeshBuilder soup = new MeshBuilder();
        for (int t = 0; t < BODY.triangleCount(); t++) {
            if (kept.test(Geometry.corner(BODY, t, 0))) {
                for (int k = 0; k < 3; k++) {
                    Vector3d point = Geometry.corner(BODY, t, k);
                    soup.vertex(point.x, point.y, point.z);
                }
                soup.triangle(soup.vertexCount() - 3, soup.vertexCount() - 2, soup.vertexCount() - 1);
            }
        }
        return soup.build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03, 0.05})
    void aBodyWithoutAHeadHasItsShouldersWhereTheyAre(double neckLeft) {
        Landmarks whole = WOMAN.landmarks();
        Landmarks marks =
                understand(part(point -> point.y < whole.neckBase() + neckLeft)).landmarks();
        assertEquals(whole.neckBase(), marks.neckBase(), 0.02);
        assertEquals(whole.waist(), marks.waist(), 0.02);
        assertEquals(whole.bustGirth(), marks.bustGirth(), 0.01);
        assertEquals(whole.height(), marks.height(), 0.04);
    }

    @Test
    void findsUnitsUpAndFacingInEveryOrientation() {
        int trial = 0;
        for (Axis up : Axis.values()) {
            for (Axis facing : Axis.values()) {
                Vector3d left = up.direction().cross(facing.direction());
                if (left.length() > 0) {
                    double unit = List.of(LengthUnit.values()).get(trial++ % 6).metres();
                    TriangleMesh file = Samples.moved(
                            BODY,
                            p -> new Vector3d(3, -2, 1)
                                    .fma(p.x, left)
                                    .fma(p.y, up.direction())
                                    .fma(p.z, facing.direction())
                                    .div(unit));
                    Avatar avatar = understand(file);
                    assertIsTheWoman(avatar);
                    assertEquals(
                            0,
                            avatar.toFileAxes()
                                    .transformDirection(new Vector3d(0, 0, 1))
                                    .distance(facing.direction()),
                            1e-12);
                    Vector3d back = avatar.toFileAxes().transformPosition(Meshes.vertex(avatar.mesh(), 0));
                    assertEquals(0, back.distance(Meshes.vertex(file, 0).mul(unit)), 1e-9);
                }
            }
        }
        assertEquals(24, trial);
    }

    @Test
    void turnsABodyThatFacesNoAxis() {
        Avatar avatar = understand(Meshes.transformed(BODY, new Matrix4d().rotationY(2.2)));
        assertIsTheWoman(avatar);
        assertEquals(0, Meshes.vertex(avatar.mesh(), 9000).distance(Meshes.vertex(BODY, 9000)), 0.002);
    }

    @Test
    void optionsOverrideTheGuesses() {
        TriangleMesh odd = Samples.moved(BODY, p -> p.mul(4.5));
        assertTrue(assertThrows(AvatarException.class, () -> understand(odd))
                .getMessage()
                .contains("give its units or its height"));
        assertIsTheWoman(Avatars.fromMesh("odd", odd, new AvatarOptions(null, null, null, 1.68)));
        Avatar turned = Avatars.fromMesh(
                "odd", odd, new AvatarOptions(LengthUnit.parse("DM"), Axis.parse("y"), Axis.parse("-z")));
        assertEquals(0.756, turned.landmarks().height(), 0.001);
        assertEquals(-1, turned.toFileAxes().m22());
        assertThrows(
                AvatarException.class, () -> Avatars.fromMesh("odd", BODY, new AvatarOptions(null, Axis.PLUS_Z, null)));
        assertThrows(AvatarException.class, () -> new AvatarOptions(null, Axis.PLUS_Z, Axis.MINUS_Z));
    }

    @Test
    void repairsHolesAndWindingAndDropsInnerParts() {
        Random random = new Random(1);
        TriangleMesh torn = part(
                p -> p.distance(0, 1.04, -0.08) > 0.04 && p.distance(0.17, 0.6, 0) > 0.04 && random.nextInt(200) > 0);
        for (int i = 0; i < torn.triangles().length; i += 3) {
            if (random.nextInt(4) > 0) {
                torn.triangles()[i]++;
                torn.triangles()[i + 1]--;
            }
        }
        Avatar avatar = understand(Samples.joined(
                Samples.moved(Samples.COARSE, p -> p.mul(0.1).add(0, 0.95, 0)), torn));
        assertIsTheWoman(avatar);
        Geometry.assertSoundSkeleton(avatar);
        assertEquals(1, Geometry.winding(avatar.mesh(), new Vector3d(0, 1.06, 0)), 1e-6);
        assertTrue(avatar.skeleton().spine().radii().get(4) > 0.07);
    }

    @Test
    void thighsThatSinkIntoEachOtherStayTwoLegs() {
        Avatar avatar = understand(Samples.moved(
                BODY,
                p -> p.y > 0.76 || Math.abs(p.x) > 0.3
                        ? p
                        : p.sub(Math.signum(p.x) * Math.min(0.025, 0.76 - p.y), 0, 0)));
        assertIsTheWoman(avatar);
        Geometry.assertSoundSkeleton(avatar);
    }

    @Test
    void aBodyOfOverlappingShellsIsOneBody() {
        Predicate<Vector3d> arm = p -> p.y > 0.7 && Math.abs(p.x) > (p.y > 1.1 ? 0.17 : 0.3);
        TriangleMesh arms = Samples.moved(part(arm), p -> p.sub(Math.signum(p.x) * 0.01, 0, 0));
        TriangleMesh head = Samples.moved(part(p -> p.y > 1.47), p -> p.sub(0, 0.004, 0));
        Avatar avatar = understand(Samples.joined(part(p -> p.y < 1.49 && !arm.test(p)), arms, head));
        assertIsTheWoman(avatar);
        assertEquals(WOMAN.landmarks().armpit(), avatar.landmarks().armpit(), 0.02);
        Geometry.assertSoundSkeleton(avatar);
    }

    /** Turns the arms about the shoulders and bends the elbows forward, blending over a hand's width at each joint. */
    @ParameterizedTest
    @ValueSource(ints = {-10, 0, 20, 60, 72})
    void followsArmsAtAnyAngleWithBentElbows(int degreesDown) {
        List<Vector3dc> rest = WOMAN.skeleton().leftArm().joints();
        Avatar avatar = understand(Samples.moved(BODY, p -> posed(p, degreesDown)));
        Geometry.assertSoundSkeleton(avatar);
        for (int joint = 0; joint < 3; joint++) {
            Vector3d expected = posed(new Vector3d(rest.get(joint)), degreesDown);
            assertEquals(
                    0, expected.distance(avatar.skeleton().leftArm().joints().get(joint)), 0.04, "joint " + joint);
        }
    }

    private static Vector3d posed(Vector3d point, int degreesDown) {
        List<Vector3dc> arm = WOMAN.skeleton().leftArm().joints();
        double side = Math.signum(point.x);
        Vector3d p = new Vector3d(Math.abs(point.x), point.y, point.z);
        Vector3d down = new Vector3d(1, -1, 0).normalize();
        double weight = Math.max(0, Math.min(1, (p.x - 0.13) / 0.1));
        if (p.y < 0.7 || (p.y < 1.2 && p.x < 0.22)) {
            return point;
        }
        double bend =
                Math.max(0, Math.min(1, 0.5 + new Vector3d(p).sub(arm.get(1)).dot(down) / 0.1));
        p.sub(arm.get(1)).rotateAxis(-0.6 * bend, -down.y, down.x, 0).add(arm.get(1));
        p.sub(arm.get(0)).rotateZ(weight * Math.toRadians(45 - degreesDown)).add(arm.get(0));
        return p.mul(side, 1, 1);
    }

    @Test
    void refusesWhatIsNoBody() {
        TriangleMesh tetrahedron = new TriangleMesh(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1.7, 0, 0, 0, 1}, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2});
        for (TriangleMesh mesh : List.of(
                tetrahedron, Samples.moved(BODY, p -> p.mul(1, 1, 0)), part(p -> p.y < 1.05), part(p -> p.x > 0))) {
            String message =
                    assertThrows(AvatarException.class, () -> understand(mesh)).getMessage();
            assertTrue(message.contains("cannot be dressed"), message);
        }
    }

    @Test
    void theTapeLeavesOutArmsAndGoesRoundBothLegs() {
        Tape tape = new Tape(WOMAN);
        for (double y : new double[] {0.3, 0.7, 0.76, 0.83, 0.95, 1.04, 1.15, 1.5}) {
            double reach = y > 1.1 ? 0.17 : 0.25;
            double expected = Geometry.girth(BODY, new Vector3d(0, y, 0), Geometry.UP, p -> Math.abs(p.x) < reach);
            assertEquals(expected, tape.girth(y), 0.001, "at " + y);
        }
        double armpit = WOMAN.landmarks().armpit();
        assertEquals(tape.girth(armpit - 0.01), tape.girth(armpit + 0.02), 0.04);
        assertEquals(0, tape.girth(1.7));
    }
}
