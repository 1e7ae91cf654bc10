package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.model.ClothModel;

/**
 * Builds the matrix's indices: fill, sort and merge each row, prefix-sum, compact. The mesh's own columns are merged
 * once and kept; only contacts and ties add to them from step to step.
 */
final class MatrixPattern {
    private final BlockMatrix matrix;

    /** For each row, all the columns that the mesh gives it, itself included. */
    private final int[] meshStart, meshColumns;

    /** For each tile, the columns that its rows gain. */
    private final int[][] gained;

    private final int[] gainedOfRow;

    /** After the mesh's blocks, each tile has one that takes what is not its own, with a cache line to spare. */
    private final int firstSpare;

    MatrixPattern(ClothModel model, BlockMatrix matrix) {
        this.matrix = matrix;
        int rows = matrix.rows;
        gained = new int[matrix.tiles.count][16];
        gainedOfRow = new int[rows];
        meshStart = new int[rows + 1];
        Incidence neighbours = model.topology.neighbours();
        int[] hinges = model.hinges.vertices;
        Incidence hingesOf = Incidence.of(hinges, rows);
        int[] columns = new int[rows + neighbours.places().length + hinges.length];
        for (int row = 0; row < rows; row++) {
            int first = meshStart[row], end = insert(columns, first, first, row);
            for (int i = neighbours.start()[row]; i < neighbours.start()[row + 1]; i++) {
                end = insert(columns, first, end, neighbours.places()[i]);
            }
            for (int i = hingesOf.start()[row]; i < hingesOf.start()[row + 1]; i++) {
                end = insert(columns, first, end, hinges[hingesOf.places()[i] ^ 1]);
            }
            meshStart[row + 1] = end;
        }
        meshColumns = Arrays.copyOf(columns, meshStart[rows]);
        int[] tileOf = matrix.tiles.ofRow;
        int innerEnd = layOut(matrix.inner, 0, (row, column) -> column < row && tileOf[column] == tileOf[row]);
        firstSpare = layOut(matrix.outer, innerEnd, (row, column) -> tileOf[column] != tileOf[row]);
        Arrays.fill(matrix.added, spare(matrix.tiles.count));
        matrix.reserve(matrix.added[rows]);
    }

    private interface Choice {
        boolean takes(int row, int column);
    }

    private int layOut(int[] set, int first, Choice choice) {
        int block = first;
        set[0] = first;
        for (int row = 0; row < matrix.rows; row++) {
            matrix.reserve(Math.max(meshColumns.length / 2, block + meshStart[row + 1] - meshStart[row]));
            for (int i = meshStart[row]; i < meshStart[row + 1]; i++) {
                if (choice.takes(row, meshColumns[i])) {
                    matrix.rowOf[block] = row;
                    matrix.columns[block++] = meshColumns[i];
                }
            }
            set[row + 1] = block;
        }
        return block;
    }

    /** A block that no row has. */
    int spare(int tile) {
        return firstSpare + 2 + 4 * tile;
    }

    void build(Stencils contacts, Stencils ties, Workers workers) {
        int[] firstRow = matrix.tiles.firstRow;
        int[] firstBlock = new int[gained.length + 1];
        workers.run(gained.length, (tile, worker) -> {
            int end = 0;
            for (int row = firstRow[tile]; row < firstRow[tile + 1]; row++) {
                int first = end;
                end = fill(ties, tile, row, first, fill(contacts, tile, row, first, first));
                gainedOfRow[row] = end - first;
            }
            firstBlock[tile + 1] = end;
        });
        firstBlock[0] = matrix.added[0];
        for (int tile = 0; tile < gained.length; tile++) {
            firstBlock[tile + 1] += firstBlock[tile];
        }
        matrix.reserve(firstBlock[gained.length]);
        workers.run(gained.length, (tile, worker) -> {
            int block = firstBlock[tile];
            System.arraycopy(gained[tile], 0, matrix.columns, block, firstBlock[tile + 1] - block);
            for (int row = firstRow[tile]; row < firstRow[tile + 1]; row++) {
                for (int left = gainedOfRow[row]; left > 0; left--) {
                    matrix.rowOf[block++] = row;
                }
                matrix.added[row + 1] = block;
            }
        });
    }

    private int fill(Stencils terms, int tile, int row, int first, int filled) {
        int end = filled;
        for (int i = terms.ofVertex.start()[row]; i < terms.ofVertex.start()[row + 1]; i++) {
            int place = terms.ofVertex.places()[i];
            if (gained[tile].length < end + 3) {
                gained[tile] = Arrays.copyOf(gained[tile], 2 * end + 3);
            }
            for (int k = 1; k < 4; k++) {
                int column = terms.vertices[place ^ k];
                if (column >= 0 && !inMesh(row, column)) {
                    end = insert(gained[tile], first, end, column);
                }
            }
        }
        return end;
    }

    private boolean inMesh(int row, int column) {
        int at = meshStart[row], last = meshStart[row + 1] - 1;
        if (column > meshColumns[last]) {
            return false;
        }
        while (meshColumns[at] < column) {
            at++;
        }
        return meshColumns[at] == column;
    }

    /** One step of an insertion sort that drops duplicates; returns the row's new end. */
    private static int insert(int[] columns, int first, int end, int column) {
        int at = end;
        while (at > first && columns[at - 1] > column) {
            at--;
        }
        if (at > first && columns[at - 1] == column) {
            return end;
        }
        for (int later = end; later > at; later--) {
            columns[later] = columns[later - 1];
        }
        columns[at] = column;
        return end + 1;
    }
}
