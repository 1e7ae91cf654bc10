package org.toile.app.editor.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.toile.app.editor.document.Notices.Place;
import org.toile.avatars.Avatars;
import org.toile.avatars.rig.Clip;

/** Opens the animations in a glTF file. */
public record Clips(Desk desk) {
    /** The JSON of a GLB comes after this many bytes. */
    private static final int GLB_HEADER = 20;

    /** Asks for a file, and hands it over with the names of its clips, of which there is at least one. */
    public void choose(BiConsumer<Path, List<String>> use) {
        desk.picker()
                .open("Open a clip", new FilePicker.Filter("Animations", List.of("glb", "gltf", "vrm", "vrma")))
                .ifPresent(file ->
                        desk.disk().read(file, Place.DRAPE, () -> names(file), names -> use.accept(file, names)));
    }

    public void open(Path file, String name, Consumer<Clip> use) {
        desk.disk().read(file, Place.DRAPE, () -> Avatars.clip(file.toString(), name), use);
    }

    /** As {@link Avatars#clip} knows them. Where there seem to be none, it is left to say why. */
    private static List<String> names(Path file) throws IOException {
        List<String> names = new ArrayList<>();
        for (JsonNode animation : animations(file)) {
            String name = animation.path("name").asText("").strip();
            names.add(name.isEmpty() || names.contains(name) ? Integer.toString(names.size() + 1) : name);
        }
        return names.isEmpty() ? List.of(Avatars.clip(file.toString(), null).name()) : names;
    }

    private static Iterable<JsonNode> animations(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(GLB_HEADER);
            byte[] header = in.readNBytes(GLB_HEADER);
            if (header.length == 0 || header[0] != 'g') {
                in.reset();
            }
            return new ObjectMapper().readTree(in).path("animations");
        } catch (JsonProcessingException notGltf) {
            return List.of();
        }
    }
}
