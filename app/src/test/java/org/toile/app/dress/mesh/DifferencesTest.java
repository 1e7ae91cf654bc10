package org.toile.app.dress.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void aMisfitRoundALoopIsSharedOutAndTheMeanKept() {
        double[] values = {3, 3, 3};
        Differences.fit(new int[] {0, 1, 1, 2, 2, 0}, new double[] {2, 2, -1}, values, vertex -> false);
        assertArrayEquals(new double[] {2, 3, 4}, values, 1e-6);
    }

    @Test
    void fixedValuesStayAndTheRestFollow() {
        double[] values = {0, 0, 6, 0};
        Differences.fit(new int[] {0, 1, 1, 2, 2, 3}, new double[] {1, 1, 1}, values, vertex -> vertex % 2 == 0);
        assertArrayEquals(new double[] {0, 3, 6, 7}, values, 1e-6);
    }
}
