package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.List;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.Patches;

/** The preconditioner's fine level: the exact inverse of the matrix within each tile of neighbouring vertices. */
final class Smoother implements Struct {
    /** As in smoother.cu. */
    private static final int TILE_VERTICES = 16;

    private static final int TILE = 3 * TILE_VERTICES;

    private final Workspace gpu;
    private final int count;
    private final Struct tiles;

    Smoother(Workspace gpu, ClothModel model) {
        this.gpu = gpu;
        count = (model.vertexCount + TILE_VERTICES - 1) / TILE_VERTICES;
        Patches patches = new Patches(model.topology.neighbours(), count);
        int[] start = patches.starts();
        int[] members = new int[count * TILE_VERTICES];
        int[] placeOfVertex = new int[model.vertexCount];
        Arrays.fill(members, -1);
        for (int tile = 0; tile < count; tile++) {
            for (int i = start[tile], place = tile * TILE_VERTICES; i < start[tile + 1]; i++, place++) {
                members[place] = patches.order[i];
                placeOfVertex[patches.order[i]] = place;
            }
        }
        tiles = Struct.of(
                gpu.ints().set(members),
                gpu.ints().set(placeOfVertex),
                gpu.floats(1).resize(count * TILE * TILE));
    }

    void prepare(BlockMatrix matrix) {
        gpu.launchBlocks("smootherPrepare", count, TILE, matrix, tiles);
    }

    int threads() {
        return count * TILE;
    }

    @Override
    public List<Object> fields() {
        return tiles.fields();
    }
}
