package org.toile.kernels.cuda;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Topology;

/**
 * The pairs that could come within their thickness, kept from step to step. When a vertex leaves its ball it gets a new
 * one, and only its own pairs are searched for again.
 */
final class Candidates implements AutoCloseable {
    private final State state;
    private final Workspace gpu;
    private final boolean selfCollision;
    private final boolean obstacleMoves;
    private final double clothThickness;
    private final DeviceArray renewed;
    private final Struct balls;
    private final DeviceArray escaped;
    private final DeviceArray owned;
    private final DeviceTree clothTree;
    private final @Nullable DeviceTree obstacleTree;
    private final AppendList closeTriangles;
    private AppendList list;
    /** The next list is written beside the present one, which an overflow must leave as it is. */
    private AppendList spare;

    private boolean fresh = true;

    /** The trees take their shape on the host, once, from the cloth as it lies now. */
    Candidates(State state, boolean selfCollision, boolean obstacleMoves) {
        this.state = state;
        this.selfCollision = selfCollision;
        this.obstacleMoves = obstacleMoves;
        gpu = state.gpu.branch();
        Topology cloth = state.model.topology;
        IndexedMesh mesh = state.obstacle.mesh();
        clothThickness = Arrays.stream(state.model.thickness).max().orElse(0);
        renewed = gpu.flags().resize(state.pointCount).clear();
        balls = Struct.of(
                gpu.vectors().resize(state.pointCount).copy(state.start),
                gpu.doubles().resize(state.pointCount).clear(),
                renewed);
        escaped = gpu.ints().resize(1);
        owned = gpu.flags().resize(state.triangles.size() / 3);
        owned.slice(0, cloth.owned.length).set(cloth.owned);
        double[] positions = state.ofCloth(state.start).doubles();
        clothTree = new DeviceTree(gpu, state.triangles, new BoxTree(cloth.triangles, positions), 0);
        obstacleTree = mesh == null ? null : new DeviceTree(gpu, state.triangles, mesh.tree(), cloth.owned.length);
        if (mesh != null) {
            owned.slice(cloth.owned.length, owned.size() - cloth.owned.length).set(mesh.topology().owned);
        }
        closeTriangles = new AppendList(gpu, 2 * Integer.BYTES);
        list = new AppendList(gpu, AppendList.PAIR_BYTES);
        spare = new AppendList(gpu, AppendList.PAIR_BYTES);
        cover(state.start, false);
    }

    boolean serves(boolean withSelfCollision, boolean withMovingObstacle) {
        return selfCollision == withSelfCollision && obstacleMoves == withMovingObstacle;
    }

    /** In no particular order. */
    DeviceArray pairs() {
        return list.items;
    }

    /**
     * Brings the pairs up to date for straight motion from {@code state.start} to {@code end}.
     *
     * @param tighten whether to replace balls that have become far larger than the motion
     */
    void cover(DeviceArray end, boolean tighten) {
        if (!selfCollision && obstacleTree == null) {
            return;
        }
        int moving = obstacleMoves ? state.pointCount : state.clothCount;
        double edge = state.model.meanEdge;
        gpu.launch("candidatesRenew", moving, state.start, end, moving, balls, edge, tighten, fresh, escaped.clear());
        if (escaped.ints()[0] == 0) {
            return;
        }
        clothTree.refit(balls);
        if (obstacleTree != null && (obstacleMoves || fresh)) {
            obstacleTree.refit(balls);
        }
        fresh = false;
        closeTriangles.collect(attempt -> searchTrees());
        AppendList next = spare;
        next.collect(attempt -> {
            DeviceArray close = closeTriangles.items;
            gpu.launch("candidatesKeep", pairs().size(), pairs(), renewed, next);
            gpu.launch("pairSearch", close.size(), state, close, owned, balls, clothThickness, next);
        });
        spare = list;
        list = next;
    }

    private void searchTrees() {
        if (selfCollision) {
            clothTree.search(clothTree, clothThickness, closeTriangles);
        }
        if (obstacleTree != null) {
            clothTree.search(obstacleTree, state.obstacleThickness, closeTriangles);
        }
    }

    @Override
    public void close() {
        gpu.close();
    }
}
