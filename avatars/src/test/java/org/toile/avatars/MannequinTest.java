package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.avatars.Geometry.UP;
import static org.toile.avatars.Measure.ARM_LENGTH;
import static org.toile.avatars.Measure.BUST;
import static org.toile.avatars.Measure.HEIGHT;
import static org.toile.avatars.Measure.HIPS;
import static org.toile.avatars.Measure.NECK;
import static org.toile.avatars.Measure.NECK_TO_WAIST;
import static org.toile.avatars.Measure.SHOULDER_WIDTH;
import static org.toile.avatars.Measure.THIGH;
import static org.toile.avatars.Measure.UPPER_ARM;
import static org.toile.avatars.Measure.WAIST;
import static org.toile.avatars.Measure.WAIST_TO_CROTCH;
import static org.toile.avatars.Measure.WAIST_TO_FLOOR;
import static org.toile.avatars.Measure.WAIST_TO_HIP;
import static org.toile.avatars.Measure.WRIST;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.TriangleMesh;

class MannequinTest {
    private static final double CM = 0.01;

    static Measurements size(Figure figure, double height, double bust, double waist, double hips) {
        return new Measurements(
                figure, Map.of(HEIGHT, height * CM, BUST, bust * CM, WAIST, waist * CM, HIPS, hips * CM));
    }

    static Stream<Measurements> sizes() {
        Random random = new Random(7);
        Stream<Measurements> chosen = Stream.of(
                Measurements.WOMAN,
                Measurements.MAN,
                size(Figure.WOMAN, 148, 76, 58, 82),
                size(Figure.WOMAN, 185, 84, 60, 90),
                size(Figure.WOMAN, 160, 140, 125, 150),
                size(Figure.WOMAN, 165, 88, 70, 122),
                size(Figure.MAN, 205, 125, 95, 110),
                size(Figure.MAN, 172, 125, 135, 120),
                size(Figure.MAN, 104, 56, 53, 59),
                Measurements.WOMAN.with(HEIGHT, 1.34));
        return Stream.concat(
                chosen, Stream.generate(() -> unusual(random)).limit(Integer.getInteger("toile.sizes", 6)));
    }

    /** Every measurement is given, each a few percent away from its estimate. */
    static Measurements unusual(Random random) {
        double bust = random.nextDouble(78, 135);
        Measurements estimated = size(
                List.of(Figure.values()).get(random.nextInt(2)),
                random.nextDouble(150, 200),
                bust,
                bust * random.nextDouble(0.68, 1),
                bust * random.nextDouble(0.95, 1.18));
        Measurements varied = estimated;
        for (Measure measure : List.of(SHOULDER_WIDTH, NECK, UPPER_ARM, WRIST, ARM_LENGTH, THIGH, WAIST_TO_CROTCH)) {
            varied = varied.with(measure, estimated.get(measure) * random.nextDouble(0.93, 1.07));
        }
        return varied.with(NECK_TO_WAIST, estimated.get(NECK_TO_WAIST) * random.nextDouble(0.95, 1.03));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void isACleanSurfaceThatMeasuresWhatWasAsked(Measurements asked) {
        Avatar avatar = Avatars.mannequin(asked);
        TriangleMesh mesh = avatar.mesh();
        Geometry.assertClosedLikeASphere(mesh);
        assertEquals(0, Crossings.within(mesh).length, "self-intersections");
        assertTrue(mesh.triangleCount() < 42_000, mesh.triangleCount() + " triangles");
        for (int corner = 0; corner < mesh.triangles().length; corner++) {
            Vector3d apex = Geometry.corner(mesh, corner / 3, corner);
            Vector3d toNext = Geometry.corner(mesh, corner / 3, corner + 1).sub(apex);
            double angle = Math.toDegrees(
                    toNext.angle(Geometry.corner(mesh, corner / 3, corner + 2).sub(apex)));
            assertTrue(angle > 15, () -> "an angle of " + angle + " degrees at " + apex);
        }
        Geometry.assertSoundSkeleton(avatar);
        assertTrunk(asked, avatar);
        assertLegs(asked, avatar);
        assertArm(asked, avatar);
    }

    private static void assertTrunk(Measurements asked, Avatar avatar) {
        Landmarks marks = avatar.landmarks();
        double waist = asked.get(WAIST_TO_FLOOR);
        assertEquals(0, marks.floor(), 1e-3);
        assertEquals(asked.get(HEIGHT), marks.height(), CM, "height");
        assertEquals(waist - asked.get(WAIST_TO_CROTCH), marks.crotch(), CM, "crotch level");
        assertTrue(marks.armpit() > marks.bust(), "the bust is clear of the arms");
        assertEquals(asked.get(BUST), trunkGirth(avatar, marks.bust()), CM, "bust");
        assertEquals(asked.get(WAIST), trunkGirth(avatar, waist), CM, "waist");
        assertEquals(asked.get(HIPS), trunkGirth(avatar, waist - asked.get(WAIST_TO_HIP)), CM, "hips");
        assertEquals(asked.get(BUST), marks.bustGirth(), CM);
        assertEquals(asked.get(WAIST), marks.waistGirth(), CM);
        assertEquals(asked.get(HIPS), marks.hipGirth(), CM);
        double neckBase = waist + asked.get(NECK_TO_WAIST);
        double neck = Double.POSITIVE_INFINITY;
        for (double y = neckBase; y < neckBase + 0.06; y += 0.005) {
            neck = Math.min(neck, Geometry.girth(avatar.mesh(), new Vector3d(0, y, 0), UP, point -> true));
        }
        assertEquals(asked.get(NECK), neck, CM, "neck");
        double shoulderLine =
                Geometry.cut(avatar.mesh(), new Vector3d(0.19 * neck, 0, 0), new Vector3d(1, 0, 0)).stream()
                        .filter(point -> point.y < neckBase + 0.025)
                        .mapToDouble(point -> point.y)
                        .max()
                        .orElseThrow();
        assertEquals(neckBase, shoulderLine, CM, "neck base level");
    }

    /** The arms are whatever lies beyond the first wide gap from the midline. */
    private static double trunkGirth(Avatar avatar, double y) {
        Vector3d origin = new Vector3d(0, y, 0);
        double side = Geometry.cut(avatar.mesh(), origin, UP).stream()
                .mapToDouble(point -> Math.abs(point.x))
                .sorted()
                .reduce(0, (reached, x) -> x < reached + 0.012 ? x : reached);
        return Geometry.girth(avatar.mesh(), origin, UP, point -> Math.abs(point.x) <= side);
    }

    private static void assertLegs(Measurements asked, Avatar avatar) {
        double crotch = avatar.landmarks().crotch();
        for (double below : new double[] {0.01, 0.02, 0.04, 0.08, 0.15, 0.3}) {
            for (Vector3d point : Geometry.cut(avatar.mesh(), new Vector3d(0, crotch - below, 0), UP)) {
                assertTrue(Math.abs(point.x) >= 0.0075, () -> "the thighs are too close at " + point);
            }
        }
        Vector3d level = new Vector3d(0, crotch - 0.018 * asked.get(HEIGHT), 0);
        double outside = 0.26 * asked.get(HIPS);
        assertEquals(
                asked.get(THIGH), Geometry.girth(avatar.mesh(), level, UP, p -> p.x > 0 && p.x < outside), CM, "thigh");
    }

    private static void assertArm(Measurements asked, Avatar avatar) {
        Vector3d down = new Vector3d(1, -1, 0).normalize();
        Vector3d shoulder =
                Geometry.cut(avatar.mesh(), new Vector3d(asked.get(SHOULDER_WIDTH) / 2, 0, 0), new Vector3d(1, 0, 0))
                        .stream()
                        .reduce((a, b) -> a.y > b.y ? a : b)
                        .orElseThrow();
        double length = asked.get(ARM_LENGTH);
        assertEquals(
                asked.get(WRIST), armGirth(avatar, shoulder, down, length, 0.1 + 0.2 * asked.get(WRIST)), CM, "wrist");
        assertEquals(
                asked.get(UPPER_ARM),
                armGirth(avatar, shoulder, down, 0.3 * length, 0.36 * asked.get(UPPER_ARM)),
                CM,
                "upper arm");
        List<Vector3dc> joints = avatar.skeleton().leftArm().joints();
        assertEquals(
                0, Math.toDegrees(new Vector3d(joints.get(2)).sub(joints.get(0)).angle(down)), 8, "pose");
    }

    private static double armGirth(Avatar avatar, Vector3d shoulder, Vector3d down, double along, double reach) {
        Vector3d origin = new Vector3d(shoulder).fma(along, down);
        return Geometry.girth(
                avatar.mesh(), origin, down, point -> Math.hypot(point.x - origin.x, point.y - origin.y) < reach);
    }

    @Test
    void measuresTheSameWhenItsLevelsAreFoundFromShapeAlone() {
        for (String name : Avatars.NAMES) {
            Avatar made = Avatars.load(name);
            Landmarks found =
                    Avatars.fromMesh(name, made.mesh(), AvatarOptions.GUESS).landmarks();
            assertEquals(made.landmarks().bustGirth(), found.bustGirth(), CM);
            assertEquals(made.landmarks().waistGirth(), found.waistGirth(), CM);
            assertEquals(made.landmarks().hipGirth(), found.hipGirth(), CM);
            assertEquals(made.landmarks().neckBase(), found.neckBase(), CM);
        }
    }

    @Test
    void isTheSameEveryTime() {
        assertArrayEquals(
                Avatars.load("woman").mesh().positions(),
                Avatars.load("Woman").mesh().positions());
    }

    @Test
    void refusesMeasurementsThatContradictEachOther() {
        Measurements headless =
                Measurements.WOMAN.with(HEIGHT, 1.5).with(WAIST_TO_FLOOR, 1.04).with(NECK_TO_WAIST, 0.41);
        assertTrue(assertThrows(AvatarException.class, () -> Avatars.mannequin(headless))
                .getMessage()
                .contains("head"));
        Measurements thighs = Measurements.WOMAN.with(HIPS, 0.8).with(THIGH, 1);
        assertTrue(assertThrows(AvatarException.class, () -> Avatars.mannequin(thighs))
                .getMessage()
                .contains("thigh girth is 100.0 cm"));
    }

    @Test
    void anyAcceptedValuesGiveAMannequinOrAMessage() {
        Random random = new Random(3);
        int made = 0;
        for (int i = 0; i < Integer.getInteger("toile.sizes", 20); i++) {
            Measurements wild = Measurements.MAN;
            for (int k = 0; k < 2; k++) {
                Measure measure = List.of(Measure.values()).get(random.nextInt(Measure.values().length));
                wild = wild.with(measure, random.nextDouble(measure.min(), measure.max()));
            }
            try {
                Avatar avatar = Avatars.mannequin(wild);
                assertEquals(wild.get(BUST), avatar.landmarks().bustGirth(), CM, wild.toString());
                assertEquals(wild.get(WAIST), avatar.landmarks().waistGirth(), CM, wild.toString());
                assertEquals(wild.get(HIPS), avatar.landmarks().hipGirth(), CM, wild.toString());
                assertEquals(0, Crossings.within(avatar.mesh()).length, wild.toString());
                made++;
            } catch (AvatarException e) {
                assertTrue(e.getMessage().contains("measurements"), wild + ": " + e.getMessage());
            }
        }
        assertTrue(made >= 5, "only " + made + " were made");
    }
}
