package org.toile.app.swatch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Fabrics;

class SwatchTest {
    /** The mean distance of the cloth from the stand's axis, m. */
    private static double spread(String fabric) {
        double[] x = Swatch.hung(Fabrics.named(fabric)).surface().positions();
        return IntStream.range(0, x.length / 3)
                .mapToDouble(v -> Math.hypot(x[3 * v], x[3 * v + 2]))
                .average()
                .orElseThrow();
    }

    @Test
    void denimStandsOutWhereSilkFalls() {
        assertTrue(spread("denim") > 1.15 * spread("silk-charmeuse"));
    }
}
