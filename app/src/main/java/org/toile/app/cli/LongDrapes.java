package org.toile.app.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.toile.app.drape.DrapeRequest;
import org.toile.patterns.making.Shell;
import org.toile.sim.Solver;

/**
 * The launcher starts {@code drape} with the JVM's quick compiler alone, since the optimising one does not earn back
 * its profiling in a few seconds. A drape that proves to be long is handed over to a JVM that has both.
 */
final class LongDrapes {
    /** The launcher's path, if it has left the optimising compiler out. */
    private static final String LAUNCHER = "toile.quick";

    /** In plain cloth; where plies lie on each other, a triangle counts twice. */
    private static final int MOST_QUICK_TRIANGLES = 28_000;

    private LongDrapes() {}

    static boolean isLong(DrapeRequest request) {
        double area = request.garments().stream()
                .mapToDouble(garment -> garment.area() * (Shell.differs(garment) ? 2 : 1))
                .sum();
        return request.pose() != null
                || request.solver() instanceof Solver.Springs
                || request.runOn() > 0
                || area / (Math.sqrt(3) / 4 * request.edge() * request.edge()) > MOST_QUICK_TRIANGLES;
    }

    /** Returns the exit code of the command in another process, or nothing if this one is to go on with it. */
    static OptionalInt handOver(DrapeRequest request, List<String> arguments) {
        String launcher = System.getProperty(LAUNCHER);
        // A pipe cannot be read twice, and another process does not have this one's descriptors.
        if (launcher == null || !isLong(request) || arguments.stream().anyMatch(LongDrapes::namesStream)) {
            return OptionalInt.empty();
        }
        ProcessBuilder again = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher), arguments.stream()).toList())
                .inheritIO();
        again.environment().putAll(Map.of("TOILE_OPTIMISE", "1", "TOILE_NO_REBUILD", "1"));
        try {
            Process process = again.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                process.destroy();
                process.onExit().join();
            }));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        }
    }

    private static boolean namesStream(String argument) {
        File file = new File(argument.replaceFirst("^-[^=]*=", ""));
        return file.getPath().matches("/(dev|proc)/.*") || (file.exists() && !file.isFile() && !file.isDirectory());
    }
}
