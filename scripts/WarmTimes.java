import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.toile.app.Toile;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.bench.Scenes;
import org.toile.sim.cpu.CpuBackend;

/** Prints a median time in ms, once the JVM is warm. Arguments: "drape", a pattern and an avatar; or "sheet" and threads. */
public class WarmTimes {
    public static void main(String[] args) {
        if (args[0].equals("drape")) {
            var garments = List.of(Toile.pattern(args[1]));
            var avatar = Toile.avatar(args[2]);
            print(4, 5, () -> {
                long start = System.nanoTime();
                if (!Toile.drape(garments, avatar, 0.01).clean()) {
                    throw new IllegalStateException("the drape is not clean");
                }
                return (System.nanoTime() - start) / 1e6;
            });
        } else {
            var scene = Scenes.SHEET.build(Scenes.SHEET.usualTriangles());
            print(1, 1, () -> 1000 * SceneRun.of(scene, CpuBackend.factory(Integer.parseInt(args[1]))).seconds() / scene.steps());
        }
    }

    private static void print(int warming, int timed, Supplier<Double> run) {
        double[] times = new double[warming + timed];
        Arrays.setAll(times, i -> run.get());
        Arrays.sort(times, warming, times.length);
        System.out.println(times[warming + timed / 2]);
    }
}
