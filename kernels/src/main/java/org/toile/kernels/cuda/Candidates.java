package org.toile.kernels.cuda;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TreeShape;
import org.toile.sim.view.Openings;

/**
 * The pairs that could come within their thickness, kept from step to step. When a vertex leaves its tube it gets a new
 * one, and only the pairs of the triangles that this makes stale are searched for again.
 */
final class Candidates implements AutoCloseable {
    /** Null unless cloth meets cloth. */
    final @Nullable ViewCulling culling;

    private final State state;
    private final Workspace gpu;
    private final boolean obstacleMoves;
    private final double clothThickness;
    private final Tubes tubes;
    /** The tangle marks that the pairs were found for. */
    private final DeviceArray tangled;
    /** How many of the cloth's vertices, and of the obstacle's, have just left their tubes. */
    private final DeviceArray escaped;

    private final DeviceArray owned;
    private final MotionTree clothTree;
    private @Nullable MotionTree obstacleTree;
    private final AppendList closeTriangles;
    private AppendList list;
    /** The next list is written beside the present one, which an overflow must leave as it is. */
    private AppendList spare;

    private boolean fresh = true;

    /** The cloth's tree takes its shape on the host, once, from the cloth as it lies now. */
    Candidates(State state, boolean selfCollision, boolean obstacleMoves) {
        this.state = state;
        this.obstacleMoves = obstacleMoves;
        gpu = state.gpu.branch();
        clothThickness = Arrays.stream(state.model.thickness).max().orElse(0);
        tubes = new Tubes(gpu, state);
        tangled = gpu.flags().resize(state.pointCount).clear();
        escaped = gpu.ints().resize(2);
        owned = gpu.flags().resize(tubes.stale.size());

        Topology cloth = state.model.topology;
        int clothTriangles = state.model.triangleCount;
        Openings openings = new Openings(cloth);
        int[] shape =
                TreeShape.links(cloth.triangles, state.ofCloth(state.start).doubles(), openings.piece);
        clothTree = new MotionTree(gpu, shape, openings.piece, 0);
        culling = selfCollision ? new ViewCulling(gpu, state, tubes, clothTree, openings) : null;
        owned.slice(0, clothTriangles).set(cloth.owned);
        IndexedMesh mesh = state.obstacle.mesh();
        if (mesh != null) {
            byte[] theirs = mesh.topology().owned;
            obstacleTree = new MotionTree(gpu, mesh.tree().links(), new int[theirs.length], clothTriangles);
            owned.slice(clothTriangles, theirs.length).set(theirs);
        }

        closeTriangles = new AppendList(gpu, 2 * Integer.BYTES);
        list = new AppendList(gpu, AppendList.PAIR_BYTES);
        spare = new AppendList(gpu, AppendList.PAIR_BYTES);
        cover(state.start);
    }

    boolean serves(boolean withSelfCollision, boolean withMovingObstacle) {
        return (culling != null) == withSelfCollision && obstacleMoves == withMovingObstacle;
    }

    /** In no particular order. */
    DeviceArray pairs() {
        return list.items;
    }

    /** Brings the pairs up to date for straight motion from {@code state.start} to {@code end}. */
    void cover(DeviceArray end) {
        if (culling == null && obstacleTree == null) {
            return;
        }
        int moving = obstacleMoves ? state.pointCount : state.clothCount;
        double edge = state.model.meanEdge;
        gpu.launch("candidatesRenew", moving, state, end, moving, tubes, tangled, edge, fresh, escaped.clear());
        int[] renewed = escaped.ints();
        if (renewed[0] + renewed[1] == 0) {
            return;
        }
        clothTree.refit(state.triangles, tubes);
        if (culling != null) {
            culling.update(renewed[0]);
        }
        if (obstacleTree != null && (obstacleMoves || fresh)) {
            obstacleTree.refit(state.triangles, tubes);
        }
        fresh = false;
        closeTriangles.collect(attempt -> searchTrees());
        AppendList next = spare;
        next.collect(attempt -> {
            DeviceArray close = closeTriangles.items;
            gpu.launch("candidatesKeep", pairs().size(), pairs(), tubes.stale, state.model.triangleCount, next);
            gpu.launch("pairSearch", close.size(), state, close, owned, tubes, clothThickness, next);
        });
        spare = list;
        list = next;
    }

    private void searchTrees() {
        if (culling != null) {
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
