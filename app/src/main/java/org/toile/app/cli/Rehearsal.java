package org.toile.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A short tour of the command line. The launchers archive the classes that it loads, for a quicker start. */
public final class Rehearsal {
    private static final long PATIENCE_MILLIS = 15_000;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("joml.nounsafe", "true");
        Path folder = Files.createTempDirectory("toile");
        Thread tour = new Thread(() -> tour(folder));
        tour.start();
        tour.join(PATIENCE_MILLIS);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        } finally {
            System.exit(0);
        }
    }

    private static void tour(Path folder) {
        Terminal terminal = Terminal.ofProcess();
        String pattern = folder.resolve("pattern.toile.json").toString();
        String model = folder.resolve("drape.obj").toString();
        String picture = folder.resolve("drape.png").toString();
        String report = folder.resolve("drape.json").toString();
        Main.run(terminal, "convert", "skirt", "-o", pattern);
        Main.run(
                terminal,
                "drape",
                pattern,
                "--edge=45",
                "--with-avatar",
                "-o",
                model,
                "--png",
                picture,
                "--report",
                report);
        Main.run(terminal, "inspect", model);
    }
}
