package org.toile.app;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jcuda.driver.CUdevice;
import jcuda.driver.JCudaDriver;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.fit.Fitting;
import org.toile.avatars.Avatar;
import org.toile.kernels.BackendChoice;
import org.toile.kernels.Backends;
import org.toile.sim.geometry.Scalars;

/**
 * Drapes garments on both back ends, in a process of its own, since one can load only one driver. It prints a row for
 * each: the garment, whether both are clean, the mean distance apart in mm, the ratio of the mean
 * strains, and the stand-in's launches and waits for each step. Arguments: the edge in mm, the avatar, and patterns.
 */
public final class WholeDrapesOnCuda {
    private WholeDrapesOnCuda() {}

    public static void main(String[] args) {
        Avatar avatar = Toile.avatar(args[1]);
        Backends.open(BackendChoice.CUDA, 1, System.err::println).close();
        for (String name : List.of(args).subList(2, args.length)) {
            Function<BackendChoice, DrapeRequest> on = choice -> new DrapeRequest(
                    List.of(Toile.pattern(name)), avatar, Double.parseDouble(args[0]) / 1000, 1, 0, choice);
            Fitting cpu = Toile.drape(on.apply(BackendChoice.CPU), DrapeListener.NONE);
            int launches = dial("launches"), waits = dial("waits");
            int[] steps = {0};
            Fitting gpu = Toile.drape(on.apply(BackendChoice.CUDA), new DrapeListener() {
                @Override
                public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                    steps[0] += fraction > 0 ? 1 : 0;
                }
            });
            double[] x = cpu.drape().mesh().surface().positions(),
                    y = gpu.drape().mesh().surface().positions();
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%s\t%.1f\t%.2f\t%d\t%.1f\t%d steps%n",
                    name,
                    cpu.clean() && gpu.clean() && gpu.drape().backend().equals("cuda"),
                    1000
                            * IntStream.range(0, x.length / 3)
                                    .mapToDouble(v -> Scalars.distance(x, v, y, v))
                                    .average()
                                    .orElseThrow(),
                    strain(gpu) / strain(cpu),
                    (dial("launches") - launches) / steps[0],
                    (double) (dial("waits") - waits) / steps[0],
                    steps[0]);
        }
    }

    private static double strain(Fitting fitting) {
        return Arrays.stream(fitting.strain().greatest())
                .map(strain -> Math.max(0, strain))
                .average()
                .orElseThrow();
    }

    /** A real driver has no dials, and leaves the answer at 0. */
    private static int dial(String name) {
        class Answer extends CUdevice {
            int value() {
                return (int) getNativePointer();
            }
        }
        Answer answer = new Answer();
        JCudaDriver.cuDeviceGetByPCIBusId(answer, name);
        return answer.value();
    }
}
