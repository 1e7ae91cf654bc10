package org.toile.avatars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class FileSkinTest {
    private static final Rig WORKED_OUT = new Rig(Samples.WOMAN);

    /** A centimetre ahead of those that Toile would find. */
    private static final List<Vector3dc> JOINTS = WORKED_OUT.skin().pivots().stream()
            .<Vector3dc>map(pivot -> pivot.add(0, 0, 0.01, new Vector3d()))
            .toList();

    @TempDir
    Path folder;

    private static Segment nearest(Vector3dc point) {
        return Collections.min(
                Segment.ALL, Comparator.comparingDouble(segment -> point.distance(JOINTS.get(segment.index()))));
    }

    /** In centimetres with Z up, in loose triangles, and with a hole where the first few were. */
    private Avatar load(String names) throws IOException {
        int[] triangles = Samples.WOMAN.mesh().triangles();
        int hub = triangles[0];
        int[] holed = IntStream.range(0, triangles.length)
                .filter(c -> IntStream.range(0, 3).noneMatch(k -> triangles[c - c % 3 + k] == hub))
                .map(c -> triangles[c])
                .toArray();
        return Avatars.load(new Performer(names, JOINTS)
                .placed(new Matrix4d().rotateX(Math.PI / 2).scale(100))
                .skin(
                        new TriangleMesh(Samples.WOMAN.mesh().positions(), holed),
                        JOINTS,
                        point -> List.of(nearest(point), Segment.CHEST))
                .write(folder.resolve("body.vrm")));
    }

    @Test
    void theFilesJointsAndWeightsSurviveWeldingRepairAndTurning() throws IOException {
        Avatar avatar = load(Performer.MIXAMO);
        Skin skin = new Rig(avatar).skin();
        assertEquals(Samples.WOMAN.mesh().vertexCount(), avatar.mesh().vertexCount());
        for (Segment segment : Segment.ALL) {
            assertEquals(0, skin.pivot(segment).distance(JOINTS.get(segment.index())), 1e-5, segment.words());
        }
        for (int vertex = 0; vertex < avatar.mesh().vertexCount(); vertex++) {
            Vector3d point = Vertices.get(avatar.mesh().positions(), vertex);
            Segment owner = skin.owner(vertex);
            assertEquals(
                    point.distance(JOINTS.get(nearest(point).index())),
                    point.distance(JOINTS.get(owner.index())),
                    1e-5);
            assertEquals(owner == Segment.CHEST ? 1 : 0.75, skin.weights()[Skin.INFLUENCES * vertex], 1e-6);
        }
    }

    @Test
    void bonesThatCannotBeToldOrAreOnTheWrongLimbsLeaveTheSkinToBeWorkedOut() throws IOException {
        assertNull(load("a,b,c,d,e,f,g,h,i,j").skin());
        assertNull(load(Performer.MIXAMO.replace("#UpLeg", "x").replace("#Foot", "#UpLeg"))
                .skin());
    }
}
