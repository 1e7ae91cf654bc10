package org.toile.avatars.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.v2.GltfModelCreatorV2;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.Scalars;

/**
 * Hands jgltf a file's nodes, its skins and at most one animation. Every byte comes by way of {@link GltfFile}, so jgltf
 * opens no address, and nothing is spent on textures or on other clips.
 */
final class GltfExcerpt {
    private static final List<String> BONE_PATHS = List.of("translation", "rotation", "scale");

    /** Of keys in one animation, all its channels together. */
    private static final long MAX_KEYS = 20_000_000;

    private final GltfFile file;
    private final ObjectMapper mapper = new ObjectMapper();
    private final ObjectNode document = mapper.createObjectNode();
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private long keys;

    private GltfExcerpt(GltfFile file) {
        this.file = file;
    }

    /** Nodes keep their numbers. Of the animation, only the channels that move bones are kept. */
    static GltfModel of(GltfFile file, @Nullable JsonNode animation) {
        GltfExcerpt excerpt = new GltfExcerpt(file);
        excerpt.document.putObject("asset").put("version", "2.0");
        file.root.path("nodes").forEach(excerpt::addNode);
        file.root.path("skins").forEach(excerpt::addSkin);
        if (animation != null) {
            excerpt.addAnimation(animation);
        }
        return excerpt.model();
    }

    /** For whatever jgltf throws at a file that breaks the rules of glTF. */
    static AvatarException damaged(Exception fault) {
        String cause = fault instanceof JsonProcessingException json ? json.getOriginalMessage() : fault.getMessage();
        return new AvatarException(
                "its skeleton or animation is damaged: " + InputFiles.printable(String.valueOf(cause), 120), fault);
    }

    private GltfModel model() {
        try {
            GltfAssetV2 asset = new GltfAssetV2(mapper.treeToValue(document, GlTF.class), null);
            asset.getBufferReferences()
                    .forEach(buffer -> buffer.getTarget().accept(buffers.get(Integer.parseInt(buffer.getUri()))));
            return GltfModelCreatorV2.create(asset);
        } catch (JsonProcessingException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private void addNode(JsonNode node) {
        node.path("children").forEach(child -> file.entry("nodes", child));
        ObjectNode kept = fields(node, "name", "children", "matrix", "translation", "rotation", "scale");
        // Exporters round a quaternion's parts to just over 1, which jgltf refuses.
        if (kept.path("rotation") instanceof ArrayNode parts) {
            for (int i = 0; i < parts.size(); i++) {
                if (Math.abs(Math.abs(parts.get(i).asDouble()) - 1) < 1e-4) {
                    parts.set(i, Scalars.clamp(parts.get(i).asDouble(), -1, 1));
                }
            }
        }
        append("nodes", kept);
    }

    private void addSkin(JsonNode skin) {
        skin.path("joints").forEach(joint -> file.entry("nodes", joint));
        // jgltf insists on bind matrices. The rest pose is that of the nodes, so a blank one will do.
        ObjectNode blank = mapper.createObjectNode()
                .put("componentType", GltfConstants.GL_FLOAT)
                .put("type", "MAT4")
                .put("count", 1);
        append("skins", fields(skin, "joints").put("inverseBindMatrices", append("accessors", blank)));
    }

    private void addAnimation(JsonNode animation) {
        ObjectNode kept = mapper.createObjectNode();
        for (JsonNode channel : animation.path("channels")) {
            JsonNode target = channel.path("target");
            if (target.has("node") && BONE_PATHS.contains(target.path("path").asText())) {
                file.entry("nodes", target.path("node"));
                JsonNode sampler =
                        animation.path("samplers").path(channel.path("sampler").asInt(-1));
                ArrayNode samplers = kept.withArrayProperty("samplers");
                kept.withArrayProperty("channels")
                        .addObject()
                        .put("sampler", samplers.size())
                        .set("target", fields(target, "node", "path"));
                samplers.add(fields(sampler, "interpolation")
                        .put("input", addAccessor(sampler.path("input")))
                        .put("output", addAccessor(sampler.path("output"))));
            }
        }
        append("animations", kept);
    }

    private int addAccessor(JsonNode reference) {
        JsonNode accessor = file.entry("accessors", reference);
        long count = accessor.path("count").asLong();
        if (count < 1) {
            throw new AvatarException("accessors[" + reference + "] holds no keys");
        }
        keys += Math.min(count, MAX_KEYS + 1);
        if (keys > MAX_KEYS) {
            throw new AvatarException("the clip is over the limit of " + MAX_KEYS + " keys");
        }
        if (!accessor.path("type").asText().matches("SCALAR|VEC[34]")) {
            throw new AvatarException("accessors[" + reference + "] should hold times, vectors or rotations");
        }
        ObjectNode kept = withView(accessor, "componentType", "count", "type", "normalized");
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            ObjectNode changes = fields(sparse, "count");
            changes.set("indices", withView(sparse.path("indices"), "componentType"));
            changes.set("values", withView(sparse.path("values")));
            kept.set("sparse", changes);
        }
        return append("accessors", kept);
    }

    /** Each view becomes a buffer of its own, whose address is its number. */
    private ObjectNode withView(JsonNode owner, String... names) {
        ObjectNode kept = fields(owner, names).setAll(fields(owner, "byteOffset"));
        if (owner.has("bufferView")) {
            ByteBuffer bytes = file.view(owner.path("bufferView"));
            ObjectNode buffer = mapper.createObjectNode().put("uri", Integer.toString(buffers.size()));
            buffers.add(bytes);
            ObjectNode view = fields(file.entry("bufferViews", owner.path("bufferView")), "byteStride")
                    .put("buffer", append("buffers", buffer.put("byteLength", bytes.limit())))
                    .put("byteLength", bytes.limit());
            kept.put("bufferView", append("bufferViews", view));
        }
        return kept;
    }

    /** Empty lists are left out: glTF forbids them, but exporters write them. */
    private ObjectNode fields(JsonNode owner, String... names) {
        ObjectNode kept = mapper.createObjectNode();
        for (String name : names) {
            JsonNode value = owner.path(name);
            if (owner.hasNonNull(name) && !(value.isArray() && value.isEmpty())) {
                kept.set(name, value.deepCopy());
            }
        }
        return kept;
    }

    private int append(String list, ObjectNode entry) {
        return document.withArrayProperty(list).add(entry).size() - 1;
    }
}
