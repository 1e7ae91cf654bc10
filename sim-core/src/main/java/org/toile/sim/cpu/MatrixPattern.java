package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.List;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;
import org.toile.sim.model.ClothModel;

/**
 * Builds the matrix's indices: count, fill, sort and merge each row, prefix-sum, compact. The mesh's own columns are
 * merged once and kept; only contacts and ties add to them from step to step.
 */
final class MatrixPattern {
    private static final int GRAIN = 256;

    private final int rows;
    private final int[] meshStart;
    private final int[] meshColumns;
    private final int[] roomStart;
    private final int[] length;
    private int[] room = new int[0];

    MatrixPattern(ClothModel model, Stencils hinges) {
        rows = model.vertexCount;
        roomStart = new int[rows + 1];
        length = new int[rows];
        meshStart = new int[rows + 1];
        Incidence neighbours = model.topology.neighbours();
        IntList columns = new IntList();
        for (int row = 0; row < rows; row++) {
            int degree = neighbours.start()[row + 1] - neighbours.start()[row];
            ensureRoom(1 + degree + count(hinges, row));
            room[0] = row;
            int end = 1;
            for (int i = neighbours.start()[row]; i < neighbours.start()[row + 1]; i++) {
                end = insert(0, end, neighbours.places()[i]);
            }
            end = fill(hinges, row, 0, end);
            for (int i = 0; i < end; i++) {
                columns.add(room[i]);
            }
            meshStart[row + 1] = columns.size();
        }
        meshColumns = columns.toArray();
    }

    void build(List<Stencils> changing, BlockMatrix matrix, Workers workers) {
        for (int row = 0; row < rows; row++) {
            roomStart[row + 1] = roomStart[row] + meshStart[row + 1] - meshStart[row];
            for (int kind = 0; kind < changing.size(); kind++) {
                roomStart[row + 1] += count(changing.get(kind), row);
            }
        }
        ensureRoom(roomStart[rows]);
        workers.sum(rows, GRAIN, (from, to, worker) -> {
            for (int row = from; row < to; row++) {
                int own = meshStart[row + 1] - meshStart[row];
                System.arraycopy(meshColumns, meshStart[row], room, roomStart[row], own);
                int end = roomStart[row] + own;
                for (int kind = 0; kind < changing.size(); kind++) {
                    end = fill(changing.get(kind), row, roomStart[row], end);
                }
                length[row] = end - roomStart[row];
            }
            return 0;
        });
        for (int row = 0; row < rows; row++) {
            matrix.rowStart[row + 1] = matrix.rowStart[row] + length[row];
        }
        matrix.reserve();
        workers.sum(rows, GRAIN, (from, to, worker) -> {
            for (int row = from; row < to; row++) {
                System.arraycopy(room, roomStart[row], matrix.columns, matrix.rowStart[row], length[row]);
                matrix.diagonal[row] =
                        Arrays.binarySearch(matrix.columns, matrix.rowStart[row], matrix.rowStart[row + 1], row);
            }
            return 0;
        });
    }

    private void ensureRoom(int size) {
        if (room.length < size) {
            room = new int[size + size / 4];
        }
    }

    private static int count(Stencils terms, int row) {
        return 3 * (terms.ofVertex.start()[row + 1] - terms.ofVertex.start()[row]);
    }

    private int fill(Stencils terms, int row, int first, int filled) {
        int end = filled;
        for (int i = terms.ofVertex.start()[row]; i < terms.ofVertex.start()[row + 1]; i++) {
            int place = terms.ofVertex.places()[i];
            for (int k = 1; k < 4; k++) {
                int column = terms.vertices[place ^ k];
                end = column < 0 ? end : insert(first, end, column);
            }
        }
        return end;
    }

    /** One step of an insertion sort that drops duplicates; returns the row's new end. */
    private int insert(int first, int end, int column) {
        int at = end;
        while (at > first && room[at - 1] > column) {
            at--;
        }
        if (at > first && room[at - 1] == column) {
            return end;
        }
        System.arraycopy(room, at, room, at + 1, end - at);
        room[at] = column;
        return end + 1;
    }
}
