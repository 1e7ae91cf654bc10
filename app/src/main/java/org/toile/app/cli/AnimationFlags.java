package org.toile.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.app.export.ObjFrames;
import org.toile.app.motion.Recording;
import picocli.CommandLine.Option;

/** The options that say where an animation is written. */
final class AnimationFlags {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.glb",
            description = "An animated GLB. With no output named: PATTERN.glb.")
    private @Nullable Path model;

    @Option(names = "--frames", paramLabel = "FOLDER", description = "Gets an OBJ file for each frame.")
    private @Nullable Path folder;

    @Option(names = "--gif", paramLabel = "G.gif", description = "A moving picture.")
    private @Nullable Path gif;

    @Option(
            names = "--report",
            paramLabel = "R.json",
            description = "The fit before it moves, and how the motion went.")
    @Nullable
    Path report;

    /** {@code stem} names the GLB if no output is named. */
    void check(String stem, List<String> inputs) {
        if (named().isEmpty()) {
            model = Path.of(stem + ".glb");
        }
        if (model != null) {
            Outputs.checkFormat("-o", model, "glb");
        }
        if (gif != null) {
            Outputs.checkFormat("--gif", gif, "gif");
        }
        List<Path> files = new ArrayList<>(
                Stream.of(model, gif, report).filter(Objects::nonNull).toList());
        if (folder != null) {
            Outputs.write(folder, frames -> {
                Path whole = frames.toAbsolutePath().normalize();
                if (files.stream()
                        .anyMatch(file -> whole.startsWith(file.toAbsolutePath().normalize()))) {
                    throw new IOException("two outputs have this name");
                }
                files.addAll(ObjFrames.earlierFiles(frames));
            });
        }
        Outputs.check(files, inputs);
    }

    void addTo(Recording recording) {
        if (folder != null) {
            Outputs.write(folder, recording::toFrames);
        }
        if (model != null) {
            Outputs.write(model, recording::toGlb);
        }
        if (gif != null) {
            Outputs.write(gif, recording::toGif);
        }
    }

    List<Path> named() {
        return Stream.of(folder, model, gif, report).filter(Objects::nonNull).toList();
    }
}
