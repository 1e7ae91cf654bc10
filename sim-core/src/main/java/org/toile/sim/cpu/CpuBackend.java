package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.Pressure;

/** The time step on CPU threads. Its results are the same, bit for bit, for any number of them. */
public final class CpuBackend implements Backend {
    /** An obstacle that still crushes the cloth after so many goes through it. */
    static final int MOST_HALVINGS = 3;

    private static final int VERTICES_PER_THREAD = 1000;

    final State state;
    final Assembly assembly;
    final Integrator integrator;

    private final ClothModel model;
    private final Workers workers;
    private final StageClock clock = new StageClock();
    private final Proximity proximity;
    private final Response response;
    private @Nullable Candidates candidates;
    private boolean obstacleMoves;

    public CpuBackend(Cloth cloth, Obstacle obstacle, int threads) {
        model = new ClothModel(cloth);
        state = new State(model, obstacle);
        model.toSolver(cloth.mesh().positions(), 3, state.start);
        workers = new Workers(threads);
        assembly = new Assembly(state, workers);
        integrator = new Integrator(state, assembly, workers, clock);
        proximity = new Proximity(state, workers);
        response = new Response(state, workers, clock);
    }

    /** Uses up to so many threads. */
    public static Factory factory(int threads) {
        return (cloth, obstacle) -> new CpuBackend(
                cloth, obstacle, threadsUsed(threads, cloth.mesh().vertexCount()));
    }

    /** A small cloth gets fewer than are offered, since handing work over costs more than it saves. */
    public static int threadsUsed(int offered, int vertices) {
        return Math.min(offered, 1 + vertices / VERTICES_PER_THREAD);
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public StepResult step(StepSettings settings) {
        clock.start();
        return step(settings, 0);
    }

    private StepResult step(StepSettings settings, int halvings) {
        Candidates pairs = begin(settings);
        integrator.advance(settings);
        if (!response.resolve(pairs) && halvings < MOST_HALVINGS) {
            return stepInHalves(settings, halvings);
        }
        workers.sum(state.clothCount, 512, (from, to, worker) -> {
            for (int i = 3 * from; i < 3 * to; i++) {
                state.velocity[i] = state.moved[i] / settings.seconds();
                state.start[i] = state.end[i];
            }
            return 0;
        });
        if (obstacleMoves) {
            int first = state.velocity.length;
            System.arraycopy(state.end, first, state.start, first, state.start.length - first);
        }
        return new StepResult(
                integrator.residual,
                assembly.contacts.count,
                integrator.solverIterations,
                response.impacts,
                response.zoneVertices);
    }

    /** Finds the step's contacts and lays out its matrix. */
    Candidates begin(StepSettings settings) {
        if (candidates == null || !candidates.serves(settings.selfCollision(), obstacleMoves)) {
            candidates = new Candidates(state, workers, settings.selfCollision(), obstacleMoves);
            candidates.cover(state.start);
        }
        assembly.contacts.grip = settings.grip();
        assembly.bending.begin(state.start, settings, workers);
        proximity.find(candidates.lists, assembly.contacts);
        assembly.vertexTerms.begin(settings, workers);
        clock.charge(StageClock.Stage.PROXIMITY);
        assembly.contacts.stick = ContactLaw.CREEP * settings.creepSeconds();
        assembly.membrane.firmness = settings.firmness();
        assembly.buildPattern();
        return candidates;
    }

    private StepResult stepInHalves(StepSettings settings, int halvings) {
        int first = state.velocity.length;
        double[] goal = Arrays.copyOfRange(state.end, first, state.end.length);
        for (int i = first; i < state.end.length; i++) {
            state.end[i] = (state.start[i] + state.end[i]) / 2;
        }
        StepSettings half = settings.withSeconds(settings.seconds() / 2);
        StepResult firstHalf = step(half, halvings + 1);
        moveObstacle(goal);
        return firstHalf.then(step(half, halvings + 1));
    }

    @Override
    public double[] positions() {
        return model.fromSolver(state.start, 3);
    }

    @Override
    public double[] velocities() {
        return model.fromSolver(state.velocity, 3);
    }

    @Override
    public void setState(double[] positions, double[] velocities) {
        model.toSolver(positions, 3, state.start);
        model.toSolver(velocities, 3, state.velocity);
        Arrays.fill(state.moved, 0);
        candidates = null;
    }

    @Override
    public void setLoads(double[] forces) {
        model.toSolver(forces, 3, assembly.vertexTerms.loads);
    }

    @Override
    public void setTies(List<Tie> ties) {
        assembly.ties.set(ties);
    }

    @Override
    public void setTangled(byte[] marks) {
        for (int vertex = 0; vertex < model.vertexCount; vertex++) {
            state.tangled[model.solverVertex[vertex]] = marks[vertex];
        }
    }

    @Override
    public void moveObstacle(double[] positions) {
        if (state.obstacle.field() != null || positions.length != state.end.length - state.velocity.length) {
            throw new IllegalArgumentException(
                    "only an obstacle without a field can move, and all its vertices at once");
        }
        System.arraycopy(positions, 0, state.end, state.velocity.length, positions.length);
        obstacleMoves = true;
    }

    @Override
    public double[] pressure() {
        return model.fromSolver(Pressure.of(reactions().pressing, state.start, model.topology.triangles), 1);
    }

    @Override
    public double[] contactForces() {
        return model.fromSolver(reactions().force, 3);
    }

    private Reactions reactions() {
        Reactions reactions = new Reactions(model.vertexCount);
        assembly.vertexTerms.addTo(reactions);
        // Contacts that were found before the cloth was last moved by hand say nothing of where it is now.
        if (candidates != null) {
            assembly.contacts.addTo(reactions, state);
        }
        return reactions;
    }

    @Override
    public Map<String, Double> seconds() {
        return clock.seconds();
    }

    @Override
    public void close() {
        workers.close();
    }
}
