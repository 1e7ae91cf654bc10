package org.toile.app.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.toile.app.editor.Graphics3d;
import org.toile.app.report.Lines;
import org.toile.kernels.Checkup;
import org.toile.kernels.driver.DeviceException;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.bench.Scenes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Prints the status of Java, 3D and CUDA, and tests and times a GPU.")
final class DoctorCommand implements Callable<Integer> {
    private static final int STEPS = 20;

    @Option(names = "--triangles", paramLabel = "N", description = "Of the benchmark on a GPU; default: 20000.")
    private int triangles = 20_000;

    private final Terminal terminal;

    DoctorCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Values.within("--triangles", triangles, 200, 5e6, "");
        terminal.print(
                new Lines().add("toile " + Main.version()).add("Java", java()).add("3D", Graphics3d.status()));
        try {
            Checkup checkup = Checkup.run(() -> Scenes.SPHERE.build(triangles).withSteps(STEPS));
            terminal.print(describe(checkup).add("auto", remember(checkup)));
            return checkup.onGpu().intersections() == 0 ? Main.CLEAN : Main.NOT_CLEAN;
        } catch (DeviceException e) {
            terminal.print(
                    new Lines().add("CUDA", "not usable: " + e.getMessage()).add("", "drapes run on the CPU"));
            return Main.CLEAN;
        }
    }

    private static String java() {
        Runtime runtime = Runtime.getRuntime();
        return System.getProperty("java.version") + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + "; " + Lines.count(runtime.availableProcessors(), "core") + ", up to "
                + (runtime.maxMemory() >> 20) + " MiB";
    }

    private static Lines describe(Checkup checkup) {
        String size = Lines.count(checkup.onGpu().cloth().triangleCount(), "triangle");
        return new Lines()
                .add("CUDA", checkup.device())
                .add(
                        "self-test",
                        String.format(Locale.ROOT, "passed, %.1e mm from the CPU", 1000 * checkup.deviation()))
                .add("benchmark", "sphere, " + size + ", " + Lines.count(STEPS, "step"))
                .add("", describe(checkup.onGpu()))
                .add("", describe(checkup.onCpu()));
    }

    private static String describe(SceneRun run) {
        return run.backend() + ": " + Lines.decimal(1000 * run.seconds() / STEPS, 1) + " ms a step, "
                + Lines.count(run.intersections(), "intersection");
    }

    private static String remember(Checkup checkup) {
        try {
            return "takes the GPU from " + Lines.count(checkup.remember(), "triangle");
        } catch (IOException e) {
            return "cannot keep this timing: " + e;
        }
    }
}
