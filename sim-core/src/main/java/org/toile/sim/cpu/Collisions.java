package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.geometry.Loop;
import org.toile.sim.model.ClothModel;

/**
 * The searches and the last resorts of a step, for a solver that moves the cloth by other means. Its arrays are in the
 * solver's numbering, and positions hold the cloth's vertices, then the obstacle's.
 */
public final class Collisions implements AutoCloseable {
    /** Receives a close vertex and face, or two edges, as the four {@code points} and {@code weights} from {@code at}. */
    public interface ContactVisitor {
        /** Their weighted sum is to stay {@code distance} along the unit normal at least, m. */
        void visit(int[] points, double[] weights, int at, double[] normal, double distance);
    }

    public final double[] start;
    public final double[] end;
    public final double[] velocity;
    public final byte[] tangled;
    public final Loop loop;

    private final State state;
    private final Workers workers;
    private final Proximity proximity;
    private final Response response;
    private final Contacts contacts = new Contacts();
    private @Nullable Candidates candidates;

    /** Something else has to bear the cloth's weight on the obstacle, whose triangles are only a backstop. */
    public Collisions(ClothModel model, Obstacle obstacle, int threads, StageClock clock) {
        state = new State(model, obstacle, State.BACKSTOP);
        start = state.start;
        end = state.end;
        velocity = state.velocity;
        tangled = state.tangled;
        workers = new Workers(threads);
        loop = workers.loop();
        proximity = new Proximity(state, workers);
        response = new Response(state, workers, clock);
    }

    /** Begins a step, and visits the pairs that are close or about to be. */
    public void begin(boolean selfCollision, boolean obstacleMoves, ContactVisitor visitor) {
        if (candidates == null || !candidates.serves(selfCollision, obstacleMoves)) {
            candidates = new Candidates(state, workers, selfCollision, obstacleMoves, true);
            candidates.cover(start);
        }
        proximity.find(candidates.lists, contacts);
        contacts.forEach(visitor);
    }

    /** Changes the step's end until nothing meets on the way there. The result has no residual and no iterations. */
    public StepResult resolve() {
        response.resolve(Objects.requireNonNull(candidates, "no step has begun"));
        return new StepResult(0, contacts.count, 0, response.impacts, response.zoneVertices);
    }

    /** To be called when the start has been changed by anything but a step. */
    public void forget() {
        Arrays.fill(state.moved, 0);
        candidates = null;
    }

    /** Adds the air's push on a vertex during a step that long, N. */
    public void addWind(int vertex, Vector3dc wind, double seconds, double[] forces) {
        Wind.addForce(state, vertex, wind, seconds, forces);
    }

    @Override
    public void close() {
        workers.close();
    }
}
