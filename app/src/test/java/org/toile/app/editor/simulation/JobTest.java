package org.toile.app.editor.simulation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.drape.Stage;
import org.toile.patterns.samples.Samples;
import org.toile.sim.geometry.TriangleMesh;

/** A drape can go on only from a frame that has all its cloth. */
class JobTest {
    private static final int[] JOINED = {0, 1, 2, 2, 1, 3};
    private static final int[] APART = {0, 1, 2, 3, 4, 5};

    @Test
    void aFrameIsWholeIfEachPieceIsThereInOnePart() {
        assertTrue(frame(JOINED, 1, 0, 0).isWhole());
        assertTrue(frame(APART, 2, 0, 1).isWhole());
        assertFalse(frame(APART, 1, 0, 0).isWhole());
        assertFalse(frame(APART, 2, 0, 0).isWhole());
    }

    private static Job.Frame frame(int[] triangles, int pieceCount, int... owners) {
        List<DrapedPiece> pieces = IntStream.range(0, pieceCount)
                .mapToObj(index ->
                        DrapedPiece.of(0, index, Samples.named("skirt").pieces().get(index)))
                .toList();
        return new Job.Frame(
                Stage.SEW,
                0,
                new DrapedMesh(new TriangleMesh(new double[18], triangles), new double[12], triangles, owners, pieces),
                null);
    }
}
