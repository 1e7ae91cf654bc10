package org.toile.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Hints;
import picocli.CommandLine.Option;

/** The options that steer the seams proposed for a DXF or SVG file. */
final class HintFlags {
    @Option(
            names = "--with",
            paramLabel = "PIECE",
            description = "Wears a piece of a DXF or SVG file that would be left out; may be repeated.")
    private List<String> with = new ArrayList<>();

    @Option(names = "--without", paramLabel = "PIECE", description = "Leaves such a piece out; may be repeated.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--hints",
            paramLabel = "FILE",
            description = "JSON that says what pieces are and which edges are sewn; the rest is proposed round it.")
    private @Nullable Path file;

    /** Read once, since the file may be a pipe. */
    private @Nullable Hints hints;

    /** The options win over the file. */
    Hints hints() {
        if (hints == null) {
            with.stream().filter(without::contains).findFirst().ifPresent(name -> {
                throw new BadInput("--with and --without both name \"" + name + "\"");
            });
            Hints all = file == null ? Hints.NONE : Hints.read(file);
            for (String name : Stream.concat(with.stream(), without.stream()).toList()) {
                all = all.wearing(name, with.contains(name));
            }
            hints = all;
        }
        return hints;
    }

    /** The values that name a file. */
    List<String> inputs() {
        return Stream.ofNullable(file).map(Path::toString).toList();
    }
}
