package org.toile.kernels.cuda;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Installation;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.cpu.Constants;
import org.toile.sim.cpu.StageClock;
import org.toile.sim.cpu.StageClock.Stage;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.Pressure;

/**
 * The time step on a GPU. Its results do not depend on how threads are scheduled. After a {@link DeviceException} it
 * can only be closed.
 */
public final class CudaBackend implements Backend {
    final State state;
    final Assembly assembly;
    final Integrator integrator;
    final Response response;

    private final Workspace gpu;
    private final ClothModel model;
    private final StageClock clock = new StageClock();
    private final Proximity proximity;
    private final Reactions reactions;
    private @Nullable Candidates candidates;
    private double creepSeconds = 1;
    private boolean obstacleMoves;

    /** The host's copies of where the obstacle is and is to go, and the furthest that any of it has to go, m. */
    private double[] obstacleAt;

    private double[] obstacleGoal;
    private double obstacleMotion;

    private CudaBackend(Workspace gpu, Cloth cloth, Obstacle obstacle) {
        this.gpu = gpu;
        model = new ClothModel(cloth);
        state = new State(gpu, model, obstacle);
        upload(cloth.mesh().positions(), state.start);
        IndexedMesh mesh = obstacle.mesh();
        obstacleAt = mesh == null ? new double[0] : mesh.positions();
        obstacleGoal = obstacleAt;
        assembly = new Assembly(state);
        integrator = new Integrator(state, assembly, clock::charge);
        proximity = new Proximity(state);
        reactions = new Reactions(state);
        response = new Response(state, clock::charge);
    }

    /** Opens the first GPU for this back end, or throws a {@link DeviceException} that says why not. */
    public static Device openDevice() {
        Installation.check();
        return new Device(Constants.byName());
    }

    public static CudaBackend start(Device device, Cloth cloth, Obstacle obstacle) {
        Workspace gpu = new Workspace(device);
        try {
            return new CudaBackend(gpu, cloth, obstacle);
        } catch (RuntimeException e) {
            // Closing here keeps the first failure on top, should closing fail too.
            try (gpu) {
                throw e;
            }
        }
    }

    @Override
    public String name() {
        return "cuda";
    }

    @Override
    public StepResult step(StepSettings settings) {
        gpu.enter();
        clock.start();
        StepResult result = step(settings, 0);
        obstacleAt = obstacleGoal;
        obstacleMotion = 0;
        return result;
    }

    private StepResult step(StepSettings settings, int halvings) {
        Candidates pairs = begin(settings);
        integrator.advance(settings, Math.scalb(obstacleMotion, -halvings));
        if (response.resolve(pairs) || halvings == Constants.MOST_STEP_HALVINGS) {
            state.combine(state.velocity, 1 / settings.seconds(), state.moved, 0, state.moved);
            state.start.copy(state.end);
            return new StepResult(
                    integrator.residual(),
                    assembly.contacts.count(),
                    state.tally.iterations(),
                    response.impacts,
                    response.zoneVertices);
        }
        try (Workspace scratch = gpu.branch()) {
            DeviceArray obstacle = state.ofObstacle(state.end);
            DeviceArray goal = scratch.vectors().resize(obstacle.size()).copy(obstacle);
            StepSettings half = settings.withSeconds(settings.seconds() / 2);
            state.combine(obstacle, 0.5, state.ofObstacle(state.start), 0.5, goal);
            StepResult firstHalf = step(half, halvings + 1);
            obstacle.copy(goal);
            return firstHalf.then(step(half, halvings + 1));
        }
    }

    /** Finds the step's contacts and lays out its matrix. */
    Candidates begin(StepSettings settings) {
        if (candidates == null || !candidates.serves(settings.selfCollision(), obstacleMoves)) {
            dropCandidates();
            candidates = new Candidates(state, settings.selfCollision(), obstacleMoves);
        }
        Candidates current = candidates;
        creepSeconds = settings.creepSeconds();
        assembly.contacts.set(proximity.find(current.pairs()), settings.grip());
        assembly.bending.begin(state.start, settings);
        assembly.vertexTerms.begin(settings);
        clock.charge(Stage.PROXIMITY);
        assembly.buildPattern();
        return current;
    }

    private void dropCandidates() {
        if (candidates != null) {
            candidates.close();
            candidates = null;
        }
    }

    private void upload(double[] vectors, DeviceArray into) {
        double[] renumbered = new double[3 * model.vertexCount];
        model.toSolver(vectors, 3, renumbered);
        gpu.enter();
        state.ofCloth(into).set(renumbered);
    }

    private double[] download(DeviceArray vectors) {
        gpu.enter();
        return model.fromSolver(state.ofCloth(vectors).doubles(), 3);
    }

    @Override
    public double[] positions() {
        return download(state.start);
    }

    @Override
    public double[] velocities() {
        return download(state.velocity);
    }

    @Override
    public void setState(double[] positions, double[] velocities) {
        upload(positions, state.start);
        upload(velocities, state.velocity);
        state.moved.clear();
        dropCandidates();
    }

    @Override
    public void setLoads(double[] forces) {
        upload(forces, assembly.vertexTerms.loads);
    }

    @Override
    public void setTies(List<Tie> ties) {
        gpu.enter();
        assembly.ties.set(ties);
    }

    @Override
    public void setTangled(byte[] marks) {
        byte[] renumbered = new byte[model.vertexCount];
        for (int vertex = 0; vertex < renumbered.length; vertex++) {
            renumbered[model.solverVertex[vertex]] = marks[vertex];
        }
        gpu.enter();
        state.ofCloth(state.tangled).set(renumbered);
    }

    @Override
    public void moveObstacle(double[] positions) {
        DeviceArray obstacle = state.ofObstacle(state.end);
        if (state.obstacle.field() != null || positions.length != 3 * obstacle.size()) {
            throw new IllegalArgumentException(
                    "only an obstacle without a field can move, and all its vertices at once");
        }
        gpu.enter();
        obstacle.set(positions);
        obstacleMoves = true;
        obstacleGoal = positions.clone();
        obstacleMotion = Scalars.furthest(obstacleAt, positions, 0);
    }

    @Override
    public double[] pressure() {
        double[] pressing = reactions().pressing.doubles();
        return model.fromSolver(
                Pressure.of(pressing, state.ofCloth(state.start).doubles(), model.topology.triangles), 1);
    }

    @Override
    public double[] contactForces() {
        return download(reactions().force);
    }

    private Reactions reactions() {
        gpu.enter();
        assembly.vertexTerms.set(reactions, creepSeconds);
        // Contacts that were found before the cloth was last moved by hand say nothing of where it is now.
        if (candidates != null) {
            assembly.contacts.addTo(reactions, creepSeconds);
        }
        return reactions;
    }

    @Override
    public Map<String, Double> seconds() {
        return clock.seconds();
    }

    @Override
    public void close() {
        gpu.close();
    }
}
