package org.toile.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.files.Json;
import org.toile.app.render.DrapePicture;
import org.toile.app.report.Lines;
import org.toile.app.report.Solvers;
import org.toile.app.surface.Outlines;
import org.toile.kernels.BackendChoice;
import org.toile.kernels.Backends;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Point;
import org.toile.sim.Backend;
import org.toile.sim.Solver;
import org.toile.sim.bench.CullingRace;
import org.toile.sim.bench.CullingRace.Runner;
import org.toile.sim.bench.Scene;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.bench.Scenes;
import org.toile.sim.geometry.TriangleMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Times the solver on a standard scene, and checks that nothing has crossed.")
final class BenchCommand implements Callable<Integer> {
    private static final String SCENES = "sheet, sphere, funnel, twist, flag, dress, live, methods";

    @Parameters(arity = "0..1", paramLabel = "SCENE", description = SCENES + "; default: sheet.")
    private String name = "sheet";

    @Option(names = "--triangles", paramLabel = "N", description = "Of all the cloth; default: the scene's own.")
    private @Nullable Integer triangles;

    @Option(names = "--steps", paramLabel = "N", description = "Default: the scene's own.")
    private @Nullable Integer steps;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "auto|cpu|cuda", description = "What simulates; default: cpu.")
    private BackendChoice backend = BackendChoice.CPU;

    @Mixin
    private final SolverFlags solving = new SolverFlags();

    @Option(names = "--culling", description = "Also times self-collision detection with and without culling.")
    private boolean culling;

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
        if (triangles != null) {
            Values.within("--triangles", triangles, 200, 2e6, "");
        }
        if (steps != null) {
            Values.within("--steps", steps, 1, 1e6, "");
        }
        if (name.equals("methods") || name.equals("live")) {
            if (png != null || culling) {
                throw new BadInput((culling ? "--culling" : "--png") + " is not for 'bench " + name + "'");
            }
            return name.equals("live") ? timeLive() : compareMethods();
        }
        try (Backends backends = open(solving.solver())) {
            return play(backends);
        }
    }

    private Backends open(Solver solver) {
        return Backends.open(backend, solver, threads, warning -> terminal.complain("warning: " + warning));
    }

    private int timeLive() {
        Solver solver = !solving.isGiven()
                ? LiveCloth.SOLVER
                : solving.solver() instanceof Solver.Springs springs
                        ? new Solver.Springs(springs.integration(), springs.bodyCollisions(), true)
                        : Solver.IMPLICIT;
        try (Backends backends = open(solver)) {
            Trial walk = Trial.walk(triangles == null ? LiveCloth.VERTICES : triangles / 2, threads);
            LiveBench run = LiveBench.of(
                    walk.withSteps(Objects.requireNonNullElse(steps, LiveBench.USUAL_FRAMES)), solver, backends);
            print(run.json(), run.lines());
        }
        return Main.CLEAN;
    }

    private int compareMethods() {
        if (solving.isGiven()) {
            throw new BadInput("'bench methods' runs every solver, so it takes no choice of one");
        }
        List<Integer> sizes = triangles == null ? MethodsBench.USUAL_VERTICES : List.of(triangles / 2);
        UnaryOperator<Trial> cut = trial -> trial.withSteps(Objects.requireNonNullElse(steps, trial.steps()));
        MethodsBench table;
        try (Progress progress = new Progress(terminal)) {
            int runs = sizes.size()
                    * (MethodsBench.solvers(false).size()
                            + MethodsBench.solvers(true).size());
            AtomicInteger begun = new AtomicInteger();
            table = new MethodsBench(this::open, run -> progress.show(run, (double) begun.getAndIncrement() / runs));
            sizes.forEach(size -> table.add(cut.apply(Trial.sheet(size)), MethodsBench.solvers(false)));
            sizes.forEach(size -> table.add(cut.apply(Trial.walk(size, threads)), MethodsBench.solvers(true)));
        }
        print(table.json(), table.lines(sizes));
        return Main.CLEAN;
    }

    private void print(Json asJson, Lines asLines) {
        if (json) {
            terminal.out().print(asJson.text());
        } else {
            terminal.print(asLines);
        }
    }

    private int play(Backend.Factory backends) {
        Scene scene = steps == null ? scene() : scene().withSteps(steps);
        CullingRace race = culling ? new CullingRace(scene) : null;
        SceneRun run = SceneRun.of(scene, backends, race);
        List<Runner> runners = race == null ? List.of() : race.runners;
        print(json(scene, run, runners), lines(scene, run, runners));
        if (png != null) {
            TriangleMesh obstacle = cutAway(scene.obstacleAfter(scene.steps()));
            Outputs.write(png, file -> DrapePicture.write(asGarments(run.cloth(), scene.layers()), obstacle, file));
        }
        return run.intersections() == 0 ? Main.CLEAN : Main.NOT_CLEAN;
    }

    private Scene scene() {
        if (name.equals("dress")) {
            // Every solver starts from the same drape.
            try (Backends backends = open(Solver.IMPLICIT)) {
                return DressScene.build(Objects.requireNonNullElse(triangles, DressScene.USUAL_TRIANGLES), backends);
            }
        }
        for (Scenes kind : Scenes.values()) {
            if (kind.name().toLowerCase(Locale.ROOT).equals(name)) {
                return kind.build(Objects.requireNonNullElse(triangles, kind.usualTriangles()));
            }
        }
        throw new BadInput("there is no scene called \"" + name + "\"; choose from " + SCENES);
    }

    private Json json(Scene scene, SceneRun run, List<Runner> runners) {
        double count = scene.steps();
        Json stages = new Json();
        run.stageSeconds().forEach((stage, seconds) -> stages.with(stage, 1000 * seconds / count, 3));
        Json detection = new Json();
        for (Runner runner : runners) {
            detection.with(
                    runner.name,
                    new Json()
                            .with("ms_per_step", 1000 * runner.seconds / count, 3)
                            .with("tests_per_step", runner.tests / count, 1));
        }
        Json result = new Json()
                .with("scene", name)
                .with("backend", run.backend())
                .with("solver", Solvers.name(solving.solver()))
                .with("threads", threads)
                .with("triangles", run.cloth().triangleCount())
                .with("steps", scene.steps())
                .with("ms_per_step", 1000 * run.seconds() / count, 3)
                .with("stage_ms_per_step", stages)
                .with("contacts_per_step", run.contacts() / count, 1)
                .with("solver_iterations_per_step", run.solverIterations() / count, 1)
                .with("impacts_per_step", run.impacts() / count, 1)
                .with("intersections", run.intersections());
        return runners.isEmpty() ? result : result.with("culling", detection);
    }

    private Lines lines(Scene scene, SceneRun run, List<Runner> runners) {
        double count = scene.steps();
        Lines lines = new Lines()
                .add(name + ": " + Lines.count(run.cloth().triangleCount(), "triangle") + ", "
                        + Lines.count(scene.steps(), "step") + ", " + Lines.count(threads, "thread") + ", on "
                        + run.backend() + (solving.isGiven() ? ", with " + Solvers.name(solving.solver()) : ""))
                .add("time", Lines.decimal(1000 * run.seconds() / count, 2) + " ms a step");
        run.stageSeconds()
                .forEach((stage, seconds) ->
                        lines.add("", Lines.decimal(1000 * seconds / count, 2) + " " + stage.replace('_', ' ')));
        lines.add(
                        "each step",
                        Lines.decimal(run.contacts() / count, 0) + " contacts, "
                                + Lines.decimal(run.solverIterations() / count, 1) + " solver iterations, "
                                + Lines.decimal(run.impacts() / count, 1) + " impacts")
                .add("at the end", Lines.count(run.intersections(), "intersection"));
        for (Runner runner : runners) {
            lines.add(
                    runner.name.replace('_', ' '),
                    Lines.decimal(1000 * runner.seconds / count, 2) + " ms and "
                            + Lines.decimal(runner.tests / count, 0) + " tests a step, at "
                            + Lines.decimal(runners.get(0).seconds / runner.seconds, 1) + " times the plain speed");
        }
        return lines;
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
