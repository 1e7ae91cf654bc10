package org.toile.avatars.io;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.GltfModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.avatars.rig.Clip;

/** Reads one animation from a glTF file. Messages leave it to the caller to name the file. */
public final class ClipFiles {
    private static final List<String> EXTENSIONS = List.of("glb", "gltf", "vrm", "vrma");
    private static final int MOST_NAMES_LISTED = 100;

    private ClipFiles() {}

    public static Clip read(Path path, @Nullable String wanted) {
        if (!EXTENSIONS.contains(InputFiles.extension(path))) {
            throw new AvatarException("not a glTF, GLB or VRM file; export the animation as GLB");
        }
        GltfFile file = new GltfFile(path);
        JsonNode animations = file.root.path("animations");
        List<String> names = new ArrayList<>();
        for (int i = 0; animations.isArray() && i < animations.size(); i++) {
            String name = animations.get(i).path("name").asText("").strip();
            // A clip with no name, or with that of an earlier one, goes by its number from 1.
            names.add(name.isEmpty() || names.contains(name) ? Integer.toString(i + 1) : name);
        }
        int chosen = choose(names, wanted);
        try {
            GltfModel model = GltfExcerpt.of(file, animations.get(chosen));
            Humanoid body = new Humanoid(new Armature(file, model));
            boolean named = !animations.get(chosen).path("name").asText("").isBlank();
            return new Take(body, model.getAnimationModels().get(0))
                    .clip(named ? names.get(chosen) : String.valueOf(path.getFileName()));
        } catch (AvatarException e) {
            throw new AvatarException("clip " + InputFiles.quoted(names.get(chosen)) + ": " + e.getMessage(), e);
        }
    }

    private static int choose(List<String> names, @Nullable String wanted) {
        if (names.isEmpty()) {
            throw new AvatarException("there is no animation in it");
        }
        String listed = names.stream()
                        .limit(MOST_NAMES_LISTED)
                        .map(name -> InputFiles.printable(name, 60))
                        .collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_LISTED ? ", ..." : "");
        if (wanted == null) {
            if (names.size() > 1) {
                throw new AvatarException("it has " + names.size() + " clips; name one of them: " + listed);
            }
            return 0;
        }
        String name = wanted.strip();
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new AvatarException(
                                "it has no clip " + InputFiles.quoted(wanted) + "; its clips are: " + listed));
    }
}
