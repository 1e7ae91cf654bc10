package org.toile.kernels.cuda;

import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.sim.StepSettings;

/** Sums every term into the step's energy, gradient and matrix. */
final class Assembly {
    final BlockMatrix matrix;
    final DeviceArray gradient;
    final VertexTerms vertexTerms;
    final Bending bending;
    final Ties ties;
    final Contacts contacts;

    private final State state;
    private final MatrixPattern pattern;
    private final List<Term> terms;

    private final Struct evaluated;

    Assembly(State state) {
        this.state = state;
        matrix = new BlockMatrix(state.gpu, state.clothCount);
        gradient = state.gpu.vectors().resize(state.clothCount);
        vertexTerms = new VertexTerms(state);
        Membrane membrane = new Membrane(state);
        bending = new Bending(state);
        Folding folding = new Folding(state);
        ties = new Ties(state);
        contacts = new Contacts(state);
        pattern = new MatrixPattern(state, bending.stencils);
        terms = List.of(vertexTerms, membrane, bending, folding, contacts, ties);

        evaluated = Struct.of(
                vertexTerms.derivatives,
                Struct.of(bending.stencils, bending.derivatives),
                Struct.of(contacts.stencils, contacts.derivatives),
                Struct.of(ties.stencils, ties.derivatives),
                Struct.of(folding.stencils, folding.derivatives),
                state.triangles,
                state.cornersOfVertex,
                membrane.shape,
                membrane.derivatives);
    }

    /** Lays the matrix out for the present contacts and ties. */
    void buildPattern() {
        pattern.build(contacts.stencils, ties.stencils, matrix);
    }

    /** Leaves the energy at x in the tally. With derivatives, {@link #gather} may follow. */
    void evaluate(DeviceArray x, StepSettings settings, boolean withDerivatives, Tally.Energy energy) {
        for (int kind = 0; kind < terms.size(); kind++) {
            Term term = terms.get(kind);
            Struct reduction = state.reduction.over(term.count());
            term.evaluate(Struct.of(x, reduction, state.tally.placeOf(energy, kind), withDerivatives), settings);
        }
    }

    /** Fills the gradient and the matrix from the derivatives last evaluated. */
    void gather() {
        state.gpu.launch("assemblyGradient", state.clothCount, evaluated, gradient);
        state.gpu.launch("assemblyValues", matrix.columns.size(), evaluated, matrix.rowOfBlock, matrix);
    }
}
