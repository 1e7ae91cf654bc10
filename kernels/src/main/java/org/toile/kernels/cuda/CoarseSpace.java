package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.model.ClothModel;

/** The preconditioner's coarse level: the system restricted to rigid motions of whole patches, and inverted. */
final class CoarseSpace implements Struct {
    /** Inverting costs the cube of this, so a large cloth's patches are merged. */
    static final int MOST_PATCHES = 128;

    /** As in coarse_space.cu. */
    private static final int PANEL = 48;

    final int patches;

    private final Workspace gpu;
    private final int size;
    private final DeviceArray pivotRows;
    private final DeviceArray solvedRows;
    private final List<Object> fields;

    CoarseSpace(Workspace gpu, ClothModel model) {
        this.gpu = gpu;
        int given = model.patchStart.length - 1;
        patches = Math.min(given, MOST_PATCHES);
        size = 6 * patches;
        int[] start = new int[patches + 1];
        Arrays.setAll(start, patch -> model.patchStart[patch * given / patches]);
        int[] patchOfVertex = new int[model.vertexCount];
        for (int patch = 0; patch < patches; patch++) {
            Arrays.fill(patchOfVertex, start[patch], start[patch + 1], patch);
        }
        pivotRows = gpu.doubles().resize(PANEL * size);
        solvedRows = gpu.doubles().resize(PANEL * size);
        fields = List.of(
                gpu.ints().set(start),
                gpu.ints().set(patchOfVertex),
                gpu.floats(3).resize(model.vertexCount),
                gpu.doubles().resize(size * size),
                gpu.floats(1).resize(size),
                gpu.floats(1).resize(size));
    }

    void prepare(BlockMatrix matrix, DeviceArray positions) {
        gpu.launch("coarseMeasure", patches * Workspace.WARP, this, positions);
        gpu.launch("coarseProject", patches * size, this, matrix);
        for (int top = 0; top < size; top += PANEL) {
            Struct panel = Struct.of(pivotRows, solvedRows, top, Math.min(PANEL, size - top));
            gpu.launch("coarsePanel", size, this, panel);
            gpu.launch("coarseEliminate", size * size, this, panel);
        }
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
