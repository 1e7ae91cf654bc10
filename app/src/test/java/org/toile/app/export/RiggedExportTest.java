package org.toile.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Frames;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;

class RiggedExportTest {
    private static final Avatar WOMAN = Wearers.named("woman");
    private static final Rig RIG = new Rig(WOMAN);

    /** It ends at the knees. */
    private static final DrapedMesh SKIRT = Shapes.cloth(Tube.slack(0.2, 0.5, 1));

    @TempDir
    Path folder;

    private Path write(boolean thick) throws IOException {
        Path file = folder.resolve("rigged.glb");
        GlbWriter.write(SKIRT, WOMAN, new ExportOptions(1, true, thick, true, List.of(), true), file);
        return file;
    }

    private static double[] posed(MeshPrimitiveModel part, Frames frames) {
        int[] joints = Arrays.stream(GlbFile.numbers(part.getAttributes().get("JOINTS_0")))
                .mapToInt(joint -> (int) joint)
                .toArray();
        return new Skin(
                        RIG.skin().pivots(),
                        joints,
                        GlbFile.numbers(part.getAttributes().get("WEIGHTS_0")))
                .deform(GlbFile.numbers(part.getAttributes().get("POSITION")), frames);
    }

    @Test
    void aSkirtGoesWithBothLegsAndDoesNotTearBetweenThem() throws IOException {
        MeshPrimitiveModel skirt = GlbFile.read(write(true)).parts().get(0);
        double[] still = GlbFile.numbers(skirt.getAttributes().get("POSITION"));
        double[] moved = posed(skirt, RIG.frames(Toile.pose("stride").on(RIG)));
        int[] corners = Arrays.stream(GlbFile.numbers(skirt.getIndices()))
                .mapToInt(v -> (int) v)
                .toArray();
        for (int corner = 0; corner < corners.length; corner++) {
            int a = corners[corner], b = corners[Topology.next(corner)];
            double stretch = Scalars.distance(moved, a, moved, b) / Scalars.distance(still, a, still, b);
            assertTrue(stretch < 2, "stretched " + stretch + " times");
            if (still[3 * a + 1] < 0.51 && Math.abs(still[3 * a]) > 0.19) {
                assertTrue(
                        (moved[3 * a + 2] - still[3 * a + 2]) * Math.signum(still[3 * a]) > 0.03,
                        "the hem stays behind");
            }
        }
    }

    @Test
    void theBodyReadsBackWithItsJointsAndWeights() throws IOException {
        GlbFile glb = GlbFile.read(write(false));
        List<NodeModel> joints = glb.model().getSkinModels().get(0).getJoints();
        assertEquals("LeftLowerLeg", joints.get(Segment.LEFT_SHIN.index()).getName());
        for (Segment segment : Segment.ALL) {
            Matrix4d world = new Matrix4d().set(joints.get(segment.index()).computeGlobalTransform(null));
            assertEquals(
                    0, world.getTranslation(new Vector3d()).distance(RIG.skin().pivot(segment)), 1e-6);
            world.mul(
                    new Matrix4d().set(glb.model().getSkinModels().get(0).getInverseBindMatrix(segment.index(), null)));
            assertTrue(world.equals(new Matrix4d(), 1e-6), segment.words());
        }
        Frames sitting = RIG.frames(Toile.pose("sit").on(RIG));
        MeshPrimitiveModel body = glb.parts().get(1);
        double[] written = posed(body, sitting),
                own = RIG.skinned(sitting),
                indices = GlbFile.numbers(body.getIndices());
        for (int corner = 0; corner < indices.length; corner++) {
            assertEquals(
                    0,
                    Scalars.distance(
                            written, (int) indices[corner], own, WOMAN.mesh().triangles()[corner]),
                    1e-4);
        }
    }

    @Test
    void aPatchMovesWithTheClothUnderIt() {
        Tube patch = Tube.slack(0.203, 0.6, 0.7);
        DrapedMesh two = Shapes.cloth(Tube.slack(0.2, 0.5, 1), patch);
        DrapedMesh one = new DrapedMesh(
                two.surface(), two.flat(), two.flatTriangles(), new int[two.pieceOfTriangle().length], two.pieces());
        // Both have as many vertices, so either may be taken for the host; the skirt's row 2 and the patch's row 0
        // meet.
        for (double[] share : ClothWeights.of(one, RIG)) {
            for (int column = 0; column < Shapes.COLUMNS; column++) {
                assertEquals(
                        share[2 * Shapes.COLUMNS + column], share[(Shapes.ROWS + 1) * Shapes.COLUMNS + column], 2e-3);
            }
        }
    }
}
