package org.toile.kernels;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The size of mesh from which the GPU is worth its launches and waits: as timed on this machine, or else a guess. */
final class Crossover {
    /** In triangles. It is a cautious guess, since no GPU has been timed. */
    static final int UNTIMED = 50_000;

    private static final String FASTER = "gpu.faster.from", SLOWER = "gpu.slower.up.to", MACHINE = "machine";

    private final Path file;

    Crossover(Path folder) {
        file = folder.resolve("gpu-timings.properties");
    }

    int triangles() {
        return triangles(read());
    }

    /** Whether the timings are of this device, if there are any. */
    boolean holdsFor(String device) {
        return read().getProperty(MACHINE, machine(device)).equals(machine(device));
    }

    private static int triangles(Properties timings) {
        return number(timings, FASTER, Math.max(UNTIMED, 2 * number(timings, SLOWER, 0)));
    }

    /** Notes which was faster on so many triangles. It overrules any earlier timing that it contradicts. */
    void record(String device, int triangles, boolean gpuFaster) throws IOException {
        Properties timings = holdsFor(device) ? read() : new Properties();
        int faster = number(timings, FASTER, Integer.MAX_VALUE), slower = number(timings, SLOWER, 0);
        faster = gpuFaster ? Math.min(faster, triangles) : faster <= triangles ? Integer.MAX_VALUE : faster;
        slower = gpuFaster ? (slower >= triangles ? 0 : slower) : Math.max(slower, triangles);
        timings.clear();
        timings.setProperty(MACHINE, machine(device));
        timings.setProperty(SLOWER, String.valueOf(slower));
        if (faster < Integer.MAX_VALUE) {
            timings.setProperty(FASTER, String.valueOf(faster));
        }
        Files.createDirectories(file.resolveSibling(""));
        try (Writer out = Files.newBufferedWriter(file)) {
            timings.store(out, "Written by toile doctor. Sizes are in triangles.");
        }
    }

    private static String machine(String device) {
        return device + "; " + Runtime.getRuntime().availableProcessors() + " cores";
    }

    /** A file that is missing or damaged is as good as none. */
    private Properties read() {
        Properties timings = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            timings.load(in);
        } catch (IOException | IllegalArgumentException unusable) {
            timings.clear();
        }
        return timings;
    }

    private static int number(Properties timings, String key, int otherwise) {
        String text = timings.getProperty(key, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : otherwise;
    }
}
