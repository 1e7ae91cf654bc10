package org.toile.sim.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.sim.Fixtures;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Tubes;

class NormalConesTest {
    @Test
    void aGentleSheetNeedsNextToNoTests() {
        TriangleMesh sheet = Shapes.sheet(
                        1, 1, 8, 8, Fixtures.WOVEN, (u, v) -> new Vector3d(u, 0.1 * Math.sin(5 * u) * v, v))
                .mesh();
        double[] x = sheet.positions();
        assertEquals(0, new SelfContact(sheet, Views.NONE, true).first(x, x).tests());
        assertTrue(new SelfContact(sheet, Views.NONE).first(x, x).tests() > 1000);
    }

    private static TriangleMesh ramp(double pitch) {
        return Shapes.sheet(
                        1,
                        1,
                        40,
                        2,
                        Fixtures.WOVEN,
                        (u, v) -> new Vector3d(0.1 + 0.05 * v, pitch * u, 0).rotateY(2.6 * Math.PI * u))
                .mesh();
    }

    /** Every normal points up throughout, so only the contour tells that the two turns can meet. */
    @Test
    void aSpiralRampThatIsPressedFlatMeetsItself() {
        TriangleMesh ramp = ramp(0.01);
        assertEquals(
                0.5,
                new SelfContact(ramp, Views.NONE, true)
                        .first(ramp.positions(), ramp(-0.01).positions())
                        .time(),
                1e-4);
    }

    @Test
    void aContourIsJudgedOverTheWholeStepAndItsTubes() {
        double[] notched = {0, 0, 0, 4, 0, 0, 4, 4, 0, 2, 1, 0, 0, 4, 0};
        int[] loop = {0, 1, 2, 3, 4};
        Vector3d axis = new Vector3d(0, 0, 1);
        Tubes tubes = Tubes.at(notched);
        assertTrue(new ContourTest(tubes).staysSimple(loop, axis));
        tubes.to()[10] = -1;
        assertFalse(new ContourTest(tubes).staysSimple(loop, axis));
        tubes.to()[10] = 1;
        tubes.radius()[3] = 1.1;
        assertFalse(new ContourTest(tubes).staysSimple(loop, axis));
    }
}
