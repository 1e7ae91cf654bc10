package org.toile.avatars.io;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.NodeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Side;

/** The nodes of a glTF file as a tree of named bones. */
final class Armature {
    private static final int MAX_DEPTH = 500;

    /** By their numbers in the file. */
    final List<NodeModel> nodes;

    private final Map<NodeModel, JointName> names = new LinkedHashMap<>();
    private final Map<NodeModel, Matrix4dc> rest = new HashMap<>();

    Armature(GltfFile file, GltfModel model) {
        nodes = model.getNodeModels();
        Map<NodeModel, String> named = vrmNames(file);
        if (named.isEmpty()) {
            Set<NodeModel> joints = new LinkedHashSet<>();
            model.getSkinModels().forEach(skin -> joints.addAll(skin.getJoints()));
            (joints.isEmpty() ? nodes : joints)
                    .forEach(node -> named.put(node, Objects.requireNonNullElse(node.getName(), "")));
            // Rigify exports its controls too, under much the same names as the bones that deform.
            if (named.values().stream().anyMatch(name -> name.startsWith("DEF-thigh"))) {
                named.values().removeIf(name -> !name.startsWith("DEF-"));
            }
        }
        named.forEach((node, name) -> names.put(node, JointName.of(name)));
    }

    /** VRM 0.x lists its humanoid's bones; VRM 1.0 and its animation files map them. */
    private Map<NodeModel, String> vrmNames(GltfFile file) {
        Map<NodeModel, String> named = new LinkedHashMap<>();
        BiConsumer<String, JsonNode> add = (name, bone) -> {
            int number = bone.path("node").asInt(-1);
            if (number >= 0 && number < nodes.size()) {
                named.put(nodes.get(number), name);
            }
        };
        for (String extension : List.of("VRM", "VRMC_vrm", "VRMC_vrm_animation")) {
            JsonNode bones = file.root.at("/extensions/" + extension + "/humanoid/humanBones");
            if (bones.isArray()) {
                bones.forEach(bone -> add.accept(bone.path("bone").asText(), bone));
            } else {
                bones.forEachEntry(add);
            }
        }
        return named;
    }

    /** The bones with one of these names, those nearest the root first. */
    List<NodeModel> named(@Nullable Side side, String... parts) {
        return names.entrySet().stream()
                .filter(bone -> bone.getValue().side() == side
                        && List.of(parts).contains(bone.getValue().part()))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(node -> lineage(node).size()))
                .toList();
    }

    /** Whether this is a bone, and one of neither side. */
    boolean isCentral(NodeModel node) {
        JointName name = names.get(node);
        return name != null && name.side() == null;
    }

    /** From the root down to the node itself. */
    static List<NodeModel> lineage(NodeModel node) {
        List<NodeModel> line = new ArrayList<>();
        for (NodeModel at = node; at != null; at = at.getParent()) {
            line.add(at);
            if (line.size() > MAX_DEPTH) {
                throw new AvatarException("a node is its own ancestor, or is over " + MAX_DEPTH + " levels deep");
            }
        }
        Collections.reverse(line);
        return line;
    }

    /** A node's transform to the world when no animation plays. */
    Matrix4dc rest(NodeModel node) {
        return world(node, Armature::local, rest);
    }

    Vector3d position(NodeModel node) {
        return rest(node).getTranslation(new Vector3d());
    }

    /** {@code known} holds the transforms to the world that have been worked out from the same {@code local}. */
    static Matrix4dc world(NodeModel node, Function<NodeModel, Matrix4dc> local, Map<NodeModel, Matrix4dc> known) {
        Matrix4dc world = new Matrix4d();
        for (NodeModel step : lineage(node)) {
            Matrix4dc parent = world;
            world = known.computeIfAbsent(step, own -> parent.mul(local.apply(own), new Matrix4d()));
        }
        return world;
    }

    static Matrix4dc local(NodeModel node) {
        return new Matrix4d().set(node.computeLocalTransform(null));
    }
}
