package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        return Stages.rows(assembly.matrix.rowStart, assembly.matrix.columns);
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
        return IntStream.range(0, 9 * assembly.matrix.rowStart[state.clothCount])
                .mapToDouble(i -> assembly.matrix.values[i])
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
