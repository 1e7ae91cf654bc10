package org.toile.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toile.app.files.Json;
import org.toile.app.report.Lines;
import org.toile.app.report.Solvers;
import org.toile.kernels.Backends;
import org.toile.sim.Solver;
import org.toile.sim.bench.CullingRace;
import org.toile.sim.geometry.TriangleMesh;

/** {@code bench methods}: every solver and every search for self-collisions, on the same scenes at several sizes. */
final class MethodsBench {
    static final List<Integer> USUAL_VERTICES = List.of(3000, 7000, 15_000);

    /** Each solver first takes this share of a scene's steps untimed, so that the JVM has compiled it. */
    private static final int WARMING = 4;

    /** A search has no stretch and no crossings of its own. */
    private record Cell(int vertices, double pace, Trial.@Nullable Score score) {}

    private record Row(String scene, String method) {}

    private final Map<Row, List<Cell>> rows = new LinkedHashMap<>();
    private final Function<Solver, Backends> backends;
    private final Consumer<String> progress;

    MethodsBench(Function<Solver, Backends> backends, Consumer<String> progress) {
        this.backends = backends;
        this.progress = progress;
    }

    static List<Solver> solvers(boolean withLive) {
        List<Solver> solvers = new ArrayList<>(List.of(Solver.IMPLICIT));
        for (boolean live : withLive ? List.of(false, true) : List.of(false)) {
            for (Solver.Integration integration : Solver.Integration.values()) {
                for (Solver.BodyCollisions body : Solver.BodyCollisions.values()) {
                    solvers.add(new Solver.Springs(integration, body, live));
                }
            }
        }
        return solvers;
    }

    /** Adds a column to a scene's rows. The searches go over the steps of the implicit solver. */
    void add(Trial trial, List<Solver> solvers) {
        List<CullingRace> race = new ArrayList<>();
        Consumer<TriangleMesh> racing = cloth -> {
            if (race.isEmpty()) {
                race.add(new CullingRace(cloth, trial.bones()));
            } else {
                race.get(0).accept(cloth.positions());
            }
        };
        int vertices = 0;
        for (Solver solver : solvers) {
            Row row = new Row(trial.name(), Solvers.name(solver));
            progress.accept(row.scene + ": " + row.method);
            Consumer<TriangleMesh> watcher = solver.equals(Solver.IMPLICIT) ? racing : cloth -> {};
            try (Backends opened = backends.apply(solver)) {
                if (!rows.containsKey(row)) {
                    trial.withSteps(1 + trial.steps() / WARMING).play(opened, watcher);
                    race.removeIf(warm -> solver.equals(Solver.IMPLICIT));
                }
                Trial.Score score = trial.play(opened, watcher);
                vertices = score.vertices();
                put(row, new Cell(vertices, score.seconds() / trial.simulatedSeconds(), score));
            }
        }
        for (CullingRace.Runner runner : race.get(0).runners) {
            put(
                    new Row(trial.name(), "search: " + runner.name.replace('_', ' ')),
                    new Cell(vertices, runner.seconds / trial.simulatedSeconds(), null));
        }
    }

    private void put(Row row, Cell cell) {
        rows.computeIfAbsent(row, fresh -> new ArrayList<>()).add(cell);
    }

    /** The sizes are those that were asked for, one for each column. */
    Lines lines(List<Integer> sizes) {
        List<String> heading = new ArrayList<>(List.of("scene", "method"));
        sizes.forEach(size -> heading.addAll(List.of("s at " + size, "stretch", "crossings")));
        List<List<String>> table = new ArrayList<>(List.of(heading));
        rows.forEach((row, cells) -> {
            List<String> line = new ArrayList<>(List.of(row.scene, row.method));
            for (Cell cell : cells) {
                Trial.Score score = cell.score;
                line.add(Lines.decimal(cell.pace, 2));
                line.add(score == null ? "" : Lines.decimal(100 * score.stretch(), 1));
                line.add(score == null ? "" : String.valueOf(score.crossings()));
            }
            table.add(line);
        });
        return new Lines()
                .add(
                        "Seconds for a simulated second at about so many vertices; stretch in % at the 99th percentile, at the end;")
                .add("crossings at the worst moment. A search is self-collision detection alone, on one thread.")
                .table(table);
    }

    Json json() {
        List<Json> all = new ArrayList<>();
        rows.forEach((row, cells) -> cells.forEach(cell -> {
            Json one = new Json()
                    .with("scene", row.scene)
                    .with("method", row.method)
                    .with("vertices", cell.vertices)
                    .with("s_per_simulated_s", cell.pace, 3);
            all.add(
                    cell.score == null
                            ? one
                            : one.with("stretch_p99", cell.score.stretch(), 4)
                                    .with("crossings", cell.score.crossings()));
        }));
        return new Json().with("methods", all);
    }
}
