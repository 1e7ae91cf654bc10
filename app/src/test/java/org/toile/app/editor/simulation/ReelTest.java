package org.toile.app.editor.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toile.app.Toile;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.motion.Moment;
import org.toile.app.project.Body;
import org.toile.avatars.rig.Posed;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Rig;
import org.toile.patterns.Pattern;
import org.toile.sim.geometry.TriangleMesh;

class ReelTest {
    private static final Pattern SKIRT = Toile.pattern("skirt");
    private static final Rig RIG = new Rig(Body.STANDARD.avatar());
    private static final int[] TRIANGLE = {0, 1, 2};

    @Test
    void itKeepsEachFrameWithOneScaleUntilItIsFull() {
        long bodyBytes = (long) Float.BYTES * RIG.avatar().mesh().positions().length;
        Reel reel = new Reel(stretched(0), 5 * bodyBytes / 2);
        assertTrue(reel.add(stretched(0.1)));
        assertTrue(reel.add(stretched(0.3)));
        assertFalse(reel.add(stretched(0.5)));

        Reading strain = reel.at(0, new Restyling(List.of(SKIRT))).readings().strain();
        assertArrayEquals(new double[] {0.1, 0.1, 0.1}, strain.values(), 1e-6);
        assertEquals(0.3, strain.most(), 1e-6);
    }

    private static Moment stretched(double strain) {
        DrapedMesh cloth = new DrapedMesh(
                new TriangleMesh(new double[] {0, 0, 1, 1 + strain, 0, 1, 0, 1, 1}, TRIANGLE),
                new double[] {0, 0, 1, 0, 0, 1},
                TRIANGLE,
                new int[1],
                List.of(DrapedPiece.of(0, 0, SKIRT.pieces().get(0))));
        return new Moment(
                0,
                0,
                cloth,
                new double[3],
                new Posed(RIG, RIG.frames(Posture.STANDING), RIG.avatar().mesh()),
                0);
    }
}
