package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.MotionTree;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Tubes;
import org.toile.sim.view.ViewCulling;
import org.toile.sim.view.Views;

/**
 * The pairs that could come within their thickness, kept from step to step.
 *
 * <p>Each vertex has a tube, and the lists hold every pair that could be that close with all vertices anywhere in their
 * tubes, but for those that {@link ViewCulling} clears. When a vertex leaves its tube it gets a new one, and only the
 * pairs of the triangles that this makes stale are searched for again.
 */
final class Candidates {
    /** A vertex that moves less than this share of the mean edge gets a ball with that much room, which may last. */
    static final double SLOW_MARGIN = 0.06;
    /** A faster one will need a new tube in the next step anyway, so its tube has room only for the response. */
    static final double FAST_MARGIN = 0.02;

    /** One list for each part of the search. A pair always belongs to the same one. */
    final List<PairList> lists = new ArrayList<>();

    final ViewCulling cloth;

    private final State state;
    private final Workers workers;
    private final Loop loop;
    private final Tubes tubes;
    /** How far each vertex is from the middle of its tube as the step begins. */
    private final double[] offset;

    private final boolean[] renewed;
    /** The tangle marks that the lists were made for. */
    private final byte[] tangled;

    private final List<PairSearch> searches = new ArrayList<>();
    private @Nullable MotionTree movingObstacle;
    private final boolean obstacleMoves;
    private final boolean selfCollision;

    Candidates(State state, Workers workers, boolean selfCollision, boolean obstacleMoves) {
        this(state, workers, selfCollision, obstacleMoves, false);
    }

    Candidates(State state, Workers workers, boolean selfCollision, boolean obstacleMoves, boolean cones) {
        this.state = state;
        this.workers = workers;
        this.selfCollision = selfCollision;
        this.obstacleMoves = obstacleMoves;
        loop = workers.loop();
        tubes = Tubes.at(state.start);
        offset = new double[state.tangled.length];
        renewed = new boolean[offset.length];
        tangled = new byte[offset.length];
        Views views = selfCollision ? new Views(state.obstacle.bones(), true) : Views.NONE;
        cloth = new ViewCulling(state.model.topology, tubes, views, cones && selfCollision);
        PairSearch.Side own = new PairSearch.Side(cloth.tree, state.model.topology.owned);
        if (selfCollision) {
            addSearches(own, own, state.clothThickness);
        }
        IndexedMesh mesh = state.obstacle.mesh();
        if (mesh != null) {
            int[] triangles = mesh.topology().triangles.clone();
            Arrays.setAll(triangles, corner -> triangles[corner] + state.clothCount);
            MotionTree tree = new MotionTree(triangles, mesh.tree().links(), new int[triangles.length / 3], tubes);
            movingObstacle = obstacleMoves ? tree : null;
            addSearches(own, new PairSearch.Side(tree, mesh.topology().owned), state.obstacleThickness);
        }
        // No vertex is inside such a tube, so the first cover renews them all.
        Arrays.fill(tubes.radius(), 0, movingCount(), -1);
    }

    private void addSearches(PairSearch.Side first, PairSearch.Side second, double thickness) {
        for (int cluster = 0; cluster < first.tree().clusterCount(); cluster++) {
            PairSearch search = new PairSearch(first, cluster, second, thickness, tubes, offset);
            searches.add(search);
            lists.add(search.found);
        }
    }

    private int movingCount() {
        return obstacleMoves ? offset.length : state.clothCount;
    }

    boolean serves(boolean withSelfCollision, boolean withMovingObstacle) {
        return selfCollision == withSelfCollision && obstacleMoves == withMovingObstacle;
    }

    /** Brings the lists up to date for straight motion from {@code state.start} to {@code end}. */
    void cover(double[] end) {
        if (searches.isEmpty()) {
            return;
        }
        double escaped = workers.sum(movingCount(), 1024, (from, to, worker) -> {
            int count = 0;
            for (int vertex = from; vertex < to; vertex++) {
                renewed[vertex] = renew(vertex, end);
                count += renewed[vertex] ? 1 : 0;
            }
            return count;
        });
        if (escaped == 0) {
            return;
        }
        cloth.update(renewed, tangled, loop);
        if (movingObstacle != null) {
            movingObstacle.refit(renewed, loop);
        }
        workers.run(searches.size(), (task, worker) -> searches.get(task).update());
    }

    private boolean renew(int vertex, double[] end) {
        double[] start = state.start;
        double radius = tubes.radius()[vertex];
        offset[vertex] = Scalars.distance(start, vertex, tubes.from(), vertex);
        if (offset[vertex] <= radius
                && Scalars.distance(end, vertex, tubes.to(), vertex) <= radius
                && tangled[vertex] == state.tangled[vertex]) {
            return false;
        }
        tangled[vertex] = state.tangled[vertex];
        double edge = state.model.meanEdge;
        double motion = Scalars.distance(start, vertex, end, vertex);
        boolean slow = motion <= SLOW_MARGIN * edge;
        for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
            tubes.from()[i] = slow ? end[i] : start[i];
            tubes.to()[i] = end[i];
        }
        offset[vertex] = slow ? motion : 0;
        tubes.radius()[vertex] = slow ? SLOW_MARGIN * edge + motion / 2 : FAST_MARGIN * edge;
        return true;
    }
}
