package org.toile.app.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.toile.app.files.AtomicFiles;

/** Checks the files that a command will write before it starts work, and reports a failure to write them. */
final class Outputs {
    interface Writer {
        void write(Path file) throws IOException;
    }

    private Outputs() {}

    /** {@code inputs} may hold names that are not files. */
    static void check(List<Path> outputs, List<String> inputs) {
        List<Path> earlier = new ArrayList<>();
        for (Path output : outputs) {
            write(output, file -> {
                for (String input : inputs) {
                    if (new File(input).isFile() && same(file, Path.of(input))) {
                        throw new IOException("it is one of the input files");
                    }
                }
                for (Path other : earlier) {
                    if (same(file, other)) {
                        throw new IOException("two outputs have this name");
                    }
                }
                AtomicFiles.checkWritable(file);
            });
            earlier.add(output);
        }
    }

    /** Refuses an extension that promises another format. A name without one is fine. */
    static void checkFormat(String option, Path file, String... extensions) {
        String extension = Values.extension(file);
        if (extension.matches("[a-z0-9]*[a-z][a-z0-9]*") && !List.of(extensions).contains(extension)) {
            throw new BadInput(file + ": " + option + " cannot write ." + extension + "; use ."
                    + String.join(" or .", extensions));
        }
    }

    static void write(Path file, Writer writer) {
        try {
            writer.write(file);
        } catch (IOException e) {
            throw new BadInput(file, "be written", e);
        }
    }

    private static boolean same(Path first, Path second) throws IOException {
        if (Files.exists(first) && Files.exists(second)) {
            return Files.isRegularFile(first) && Files.isSameFile(first, second);
        }
        return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
}
