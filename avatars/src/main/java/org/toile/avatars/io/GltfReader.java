package org.toile.avatars.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.TriangleMesh;

/** The triangles of a glTF scene as a viewer shows them before any animation: morphed, skinned and placed. */
final class GltfReader {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_PRIMITIVES = 20_000;
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final MeshBuilder mesh = new MeshBuilder();
    /** The world transform of each node in the scene, by its number. */
    private final Map<JsonNode, Matrix4d> placed = new LinkedHashMap<>();

    private final Map<JsonNode, List<Matrix4d>> skins = new HashMap<>();
    private final List<FileSkin.Hold> holds = new ArrayList<>();
    private int primitives;

    private GltfReader(GltfFile file) {
        this.file = file;
        accessors = new GltfAccessors(file);
    }

    static BodyFile read(GltfFile file) {
        GltfReader reader = new GltfReader(file);
        JsonNode scene = file.root.has("scene") ? file.root.path("scene") : IntNode.valueOf(0);
        for (JsonNode top : file.entry("scenes", scene).path("nodes")) {
            reader.place(top, new Matrix4d(), 1);
        }
        reader.placed.forEach((number, world) -> reader.addMesh(number, world));
        TriangleMesh mesh = reader.mesh.build();
        return new BodyFile(mesh, FileSkin.of(file, mesh, reader.holds));
    }

    private void place(JsonNode number, Matrix4d parent, int depth) {
        JsonNode node = file.entry("nodes", number);
        if (depth > MAX_DEPTH) {
            throw new AvatarException("nodes[" + number + "] is over the limit of " + MAX_DEPTH + " levels deep");
        }
        Matrix4d world = new Matrix4d(parent);
        if (node.has("matrix")) {
            world.mul(new Matrix4d().set(numbers(number, "matrix", new double[16])));
        } else {
            double[] q = numbers(number, "rotation", 0, 0, 0, 1);
            world.translate(new Vector3d(numbers(number, "translation", 0, 0, 0)))
                    .rotate(new Quaterniond(q[0], q[1], q[2], q[3]).normalize())
                    .scale(new Vector3d(numbers(number, "scale", 1, 1, 1)));
        }
        if (placed.put(number, world) != null) {
            throw new AvatarException("nodes[" + number + "] has two parents or is its own ancestor");
        }
        for (JsonNode child : node.path("children")) {
            place(child, world, depth + 1);
        }
    }

    private double[] numbers(JsonNode node, String field, double... defaults) {
        JsonNode list = file.entry("nodes", node).path(field);
        double[] values = defaults.clone();
        for (int i = 0; i < values.length && !list.isMissingNode(); i++) {
            if (!list.path(i).isNumber()) {
                throw new AvatarException("nodes[" + node + "]." + field + " needs " + values.length + " numbers");
            }
            values[i] = list.path(i).doubleValue();
        }
        return values;
    }

    private void addMesh(JsonNode number, Matrix4d world) {
        JsonNode node = file.entry("nodes", number);
        if (!node.has("mesh")) {
            return;
        }
        JsonNode source = file.entry("meshes", node.path("mesh"));
        for (JsonNode primitive : source.path("primitives")) {
            if (++primitives > MAX_PRIMITIVES) {
                throw new AvatarException("the scene is over the limit of " + MAX_PRIMITIVES + " mesh parts");
            }
            JsonNode attributes = primitive.path("attributes");
            int mode = primitive.path("mode").asInt(TRIANGLES);
            if (mode >= TRIANGLES && mode <= FAN && attributes.has("POSITION")) {
                double[] points = morphed(primitive, (node.has("weights") ? node : source).path("weights"));
                // The joints alone place a skinned mesh: its own node's transform does not count.
                double[] posed = node.has("skin") && attributes.has("JOINTS_0")
                        ? skinned(points, attributes, node.path("skin"))
                        : rigid(points, number, world);
                addTriangles(primitive, mode, posed);
            }
        }
    }

    private double[] morphed(JsonNode primitive, JsonNode weights) {
        double[] points = accessors.read(primitive.path("attributes").path("POSITION"), 3);
        for (int target = 0; target < primitive.path("targets").size(); target++) {
            double weight = weights.path(target).asDouble();
            JsonNode shape = primitive.path("targets").path(target);
            if (weight != 0 && shape.has("POSITION")) {
                double[] moves = perVertex(shape.path("POSITION"), 3, points);
                for (int i = 0; i < points.length; i++) {
                    points[i] += weight * moves[i];
                }
            }
        }
        return points;
    }

    private double[] perVertex(JsonNode accessor, int width, double[] points) {
        double[] values = accessors.read(accessor, width);
        if (values.length / width != points.length / 3) {
            throw new AvatarException("accessors[" + accessor + "] should have one item for each vertex");
        }
        return values;
    }

    /** For each joint, its world transform times its inverse bind matrix. */
    private List<Matrix4d> joints(JsonNode number) {
        JsonNode skin = file.entry("skins", number);
        boolean bound = skin.has("inverseBindMatrices");
        double[] unbind = bound ? accessors.read(skin.path("inverseBindMatrices"), 16) : new double[0];
        List<Matrix4d> joints = new ArrayList<>();
        for (JsonNode joint : skin.path("joints")) {
            Matrix4d world = placed.get(joint);
            int at = 16 * joints.size();
            if (world == null || (bound && at >= unbind.length)) {
                throw new AvatarException("skins[" + number + "] has a joint outside the scene or with no bind matrix");
            }
            joints.add(bound ? new Matrix4d(world).mul(new Matrix4d().set(unbind, at)) : world);
        }
        return joints;
    }

    /** A part without a skin, such as an eye, goes with the bone that it hangs from. */
    private double[] rigid(double[] points, JsonNode number, Matrix4d world) {
        if (file.root.has("skins")) {
            double[] weights = new double[points.length / 3 * 4];
            Arrays.setAll(weights, i -> i % 4 == 0 ? 1 : 0);
            holds.add(new FileSkin.Hold(
                    mesh.vertexCount(), new int[] {number.intValue()}, new double[weights.length], weights));
        }
        return Meshes.transformed(new TriangleMesh(points, new int[0]), world).positions();
    }

    private double[] skinned(double[] points, JsonNode attributes, JsonNode skin) {
        List<Matrix4d> joints = skins.computeIfAbsent(skin, this::joints);
        int[] nodes = file.entry("skins", skin)
                .path("joints")
                .valueStream()
                .mapToInt(JsonNode::intValue)
                .toArray();
        double[] posed = new double[points.length];
        double[] total = new double[points.length / 3];
        Vector3d point = new Vector3d();
        for (int set = 0; attributes.has("JOINTS_" + set); set++) {
            double[] bones = perVertex(attributes.path("JOINTS_" + set), 4, points);
            double[] weights = perVertex(attributes.path("WEIGHTS_" + set), 4, points);
            holds.add(new FileSkin.Hold(mesh.vertexCount(), nodes, bones, weights));
            for (int i = 0; i < bones.length; i++) {
                if (weights[i] > 0) {
                    int at = i / 4 * 3;
                    joints.get(GltfAccessors.index("a mesh's list of joints", bones[i], joints.size()))
                            .transformPosition(point.set(points[at], points[at + 1], points[at + 2]));
                    for (int k = 0; k < 3; k++) {
                        posed[at + k] += weights[i] * point.get(k);
                    }
                    total[i / 4] += weights[i];
                }
            }
        }
        for (int i = 0; i < posed.length; i++) {
            posed[i] = total[i / 3] > 0 ? posed[i] / total[i / 3] : points[i];
        }
        return posed;
    }

    private void addTriangles(JsonNode primitive, int mode, double[] points) {
        int base = mesh.vertexCount();
        for (int i = 0; i < points.length; i += 3) {
            mesh.vertex(points[i], points[i + 1], points[i + 2]);
        }
        double[] indices = primitive.has("indices") ? accessors.read(primitive.path("indices"), 1) : null;
        String place = "accessors[" + primitive.path("indices") + "]";
        int[] corners = new int[indices != null ? indices.length : points.length / 3];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = base + (indices != null ? GltfAccessors.index(place, indices[i], points.length / 3) : i);
        }
        for (int i = 2; i < corners.length; i += mode == TRIANGLES ? 3 : 1) {
            int swap = mode == STRIP ? i % 2 : 0;
            mesh.triangle(corners[mode == FAN ? 0 : i - 2], corners[i - 1 + swap], corners[i - swap]);
        }
    }
}
