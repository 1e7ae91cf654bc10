package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toile.kernels.Stages;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.view.CpuMarks;

/** The CPU's stages, reached from inside their package. */
public final class CpuStages implements Stages {
    private final CpuBackend backend;
    private final State state;
    private final Assembly assembly;
    private final Workers workers = new Workers(1);
    private StepSettings settings;
    private Candidates candidates;

    public CpuStages(Cloth cloth, Obstacle obstacle) {
        backend = new CpuBackend(cloth, obstacle, 1);
        state = backend.state;
        assembly = backend.assembly;
    }

    public void useBlockJacobi() {
        backend.integrator.solver.blockJacobi = true;
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public void begin(StepSettings given) {
        settings = given;
        candidates = backend.begin(given);
    }

    @Override
    public void aim(double[] motion) {
        for (int i = 0; i < motion.length; i++) {
            state.end[i] = state.start[i] + motion[i];
        }
    }

    @Override
    public double[] motion() {
        return IntStream.range(0, 3 * state.clothCount)
                .mapToDouble(i -> state.end[i] - state.start[i])
                .toArray();
    }

    @Override
    public Set<List<Integer>> candidates() {
        candidates.cover(state.end);
        Set<List<Integer>> pairs = new HashSet<>();
        for (PairList list : candidates.lists) {
            for (int pair = 0; pair < list.count; pair++) {
                int[] key = Arrays.copyOfRange(list.vertices, 4 * pair, 4 * pair + 5);
                key[4] = list.edges[pair] ? 1 : 0;
                pairs.add(Stages.list(key, 0, 5));
            }
        }
        return pairs;
    }

    @Override
    public long[] marks() {
        return CpuMarks.of(candidates.cloth);
    }

    @Override
    public Map<List<Integer>, double[]> contacts() {
        return Stages.terms(assembly.contacts.count, assembly.contacts.vertices, assembly.contacts.weights);
    }

    @Override
    public List<List<Integer>> pattern() {
        return blocks().stream().map(row -> List.copyOf(row.keySet())).toList();
    }

    /** Each row's blocks by column, those that are only mirrored included. */
    private List<SortedMap<Integer, double[]>> blocks() {
        BlockMatrix matrix = assembly.matrix;
        List<SortedMap<Integer, double[]>> rows = new ArrayList<>();
        for (int row = 0; row < matrix.rows; row++) {
            int at = 6 * row;
            rows.add(new TreeMap<>(Map.of(
                    row,
                    IntStream.of(0, 1, 2, 1, 3, 4, 2, 4, 5)
                            .mapToDouble(k -> matrix.diagonal[at + k])
                            .toArray())));
        }
        for (int[] set : List.of(matrix.inner, matrix.outer, matrix.added)) {
            for (int block = set[0]; block < set[matrix.rows]; block++) {
                int at = 9 * block, row = matrix.rowOf[block], column = matrix.columns[block];
                rows.get(row)
                        .put(
                                column,
                                IntStream.range(0, 9)
                                        .mapToDouble(k -> matrix.values[at + k])
                                        .toArray());
                if (block < matrix.outer[0]) {
                    rows.get(column)
                            .put(
                                    row,
                                    IntStream.range(0, 9)
                                            .mapToDouble(k -> matrix.values[at + k % 3 * 3 + k / 3])
                                            .toArray());
                }
            }
        }
        return rows;
    }

    @Override
    public double assemble() {
        double energy = assembly.evaluate(state.end, Detail.SOLVER);
        assembly.gather();
        return energy;
    }

    @Override
    public double[] gradient() {
        return assembly.gradient.clone();
    }

    @Override
    public double[] matrix() {
        return blocks().stream()
                .flatMap(row -> row.values().stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public Solution solve(double tolerance, int mostIterations) {
        double[] change = new double[assembly.gradient.length];
        backend.integrator.solver.prepareCoarse(state.end);
        return new Solution(
                change, backend.integrator.solver.solve(assembly.gradient, change, tolerance, mostIterations));
    }

    @Override
    public double advance() {
        backend.integrator.advance(settings);
        return backend.integrator.residual;
    }

    private List<ContinuousDetection.Impact> detect() {
        candidates.cover(state.end);
        return new ContinuousDetection(state, workers).detect(candidates.lists, null);
    }

    @Override
    public Map<List<Integer>, double[]> impacts() {
        Map<List<Integer>, double[]> impacts = new HashMap<>();
        for (ContinuousDetection.Impact impact : detect()) {
            impacts.put(
                    Stages.list(impact.vertices(), 0, 4),
                    Stages.join(impact.weights(), impact.normal(), new double[] {impact.goal()}));
        }
        return impacts;
    }

    @Override
    public int newImpacts() {
        return new ContinuousDetection(state, workers)
                .detect(candidates.lists, new boolean[state.tangled.length])
                .size();
    }

    @Override
    public int formZones() {
        List<ContinuousDetection.Impact> found = detect();
        ImpactZones zones = new ImpactZones(state);
        zones.absorb(found, new boolean[state.tangled.length]);
        return zones.size();
    }

    @Override
    public int resolve() {
        Response response = new Response(state, workers, new StageClock());
        assertTrue(response.resolve(candidates));
        return response.zoneVertices;
    }
}
