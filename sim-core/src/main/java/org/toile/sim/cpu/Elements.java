package org.toile.sim.cpu;

import org.toile.sim.geometry.Incidence;

/**
 * Triangles or hinges, dealt out to the tiles that they have a vertex in. One that spans several is copied to each,
 * and each copy adds only to its own tile's rows. Its energy counts in the tile of its first vertex.
 *
 * <p>A copy's vertices come in an order in which every pair is a stored block's row and then its column.
 */
final class Elements {
    final int count;

    /** For each tile: where the copies whose energy it counts begin, and where the rest do. Then the count. */
    private final int[] start;

    /** For each vertex of each copy: its place in the table that was dealt out, and the vertex. */
    final int[] places, vertices;

    /** For each copy, the offsets in the matrix's values of its pairs (0, 1), (0, 2) and so on. */
    final int[] blocks;

    /** The table has so many vertices for each element. */
    Elements(int[] table, int arity, BlockMatrix matrix, MatrixPattern pattern, Workers workers) {
        int[] tileOf = matrix.tiles.ofRow;
        int[] keys = new int[table.length];
        for (int first = 0; first < table.length; first += arity) {
            for (int place = first; place < first + arity; place++) {
                keys[place] = 2 * tileOf[table[place]] + (place == first ? 0 : 1);
                for (int earlier = first; earlier < place; earlier++) {
                    keys[place] = tileOf[table[earlier]] == tileOf[table[place]] ? -1 : keys[place];
                }
            }
        }
        Incidence dealt = Incidence.of(keys, 2 * matrix.tiles.count);
        start = dealt.start();
        count = dealt.places().length;
        places = new int[arity * count];
        vertices = new int[places.length];
        blocks = new int[arity * (arity - 1) / 2 * count];
        workers.run(matrix.tiles.count, (tile, worker) -> {
            for (int copy = first(tile); copy < first(tile + 1); copy++) {
                order(table, dealt.places()[copy] / arity * arity, arity, arity * copy, tile, tileOf);
                place(copy, arity, tile, matrix, pattern.spare(tile));
            }
        });
    }

    int first(int tile) {
        return start[2 * tile];
    }

    int firstBorrowed(int tile) {
        return start[2 * tile + 1];
    }

    /** The tile's own vertices first, from the highest down. */
    private void order(int[] table, int source, int arity, int first, int tile, int[] tileOf) {
        for (int k = 0; k < arity; k++) {
            int vertex = table[source + k], at = first + k;
            for (;
                    at > first
                            && tileOf[vertex] == tile
                            && (tileOf[vertices[at - 1]] != tile || vertices[at - 1] < vertex);
                    at--) {
                vertices[at] = vertices[at - 1];
                places[at] = places[at - 1];
            }
            vertices[at] = vertex;
            places[at] = source + k;
        }
    }

    private void place(int copy, int arity, int tile, BlockMatrix matrix, int spare) {
        int at = arity * (arity - 1) / 2 * copy;
        for (int i = arity * copy; i < arity * (copy + 1); i++) {
            for (int j = i + 1; j < arity * (copy + 1); j++) {
                boolean stored = matrix.tiles.ofRow[vertices[i]] == tile && vertices[i] != vertices[j];
                blocks[at++] = 9 * (stored ? matrix.find(vertices[i], vertices[j]) : spare);
            }
        }
    }
}
