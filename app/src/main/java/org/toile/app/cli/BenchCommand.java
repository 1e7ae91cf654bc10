package org.toile.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.files.Json;
import org.toile.app.render.DrapePicture;
import org.toile.app.report.Lines;
import org.toile.app.surface.Outlines;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Point;
import org.toile.sim.bench.Scene;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.bench.Scenes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.TriangleMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Times the solver on a standard scene, and checks that nothing has crossed.")
final class BenchCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENE",
            description = "sheet (the default), sphere, funnel, twist or flag.")
    private String name = "sheet";

    @Option(names = "--triangles", paramLabel = "N", description = "Of all the cloth; default: the scene's own.")
    private @Nullable Integer triangles;

    @Option(names = "--steps", paramLabel = "N", description = "Default: the scene's own.")
    private @Nullable Integer steps;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(names = "--png", paramLabel = "P.png", description = "Draws the scene as it ends.")
    private @Nullable Path png;

    private final Terminal terminal;

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Values.within("--threads", threads, 1, 1024, "");
        if (png != null) {
            Outputs.checkFormat("--png", png, "png");
            Outputs.check(List.of(png), List.of());
        }
        Scene scene = scene();
        SceneRun run = SceneRun.of(scene, CpuBackend.factory(threads));
        if (json) {
            terminal.out().print(json(scene, run).text());
        } else {
            terminal.print(lines(scene, run));
        }
        if (png != null) {
            TriangleMesh obstacle = cutAway(scene.obstacleAfter(scene.steps()));
            Outputs.write(png, file -> DrapePicture.write(asGarments(run.cloth(), scene.layers()), obstacle, file));
        }
        return run.intersections() == 0 ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private Scene scene() {
        List<String> names = Arrays.stream(Scenes.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw new BadInput("there is no scene called \"" + name + "\"; choose from " + String.join(", ", names));
        }
        Scenes kind = Scenes.valueOf(name.toUpperCase(Locale.ROOT));
        Scene scene = kind.build(
                triangles == null
                        ? kind.usualTriangles()
                        : (int) Values.within("--triangles", triangles, 200, 5e6, ""));
        return steps == null ? scene : scene.withSteps((int) Values.within("--steps", steps, 1, 1e6, ""));
    }

    private Json json(Scene scene, SceneRun run) {
        double count = scene.steps();
        Json stages = new Json();
        run.stageSeconds().forEach((stage, seconds) -> stages.with(stage, 1000 * seconds / count, 3));
        return new Json()
                .with("scene", name)
                .with("backend", run.backend())
                .with("threads", threads)
                .with("triangles", run.cloth().triangleCount())
                .with("steps", scene.steps())
                .with("ms_per_step", 1000 * run.seconds() / count, 3)
                .with("stage_ms_per_step", stages)
                .with("contacts_per_step", run.contacts() / count, 1)
                .with("solver_iterations_per_step", run.solverIterations() / count, 1)
                .with("impacts_per_step", run.impacts() / count, 1)
                .with("intersections", run.intersections());
    }

    private Lines lines(Scene scene, SceneRun run) {
        double count = scene.steps();
        Lines lines = new Lines()
                .add(name + ": " + Lines.count(run.cloth().triangleCount(), "triangle") + ", "
                        + Lines.count(scene.steps(), "step") + ", " + Lines.count(threads, "thread"))
                .add("time", Lines.decimal(1000 * run.seconds() / count, 2) + " ms a step");
        run.stageSeconds()
                .forEach((stage, seconds) ->
                        lines.add("", Lines.decimal(1000 * seconds / count, 2) + " " + stage.replace('_', ' ')));
        return lines.add(
                        "each step",
                        Lines.decimal(run.contacts() / count, 0) + " contacts, "
                                + Lines.decimal(run.solverIterations() / count, 1) + " solver iterations, "
                                + Lines.decimal(run.impacts() / count, 1) + " impacts")
                .add("at the end", Lines.count(run.intersections(), "intersection"));
    }

    /** An open obstacle would hide the cloth in it, so its front half is left out. */
    private static TriangleMesh cutAway(TriangleMesh mesh) {
        int[] corners = mesh.triangles();
        if (Outlines.corners(corners).length == 0) {
            return mesh;
        }
        int[] kept = IntStream.range(0, corners.length)
                .filter(corner -> mesh.positions()[3 * corners[corner - corner % 3] + 2] < 0)
                .map(corner -> corners[corner])
                .toArray();
        return new TriangleMesh(mesh.positions(), kept);
    }

    /** Each layer as a garment of one piece, so that it is drawn in its own colour. */
    private static DrapedMesh asGarments(TriangleMesh cloth, int layers) {
        int[] layerOfTriangle = new int[cloth.triangleCount()];
        Arrays.setAll(layerOfTriangle, triangle -> triangle / (cloth.triangleCount() / layers));
        List<DrapedPiece> pieces = IntStream.range(0, layers)
                .mapToObj(layer -> new DrapedPiece(layer, 0, "sheet", new Point(1, 0), Fabrics.standard()))
                .toList();
        return new DrapedMesh(cloth, new double[2 * cloth.vertexCount()], cloth.triangles(), layerOfTriangle, pieces);
    }
}
