package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.List;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.model.ClothModel;

/**
 * Sums every term into the step's energy, gradient and matrix. Terms are evaluated first and each row then gathers
 * its own, so that no two threads write to one place and sums keep their order.
 */
final class Assembly {
    private static final int GRAIN = 256;

    final BlockMatrix matrix;
    final double[] gradient;
    final VertexTerms vertexTerms;
    final Membrane membrane;
    final Bending bending;
    final Folding folding;
    final Ties ties;
    final Contacts contacts = new Contacts();

    private final ClothModel model;
    private final Workers workers;
    private final MatrixPattern pattern;
    /** For each worker, the offset in the values of each column of the row at hand. */
    private final int[][] offsets;

    Assembly(State state, Workers workers) {
        this.model = state.model;
        this.workers = workers;
        matrix = new BlockMatrix(model.vertexCount);
        gradient = new double[3 * model.vertexCount];
        vertexTerms = new VertexTerms(state);
        membrane = new Membrane(model);
        bending = new Bending(model);
        folding = new Folding(model);
        ties = new Ties(model);
        pattern = new MatrixPattern(model, bending);
        offsets = new int[workers.count()][model.vertexCount];
    }

    /** Lays the matrix out for the present contacts and ties. */
    void buildPattern() {
        contacts.index(model.vertexCount);
        pattern.build(List.of(contacts, ties), matrix, workers);
    }

    /** Returns the energy at x. Unless that is all that is asked for, {@link #gather} may follow. */
    double evaluate(double[] x, Detail detail) {
        int parts = 1 + model.vertexCount / GRAIN;
        return workers.sum(
                parts,
                1,
                (part, next, worker) -> vertexTerms.evaluate(
                                x, share(model.vertexCount, part, parts), share(model.vertexCount, next, parts), detail)
                        + membrane.evaluate(
                                x,
                                share(model.triangleCount, part, parts),
                                share(model.triangleCount, next, parts),
                                detail)
                        + evaluate(bending, x, part, parts, detail)
                        + folding.evaluate(
                                x, share(folding.count, part, parts), share(folding.count, next, parts), detail)
                        + evaluate(contacts, x, part, parts, detail)
                        + evaluate(ties, x, part, parts, detail));
    }

    private static double evaluate(Stencils terms, double[] x, int part, int parts, Detail detail) {
        return terms.evaluate(x, share(terms.count, part, parts), share(terms.count, part + 1, parts), detail);
    }

    private static int share(int count, int part, int parts) {
        return (int) ((long) count * part / parts);
    }

    /** Fills the gradient and the matrix from the derivatives last evaluated. */
    void gather() {
        workers.sum(model.vertexCount, GRAIN / 2, (from, to, worker) -> {
            Arrays.fill(matrix.values, 9 * matrix.rowStart[from], 9 * matrix.rowStart[to], 0);
            for (int row = from; row < to; row++) {
                gatherRow(row, offsets[worker]);
            }
            return 0;
        });
    }

    private void gatherRow(int row, int[] offset) {
        for (int block = matrix.rowStart[row]; block < matrix.rowStart[row + 1]; block++) {
            offset[matrix.columns[block]] = 9 * block;
        }
        double[] own = vertexTerms.derivatives;
        int at = Stencils.STRIDE * row;
        System.arraycopy(own, at, gradient, 3 * row, 3);
        addSymmetric(
                matrix.values,
                offset[row],
                1,
                own[at + 3],
                own[at + 4],
                own[at + 5],
                own[at + 6],
                own[at + 7],
                own[at + 8]);
        gatherStencils(bending, row, offset);
        gatherStencils(contacts, row, offset);
        gatherStencils(ties, row, offset);
        mirrorUpperHalves(row);
        folding.gather(row, gradient, matrix.values, offset);
        Incidence corners = model.topology.cornersOfVertex;
        for (int i = corners.start()[row]; i < corners.start()[row + 1]; i++) {
            gatherCorner(corners.places()[i], row, offset);
        }
    }

    private void gatherStencils(Stencils terms, int row, int[] offset) {
        double[] d = terms.derivatives;
        for (int i = terms.ofVertex.start()[row]; i < terms.ofVertex.start()[row + 1]; i++) {
            int place = terms.ofVertex.places()[i];
            int at = Stencils.STRIDE * (place >> 2);
            double xx = d[at + 3], xy = d[at + 4], xz = d[at + 5], yy = d[at + 6], yz = d[at + 7], zz = d[at + 8];
            double weight = terms.weights[place];
            gradient[3 * row] += weight * d[at];
            gradient[3 * row + 1] += weight * d[at + 1];
            gradient[3 * row + 2] += weight * d[at + 2];
            for (int k = 0; k < 4; k++) {
                int column = terms.vertices[place ^ k];
                if (column >= 0) {
                    addSymmetric(
                            matrix.values, offset[column], weight * terms.weights[place ^ k], xx, xy, xz, yy, yz, zz);
                }
            }
        }
    }

    private static void addSymmetric(
            double[] a, int at, double w, double xx, double xy, double xz, double yy, double yz, double zz) {
        a[at] += w * xx;
        a[at + 1] += w * xy;
        a[at + 2] += w * xz;
        a[at + 4] += w * yy;
        a[at + 5] += w * yz;
        a[at + 8] += w * zz;
    }

    private void mirrorUpperHalves(int row) {
        double[] a = matrix.values;
        for (int at = 9 * matrix.rowStart[row]; at < 9 * matrix.rowStart[row + 1]; at += 9) {
            a[at + 3] = a[at + 1];
            a[at + 6] = a[at + 2];
            a[at + 7] = a[at + 5];
        }
    }

    /** The chain rule from U and V to a corner and its two fellows: both are linear in the corners. */
    private void gatherCorner(int corner, int row, int[] offset) {
        double[] d = membrane.derivatives;
        int first = corner - corner % 3;
        int at = Membrane.STRIDE / 3 * first;
        double u = model.shape[2 * corner], v = model.shape[2 * corner + 1];
        gradient[3 * row] += u * d[at] + v * d[at + 3];
        gradient[3 * row + 1] += u * d[at + 1] + v * d[at + 4];
        gradient[3 * row + 2] += u * d[at + 2] + v * d[at + 5];
        double u0 = u * d[at + 6] + v * d[at + 18],
                u1 = u * d[at + 7] + v * d[at + 21],
                u2 = u * d[at + 8] + v * d[at + 24];
        double u3 = u * d[at + 7] + v * d[at + 19],
                u4 = u * d[at + 9] + v * d[at + 22],
                u5 = u * d[at + 10] + v * d[at + 25];
        double u6 = u * d[at + 8] + v * d[at + 20],
                u7 = u * d[at + 10] + v * d[at + 23],
                u8 = u * d[at + 11] + v * d[at + 26];
        double v0 = v * d[at + 12] + u * d[at + 18],
                v1 = v * d[at + 13] + u * d[at + 19],
                v2 = v * d[at + 14] + u * d[at + 20];
        double v3 = v * d[at + 13] + u * d[at + 21],
                v4 = v * d[at + 15] + u * d[at + 22],
                v5 = v * d[at + 16] + u * d[at + 23];
        double v6 = v * d[at + 14] + u * d[at + 24],
                v7 = v * d[at + 16] + u * d[at + 25],
                v8 = v * d[at + 17] + u * d[at + 26];
        double[] a = matrix.values;
        for (int other = first; other < first + 3; other++) {
            double p = model.shape[2 * other], q = model.shape[2 * other + 1];
            int to = offset[model.topology.triangles[other]];
            a[to] += p * u0 + q * v0;
            a[to + 1] += p * u1 + q * v1;
            a[to + 2] += p * u2 + q * v2;
            a[to + 3] += p * u3 + q * v3;
            a[to + 4] += p * u4 + q * v4;
            a[to + 5] += p * u5 + q * v5;
            a[to + 6] += p * u6 + q * v6;
            a[to + 7] += p * u7 + q * v7;
            a[to + 8] += p * u8 + q * v8;
        }
    }
}
