package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toile.kernels.driver.Workspace;

/**
 * Builds the matrix's indices: count, fill, sort and merge each row, prefix-sum, compact. The mesh's own columns are
 * merged once and kept; only contacts and ties add to them from step to step.
 */
final class MatrixPattern {
    private final Workspace gpu;
    private final int rows;
    private final Scan scan;
    private final BlockMatrix room;
    private final BlockMatrix mesh;

    MatrixPattern(State state, Stencils hinges) {
        gpu = state.gpu;
        rows = state.clothCount;
        scan = new Scan(gpu);
        room = new BlockMatrix(gpu, rows);
        mesh = new BlockMatrix(gpu, rows);
        BlockMatrix diagonal = new BlockMatrix(gpu, rows);
        diagonal.rowStart.set(IntStream.rangeClosed(0, rows).toArray());
        diagonal.columns.resize(rows).copy(diagonal.rowStart);
        int[] corners = new int[4 * state.model.triangleCount];
        Arrays.setAll(corners, i -> i % 4 == 3 ? -1 : state.model.topology.triangles[i - i / 4]);
        Stencils triangles = new Stencils(state);
        triangles.set(corners, new double[0]);
        extend(diagonal, hinges, triangles, mesh);
    }

    void build(Stencils contacts, Stencils ties, BlockMatrix matrix) {
        extend(mesh, contacts, ties, matrix);
        matrix.values.resize(0).resize(9 * matrix.columns.size());
    }

    private void extend(BlockMatrix base, Stencils first, Stencils second, BlockMatrix result) {
        room.columns.resize(0).resize(base.columns.size() + 12 * (first.count() + second.count()));
        gpu.launch("patternCount", rows, base.pattern(), first, second, room.rowStart.clear());
        scan.apply(room.rowStart);
        gpu.launch("patternFill", rows, base.pattern(), first, second, room.pattern());
        gpu.launch("patternMerge", rows, room.pattern(), result.rowStart.clear());
        scan.apply(result.rowStart);
        int blocks = result.rowStart.slice(rows, 1).ints()[0];
        result.columns.resize(blocks);
        gpu.launch("patternCompact", rows, room.pattern(), result.pattern(), result.rowOfBlock.resize(blocks));
    }
}
