package org.toile.avatars;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.rig.Segment;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Builds a glTF file with a human skeleton, clips and a skinned mesh. Node 0 is a root, and then come the bones. */
final class Performer {
    /** Those of the trunk, of an arm and of a leg. In a limb's, # is Left or Right and @ is L or R. */
    static final String MIXAMO = "mixamorig:Hips,mixamorig:Spine,mixamorig:Spine2,mixamorig:Neck,"
            + "mixamorig:#Arm,mixamorig:#ForeArm,mixamorig:#Hand,mixamorig:#UpLeg,mixamorig:#Leg,mixamorig:#Foot";

    /** In a T pose, with legs 0.8 long. */
    static final List<Vector3dc> T_POSE = Segment.ALL.stream()
            .<Vector3dc>map(segment -> {
                double[] x = {0, 0, 0, 0, 0.2, 0.5, 0.75, 0.1, 0.1, 0.1};
                double[] y = {0.95, 1.05, 1.2, 1.5, 1.4, 1.4, 1.4, 0.9, 0.5, 0.1};
                return new Vector3d(x[kind(segment)] * (segment.side == Side.RIGHT ? -1 : 1), y[kind(segment)], 0);
            })
            .toList();

    final ObjectNode root = new ObjectMapper().createObjectNode();

    Performer() {
        this(MIXAMO, T_POSE);
    }

    Performer(String names, List<Vector3dc> joints) {
        root.putObject("asset").put("version", "2.0");
        root.putArray("scenes").addObject().putArray("nodes").add(0);
        root.putArray("nodes")
                .addObject()
                .put("name", "root")
                .putArray("children")
                .add(1);
        for (Segment segment : Segment.ALL) {
            String side = segment.side == Side.LEFT ? "Left" : "Right";
            Vector3d offset = new Vector3d(joints.get(segment.index()));
            segment.parent().ifPresent(parent -> {
                offset.sub(joints.get(parent.index()));
                bone(parent).withArrayProperty("children").add(1 + segment.index());
            });
            root.withArrayProperty("nodes")
                    .addObject()
                    .put(
                            "name",
                            names.split(",", -1)[kind(segment)]
                                    .replace("#", side)
                                    .replace("@", side.substring(0, 1)))
                    .putPOJO("translation", List.of(offset.x, offset.y, offset.z));
        }
    }

    /** A segment's place in a list that has each limb once. */
    private static int kind(Segment segment) {
        return segment.index() - (segment.side == Side.RIGHT ? 3 : 0) - (segment.index() >= 10 ? 3 : 0);
    }

    ObjectNode bone(Segment segment) {
        return (ObjectNode) root.get("nodes").get(1 + segment.index());
    }

    Performer placed(Matrix4dc transform) {
        ((ObjectNode) root.get("nodes").get(0)).putPOJO("matrix", transform.get(new double[16]));
        return this;
    }

    /** Starts a clip, which the channels that follow belong to. */
    Performer clip(String name) {
        root.withArrayProperty("animations").addObject().put("name", name);
        return this;
    }

    Performer channel(Segment segment, String path, String interpolation, double[] times, double... values) {
        ObjectNode clip =
                (ObjectNode) root.get("animations").get(root.get("animations").size() - 1);
        clip.withArrayProperty("channels")
                .addObject()
                .put("sampler", clip.path("samplers").size())
                .putObject("target")
                .put("node", 1 + segment.index())
                .put("path", path);
        clip.withArrayProperty("samplers")
                .addObject()
                .put("interpolation", interpolation)
                .put("input", accessor(times, 1, false))
                .put("output", accessor(values, path.equals("rotation") ? 4 : 3, false));
        return this;
    }

    /** Swings a bone forward by so many degrees, with a key each second. */
    Performer swing(Segment segment, String interpolation, double... degrees) {
        double[] turns = Arrays.stream(degrees)
                .map(angle -> -Math.toRadians(angle) / 2)
                .flatMap(half -> DoubleStream.of(Math.sin(half), 0, 0, Math.cos(half)))
                .toArray();
        return channel(
                segment,
                "rotation",
                interpolation,
                IntStream.range(0, degrees.length).asDoubleStream().toArray(),
                turns);
    }

    /** Adds a mesh whose triangles share no vertices. Each vertex follows two bones, the first by three quarters. */
    Performer skin(TriangleMesh mesh, List<Vector3dc> joints, Function<Vector3d, List<Segment>> bones) {
        List<Vector3d> points = Arrays.stream(mesh.triangles())
                .mapToObj(v -> Vertices.get(mesh.positions(), v))
                .toList();
        ObjectNode attributes = root.putArray("meshes")
                .addObject()
                .putArray("primitives")
                .addObject()
                .putObject("attributes");
        attributes.put("POSITION", accessor(flat(points, p -> DoubleStream.of(p.x, p.y, p.z)), 3, false));
        attributes.put(
                "JOINTS_0",
                accessor(
                        flat(
                                points,
                                p -> DoubleStream.of(
                                        bones.apply(p).get(0).index(),
                                        bones.apply(p).get(1).index(),
                                        0,
                                        0)),
                        4,
                        true));
        attributes.put("WEIGHTS_0", accessor(flat(points, p -> DoubleStream.of(0.75, 0.25, 0, 0)), 4, false));
        double[] unbind = flat(
                joints,
                joint -> Arrays.stream(
                        new Matrix4d().translation(joint.negate(new Vector3d())).get(new double[16])));
        root.putArray("skins")
                .addObject()
                .put("inverseBindMatrices", accessor(unbind, 16, false))
                .putPOJO("joints", IntStream.rangeClosed(1, joints.size()).toArray());
        ((ArrayNode) root.at("/scenes/0/nodes")).add(root.get("nodes").size());
        root.withArrayProperty("nodes").addObject().put("mesh", 0).put("skin", 0);
        return this;
    }

    private static <T> double[] flat(List<T> items, Function<T, DoubleStream> numbers) {
        return items.stream().flatMapToDouble(numbers).toArray();
    }

    private int accessor(double[] values, int width, boolean inBytes) {
        ByteBuffer data = ByteBuffer.allocate(values.length * (inBytes ? 1 : 4)).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            if (inBytes) {
                data.put((byte) value);
            } else {
                data.putFloat((float) value);
            }
        }
        int number = root.path("accessors").size();
        root.withArrayProperty("buffers")
                .addObject()
                .put("byteLength", data.capacity())
                .put(
                        "uri",
                        "data:application/octet-stream;base64,"
                                + Base64.getEncoder().encodeToString(data.array()));
        root.withArrayProperty("bufferViews").addObject().put("buffer", number).put("byteLength", data.capacity());
        root.withArrayProperty("accessors")
                .addObject()
                .put("bufferView", number)
                .put("componentType", inBytes ? 5121 : 5126)
                .put("count", values.length / width)
                .put("type", width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width);
        return number;
    }

    String write(Path file) throws IOException {
        return Files.writeString(file, root.toString()).toString();
    }
}
