package org.toile.app.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Fabric;
import org.toile.sim.geometry.Scalars;

/** How far a fabric can be stretched on a body before it binds or pulls at its seams. */
public final class Bearing {
    /** N/m. */
    private static final double PULL = 30;

    private static final double LEAST = 0.04, MOST = 0.5;

    private Bearing() {}

    /** A strain. Worn cloth is pulled round the body, across the grain and on the bias. */
    public static double of(Fabric fabric) {
        return Scalars.clamp(2 * PULL / (fabric.weft() + fabric.bias()), LEAST, MOST);
    }

    /** Each vertex's strain as a share of what its own fabric can bear. */
    public static double[] shares(DrapedMesh cloth, double[] strain) {
        double[] shares = new double[strain.length];
        int[] corners = cloth.surface().triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            Fabric fabric =
                    cloth.pieces().get(cloth.pieceOfTriangle()[corner / 3]).fabric();
            shares[corners[corner]] = Math.max(shares[corners[corner]], strain[corners[corner]] / of(fabric));
        }
        return shares;
    }

    /** The fabric that most triangles are of. */
    public static Fabric mainFabric(DrapedMesh cloth) {
        int[] counts = new int[cloth.pieces().size()];
        Arrays.stream(cloth.pieceOfTriangle()).forEach(piece -> counts[piece]++);
        Map<Fabric, Integer> totals = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .forEach(piece -> totals.merge(cloth.pieces().get(piece).fabric(), counts[piece], Integer::sum));
        return Collections.max(totals.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
