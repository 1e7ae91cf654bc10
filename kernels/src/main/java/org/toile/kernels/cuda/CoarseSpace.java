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

    private final Workspace gpu;
    private final int patches;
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
        pivotRows = gpu.doubles().resize(6 * size);
        solvedRows = gpu.doubles().resize(6 * size);
        fields = List.of(
                gpu.ints().set(start),
                gpu.ints().set(patchOfVertex),
                gpu.vectors().resize(model.vertexCount),
                gpu.doubles().resize(size * size),
                gpu.doubles().resize(size),
                gpu.doubles().resize(size));
    }

    void prepare(BlockMatrix matrix, DeviceArray positions) {
        gpu.launch("coarseMeasure", patches * Workspace.WARP, this, positions);
        gpu.launch("coarseProject", patches * size, this, matrix);
        for (int pivot = 0; pivot < patches; pivot++) {
            Struct panel = Struct.of(pivotRows, solvedRows, pivot);
            gpu.launch("coarsePanel", size, this, panel);
            gpu.launch("coarseEliminate", size * size, this, panel);
        }
    }

    /** Finds the patches' motions that answer a residual. */
    void solve(Struct iteration, DeviceArray residual) {
        gpu.launch("coarseRestrict", patches * Workspace.WARP, iteration, this, residual);
        gpu.launch("coarseSolve", size * Workspace.WARP, iteration, this);
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
