package org.toile.sim.springs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.cpu.Collisions;
import org.toile.sim.cpu.Constants;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.cpu.StageClock;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.Pressure;

/** The time step of masses and springs. It is cut into beats, each with one search for collisions and many substeps. */
public final class SpringBackend implements Backend {
    private static final double LONGEST_BEAT = 1.0 / 30;

    /**
     * Callers take long steps to let cloth settle, since backward Euler then damps every swing. A step this long, s, gets
     * this drag for the same end, 1/s, and a shorter one less by the square.
     */
    private static final double SETTLING_STEP = 0.1;

    private static final double SETTLING_DRAG = 8;

    /** Springs have no friction between yarns. They get this much drag for each unit of it, m/s. */
    private static final double YARN_DRAG = 1;

    private final ClothModel cloth;
    private final StretchLimit stretchLimit;
    private final SpringModel springs;
    private final StageClock clock = new StageClock();
    private final Collisions state;
    private final Surroundings surroundings;
    private final Engine engine;
    private final Obstacle obstacle;
    private final boolean live;
    private final Restraints tensions = new Restraints();
    private final Restraints contacts = new Restraints();
    private final Repulsion repulsion;
    private final double[] loads;

    /** The mean velocities of the last beat. */
    private final double[] pace;

    private List<Tie> ties = List.of();

    private Borne borne;
    private double beatSeconds = 1;

    public SpringBackend(Cloth given, Obstacle obstacle, Solver.Springs solver, int threads, Engine.Factory engines) {
        this.obstacle = obstacle;
        live = solver.live();
        cloth = new ClothModel(given);
        EdgeSprings edges = new EdgeSprings(cloth);
        stretchLimit = new StretchLimit(cloth, edges, live);
        springs = SpringModel.of(cloth, edges, solver);
        surroundings = new Surroundings(cloth, obstacle);
        loads = new double[3 * cloth.vertexCount];
        pace = new double[loads.length];
        borne = Borne.none(cloth.vertexCount, 0, 0);
        state = new Collisions(
                cloth, live ? new Obstacle(null, null, obstacle.floor(), obstacle.bones()) : obstacle, threads, clock);
        repulsion = new Repulsion(cloth, state, contacts);
        cloth.toSolver(given.mesh().positions(), 3, state.start);
        try {
            engine = engines.start(cloth, springs, Skin.of(obstacle, solver), state.loop);
        } catch (RuntimeException e) {
            state.close();
            throw e;
        }
    }

    /** Uses up to so many threads. */
    public static Factory factory(Solver.Springs solver, int threads, Engine.Factory engines) {
        return (cloth, obstacle) -> new SpringBackend(
                cloth,
                obstacle,
                solver,
                CpuBackend.threadsUsed(threads, cloth.mesh().vertexCount()),
                engines);
    }

    @Override
    public String name() {
        return engine.name();
    }

    @Override
    public StepResult step(StepSettings settings) {
        clock.start();
        boolean free = live || (!settings.selfCollision() && obstacle.equals(Obstacle.NONE));
        double mostSpeed =
                ((free ? Constants.FREE_MOTION : Constants.MOST_MOTION) * cloth.meanEdge + surroundings.wayLeft())
                        / settings.seconds();
        int beats = (int) Math.ceil(settings.seconds() / LONGEST_BEAT - 1e-9);
        beatSeconds = settings.seconds() / beats;
        StepResult result = new StepResult(0, 0, 0, 0, 0);
        for (int left = beats; left > 0; left--) {
            surroundings.begin(left);
            result = result.then(take(plan(settings, mostSpeed), settings.selfCollision()));
        }
        return result;
    }

    private Beat plan(StepSettings settings, double mostSpeed) {
        double[] forces = Air.forces(cloth, state, settings.wind(), beatSeconds);
        for (int i = 0; i < forces.length; i++) {
            forces[i] += loads[i] - (i % 3 == 1 ? cloth.mass[i / 3] * settings.gravity() : 0);
        }
        int substeps = (int) Math.ceil(beatSeconds / springs.substep());
        double h = beatSeconds / substeps;
        double drag = settings.drag()
                + SETTLING_DRAG * Math.pow(Math.min(1, settings.seconds() / SETTLING_STEP), 2)
                + YARN_DRAG * settings.hysteresis();
        return new Beat(
                substeps,
                h,
                Math.min(drag, 0.1 / h),
                SpringModel.DAMPING * h,
                settings.firmness(),
                mostSpeed,
                settings.grip(),
                obstacle.floor(),
                springs.inertia(h),
                forces);
    }

    private StepResult take(Beat beat, boolean selfCollision) {
        int length = pace.length;
        surroundings.findPlanes(engine, state, beatSeconds);
        clock.charge(StageClock.Stage.ASSEMBLY);
        System.arraycopy(surroundings.to, 0, state.end, length, state.end.length - length);
        tensions.clear(beat.inertia());
        contacts.clear(beat.inertia());

        ties.forEach(tie -> tensions.add(tie, cloth.solverVertex));
        stretchLimit.addTo(tensions, state.start);
        surroundings.liftChords(contacts, state);
        repulsion.find(selfCollision, surroundings.moves() && !live, beatSeconds);
        clock.charge(StageClock.Stage.PROXIMITY);
        System.arraycopy(state.start, 0, state.end, 0, length);
        borne = engine.advance(beat, surroundings.planes, tensions, contacts, state.end, state.velocity);
        repulsion.addObstacleShare(borne);
        stretchLimit.keepWatching(borne);
        double[] wanted = Arrays.copyOf(state.end, length);
        double residual = residual(beat);
        clock.charge(StageClock.Stage.SOLVE);
        StepResult resolved = state.resolve();
        for (int i = 0; i < length; i++) {
            state.velocity[i] += (state.end[i] - wanted[i]) / beatSeconds;
            pace[i] = (state.end[i] - state.start[i]) / beatSeconds;
        }
        System.arraycopy(state.end, 0, state.start, 0, state.end.length);
        return new StepResult(residual, resolved.contacts(), 0, resolved.impacts(), resolved.zoneVertices());
    }

    /** What inertia and drag take up, before continuous detection has stopped anything, is the force out of balance. */
    private double residual(Beat beat) {
        double unbalanced = 0, weight = 0;
        for (int patch = 0; patch + 1 < cloth.patchStart.length; patch++) {
            double[] net = new double[3];
            for (int i = 3 * cloth.patchStart[patch]; i < 3 * cloth.patchStart[patch + 1]; i++) {
                double speed = (state.end[i] - state.start[i]) / beatSeconds;
                net[i % 3] += beat.inertia()[i / 3] * ((speed - pace[i]) / beatSeconds + beat.drag() * speed);
                weight += cloth.mass[i / 3] * StepSettings.GRAVITY / 3;
            }
            unbalanced += Scalars.length(net[0], net[1], net[2]);
        }
        if (Double.isNaN(unbalanced)) {
            throw new ArithmeticException("the forces on the cloth are not numbers");
        }
        return unbalanced / weight;
    }

    @Override
    public double[] positions() {
        return cloth.fromSolver(state.start, 3);
    }

    @Override
    public double[] velocities() {
        return cloth.fromSolver(state.velocity, 3);
    }

    @Override
    public void setState(double[] positions, double[] velocities) {
        cloth.toSolver(positions, 3, state.start);
        cloth.toSolver(velocities, 3, state.velocity);
        cloth.toSolver(velocities, 3, pace);
        state.forget();
    }

    @Override
    public void setLoads(double[] forces) {
        cloth.toSolver(forces, 3, loads);
    }

    @Override
    public void setTies(List<Tie> given) {
        ties = List.copyOf(given);
    }

    @Override
    public void setTangled(byte[] marks) {
        for (int vertex = 0; vertex < cloth.vertexCount; vertex++) {
            state.tangled[cloth.solverVertex[vertex]] = marks[vertex];
        }
    }

    @Override
    public void moveObstacle(double[] positions) {
        surroundings.moveTo(positions);
    }

    @Override
    public double[] pressure() {
        return cloth.fromSolver(Pressure.of(perSecond(borne.pressing()), state.start, cloth.topology.triangles), 1);
    }

    @Override
    public double[] contactForces() {
        return cloth.fromSolver(perSecond(borne.impulse()), 3);
    }

    private double[] perSecond(double[] impulses) {
        return Arrays.stream(impulses).map(impulse -> impulse / beatSeconds).toArray();
    }

    @Override
    public Map<String, Double> seconds() {
        return clock.seconds();
    }

    @Override
    public void close() {
        try {
            engine.close();
        } finally {
            state.close();
        }
    }
}
