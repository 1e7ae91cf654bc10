package org.toile.app.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.files.Json;
import org.toile.app.trim.CarriedTrim;
import org.toile.app.trim.Finish;
import org.toile.app.trim.Trim;
import org.toile.avatars.Avatar;
import org.toile.avatars.rig.Rig;
import org.toile.avatars.rig.Segment;
import org.toile.avatars.rig.Skin;

/** Binds the parts of a GLB to the joints of the standing avatar. */
final class GlbSkin {
    /** Those of Unity's and VRM's humanoid, by {@link Segment#index}. */
    static final List<String> JOINT_NAMES = List.of(
            "Hips",
            "Spine",
            "Chest",
            "Head",
            "LeftUpperArm",
            "LeftLowerArm",
            "LeftHand",
            "RightUpperArm",
            "RightLowerArm",
            "RightHand",
            "LeftUpperLeg",
            "LeftLowerLeg",
            "LeftFoot",
            "RightUpperLeg",
            "RightLowerLeg",
            "RightFoot");

    /** Weights are whole multiples of this, so that they add up to exactly 1 as floats. */
    private static final float GRAIN = 1f / (1 << 16);

    /** How far a vertex of a part follows a segment. */
    private interface Share {
        double of(int segment, int vertex);
    }

    private final GlbWriter writer;
    private final List<Vector3dc> pivots;

    private GlbSkin(GlbWriter writer, List<Vector3dc> pivots) {
        this.writer = writer;
        this.pivots = pivots;
    }

    /** The writer's parts are the cloth's pieces, then the trims, then perhaps the body. */
    static void add(GlbWriter writer, DrapedMesh cloth, Finish finish, Avatar avatar, ExportOptions options) {
        Rig rig = new Rig(avatar);
        Matrix4dc rotation = GlbWriter.rotation(avatar);
        GlbSkin skin = new GlbSkin(
                writer,
                rig.skin().pivots().stream()
                        .<Vector3dc>map(pivot -> rotation.transformDirection(pivot, new Vector3d()))
                        .toList());
        double[][] ofCloth = ClothWeights.of(cloth, rig);
        int[] welded = new int[cloth.flat().length / 2];
        for (int corner = 0; corner < cloth.flatTriangles().length; corner++) {
            welded[cloth.flatTriangles()[corner]] = cloth.surface().triangles()[corner];
        }
        int pieces = writer.primitives.size() - finish.trims().size() - (options.withAvatar() ? 1 : 0), part = 0;
        for (; part < pieces; part++) {
            skin.bind(part, writer.primitives.get(part).part().flatCorners(), (s, flat) -> ofCloth[s][welded[flat]]);
        }
        for (Trim trim : finish.trims()) {
            CarriedTrim carried = new CarriedTrim(trim, cloth);
            skin.bind(part++, trim.mesh().triangles(), (s, vertex) -> carried.under(vertex, v -> ofCloth[s][v]));
        }
        if (options.withAvatar()) {
            double[][] ofBody = ClothWeights.ofBody(rig);
            skin.bind(part, avatar.mesh().triangles(), (s, vertex) -> ofBody[s][vertex]);
        }
        skin.addJoints();
    }

    /** {@code vertexOfCorner} numbers the part's corners as {@code share} knows them. */
    private void bind(int part, int[] vertexOfCorner, Share share) {
        int[] corners = writer.primitives.get(part).firstCorners();
        double[][] shares = new double[pivots.size()][];
        Arrays.setAll(
                shares,
                segment -> Arrays.stream(corners)
                        .mapToDouble(corner -> share.of(segment, vertexOfCorner[corner]))
                        .toArray());
        Skin skin = Skin.of(pivots, shares);
        byte[] joints = new byte[skin.segments().length];
        float[] weights = new float[joints.length];
        for (int first = 0; first < joints.length; first += Skin.INFLUENCES) {
            joints[first] = (byte) skin.segments()[first];
            weights[first] = 1;
            for (int i = first + 1; i < first + Skin.INFLUENCES; i++) {
                weights[i] = GRAIN * (int) (skin.weights()[i] / GRAIN);
                joints[i] = (byte) (weights[i] > 0 ? skin.segments()[i] : 0);
                weights[first] -= weights[i];
            }
        }
        writer.attributes
                .get(part)
                .with("JOINTS_0", writer.buffer.addJoints(joints))
                .with("WEIGHTS_0", writer.buffer.addVectors(weights, Skin.INFLUENCES));
        writer.nodes.get(part).with("skin", 0);
    }

    private void addJoints() {
        int first = writer.nodes.size();
        float[] unbind = new float[16 * pivots.size()];
        for (Segment segment : Segment.ALL) {
            Vector3dc pivot = pivots.get(segment.index());
            new Matrix4d().translation(-pivot.x(), -pivot.y(), -pivot.z()).get(unbind, 16 * segment.index());
            Vector3d offset = new Vector3d(pivot);
            segment.parent().ifPresent(parent -> offset.sub(pivots.get(parent.index())));
            Json node = new Json()
                    .with("name", JOINT_NAMES.get(segment.index()))
                    .with("translation", List.of(offset.x, offset.y, offset.z));
            List<Integer> children = Segment.ALL.stream()
                    .filter(child -> child.parent().equals(Optional.of(segment)))
                    .map(child -> first + child.index())
                    .toList();
            writer.nodes.add(children.isEmpty() ? node : node.with("children", children));
        }
        writer.roots.add(first);
        Json skin = new Json()
                .with("name", "Armature")
                .with("skeleton", first)
                .with(
                        "joints",
                        IntStream.range(first, writer.nodes.size()).boxed().toList())
                .with("inverseBindMatrices", writer.buffer.addMatrices(unbind));
        writer.document.with("skins", List.of(skin));
    }
}
