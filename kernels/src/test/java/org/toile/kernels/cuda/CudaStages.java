package org.toile.kernels.cuda;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.toile.kernels.Stages;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceArray;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;

/** The GPU's stages, reached from inside their package. */
public final class CudaStages implements Stages {
    private final CudaBackend backend;
    private final State state;
    private final Assembly assembly;
    private final Response response;
    private StepSettings settings;
    private Candidates candidates;

    public CudaStages(Device device, Cloth cloth, Obstacle obstacle) {
        backend = CudaBackend.start(device, cloth, obstacle);
        state = backend.state;
        assembly = backend.assembly;
        response = backend.response;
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
        state.combine(state.ofCloth(state.end).set(motion), 1, state.end, 1, state.start);
    }

    @Override
    public double[] motion() {
        DeviceArray motion = state.gpu.vectors().resize(state.clothCount);
        state.combine(motion, 1, state.end, -1, state.start);
        return motion.doubles();
    }

    @Override
    public Set<List<Integer>> candidates() {
        candidates.cover(state.end);
        int[] words = candidates.pairs().ints();
        Set<List<Integer>> pairs = new HashSet<>();
        for (int at = 0; at < words.length; at += AppendList.PAIR_BYTES / Integer.BYTES) {
            assertTrue(
                    pairs.add(List.of(words[at], words[at + 1], words[at + 2], words[at + 3], words[at + 6] >>> 31)));
        }
        return pairs;
    }

    @Override
    public long[] marks() {
        int[] halves = candidates.culling.marks.ints();
        return IntStream.range(0, halves.length / 2)
                .mapToLong(t -> Integer.toUnsignedLong(halves[2 * t]) + ((long) halves[2 * t + 1] << 32))
                .toArray();
    }

    @Override
    public Map<List<Integer>, double[]> contacts() {
        Stencils terms = assembly.contacts.stencils;
        return Stages.terms(terms.count(), terms.vertices.ints(), terms.weights.doubles());
    }

    @Override
    public List<List<Integer>> pattern() {
        return Stages.rows(assembly.matrix.rowStart.ints(), assembly.matrix.columns.ints());
    }

    @Override
    public double assemble() {
        assembly.evaluate(state.end, settings, true, Tally.Energy.TRIAL);
        assembly.gather();
        return state.tally.fetch().of(Tally.Energy.TRIAL);
    }

    @Override
    public double[] gradient() {
        return assembly.gradient.doubles();
    }

    @Override
    public double[] matrix() {
        double[] planes = Arrays.stream(assembly.matrix.values.ints())
                .mapToDouble(Float::intBitsToFloat)
                .toArray();
        return IntStream.range(0, planes.length)
                .mapToDouble(i -> planes[i % 9 * (planes.length / 9) + i / 9])
                .toArray();
    }

    @Override
    public Solution solve(double tolerance, int mostIterations) {
        DeviceArray change = state.gpu.vectors().resize(state.clothCount);
        backend.integrator.solver.prepareCoarse(state.end);
        state.tally.clear();
        backend.integrator.solver.solve(assembly.gradient, change, tolerance, mostIterations);
        return new Solution(change.doubles(), state.tally.fetch().iterations());
    }

    @Override
    public double advance() {
        backend.integrator.advance(settings, 0);
        return backend.integrator.residual();
    }

    private DeviceArray detect() {
        candidates.cover(state.end);
        return response.detection.detect(candidates.pairs(), state.noMarks);
    }

    @Override
    public Map<List<Integer>, double[]> impacts() {
        response.all.clear();
        response.all.add(detect());
        int[] points = response.all.stencils.points.ints();
        double[] weights = response.all.stencils.weights.doubles();
        double[] goals = response.all.goals.doubles();
        Map<List<Integer>, double[]> impacts = new HashMap<>();
        for (int at = 0; at < points.length; at += 4) {
            impacts.put(
                    Stages.list(points, at, at + 4),
                    Stages.join(Arrays.copyOfRange(weights, at, at + 4), Arrays.copyOfRange(goals, at, at + 4)));
        }
        return impacts;
    }

    @Override
    public int newImpacts() {
        return response.detection.detect(candidates.pairs(), response.changed).size();
    }

    @Override
    public int formZones() {
        DeviceArray found = detect();
        response.zones.begin();
        response.zones.absorb(found, response.changed);
        return response.zones.size();
    }

    @Override
    public int resolve() {
        assertTrue(response.resolve(candidates));
        return response.zoneVertices;
    }
}
