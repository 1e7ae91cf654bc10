package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;

/**
 * The pairs that could come within their thickness, kept from step to step.
 *
 * <p>Each vertex has a ball, and the lists hold every pair that could be that close with all vertices anywhere in their
 * balls. When a vertex leaves its ball it gets a new one, and only its own pairs are searched for again.
 */
final class Candidates {
    /** The room that a ball leaves beyond the motion, as a share of the mean edge. */
    private static final double MARGIN = 0.06;

    private static final int SELF_DEPTH = 3;
    private static final int OBSTACLE_DEPTH = 4;

    /** One list for each part of the search. A pair always belongs to the same one. */
    final List<PairList> lists = new ArrayList<>();

    private final State state;
    private final Workers workers;
    private final double[] centre;
    private final double[] radius;
    private final boolean[] renewed;
    private final List<PairSearch> searches = new ArrayList<>();
    private final BoxTree clothTree;
    private @Nullable BoxTree obstacleTree;
    private boolean obstacleMoves;
    private final boolean selfCollision;

    Candidates(State state, Workers workers, boolean selfCollision, boolean obstacleMoves) {
        this.state = state;
        this.workers = workers;
        this.selfCollision = selfCollision;
        this.obstacleMoves = obstacleMoves;
        centre = state.start.clone();
        radius = new double[centre.length / 3];
        renewed = new boolean[radius.length];
        Arrays.fill(radius, 0, obstacleMoves ? radius.length : state.clothCount, -1);
        clothTree = new BoxTree(state.model.topology.triangles, state.start);
        PairSearch.Side cloth = new PairSearch.Side(clothTree, state.model.topology, state.model.topology.triangles);
        if (selfCollision) {
            addSearches(cloth, cloth, SELF_DEPTH, state.clothThickness);
        }
        IndexedMesh mesh = state.obstacle.mesh();
        if (mesh != null) {
            int[] triangles = mesh.topology().triangles.clone();
            for (int corner = 0; corner < triangles.length; corner++) {
                triangles[corner] += state.clothCount;
            }
            // A still obstacle's tree is shared and never refitted.
            obstacleTree = obstacleMoves ? new BoxTree(triangles, state.start) : null;
            BoxTree tree = obstacleTree == null ? mesh.tree().unmarked() : obstacleTree;
            addSearches(
                    cloth,
                    new PairSearch.Side(tree, mesh.topology(), triangles),
                    OBSTACLE_DEPTH,
                    state.obstacleThickness);
        }
    }

    private void addSearches(PairSearch.Side first, PairSearch.Side second, int depth, double thickness) {
        int[] nodes = first.tree().subtasks(second.tree(), depth);
        for (int i = 0; i < nodes.length; i += 2) {
            PairSearch search =
                    new PairSearch(first, nodes[i], second, nodes[i + 1], thickness, centre, radius, renewed);
            searches.add(search);
            lists.add(search.found);
        }
    }

    boolean serves(boolean withSelfCollision, boolean withMovingObstacle) {
        return selfCollision == withSelfCollision && obstacleMoves == withMovingObstacle;
    }

    /**
     * Brings the lists up to date for straight motion from {@code state.start} to {@code end}.
     *
     * @param tighten whether to replace balls that have become far larger than the motion
     */
    void cover(double[] end, boolean tighten) {
        if (searches.isEmpty()) {
            return;
        }
        double escaped = workers.sum(obstacleMoves ? radius.length : state.clothCount, 2048, (from, to, worker) -> {
            int count = 0;
            for (int vertex = from; vertex < to; vertex++) {
                renewed[vertex] = renew(vertex, end, tighten);
                count += renewed[vertex] ? 1 : 0;
            }
            return count;
        });
        if (escaped == 0) {
            return;
        }
        clothTree.refit(centre, radius, renewed);
        if (obstacleTree != null) {
            obstacleTree.refit(centre, radius, renewed);
        }
        workers.run(searches.size(), (task, worker) -> searches.get(task).update());
    }

    private boolean renew(int vertex, double[] end, boolean tighten) {
        double[] start = state.start;
        double wanted = 0.7 * Scalars.distance(start, vertex, end, vertex) + MARGIN * state.model.meanEdge;
        if (Scalars.distance(end, vertex, centre, vertex) <= radius[vertex]
                && Scalars.distance(start, vertex, centre, vertex) <= radius[vertex]
                && !(tighten && radius[vertex] > 3 * wanted)) {
            return false;
        }
        // Centred ahead of the vertex, which is likely to go on the same way.
        for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
            centre[i] = start[i] + 0.7 * (end[i] - start[i]);
        }
        radius[vertex] = wanted;
        return true;
    }
}
