package org.toile.app.surface;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The axis-aligned box round some points. */
public record Bounds(Vector3dc min, Vector3dc max) {
    /** Each array holds x, y, z triples. Coordinates that are not finite are passed over. */
    public static Bounds of(double[]... positions) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (double[] points : positions) {
            for (int i = 0; i < points.length; i++) {
                if (Double.isFinite(points[i])) {
                    low[i % 3] = Math.min(low[i % 3], points[i]);
                    high[i % 3] = Math.max(high[i % 3], points[i]);
                }
            }
        }
        return low[0] > high[0]
                ? new Bounds(new Vector3d(), new Vector3d())
                : new Bounds(new Vector3d(low), new Vector3d(high));
    }

    public Vector3d centre() {
        return new Vector3d(min).add(max).mul(0.5);
    }

    public Vector3d size() {
        return new Vector3d(max).sub(min);
    }
}
