// Index assembly: count each row's room, fill it, sort and merge it, and compact it. Prefix sums come in between.
// A pattern is an earlier one plus the columns that two sets of stencils couple.
#include "block_matrix.cuh"
#include "stencils.cuh"

// A term couples each of its vertices to three others.
__device__ inline int roomFor(const Stencils& terms, int row) {
    return 3 * (terms.ofVertex.start[row + 1] - terms.ofVertex.start[row]);
}

KERNEL patternCount(Pattern base, Stencils first, Stencils second, Array<int> counts) {
    int row = threadNumber();
    if (row < base.rows()) {
        counts[row] = base.rowStart[row + 1] - base.rowStart[row] + roomFor(first, row) + roomFor(second, row);
    }
}

__device__ inline int fillColumns(const Stencils& terms, int row, const Array<int>& room, int end) {
    for (int i = terms.ofVertex.start[row]; i < terms.ofVertex.start[row + 1]; i++) {
        for (int k = 1; k < 4; k++) {
            room[end++] = terms.vertices[terms.ofVertex.places[i] ^ k];
        }
    }
    return end;
}

KERNEL patternFill(Pattern base, Stencils first, Stencils second, Pattern room) {
    int row = threadNumber();
    if (row >= base.rows()) {
        return;
    }
    int end = room.rowStart[row];
    for (int block = base.rowStart[row]; block < base.rowStart[row + 1]; block++) {
        room.columns[end++] = base.columns[block];
    }
    fillColumns(second, row, room.columns, fillColumns(first, row, room.columns, end));
}

// An insertion sort that drops duplicates and negative columns. Rows are short, and start with their sorted part.
KERNEL patternMerge(Pattern room, Array<int> lengths) {
    int row = threadNumber();
    if (row >= room.rows()) {
        return;
    }
    const Array<int>& columns = room.columns;
    int first = room.rowStart[row], end = first;
    for (int next = first; next < room.rowStart[row + 1]; next++) {
        int column = columns[next], at = end;
        while (column >= 0 && at > first && columns[at - 1] > column) {
            at--;
        }
        if (column >= 0 && (at == first || columns[at - 1] != column)) {
            for (int later = end++; later > at; later--) {
                columns[later] = columns[later - 1];
            }
            columns[at] = column;
        }
    }
    lengths[row] = end - first;
}

KERNEL patternCompact(Pattern room, Pattern pattern, Array<int> rowOfBlock) {
    int row = threadNumber();
    if (row >= room.rows()) {
        return;
    }
    for (int block = pattern.rowStart[row], from = room.rowStart[row]; block < pattern.rowStart[row + 1]; block++) {
        pattern.columns[block] = room.columns[from++];
        rowOfBlock[block] = row;
    }
}
