package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.model.ClothModel;

/**
 * Sums every term into the step's energy, gradient and matrix, tile by tile, so that no two threads write to one place
 * and sums keep their order. The mesh's terms add themselves as they are evaluated. The others change from step to
 * step, so they are evaluated first, and each row then gathers its own.
 */
final class Assembly {
    final BlockMatrix matrix;
    final double[] gradient;
    final VertexTerms vertexTerms;
    final Membrane membrane;
    final Bending bending;
    final Folding folding;
    final Ties ties;
    final Contacts contacts = new Contacts();

    private final Tiles tiles;
    private final Workers workers;
    private final MatrixPattern pattern;

    /** For each worker, the offset in the values of each column of the row at hand; negative if it is mirrored. */
    private final int[][] offsets;

    Assembly(State state, Workers workers) {
        ClothModel model = state.model;
        this.workers = workers;
        tiles = new Tiles(model);
        matrix = new BlockMatrix(tiles);
        gradient = new double[3 * model.vertexCount];
        pattern = new MatrixPattern(model, matrix);
        vertexTerms = new VertexTerms(state, matrix, gradient);
        membrane = new Membrane(
                model, new Elements(model.topology.triangles, 3, matrix, pattern, workers), matrix, gradient);
        bending = new Bending(
                model.hinges, new Elements(model.hinges.vertices, 4, matrix, pattern, workers), matrix, gradient);
        folding = new Folding(model);
        ties = new Ties(model);
        offsets = new int[workers.count()][model.vertexCount];
        for (int[] offset : offsets) {
            Arrays.fill(offset, -1);
        }
    }

    /** Lays the matrix out for the present contacts and ties. */
    void buildPattern() {
        contacts.index(matrix.rows);
        pattern.build(contacts, ties, workers);
    }

    /** Returns the energy at x. Unless that is all that is asked for, {@link #gather} may follow, once. */
    double evaluate(double[] x, Detail detail) {
        return workers.sum(tiles.count, 1, (tile, next, worker) -> evaluate(x, tile, detail));
    }

    /** Returns the energy at x, while one thread does another job first. */
    double energyBeside(double[] x, Runnable job) {
        return workers.sum(tiles.count + 1, 1, (task, next, worker) -> {
            if (task == 0) {
                job.run();
            }
            return task == 0 ? 0 : evaluate(x, task - 1, Detail.ENERGY);
        });
    }

    private double evaluate(double[] x, int tile, Detail detail) {
        if (detail != Detail.ENERGY) {
            matrix.clear(tile);
        }
        double energy = vertexTerms.evaluate(x, tiles.firstRow[tile], tiles.firstRow[tile + 1], detail)
                + membrane.evaluate(x, tile, detail)
                + bending.evaluate(x, tile, detail);
        if (detail != Detail.ENERGY) {
            matrix.balance(tile);
        }
        return energy
                + folding.evaluate(x, share(folding.count, tile), share(folding.count, tile + 1), detail)
                + contacts.evaluate(x, share(contacts.count, tile), share(contacts.count, tile + 1), detail)
                + ties.evaluate(x, share(ties.count, tile), share(ties.count, tile + 1), detail);
    }

    private int share(int count, int tile) {
        return (int) ((long) count * tile / tiles.count);
    }

    /** Completes the gradient and the matrix from the derivatives last evaluated. */
    void gather() {
        workers.run(tiles.count, (tile, worker) -> {
            for (int row = tiles.firstRow[tile]; row < tiles.firstRow[tile + 1]; row++) {
                if (contacts.ofVertex.has(row) || ties.ofVertex.has(row) || folding.ofVertex.has(row)) {
                    gatherRow(row, offsets[worker]);
                }
            }
            matrix.round(tile);
        });
    }

    private void gatherRow(int row, int[] offset) {
        locate(row, offset, true);
        gatherStencils(contacts, row, offset);
        gatherStencils(ties, row, offset);
        folding.gather(row, gradient, matrix, offset);
        locate(row, offset, false);
    }

    private void locate(int row, int[] offset, boolean present) {
        for (int set = 0; set < 3; set++) {
            int[] start = set == 0 ? matrix.inner : set == 1 ? matrix.outer : matrix.added;
            for (int block = start[row]; block < start[row + 1]; block++) {
                offset[matrix.columns[block]] = present ? 9 * block : -1;
            }
        }
    }

    private void gatherStencils(Stencils terms, int row, int[] offset) {
        double[] d = terms.derivatives;
        for (int i = terms.ofVertex.start()[row]; i < terms.ofVertex.start()[row + 1]; i++) {
            int place = terms.ofVertex.places()[i];
            int at = Stencils.STRIDE * (place >> 2);
            double weight = terms.weights[place], own = 0;
            double zz = d[at + 8], xx = d[at + 3], xy = d[at + 4], xz = d[at + 5], yy = d[at + 6], yz = d[at + 7];
            gradient[3 * row + 2] += weight * d[at + 2];
            gradient[3 * row] += weight * d[at];
            gradient[3 * row + 1] += weight * d[at + 1];
            // A contact that is only foreseen has no stiffness yet.
            if (xx == 0 && yy == 0 && zz == 0) {
                continue;
            }
            for (int k = 0; k < 4; k++) {
                int column = terms.vertices[place ^ k];
                double both = weight * terms.weights[place ^ k];
                if (column == row) {
                    own += both;
                } else if (column >= 0 && offset[column] >= 0) {
                    BlockMatrix.addSymmetric(
                            matrix.values,
                            offset[column],
                            (float) both,
                            (float) xx,
                            (float) xy,
                            (float) xz,
                            (float) yy,
                            (float) yz,
                            (float) zz);
                }
            }
            for (int k = 0; k < 6; k++) {
                matrix.diagonal[6 * row + k] += own * d[at + 3 + k];
            }
        }
    }
}
