package org.toile.avatars.rig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Avatars;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class RigTest {
    private static final Rig WOMAN = new Rig(Avatars.load("woman"));
    private static final double GAP = 0.016;

    private static Posed posed(Pose pose) {
        Iterator<Posed> way = new MovingBody(WOMAN, GAP).wayTo(pose.on(WOMAN), pose.seated(), 0.04);
        Posed body = way.next();
        while (way.hasNext()) {
            body = way.next();
        }
        return body;
    }

    private static IntStream verticesOf(Segment... owners) {
        return IntStream.range(0, WOMAN.avatar().mesh().vertexCount())
                .filter(vertex -> List.of(owners).contains(WOMAN.skin().owner(vertex)));
    }

    private static double volume(double[] x) {
        int[] triangles = WOMAN.avatar().mesh().triangles();
        return IntStream.range(0, triangles.length / 3)
                .mapToDouble(t -> Vertices.areaNormal(x, triangles, t).dot(Vertices.get(x, triangles[3 * t])) / 6)
                .sum();
    }

    @Test
    void aRaisedArmTakesNothingElseWithIt() {
        double[] standing = WOMAN.avatar().mesh().positions();
        Posture raised = Posture.STANDING.swung(Segment.LEFT_UPPER_ARM, new Quaterniond().rotationZ(0.8));
        double[] x = WOMAN.skinned(WOMAN.frames(raised));
        verticesOf(Segment.PELVIS, Segment.LEFT_THIGH, Segment.RIGHT_UPPER_ARM, Segment.HEAD)
                .forEach(vertex -> assertEquals(0, Scalars.distance(x, vertex, standing, vertex), 1e-9));
        assertTrue(verticesOf(Segment.LEFT_HAND)
                .allMatch(vertex -> x[3 * vertex + 1] > standing[3 * vertex + 1] + 0.25));
    }

    /** Blending matrices would draw the middle of this twist in to half its radius. */
    @Test
    void aTwistedJointKeepsItsVolume() {
        Vector3d axis = WOMAN.direction(Segment.LEFT_SHIN);
        Posture twisted = Posture.STANDING.swung(Segment.LEFT_SHIN, new Quaterniond().fromAxisAngleDeg(axis, 120));
        double[] standing = WOMAN.avatar().mesh().positions();
        assertEquals(volume(standing), volume(WOMAN.skinned(WOMAN.frames(twisted))), 5e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arms-down", "stride", "reach", "sit"})
    void aPosedBodyStandsOnTheFloorAndNeverCrossesItself(String name) {
        Posed body = posed(Avatars.pose(name));
        double[] x = body.mesh().positions();
        assertEquals(0, Crossings.within(body.mesh()).length);
        for (Segment foot : List.of(Segment.LEFT_FOOT, Segment.RIGHT_FOOT)) {
            assertEquals(
                    0, verticesOf(foot).mapToDouble(v -> x[3 * v + 1]).min().orElseThrow(), 0.015, foot::words);
        }
        assertEquals(
                name.equals("sit"),
                body.mesh().vertexCount() > WOMAN.avatar().mesh().vertexCount());
    }

    @Test
    void fleshMakesRoomForClothBetweenTheArmAndTheChest() {
        Posed body = posed(Avatars.pose("arms-down"));
        assertTrue(armToChest(WOMAN.skinned(body.frames())) < 0.6 * GAP);
        assertEquals(GAP, armToChest(body.mesh().positions()), 0.25 * GAP);
    }

    /** The least distance, a little below the armpit. */
    private static double armToChest(double[] x) {
        double level = WOMAN.avatar().landmarks().armpit() - 0.03;
        int[] chest =
                verticesOf(Segment.CHEST).filter(v -> x[3 * v + 1] < level).toArray();
        return verticesOf(Segment.LEFT_UPPER_ARM)
                .mapToObj(arm -> Arrays.stream(chest).mapToDouble(v -> Scalars.distance(x, arm, x, v)))
                .flatMapToDouble(distances -> distances)
                .min()
                .orElseThrow();
    }

    @Test
    void anArmThatAPoseWouldBuryIsSwungClear() {
        Pose hugging = new Pose("hugging", Map.of("left_arm_turn", 85.0, "left_elbow", 90.0), false);
        TriangleMesh byBones = new TriangleMesh(
                WOMAN.skinned(WOMAN.frames(hugging.on(WOMAN))),
                WOMAN.avatar().mesh().triangles());
        assertTrue(Crossings.within(byBones).length > 0);
        assertEquals(0, Crossings.within(posed(hugging).mesh()).length);
    }

    @Test
    void aWalkStartsAndEndsStandingAndNeverJumps() {
        Movement walk = Movement.named("walk", 4).orElseThrow();
        Posture standing = Avatars.pose("arms-down").on(WOMAN);
        assertEquals(0, WOMAN.furthest(standing, walk.at(WOMAN, 0)), 1e-6);
        assertEquals(0, WOMAN.furthest(standing, walk.at(WOMAN, 3.5)), 1e-6);
        DoubleSummaryStatistics speeds = IntStream.range(0, 400)
                .mapToDouble(i -> 100 * WOMAN.furthest(walk.at(WOMAN, i / 100.0), walk.at(WOMAN, (i + 1) / 100.0)))
                .summaryStatistics();
        assertEquals(3, speeds.getMax(), 1.5);
    }

    @Test
    void aSeatNeedsRaisedThighs() {
        Pose upright = new Pose("upright", Map.of("elbow", 10.0), true);
        assertTrue(assertThrows(AvatarException.class, () -> posed(upright))
                .getMessage()
                .contains("no seat fits"));
    }
}
