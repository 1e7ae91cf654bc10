package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.avatars.rig.Segment.LEFT_FOREARM;
import static org.toile.avatars.rig.Segment.LEFT_SHIN;
import static org.toile.avatars.rig.Segment.LEFT_THIGH;
import static org.toile.avatars.rig.Segment.LEFT_UPPER_ARM;
import static org.toile.avatars.rig.Segment.PELVIS;
import static org.toile.avatars.rig.Segment.RIGHT_THIGH;
import static org.toile.avatars.rig.Segment.RIGHT_UPPER_ARM;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;

class ClipTest {
    private static final Rig RIG = new Rig(Samples.WOMAN);
    private static final double[] SECOND = {0, 1};

    @TempDir
    Path folder;

    private Clip read(Performer performer) throws IOException {
        return Avatars.clip(performer.write(folder.resolve("a.gltf")), null);
    }

    private static Performer kicking(Performer performer) {
        return performer.clip("kick").swing(LEFT_THIGH, "LINEAR", 0, 90);
    }

    private static Vector3d direction(Clip clip, Segment segment, double time) {
        return clip.at(RIG, time).turn(segment).transform(RIG.direction(segment));
    }

    /** Of the left thigh from hanging, in degrees. */
    private static double swing(Clip clip, double time) {
        Vector3d thigh = direction(clip, LEFT_THIGH, time);
        return Math.toDegrees(Math.atan2(thigh.z, -thigh.y));
    }

    private static void assertKicks(Clip clip) {
        assertEquals(0, direction(clip, LEFT_THIGH, 1).distance(0, 0, 1), 1e-4);
        assertEquals(0, direction(clip, LEFT_SHIN, 1).distance(0, 0, 1), 1e-4);
        assertEquals(0, direction(clip, RIGHT_THIGH, 1).distance(0, -1, 0), 1e-4);
        assertEquals(0, direction(clip, LEFT_FOREARM, 1).distance(1, 0, 0), 1e-4);
        assertEquals(0, direction(clip, RIGHT_UPPER_ARM, 1).distance(-1, 0, 0), 1e-4);
    }

    private static void assertSmooth(Clip clip, double until, double metresASecond) {
        for (double time = 0; time < until; time += 0.005) {
            double speed = RIG.furthest(clip.at(RIG, time), clip.at(RIG, time + 0.005)) / 0.005;
            assertTrue(speed < metresASecond, speed + " m/s at " + time + " s");
        }
    }

    private void assertRefused(Performer performer, @Nullable String name, String cause) throws IOException {
        String file = performer.write(folder.resolve("bad.gltf"));
        String message = assertThrows(AvatarException.class, () -> Avatars.clip(file, name))
                .getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Performer.MIXAMO,
                "DEF-spine,DEF-spine.001,DEF-spine.003,DEF-spine.004,DEF-upper_arm.@,DEF-forearm.@,DEF-hand.@,DEF-thigh.@,DEF-shin.@,DEF-foot.@",
                "pelvis,spine_01,spine_03,neck_01,upperarm_@,lowerarm_@,hand_@,thigh_@,calf_@,foot_@",
                "Hips,Spine,Chest,Head,#UpperArm,#LowerArm,#Hand,#UpperLeg,#LowerLeg,#Foot",
                "CC_Base_Hip,CC_Base_Waist,CC_Base_Spine02,CC_Base_NeckTwist01,CC_Base_@_Upperarm,CC_Base_@_Forearm,CC_Base_@_Hand,CC_Base_@_Thigh,CC_Base_@_Calf,CC_Base_@_Foot",
                "root,spine04,spine01,neck01,upperarm01.@,lowerarm01.@,wrist.@,upperleg01.@,lowerleg01.@,foot.@",
                "Bip01 Pelvis,Bip01 Spine,Bip01 Spine2,Bip01 Head,Bip01 @ UpperArm,Bip01 @ Forearm,Bip01 @ Hand,Bip01 @ Thigh,Bip01 @ Calf,Bip01 @ Foot",
                "pelvis,spine1,spine3,neck,#_shoulder,#_elbow,#_wrist,#_hip,#_knee,#_ankle",
                "a,b,c,d,arm_@_3,arm_@_2,arm_@_1,leg_@_1,leg_@_2,leg_@_3"
            })
    void theUsualNamesAreKnownAndLimbsPointAsThePerformersDo(String names) throws IOException {
        assertKicks(read(kicking(new Performer(names, Performer.T_POSE))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VRM", "VRMC_vrm"})
    void aVrmTableNamesBonesInAnyLanguage(String extension) throws IOException {
        Performer performer = kicking(new Performer("腰,背,胸,首,腕,肘,手,腿,膝,足", Performer.T_POSE));
        Performer standard = new Performer(
                "hips,spine,chest,neck,#UpperArm,#LowerArm,#Hand,#UpperLeg,#LowerLeg,#Foot", Performer.T_POSE);
        ObjectNode humanoid = performer.root.withObject("/extensions/" + extension + "/humanoid");
        for (Segment segment : Segment.ALL) {
            String name = standard.bone(segment)
                    .get("name")
                    .asText()
                    .replace("Left", "left")
                    .replace("Right", "right");
            ObjectNode bone = extension.equals("VRM")
                    ? humanoid.withArrayProperty("humanBones").addObject().put("bone", name)
                    : humanoid.withObjectProperty("humanBones").putObject(name);
            bone.put("node", 1 + segment.index());
        }
        assertKicks(Avatars.clip(performer.write(folder.resolve("a.vrm")), null));
    }

    @Test
    void theFilesAxesAndUnitsDoNotMatter() throws IOException {
        double leg = RIG.skin().pivot(LEFT_THIGH).distance(RIG.skin().pivot(LEFT_SHIN))
                + RIG.skin().pivot(LEFT_SHIN).distance(RIG.skin().pivot(Segment.LEFT_FOOT));
        for (Matrix4d placing : List.of(
                new Matrix4d().rotateY(Math.PI),
                new Matrix4d().translate(5, 6, 7).rotateX(Math.PI / 2).scale(100),
                new Matrix4d().rotateY(0.7).scale(0.01),
                new Matrix4d().scale(-1, 1, 1))) {
            Clip clip = read(kicking(new Performer().placed(placing))
                    .channel(PELVIS, "translation", "LINEAR", SECOND, 0, 0.95, 3, 0, 1.15, 3.4));
            assertKicks(clip);
            assertEquals(0, clip.at(RIG, 1).shift().distance(0, leg / 4, leg / 2), 1e-4, placing::toString);
        }
    }

    @Test
    void feetStayOutOfTheFloor() throws IOException {
        // The ankles keep their height, so only the toes go down.
        Clip clip = read(new Performer().clip("tiptoe").swing(Segment.LEFT_FOOT, "LINEAR", 0, -60));
        Posture posture = clip.at(RIG, 1);
        double[] x = RIG.skinned(RIG.frames(posture));
        assertTrue(posture.shift().y() > 0.03);
        assertEquals(
                0,
                IntStream.range(0, x.length / 3)
                        .mapToDouble(v -> x[3 * v + 1])
                        .min()
                        .orElseThrow(),
                0.01);
    }

    @Test
    void aClipThatDoesNotLoopHoldsItsEnd() throws IOException {
        Clip clip = read(kicking(new Performer()));
        assertEquals(List.of("kick", 1.0, false), List.of(clip.name(), clip.seconds(), clip.loops()));
        assertEquals(22.5, swing(clip, 0.25), 0.01);
        assertEquals(90, swing(clip, 7.3), 0.01);
    }

    @Test
    void aLoopGoesOnFromWhereItGotToAndHidesItsSeam() throws IOException {
        Clip clip = read(new Performer()
                .clip("walk")
                .swing(LEFT_THIGH, "LINEAR", 0, 40, 10)
                .channel(PELVIS, "translation", "LINEAR", new double[] {0, 2}, 0, 0.95, 0, 0, 0.95, 0.8));
        assertTrue(clip.loops());
        assertEquals(40, swing(clip, 5), 0.01);
        assertEquals(5 * clip.at(RIG, 1).shift().z(), clip.at(RIG, 5).shift().z(), 1e-4);
        assertSmooth(clip, 2.2, 2);
    }

    @Test
    void aStepKeyIsHeldAndThenBlendedBriefly() throws IOException {
        Clip clip = read(new Performer().clip("step").swing(LEFT_THIGH, "STEP", 0, 30, 30));
        assertEquals(0, swing(clip, 0.85), 0.01);
        assertEquals(30, swing(clip, 1), 0.01);
        assertSmooth(clip, 1.1, 6);
    }

    @Test
    void aCubicSplineFollowsItsTangents() throws IOException {
        // From rest to 0.8 in 2 s, arriving at 1.2 a second: 0.1 t^3.
        Clip clip = read(kicking(new Performer())
                .channel(
                        PELVIS,
                        "translation",
                        "CUBICSPLINE",
                        new double[] {0, 2},
                        9,
                        9,
                        9,
                        0,
                        0.95,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        1.2,
                        0,
                        0.95,
                        0.8,
                        9,
                        9,
                        9));
        assertEquals(
                0.125, clip.at(RIG, 1).shift().z() / clip.at(RIG, 2).shift().z(), 1e-4);
    }

    @Test
    void sparseKeysAreRead() throws IOException {
        Performer performer = kicking(new Performer());
        ObjectNode turns = (ObjectNode) performer.root.at("/accessors/1");
        // The first time is 0, whose bytes serve as the index 0; the last turn then stands in for the first.
        ObjectNode sparse = turns.putObject("sparse").put("count", 1);
        sparse.putObject("indices").put("bufferView", 0).put("componentType", 5125);
        sparse.putObject("values").put("bufferView", 1).put("byteOffset", 16);
        assertEquals(90, swing(read(performer), 0), 0.01);
    }

    @Test
    void oneOfSeveralClipsHasToBeNamed() throws IOException {
        Performer two = kicking(new Performer()).clip("").swing(LEFT_THIGH, "LINEAR", 0, 10, 50);
        String file = two.write(folder.resolve("two.gltf"));
        assertEquals(1, Avatars.clip(file, " KICK").seconds());
        assertEquals(2, Avatars.clip(file, "2").seconds());
        assertRefused(two, null, "name one of them: kick, 2");
        assertRefused(two, "run", "no clip 'run'; its clips are: kick, 2");
        assertRefused(new Performer(), null, "there is no animation");
    }

    @Test
    void missingJointsAreNamed() throws IOException {
        Performer performer = kicking(new Performer());
        performer.bone(LEFT_FOREARM).put("name", "tail");
        assertRefused(performer, null, "missing joints: found no left forearm;");
        Performer still = new Performer().clip("face").channel(PELVIS, "weights", "LINEAR", SECOND, 0, 0, 0);
        assertRefused(still, null, "moves none of the body's joints");
    }

    @Test
    void badKeysAreRefusedWithTheirCause() throws IOException {
        Supplier<Performer> bad = () -> new Performer().clip("bad");
        assertRefused(
                bad.get().swing(LEFT_UPPER_ARM, "LINEAR", 0, Double.NaN),
                null,
                "'mixamorig:LeftArm' has a key that is NaN");
        assertRefused(bad.get().swing(PELVIS, "LINEAR", 30), null, "no length");
        assertRefused(bad.get().swing(PELVIS, "CUBICSPLINE", 0, 30), null, "one value for each time");
        assertRefused(bad.get().swing(PELVIS, "BEZIER", 0, 30), null, "damaged");
        assertRefused(bad.get().channel(PELVIS, "rotation", "LINEAR", SECOND, new double[8]), null, "no rotation");
        assertRefused(bad.get().channel(PELVIS, "scale", "LINEAR", SECOND, 1, 1, 1, 0, 0, 0), null, "to nothing");
        assertRefused(bad.get().channel(PELVIS, "translation", "LINEAR", SECOND, 0, 0, 0, 1e9, 0, 0), null, "leap");
        assertRefused(
                bad.get().channel(PELVIS, "translation", "LINEAR", new double[] {1, 0}, new double[6]),
                null,
                "backwards");
        assertRefused(
                bad.get().channel(PELVIS, "translation", "LINEAR", new double[] {0, 1e9}, new double[6]),
                null,
                "600 seconds");
    }

    @Test
    void aDamagedFileIsRefusedAndNothingOutsideItsFolderIsRead() throws IOException {
        Performer outside = kicking(new Performer()),
                overlong = kicking(new Performer()),
                circular = kicking(new Performer());
        ((ObjectNode) outside.root.at("/buffers/0")).put("uri", "../keys.bin");
        assertRefused(outside, null, "only files in the model's own folder");
        ((ObjectNode) overlong.root.at("/accessors/1")).put("count", 500);
        assertRefused(overlong, null, "damaged");
        circular.bone(Segment.HEAD).putArray("children").add(0);
        assertRefused(circular, null, "its own ancestor");
    }
}
