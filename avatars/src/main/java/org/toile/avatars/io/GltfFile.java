package org.toile.avatars.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;

/** A glTF 2.0 document and its buffers. Buffers load on demand, and only from the file itself or its folder. */
final class GltfFile {
    private static final int GLB_MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;

    final JsonNode root;
    private final Path folder;
    private final Map<JsonNode, ByteBuffer> buffers = new HashMap<>();
    private @Nullable ByteBuffer embedded;
    private long bufferBytes;

    GltfFile(Path file) {
        folder = file.toAbsolutePath().resolveSibling(".").normalize();
        byte[] bytes = InputFiles.read(file, MeshFiles.MAX_MEGABYTES);
        UnreadBodies.checkSignature(bytes);
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean binary = bytes.length >= 12 && data.getInt(0) == GLB_MAGIC;
        root = Trees.parse(new JsonFactory(), binary ? unpack(data) : bytes);
        if (!root.path("asset").path("version").asText().startsWith("2")) {
            throw new AvatarException("asset.version: only glTF 2 is read");
        }
        for (JsonNode required : root.path("extensionsRequired")) {
            String name = required.asText();
            if (name.contains("draco") || name.contains("meshopt")) {
                throw new AvatarException("its geometry is compressed with "
                        + (name.contains("draco") ? "Draco (" : "meshopt (") + InputFiles.printable(name, 60)
                        + "), which Toile does not read; export it without compression");
            }
        }
    }

    /** The files in its folder that its buffers name. */
    List<Path> bufferFiles() {
        return root.path("buffers")
                .valueStream()
                .map(buffer -> buffer.path("uri").asText("data:"))
                .filter(uri -> !uri.startsWith("data:"))
                .flatMap(this::ifBeside)
                .toList();
    }

    /** A buffer that is not there is a fault only once it is used. */
    private Stream<Path> ifBeside(String uri) {
        try {
            return Stream.of(beside(uri));
        } catch (AvatarException | IllegalArgumentException unusable) {
            return Stream.empty();
        }
    }

    /** Returns the JSON chunk and keeps the binary one. */
    private byte[] unpack(ByteBuffer data) {
        byte[] json = null;
        for (int at = 12; at + 8 <= data.limit() && embedded == null; ) {
            int length = data.getInt(at);
            int type = data.getInt(at + 4);
            if (length < 0 || length > data.limit() - at - 8) {
                throw new AvatarException("byte " + at + ": the file is cut short or damaged");
            }
            at += 8;
            if (type == JSON_CHUNK && json == null) {
                json = new byte[length];
                data.get(at, json);
            } else if (type == BINARY_CHUNK) {
                embedded = data.slice(at, length);
            }
            at += length;
        }
        if (json == null) {
            throw new AvatarException("it has no glTF 2 JSON chunk");
        }
        return json;
    }

    /** The entry of a top-level list, such as "nodes", that a reference points to. */
    JsonNode entry(String list, JsonNode reference) {
        boolean whole = reference.canConvertToExactIntegral() && reference.canConvertToInt();
        JsonNode entry = root.path(list).path(whole ? reference.intValue() : -1);
        if (!entry.isObject()) {
            throw new AvatarException(
                    whole
                            ? list + "[" + reference.intValue() + "] is used but does not exist"
                            : "a reference to " + list + " is missing or is not a whole number");
        }
        return entry;
    }

    ByteBuffer view(JsonNode reference) {
        JsonNode view = entry("bufferViews", reference);
        JsonNode number = view.path("buffer");
        ByteBuffer buffer = buffers.computeIfAbsent(number, key -> load("buffers[" + key + "]", entry("buffers", key)));
        int offset = view.path("byteOffset").asInt();
        int length = view.path("byteLength").asInt();
        if (offset < 0 || length < 0 || (long) offset + length > buffer.limit()) {
            throw new AvatarException("bufferViews[" + reference + "] reaches outside its buffer");
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(String place, JsonNode buffer) {
        if (!buffer.has("uri")) {
            if (embedded == null) {
                throw new AvatarException(place + " has no data");
            }
            return embedded;
        }
        String uri = buffer.path("uri").asText();
        byte[] bytes;
        try {
            bytes = uri.startsWith("data:")
                    ? Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1))
                    : InputFiles.read(beside(uri), MeshFiles.MAX_MEGABYTES);
        } catch (AvatarException e) {
            throw new AvatarException(place + ": " + InputFiles.quoted(uri) + ": " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new AvatarException(place + ": " + InputFiles.quoted(uri) + " is not a valid URI", e);
        }
        bufferBytes += bytes.length;
        if (bufferBytes > (long) MeshFiles.MAX_MEGABYTES << 20) {
            throw new AvatarException("its buffers are over the limit of " + MeshFiles.MAX_MEGABYTES + " MB");
        }
        return ByteBuffer.wrap(bytes);
    }

    private Path beside(String uri) {
        String name = URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        Path path = folder.resolve(name.replace('\\', '/')).normalize();
        try {
            // The name is judged before the disk is touched; the real path then catches links that lead out.
            if (name.contains(":")
                    || !path.startsWith(folder)
                    || !path.toRealPath().startsWith(folder.toRealPath())) {
                throw new AvatarException("only files in the model's own folder are read");
            }
        } catch (IOException e) {
            throw new AvatarException("no such file beside the model", e);
        }
        return path;
    }
}
